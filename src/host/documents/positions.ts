// Converts between VS Code's positions and offsets through the buffer's text, in O(log n). A document's own methods
// would sum the lengths of all its lines again after each edit.

import * as vscode from 'vscode';
import type { Rope } from '../../engine/buffer/rope';
import type { Span } from '../../engine/values/properties';

export function offsetOf(text: Rope, { line, character }: vscode.Position): number {
  return Math.min(text.startOfLine(line) + character, text.endOfLine(line));
}

export function spanOf(text: Rope, { start, end }: vscode.Range): Span {
  return { start: offsetOf(text, start), end: offsetOf(text, end) };
}

export function positionOf(text: Rope, offset: number): vscode.Position {
  const line = text.lineNumberAt(offset);
  return new vscode.Position(line, offset - text.startOfLine(line));
}
