import * as vscode from 'vscode';
import debugArrow from '../../../modes/debug-arrow';
import type { Feature } from '../host/feature';
import type { LanguageNeeds } from '../language/needs';
import type { Folds } from './folding/folds';

/** How many lines show above one that the debugger has brought to the screen. */
const CONTEXT_LINES = 5;

/** Shows the line where the debugger has stopped. The cursor stays, since a stop can come in the middle of typing. */
export function showStop(needs: LanguageNeeds, folds: Folds): Feature {
  const { client, handle: window, editing } = needs;
  const { buffer } = window;
  // A view that opens at a place of its own keeps that place, wherever the debugger already is.
  const earlier = window.start > 0 ? vscode.debug.activeStackItem : undefined;
  const reveal = (line: number): void => {
    if (vscode.debug.activeStackItem === earlier || line >= buffer.lineCount) return;
    folds.openAround(buffer.line(line).start);
    if (window.posInWindow(buffer.line(line).start)) return;
    editing.cursor.scrollTo({ start: buffer.line(Math.max(0, line - CONTEXT_LINES)).start, vscroll: 0 });
  };
  return debugArrow(
    { client, buffer, options: { highlightLine: true } },
    { window, onStop: (line) => needs.enqueue(() => reveal(line)) },
  );
}
