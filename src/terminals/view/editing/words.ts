// Words as VS Code's editor has them, between `editor.wordSeparators`.

import { ReplaceCommand } from 'monaco-editor/editor/common/commands/replaceCommand.js';
import { getMapForWordSeparators } from 'monaco-editor/editor/common/core/wordCharacterClassifier.js';
import { WordOperations } from 'monaco-editor/editor/common/cursor/cursorWordOperations.js';
import type { Span } from '../../../engine/values/properties';
import { Model } from './monaco/model';
import { operate } from './monaco/operate';
import type { EditOptions } from './options';
import type { EditCommand, EditState } from './state';

/** VS Code's numbers for the edge of a word that a command stops at. A fast start skips a lone separator. */
const [WORD_START, FAST_WORD_START, WORD_END] = [0, 1, 2];

export const separatorsOf = ({ wordSeparators, wordSegmenterLocales }: EditOptions): unknown =>
  getMapForWordSeparators(wordSeparators, wordSegmenterLocales);

/** The start of the word before a position, or the end of the one after it. */
export function wordEdge(state: EditState, position: number, isForward: boolean): number {
  const [model, separators] = [new Model(state), separatorsOf(state.options)];
  const from = model.positionOf(position);
  return model.offsetOf(
    isForward
      ? WordOperations.moveWordRight(separators, model, from, WORD_END)
      : WordOperations.moveWordLeft(separators, model, from, FAST_WORD_START, state.selections.length > 1),
  );
}

/** The word that touches a position. */
export function separatedWordAt(state: EditState, position: number): Span | undefined {
  const { wordSeparators, wordSegmenterLocales } = state.options;
  const model = new Model(state);
  const at = model.positionOf(position);
  const word = WordOperations.getWordAtPosition(model, wordSeparators, wordSegmenterLocales, at);
  const lineStart = position - at.column;
  return word ? { start: lineStart + word.startColumn, end: lineStart + word.endColumn } : undefined;
}

export const deleteWord = (isForward: boolean): EditCommand =>
  operate(({ config, model, selections, autoClosed }) =>
    selections.map((selection) => {
      const options = model.getOptions();
      const context = {
        ...options,
        wordSeparators: separatorsOf(options),
        model,
        selection,
        whitespaceHeuristics: true,
        autoClosingPairs: config.autoClosingPairs,
        autoClosedCharacters: autoClosed,
      };
      const range = isForward
        ? WordOperations.deleteWordRight(context, WORD_END)
        : WordOperations.deleteWordLeft(context, WORD_START);
      return range && new ReplaceCommand(range, '');
    }),
  );
