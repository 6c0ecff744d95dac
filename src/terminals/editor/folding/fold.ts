import { bisect } from '../../../engine/bisect';
import type { RowRange } from '../drawing';

/** Hides the lines of the document after `header`, up to and including `last`. */
export interface Fold {
  readonly header: number;
  readonly last: number;
}

/** The folds that hide blank lines, which come in order. A fold needs a line above it, so the first line always stays. */
export function foldsOver(blanks: readonly RowRange[]): Fold[] {
  const folds: Fold[] = [];
  for (const { first, last } of blanks) {
    const joined = folds.at(-1)?.last === first - 1 ? folds.pop() : undefined;
    if (last > 0) folds.push({ header: joined?.header ?? Math.max(first - 1, 0), last });
  }
  return folds;
}

export function areSameFolds(a: readonly Fold[], b: readonly Fold[]): boolean {
  return (
    a.length === b.length && a.every(({ header, last }, index) => header === b[index].header && last === b[index].last)
  );
}

export function linesHiddenBy(folds: readonly Fold[]): number {
  return folds.reduce((sum, { header, last }) => sum + last - header, 0);
}

/** The index of the first of some folds in order that reaches down to `line`. */
export function firstReaching(folds: readonly Fold[], line: number): number {
  return bisect(folds, ({ last }) => last >= line);
}

export function foldHiding(folds: readonly Fold[], line: number): Fold | undefined {
  return folds.find(({ header, last }) => header < line && line <= last);
}

/** Whether the two have a line in common, so that VS Code could keep both only if one held the other. */
export function overlap(a: Fold, b: Fold): boolean {
  return a.header <= b.last && b.header <= a.last;
}

/**
 * A language's ranges with ours among them. VS Code drops a range that starts where another does or that crosses the
 * end of one, so the language's give way: one that ends inside a fold of ours takes in all of it.
 */
export function makeRoom<Range extends { readonly start: number; readonly end: number }>(
  ranges: readonly Range[],
  folds: readonly Fold[],
): Range[] {
  /** The fold that has the line, as its header or hidden. */
  const foldAt = (line: number): Fold | undefined => {
    const fold = folds.at(firstReaching(folds, line));
    return fold && fold.header <= line ? fold : undefined;
  };
  return ranges.flatMap((range) => {
    const around = foldAt(range.start);
    if (!around) return { ...range, end: foldAt(range.end)?.last ?? range.end };
    return around.header === range.start ? [] : { ...range, end: Math.min(range.end, around.last) };
  });
}
