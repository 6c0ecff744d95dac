import { DeleteOperations } from 'monaco-editor/editor/common/cursor/cursorDeleteOperations.js';
import { TypeOperations } from 'monaco-editor/editor/common/cursor/cursorTypeOperations.js';
import { getGoodIndentForLine, getIndentMetadata } from 'monaco-editor/editor/common/languages/autoIndent.js';
import type { Replacement } from '../../../engine/buffer/buffer';
import { blanksFor, indentationOf, isBlankLine, widthOf } from './indentation';
import { editorOf, operate } from './monaco/operate';
import { type EditCommand, type EditState, regionOf, withEdits } from './state';
import { sequence } from './step';

/** Text on the clipboard, with what is known of how it was copied. */
export interface Copied {
  readonly text: string;
  /** A line that was copied with no selection is pasted above the cursor's. */
  readonly isWholeLine?: boolean;
  /** What each of several cursors gave. As many cursors get one part each. */
  readonly parts?: readonly string[];
}

/** The selected text. A cursor with no selection gives its line. */
export function copied({ text, selections, options }: EditState): Copied {
  const regions = selections.map(regionOf).sort((a, b) => a.start - b.start);
  const parts = regions.flatMap(({ start, end }, index) => {
    if (start < end) return text.slice(start, end);
    const lineStart = text.lineStartAt(start);
    const isRepeated = index > 0 && regions[index - 1].start >= lineStart;
    if (isRepeated || !options.emptySelectionClipboard) return [];
    return text.slice(lineStart, text.lineEndAt(start)) + options.lineEnding;
  });
  const isWholeLine = regions.length === 1 && regions[0].start === regions[0].end;
  return { text: parts.join(options.lineEnding), isWholeLine, parts: parts.length > 1 ? parts : undefined };
}

export const cut = operate(({ config, model, selections }) => DeleteOperations.cut(config, model, selections));

export const paste = ({ text, isWholeLine = false, parts }: Copied): EditCommand =>
  operate(({ config, model, selections }) =>
    TypeOperations.paste(config, model, selections, text, isWholeLine && config.emptySelectionClipboard, parts),
  );

/** VS Code's bit for the rule of lines that have no bearing on the indentation of others. */
const UNINDENTED = 8;

/** Whether the language has rules of indentation, and none of them makes a line change it. */
function isOrdinary(state: EditState, line: number): boolean {
  const { model, config } = editorOf(state);
  const rules = getIndentMetadata(model, line + 1, config.languageConfigurationService);
  return rules === 0 || rules === UNINDENTED;
}

/** By how many columns the language's rules would move a line, if they say where it belongs. */
function misindentation(state: EditState, line: number): number | undefined {
  const { text, options, language } = state;
  const { model, config } = editorOf(state);
  const shifted = (by: number) => (blanks: string) =>
    blanksFor(
      Math.max(0, Math.floor(widthOf(blanks, options.tabSize) / options.indentSize) + by) * options.indentSize,
      options,
    );
  const converter = { shiftIndent: shifted(1), unshiftIndent: shifted(-1) };
  const service = config.languageConfigurationService;
  const good = getGoodIndentForLine(config.autoIndent, model, language.id, line + 1, converter, service);
  return good === null
    ? undefined
    : widthOf(good, options.tabSize) - widthOf(indentationOf(text, line), options.tabSize);
}

function shiftLine({ text, options }: EditState, line: number, by: number): Replacement[] {
  const [start, blanks] = [text.startOfLine(line), indentationOf(text, line)];
  const width = Math.max(0, widthOf(blanks, options.tabSize) + by);
  return by === 0 ? [] : [{ start, end: start + blanks.length, text: blanksFor(width, options) }];
}

/** A cursor stays in front of the blanks of a lone edit that starts at it, and goes behind those of one that ends at it. */
const keepingSelection = (edits: readonly Replacement[]): EditCommand =>
  operate(({ model, selections: [selection] }) => {
    const { start: cursor } = model.spanOf(selection);
    const touching =
      edits.length === 1 ? edits.find(({ start, end }) => start === cursor || end === cursor) : undefined;
    let id = '';
    return [
      {
        getEditOperations(_, builder) {
          for (const edit of edits) builder.addEditOperation(model.rangeOf(edit), edit.text);
          id = builder.trackSelection(selection, touching && touching.start === cursor);
        },
        computeCursorState: (_, helper) => helper.getTrackedSelection(id),
      },
    ];
  });

/**
 * Indents the text that has just been pasted from a line and column up to the cursor. Its first line goes where the language
 * wants it, and the others move together by as much as the first of them needs.
 */
const indentPasted =
  (first: number, column: number): EditCommand =>
  (state) => {
    const { text, selections } = state;
    const start = Math.min(text.startOfLine(first) + column, text.endOfLine(first));
    const last = text.lineNumberAt(selections[0].head);
    if (text.slice(start, selections[0].head).trim() === '') return { edits: [], selections };
    const startsLine = start <= text.startOfLine(first) + indentationOf(text, first).length;
    const own = startsLine ? misindentation(state, first) : undefined;
    if (own === 0 && isOrdinary(state, first)) return { edits: [], selections };
    const edits = shiftLine(state, first, own ?? 0);
    let second = first + 1;
    while (second <= last && isBlankLine(text, second)) second++;
    const by = second <= last ? misindentation({ ...state, text: withEdits(text, edits) }, second) : 0;
    for (let line = second; line <= last; line++) edits.push(...shiftLine(state, line, by ?? 0));
    return keepingSelection(edits)(state);
  };

/** Pastes, and indents the text too if `editor.autoIndentOnPaste` asks for that. */
export const pasteIndented =
  (content: Copied): EditCommand =>
  (state) => {
    const { text, selections, options } = state;
    if (!options.autoIndentOnPaste || options.autoIndent !== 'full' || selections.length > 1)
      return paste(content)(state);
    const { start } = regionOf(selections[0]);
    return sequence([paste(content), indentPasted(text.lineNumberAt(start), start - text.lineStartAt(start))])(state);
  };
