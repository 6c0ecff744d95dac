// Which ranges each of VS Code's fold commands closes or opens.

export interface FoldRange {
  /** The line that stays on the screen, counted from 0. */
  readonly start: number;
  /** The last line that is hidden. */
  readonly end: number;
  readonly kind?: 'comment' | 'imports' | 'region';
  readonly isClosed: boolean;
}

/**
 * @param ranges In the order of their starts.
 * @param lines The lines of the cursors.
 * @returns The ranges that the command is about, each as it should be.
 */
export type FoldCommand = (ranges: readonly FoldRange[], lines: readonly number[]) => FoldRange[];

const MAX_LEVEL = 7;

const holds = ({ start, end }: FoldRange, line: number): boolean => start <= line && line <= end;
const isWithin = (inner: FoldRange, outer: FoldRange): boolean => holds(outer, inner.start) && holds(outer, inner.end);

const all: FoldCommand = (ranges) => [...ranges];

const innermost: FoldCommand = (ranges, lines) =>
  lines.flatMap((line) => ranges.findLast((range) => holds(range, line)) ?? []);

const innermostOpen: FoldCommand = (ranges, lines) =>
  innermost(
    ranges.filter(({ isClosed }) => !isClosed),
    lines,
  );

const nested: FoldCommand = (ranges, lines) =>
  innermost(ranges, lines).flatMap((outer) => ranges.filter((range) => isWithin(range, outer)));

const others: FoldCommand = (ranges, lines) => {
  const own = innermost(ranges, lines);
  return ranges.filter((range) => !own.some((each) => isWithin(range, each) || isWithin(each, range)));
};

function ofKind(wanted: FoldRange['kind']): FoldCommand {
  return (ranges) => ranges.filter(({ kind }) => kind === wanted);
}

/** The ranges at a depth of nesting, from 1, apart from those that hold a cursor. */
function atLevel(level: number): FoldCommand {
  return (ranges, lines) => {
    let around: FoldRange[] = [];
    return ranges.filter((range) => {
      around = [...around.filter((outer) => isWithin(range, outer)), range];
      return around.length === level && !lines.some((line) => holds(range, line));
    });
  };
}

/** With `isClosed` left out, all become what the first is not. */
function setting(choose: FoldCommand, isClosed?: boolean): FoldCommand {
  return (ranges, lines) =>
    choose(ranges, lines).map((range, _, [first]) => ({ ...range, isClosed: isClosed ?? !first.isClosed }));
}

export const FOLD_COMMANDS: Readonly<Record<string, FoldCommand>> = {
  'editor.fold': setting(innermostOpen, true),
  'editor.unfold': setting(innermost, false),
  'editor.toggleFold': setting(innermost),
  'editor.foldRecursively': setting(nested, true),
  'editor.unfoldRecursively': setting(nested, false),
  'editor.toggleFoldRecursively': setting(nested),
  'editor.foldAll': setting(all, true),
  'editor.unfoldAll': setting(all, false),
  'editor.foldAllExcept': setting(others, true),
  'editor.unfoldAllExcept': setting(others, false),
  'editor.foldAllBlockComments': setting(ofKind('comment'), true),
  'editor.foldAllMarkerRegions': setting(ofKind('region'), true),
  'editor.unfoldAllMarkerRegions': setting(ofKind('region'), false),
  'editor.toggleImportFold': setting(ofKind('imports')),
  ...Object.fromEntries(
    Array.from({ length: MAX_LEVEL }, (_, index) => [
      `editor.foldLevel${index + 1}`,
      setting(atLevel(index + 1), true),
    ]),
  ),
};
