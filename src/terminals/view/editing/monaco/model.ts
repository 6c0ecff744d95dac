// VS Code's own editing commands, which `monaco-editor` ships, read and change a text model. This is as much of one as
// they use, over our rope. It lasts for one command, and collects the edits that the command makes.

import { Position } from 'monaco-editor/editor/common/core/position.js';
import { Range } from 'monaco-editor/editor/common/core/range.js';
import { Selection as EditorSelection } from 'monaco-editor/editor/common/core/selection.js';
import { IntervalNode, nodeAcceptEdit } from 'monaco-editor/editor/common/model/intervalTree.js';
import { LineTokens } from 'monaco-editor/editor/common/tokens/lineTokens.js';
import type { Replacement } from '../../../../engine/buffer/buffer';
import type { Rope } from '../../../../engine/buffer/rope';
import type { Selection } from '../../../../engine/redisplay/terminal';
import { remember } from '../../../../engine/remember';
import type { Span } from '../../../../engine/values/properties';
import { cleanUp } from '../auto-whitespace';
import { lacksOpener, openerFor } from '../brackets';
import { composed } from '../compose';
import { type Language, LINE_REACH, RUN_KINDS, runAt } from '../language';
import type { EditOptions } from '../options';
import { type EditState, growthOf, withEdits } from '../state';

/** A token's metadata has its language in the lowest byte, and its type above that. */
const TOKEN_TYPE_SHIFT = 8;

interface Operation {
  readonly identifier: unknown;
  readonly range: Range;
  readonly text: string | null;
  readonly forceMoveMarkers: boolean;
}

/** Lines and columns count from 1 here, as they do in those commands. */
export class Model {
  text: Rope;
  readonly language: Language;
  /** All the edits so far, with offsets in the first text. */
  edits: readonly Replacement[] = [];
  private readonly contents = new Map<number, string>();
  private readonly tracked: IntervalNode[] = [];
  private readonly languageIds: string[] = [];
  private version = 0;

  readonly tokenization = {
    // A command that is told no skips the language's rules, whose patterns could take seconds on a huge line.
    isCheapToTokenize: (line: number): boolean =>
      [line - 1, line].every((each) => each < 1 || this.getLineLength(each) <= LINE_REACH),
    forceTokenization: (): void => undefined,
    tokenizeIfCheap: (): void => undefined,
    getLanguageId: (): string => this.getLanguageId(),
    getLanguageIdAtPosition: (line: number, column: number): string => this.getLanguageIdAtPosition(line, column),
    getLineTokens: (line: number): LineTokens => this.tokensOf(line),
    getTokenTypeIfInsertingCharacter: (line: number, column: number, character: string): number => {
      const position = this.offsetOf(new Position(line, column));
      const text = this.text.replace(position, position, character);
      return RUN_KINDS.indexOf(runAt({ text, language: this.language }, position).kind);
    },
  };

  readonly bracketPairs = {
    findMatchingBracketUp: (closer: string, { lineNumber, column }: Position): Range | null => {
      const opener = openerFor(this, this.offsetOf(new Position(lineNumber, column)), closer);
      return opener ? this.rangeOf(opener) : null;
    },
    hasUnmatchedClosingBracketAfter: (position: Position, opener: string): boolean =>
      lacksOpener(this, this.offsetOf(position), opener),
  };

  constructor(private readonly state: EditState) {
    [this.text, this.language] = [state.text, state.language];
  }

  offsetOf({ lineNumber, column }: Position): number {
    if (lineNumber < 1) return 0;
    if (lineNumber > this.text.lineCount) return this.text.length;
    return this.text.startOfLine(lineNumber - 1) + Math.min(Math.max(column - 1, 0), this.getLineLength(lineNumber));
  }

  positionOf(offset: number): Position {
    const line = this.text.lineNumberAt(offset);
    return new Position(line + 1, offset - this.text.startOfLine(line) + 1);
  }

  spanOf(range: Range): Span {
    return { start: this.offsetOf(Range.getStartPosition(range)), end: this.offsetOf(Range.getEndPosition(range)) };
  }

  rangeOf({ start, end }: Span): Range {
    return Range.fromPositions(this.positionOf(start), this.positionOf(end));
  }

  toEditor({ anchor, head }: Selection): EditorSelection {
    return EditorSelection.fromPositions(this.positionOf(anchor), this.positionOf(head));
  }

  fromEditor(selection: EditorSelection): Selection {
    return { anchor: this.offsetOf(selection.getSelectionStart()), head: this.offsetOf(selection.getPosition()) };
  }

  getOptions(): EditOptions {
    return this.state.options;
  }

  getVersionId(): number {
    return this.version;
  }

  getLanguageId(): string {
    return this.language.id;
  }

  getLanguageIdAtPosition(line: number, column: number): string {
    return runAt(this, this.offsetOf(new Position(line, column))).languageId;
  }

  getLineCount(): number {
    return this.text.lineCount;
  }

  getLineContent(line: number): string {
    const { text } = this;
    return remember(this.contents, line, () => text.slice(text.startOfLine(line - 1), text.endOfLine(line - 1)));
  }

  getLineLength(line: number): number {
    return this.text.endOfLine(line - 1) - this.text.startOfLine(line - 1);
  }

  getLineMinColumn(): number {
    return 1;
  }

  getLineMaxColumn(line: number): number {
    return this.getLineLength(line) + 1;
  }

  /** A blank line has none, which is 0. */
  getLineFirstNonWhitespaceColumn(line: number): number {
    return this.getLineContent(line).search(/[^ \t]/) + 1;
  }

  getValueInRange(range: Range): string {
    const { start, end } = this.spanOf(range);
    return this.text.slice(start, end);
  }

  normalizePosition(position: Position): Position {
    return position;
  }

  _setTrackedRange(_id: number | null, range: Range | null, stickiness: number): number | null {
    if (!range) return null;
    const { start, end } = this.spanOf(range);
    const node = new IntervalNode('', start, end);
    node.setOptions({ stickiness });
    return this.tracked.push(node) - 1;
  }

  _getTrackedRange(id: number): Range {
    return this.rangeOf(this.tracked[id]);
  }

  /** @param computeSelections Is given the range of each edit's new text. */
  pushEditOperations(
    _before: unknown,
    operations: readonly Operation[],
    computeSelections: (done: readonly Pick<Operation, 'identifier' | 'range'>[]) => EditorSelection[],
  ): EditorSelection[] {
    const { lineEnding } = this.state.options;
    const own = operations.map((each) => ({
      ...each,
      ...this.spanOf(each.range),
      text: each.text?.replace(/\r\n?|\n/g, lineEnding) ?? '',
    }));
    // The tracked selections must follow the trimming together with the edits, to end where the editor has them.
    const trimming = this.text === this.state.text ? cleanUp(this.state, own) : [];
    const edits: (Replacement & Partial<Operation>)[] = [...own, ...trimming];
    edits.sort((a, b) => a.end - b.end || a.start - b.start);
    for (const { start, end, text, forceMoveMarkers = false } of edits.toReversed())
      for (const node of this.tracked) nodeAcceptEdit(node, start, end, text.length, forceMoveMarkers);
    const plain = edits.map(({ start, end, text }) => ({ start, end, text }));
    this.edits = composed(this.edits, plain, this.state.text.length);
    this.text = withEdits(this.text, plain);
    this.contents.clear();
    this.version++;

    let growth = 0;
    return computeSelections(
      edits.map((edit) => {
        const start = edit.start + growth;
        growth += growthOf(edit);
        return { identifier: edit.identifier, range: this.rangeOf({ start, end: start + edit.text.length }) };
      }),
    );
  }

  private tokensOf(line: number): LineTokens {
    const { languageIds } = this;
    const content = this.getLineContent(line);
    const tokens = this.language.runsOf(line - 1, content).flatMap(({ end, kind, languageId }) => {
      if (!languageIds.includes(languageId)) languageIds.push(languageId);
      return [
        Math.min(end, content.length),
        languageIds.indexOf(languageId) | (RUN_KINDS.indexOf(kind) << TOKEN_TYPE_SHIFT),
      ];
    });
    return new LineTokens(Uint32Array.from(tokens), content, { decodeLanguageId: (id) => languageIds[id] });
  }
}
