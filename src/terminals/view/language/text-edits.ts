import type * as vscode from 'vscode';
import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';
import { offsetOf } from '../../../host/documents/positions';

/** A provider's range, which may reach past the end of the text. */
export function spanWithin(text: Rope, { start, end }: vscode.Range): Span {
  const offset = (position: vscode.Position): number =>
    position.line < text.lineCount ? offsetOf(text, position) : text.length;
  return { start: offset(start), end: offset(end) };
}

/** A provider's edits of a text, in order and with the document's own line breaks. */
export function replacementsOf(text: Rope, edits: readonly vscode.TextEdit[], lineEnding: string): Replacement[] {
  return edits
    .map(({ range, newText }) => ({ ...spanWithin(text, range), text: newText.replace(/\r\n?|\n/g, lineEnding) }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}
