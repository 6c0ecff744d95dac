// VS Code replaces all the ranges of a type at once, moves them by itself on edits, and cannot be asked for them. So we
// keep what each type must hold by now, and send a type only if that is not what is wanted, or cannot be known.

import * as vscode from 'vscode';
import type { Brush } from './brushes';
import type { TypePool } from './type-pool';
import { roundTrip } from './waiting';

/** Four numbers for each range: the line and character of its start, and of its end. */
export type Coordinates = number[];
const STRIDE = 4;
/** Following more changes than this through all ranges would take longer than sending the ranges again. */
const MAX_FOLLOWED_CHANGES = 100;

/** The ranges that each brush draws, by the brush's key. */
export type Decorations = Map<string, { readonly brush: Brush; readonly coordinates: Coordinates }>;

interface Sent {
  readonly types: readonly vscode.TextEditorDecorationType[];
  readonly brush: Brush;
  /** The ranges that VS Code holds, or undefined once an edit has left them in doubt. */
  coordinates: Coordinates | undefined;
  batch: number;
}

/** A change to the text, in the terms of the ranges that it moves. */
interface Shift {
  readonly range: vscode.Range;
  /** Where the new text ends. */
  readonly line: number;
  readonly character: number;
}

function shiftOf({ range, text }: vscode.TextDocumentContentChangeEvent): Shift {
  const lines = text.split('\n');
  const lastLength = lines[lines.length - 1].length;
  return {
    range,
    line: range.start.line + lines.length - 1,
    character: lines.length > 1 ? lastLength : range.start.character + lastLength,
  };
}

/**
 * Moves coordinates through a change as VS Code does, and says whether the result is certain. Where an end that the
 * change touches goes depends on how the edit was made, except that an insertion advances both ends of a range that
 * grows. Coordinates that may have reached VS Code after the change are uncertain too, as it would not have moved them.
 */
function move(coordinates: Coordinates, brush: Brush, shift: Shift, mayBeLate: boolean): boolean {
  const { start, end, isEmpty } = shift.range;
  const advances = isEmpty && brush.grows;
  for (let index = 0; index < coordinates.length; index += 2) {
    const [line, character] = [coordinates[index], coordinates[index + 1]];
    if (line < start.line || (line === start.line && character < start.character)) continue;
    const isTouched = line < end.line || (line === end.line && character <= end.character);
    if (isTouched && !advances) return false;
    coordinates[index] += shift.line - end.line;
    if (line === end.line) coordinates[index + 1] += shift.character - end.character;
    if (mayBeLate && (coordinates[index] !== line || coordinates[index + 1] !== character)) return false;
  }
  return true;
}

function areEqual(a: Coordinates | undefined, b: Coordinates): boolean {
  return a?.length === b.length && a.every((value, index) => value === b[index]);
}

/** Some of the decorations of one editor. */
export class Decorator {
  private readonly sent = new Map<string, Sent>();
  private batch = 0;
  /** The last batch that VS Code is known to have applied. */
  private arrived = 0;

  /** @param name Decorators with different names never share a decoration type, and so can draw in one editor. */
  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly pool: TypePool,
    private readonly name: string,
  ) {}

  /** Whether VS Code may hold other ranges than were last shown, moved through the edits since. */
  get isInDoubt(): boolean {
    return [...this.sent.values()].some(({ coordinates }) => !coordinates);
  }

  show(wanted: Decorations): void {
    const batch = this.batch + 1;
    for (const [key, { brush, coordinates }] of wanted) {
      const old = this.sent.get(key);
      if (areEqual(old?.coordinates, coordinates)) continue;
      const types = old?.types ?? this.pool.acquire(this.name + key, brush);
      this.sent.set(key, { types, brush, coordinates, batch });
      this.send(types, coordinates);
      this.batch = batch;
    }
    for (const [key, { types }] of this.sent) {
      if (wanted.has(key)) continue;
      this.send(types, []);
      this.sent.delete(key);
      this.pool.release(this.name + key);
    }
    if (this.batch === batch) void roundTrip().then(() => (this.arrived = batch));
  }

  follow(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    if (changes.length > MAX_FOLLOWED_CHANGES) {
      this.doubt();
      return;
    }
    const shifts = changes.map(shiftOf);
    for (const sent of this.sent.values()) {
      const { brush, coordinates, batch } = sent;
      if (coordinates && !shifts.every((shift) => move(coordinates, brush, shift, batch > this.arrived)))
        sent.coordinates = undefined;
    }
  }

  /** Has the next `show` send everything. */
  doubt(): void {
    for (const sent of this.sent.values()) sent.coordinates = undefined;
  }

  /** Clears the decorations, unless the editor is gone and has taken them with it. */
  dispose(): void {
    if (vscode.window.visibleTextEditors.includes(this.editor)) this.show(new Map());
    for (const key of this.sent.keys()) this.pool.release(this.name + key);
    this.sent.clear();
  }

  private send(types: readonly vscode.TextEditorDecorationType[], coordinates: Coordinates): void {
    const ranges: vscode.Range[] = [];
    for (let index = 0; index < coordinates.length; index += STRIDE) {
      ranges.push(
        new vscode.Range(coordinates[index], coordinates[index + 1], coordinates[index + 2], coordinates[index + 3]),
      );
    }
    for (const type of types) this.editor.setDecorations(type, ranges);
    this.pool.counters.setDecorationsCalls += types.length;
    this.pool.counters.rangesSent += types.length * ranges.length;
  }
}
