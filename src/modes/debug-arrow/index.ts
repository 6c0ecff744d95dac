// Points the overlay arrow at the line where the debugger has stopped.

import * as vscode from 'vscode';
import type { Disposable, Overlay, Window } from '../../api/types';
import { startOfNext } from '../lines';
import type { ModeContext } from '../mode';
import type { Options } from './declaration';

interface Source {
  readonly path?: string;
  readonly sourceReference?: number;
}

/** The part of the Debug Adapter Protocol's `stackTrace` response that places a stack frame. */
interface StackTrace {
  readonly stackFrames: readonly { readonly id: number; readonly line: number; readonly source?: Source }[];
}

interface Stop {
  readonly uris: readonly string[];
  /** The line is counted from 0. */
  readonly line: number;
}

/** In a remote window a path comes back as a remote URI, though an extension on that machine sees a plain file. */
function urisOf(source: Source, session: vscode.DebugSession): vscode.Uri[] {
  const { path = '', sourceReference } = source;
  if (sourceReference || !/^[a-z][\w+.-]+:\//i.test(path)) return [vscode.debug.asDebugSourceUri(source, session)];
  const uri = vscode.Uri.parse(path);
  return uri.scheme === 'vscode-remote' ? [uri, vscode.Uri.file(uri.path)] : [uri];
}

async function locate({ session, threadId, frameId }: vscode.DebugStackFrame): Promise<Stop | undefined> {
  const { stackFrames } = (await session.customRequest('stackTrace', { threadId })) as StackTrace;
  // Some adapters number their stack frames anew for each request.
  const frame = stackFrames.find(({ id }) => id === frameId) ?? stackFrames.at(0);
  return frame?.source && { uris: urisOf(frame.source, session).map(String), line: frame.line - 1 };
}

/** All buffers share one request for each stop. */
const stops = new WeakMap<vscode.DebugStackFrame, Promise<Stop | undefined>>();

async function currentStop(): Promise<Stop | undefined> {
  const item = vscode.debug.activeStackItem;
  if (!(item instanceof vscode.DebugStackFrame)) return undefined;
  // The request fails if the program has run on meanwhile, and then there is no line to show.
  if (!stops.has(item))
    stops.set(
      item,
      locate(item).catch(() => undefined),
    );
  return stops.get(item);
}

/** The only window in which the arrow shows. */
interface Audience {
  readonly window: Window;
  readonly onStop: (line: number) => void;
}

export default function debugArrow(
  { client, buffer, options }: Pick<ModeContext<Options>, 'client' | 'buffer' | 'options'>,
  { window, onStop }: Partial<Audience> = {},
): Disposable {
  let arrow: Disposable | undefined;
  let highlight: Overlay | undefined;
  let turn = 0;

  async function update(): Promise<void> {
    const mine = ++turn;
    const stop = await currentStop();
    if (mine !== turn) return;
    arrow?.dispose();
    highlight?.delete();
    if (!stop?.uris.includes(buffer.uri ?? '') || stop.line < 0 || stop.line >= buffer.lineCount) return;
    const line = buffer.line(stop.line);
    arrow = buffer.addOverlayArrow(line.start, { bitmap: 'debug-arrow', window });
    const properties = { face: 'debug-arrow-line', source: client.name, window };
    if (options.highlightLine) highlight = buffer.makeOverlay(line.start, startOfNext(buffer, line), properties);
    onStop?.(stop.line);
  }

  void update();
  const subscription = vscode.debug.onDidChangeActiveStackItem(() => void update());
  return {
    dispose() {
      turn++;
      subscription.dispose();
    },
  };
}
