// Shows each line's worst problem as a mark in the fringe and a message after the line.

import * as vscode from 'vscode';
import type { Disposable, Edit, LineInfo } from '../api/types';
import { SEVERITIES } from './catalog';
import { paintLines, type Put } from './lines';
import type { ModeContext } from './mode';

/** The face of each `vscode.DiagnosticSeverity`. */
const FACES = ['diagnostics-error', 'diagnostics-warning', 'diagnostics-note', 'diagnostics-note'];

/** After the strings of anything else that ends with the line. */
const PRIORITY = -100;

function describe({ message, source }: vscode.Diagnostic): string {
  return source ? `${source}: ${message}` : message;
}

export default function diagnostics({ client, buffer, options }: ModeContext<'diagnostics'>): Disposable | undefined {
  if (buffer.uri === undefined) return undefined;
  const uri = vscode.Uri.parse(buffer.uri);
  const severities = SEVERITIES.slice(0, SEVERITIES.indexOf(options.severity) + 1);
  /** By line number, the worst first. */
  let byLine = new Map<number, vscode.Diagnostic[]>();
  let lineCount = buffer.lineCount;

  function paintLine({ number, start, end }: LineInfo, put: Put): void {
    const found = byLine.get(number);
    if (!found) return;
    const face = FACES[found[0].severity];
    const helpEcho = found.map(describe).join('\n');
    if (options.fringe)
      put(start, start, {
        beforeString: { text: '!', helpEcho, display: { leftFringe: { bitmap: 'diagnostics-mark', face } } },
      });
    if (!options.messages) return;
    const summary = client.truncateStringToWidth(found[0].message.split(/\r?\n/, 1)[0], options.maxWidth, {
      ellipsis: '…',
    });
    const more = found.length > 1 ? ` (+${found.length - 1})` : '';
    put(end, end, {
      afterString: ['  ', { text: ` ${summary}${more} `, face: `${face}-message`, helpEcho }],
      priority: PRIORITY,
    });
  }

  const painting = paintLines(buffer, {
    source: 'diagnostics',
    paint: (lines, put) => lines.forEach((line) => paintLine(line, put)),
  });

  function read(): void {
    const shown = vscode.languages
      .getDiagnostics(uri)
      .filter(({ severity }) => severities.includes(SEVERITIES[severity]));
    if (shown.length === 0 && byLine.size === 0) return;
    byLine = new Map();
    for (const diagnostic of shown.sort((a, b) => a.severity - b.severity)) {
      const number = Math.min(diagnostic.range.start.line, buffer.lineCount - 1);
      const found = byLine.get(number);
      if (found) found.push(diagnostic);
      else byLine.set(number, [diagnostic]);
    }
    painting.flush();
  }

  /** A checker takes a while to answer an edit. Until then its problems move with their lines, and go with them. */
  function follow({ start, oldEnd, newEnd }: Edit): void {
    const added = buffer.lineCount - lineCount;
    lineCount = buffer.lineCount;
    if (added === 0) return;
    const [first, last] = [buffer.lineAt(start), buffer.lineAt(newEnd)];
    const isWholeLines = start === first.start && newEnd === last.start && (start === oldEnd || start === newEnd);
    const firstMoved = isWholeLines ? last.number - added : last.number - added + 1;
    const lastKept = isWholeLines ? first.number - 1 : first.number;
    const kept = [...byLine].filter(([number]) => number <= lastKept || number >= firstMoved);
    byLine = new Map(kept.map(([number, found]) => [number >= firstMoved ? number + added : number, found]));
  }

  read();
  buffer.onDidChangeText(follow);
  return vscode.languages.onDidChangeDiagnostics(({ uris }) => {
    if (uris.some((changed) => changed.toString() === buffer.uri)) read();
  });
}
