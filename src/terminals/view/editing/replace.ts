import { parseReplaceString } from 'monaco-editor/editor/contrib/find/browser/replacePattern.js';
import type { Replacement } from '../../../engine/buffer/buffer';
import type { Match, Query } from './query';
import { cursorAt, type EditCommand, type EditState, positionAfter, regionOf } from './state';

export interface Substitution {
  readonly query: Query;
  readonly replacement: string;
  /** Whether `$1`, `\n` and the like in the replacement stand for something else. */
  readonly isRegex: boolean;
}

function replacerOf({ replacement, isRegex }: Substitution, { options }: EditState): (match: Match) => Replacement {
  const pattern = isRegex ? parseReplaceString(replacement) : undefined;
  return ({ start, end, groups }) => ({
    start,
    end,
    text: (pattern?.buildReplaceString(groups) ?? replacement).replace(/\r\n?|\n/g, options.lineEnding),
  });
}

/** Replaces the selection if it is a match, and leaves the cursor after the new text. Otherwise the cursor goes to its start. */
export const replaceSelected =
  (substitution: Substitution): EditCommand =>
  (state) => {
    const { start, end } = regionOf(state.selections[0]);
    const match = substitution.query.next(state.text, start);
    if (!match) return { edits: [], selections: state.selections };
    if (match.start !== start || match.end !== end) return { edits: [], selections: [cursorAt(start)] };
    const edit = replacerOf(substitution, state)(match);
    return { edits: [edit], selections: [cursorAt(start + edit.text.length)] };
  };

export const replaceAll =
  (substitution: Substitution): EditCommand =>
  (state) => {
    const edits = substitution.query.all(state.text).map(replacerOf(substitution, state));
    const [{ anchor, head }] = state.selections;
    return { edits, selections: [{ anchor: positionAfter(anchor, edits), head: positionAfter(head, edits) }] };
  };
