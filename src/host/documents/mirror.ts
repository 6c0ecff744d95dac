import * as vscode from 'vscode';
import type { Buffer, Replacement } from '../../engine/buffer/buffer';
import { refine } from './text-diff';

/** Replaced text this long, or with a line break in it, is taken to be reformatted and not typed over. */
const LONG_REPLACEMENT = 256;
const INDENTATION = /^[ \t]+$/;

/** Keeps a buffer's text equal to a document's. */
export class Mirror {
  private version: number;
  private eol: vscode.EndOfLine;

  constructor(
    readonly document: vscode.TextDocument,
    readonly buffer: Buffer,
  ) {
    this.version = document.version;
    this.eol = document.eol;
  }

  follow({ contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const { buffer, document } = this;
    if (this.version === document.version) return;
    if (this.eol !== document.eol) {
      this.catchUp();
      return;
    }
    this.version = document.version;
    const replacements = this.replacementsOf(contentChanges);
    if (reason === undefined) this.apply(replacements);
    else buffer.undo(replacements);
    if (buffer.text.lineCount !== document.lineCount) this.compare();
  }

  /** Brings the buffer up to date for a client that has heard of a change before we have. */
  catchUp(): void {
    const { buffer, document } = this;
    if (this.version === document.version) return;
    this.version = document.version;
    if (this.eol !== document.eol) buffer.setLineEnding(document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n');
    this.eol = document.eol;
    this.compare();
  }

  private compare(): void {
    this.apply(refine(this.buffer.text.slice(), this.document.getText(), 0));
  }

  private apply(replacements: readonly Replacement[]): void {
    for (const replacement of replacements) {
      this.buffer.replace(replacement.start, replacement.end, replacement.text);
      if (replacements.length > 1) this.keepOffIndentation(replacement);
    }
  }

  /** Keeps an overlay on a line's first word when lines are indented. It would otherwise take in the new indentation. */
  private keepOffIndentation({ start, end, text }: Replacement): void {
    const { overlays, text: rope } = this.buffer;
    if (start < end || !INDENTATION.test(text) || rope.lineStartAt(start) < start) return;
    const wordStart = start + text.length;
    for (const placed of overlays.touching(start, start)) {
      if (placed.start === start && placed.end > wordStart && placed.end <= rope.lineEndAt(start))
        overlays.place(placed.overlay, wordStart, placed.end);
    }
  }

  /** Turns VS Code's changes into replacements. Each counts its offsets in the text that the ones before it leave. */
  private replacementsOf(changes: readonly vscode.TextDocumentContentChangeEvent[]): Replacement[] {
    let rope = this.buffer.text;
    return changes.flatMap(({ range, rangeOffset: start, rangeLength, text }, index) => {
      const end = start + rangeLength;
      const isBig = text !== '' && (!range.isSingleLine || rangeLength >= LONG_REPLACEMENT);
      const replacements = isBig ? refine(rope.slice(start, end), text, start) : [{ start, end, text }];
      if (index < changes.length - 1) rope = rope.replace(start, end, text);
      return replacements;
    });
  }
}
