import { ChangeSet } from '@codemirror/state';
import type { Replacement } from '../../../engine/buffer/buffer';

/** Splitting only at newlines keeps a CRLF two units long. */
const changeSetOf = (edits: readonly Replacement[], length: number): ChangeSet =>
  ChangeSet.of(
    edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    length,
    '\n',
  );

/** The edits that do what `first` and then `second` do to a text of that length. */
export function composed(first: readonly Replacement[], second: readonly Replacement[], length: number): Replacement[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  const earlier = changeSetOf(first, length);
  const edits: Replacement[] = [];
  earlier
    .compose(changeSetOf(second, earlier.newLength))
    .iterChanges((start, end, _from, _to, text) => edits.push({ start, end, text: text.toString() }));
  return edits;
}
