import * as v from 'valibot';
import type { FontSize, FringeBitmap, Variables } from '../types';
import { bitmapRows, integerIn, name, nilable, numberIn, optional, side } from './basics';
import { faceValue } from './faces';
import { LIMITS } from './limits';
import { bitmapName, displayString, displayValue, rowHeight } from './properties';
import { quote } from './spelling';

/** An object that may have any of these keys, each with the same forms. */
function anyOfKeys(keys: readonly string[], schema: v.GenericSchema): v.GenericSchema {
  const entry = v.nullish(schema);
  return v.strictObject(Object.fromEntries(keys.map((key) => [key, entry])));
}

const character = v.pipe(
  v.string(),
  v.check(
    (key) => /^.$/su.test(key),
    ({ input }) => `The key ${quote(input)} is not one character.`,
  ),
);
const invisibilityName = v.union([name, v.literal(true)]);
const invisibilityEntry = v.union([
  invisibilityName,
  v.strictObject({ name: invisibilityName, ellipsis: v.optional(v.boolean()) }),
]);

const displayTable = v.strictObject({
  chars: optional(v.record(character, displayString), 'What to show for each of these characters.'),
  truncation: optional(displayString, 'Marks a truncated line.'),
  wrap: optional(displayString, 'Marks a continued line.'),
  escape: optional(displayString, 'Begins an octal code.'),
  control: optional(displayString, 'Begins a control character.'),
  ellipsis: optional(displayString, 'Stands for hidden text.'),
  verticalBorder: optional(displayString, 'Divides windows that are side by side.'),
});

const glyphlessMethod = v.picklist(['zero-width', 'thin-space', 'empty-box', 'acronym', 'hex-code']);
const GLYPHLESS_GROUPS = [
  'c0-control',
  'c1-control',
  'format-control',
  'bidi-control',
  'variation-selectors',
  'no-font',
  'no-ink',
];
const INDICATORS = [
  'truncation',
  'continuation',
  'overlay-arrow',
  'up',
  'down',
  'top',
  'bottom',
  'top-bottom',
  'empty-line',
];
const MAX_DIGITS = 20;
const CURSORS = ['box', 'hollow', 'bar', 'hbar'];

const flag = (description: string): v.GenericSchema => optional(v.boolean(), description);
const columns = integerIn(0, LIMITS.size);
const count = integerIn(0, Number.MAX_SAFE_INTEGER);
const pixels = numberIn(0, LIMITS.size);

const entries: Record<keyof Variables, v.GenericSchema> = {
  invisibilitySpec: optional(
    v.union([v.boolean(), v.array(invisibilityEntry)]),
    'Which values of "invisible" hide text: true for all, or a list of names and {name, ellipsis}.',
  ),
  faceRemapping: optional(v.record(name, faceValue), 'The faces that stand for a face.'),
  truncateLines: flag('Cuts long lines off instead of continuing them.'),
  wordWrap: flag('Continues long lines at a space.'),
  hscroll: optional(count, 'Columns scrolled off to the left.'),
  linePrefix: nilable(displayValue, 'Shown in front of each line.'),
  wrapPrefix: nilable(displayValue, 'Shown in front of each continuation row.'),
  lineSpacing: nilable(rowHeight, 'The blank below each row: a factor or {px}.'),
  tabWidth: optional(integerIn(1, LIMITS.size), 'Columns between tab stops.'),
  ctlArrow: flag('Shows control characters as ^A, not \\001.'),
  nobreakCharDisplay: optional(
    v.union([v.boolean(), v.picklist(['escape'])]),
    'Marks no-break spaces and hyphens with a face (true) or a backslash.',
  ),
  showTrailingWhitespace: flag('Shows blanks at the ends of lines in the face trailing-whitespace.'),
  displayTable: nilable(displayTable, 'The glyphs that stand for characters and for the marks of the display.'),
  glyphlessCharDisplay: optional(
    v.record(character, v.nullable(v.union([glyphlessMethod, v.strictObject({ text: name })]))),
    'By character: a method, or {text} to show in a box.',
  ),
  glyphlessCharDisplayControl: optional(
    anyOfKeys(GLYPHLESS_GROUPS, glyphlessMethod),
    'How to show each group of characters that have no glyph.',
  ),
  selectiveDisplay: nilable(
    v.union([v.boolean(), integerIn(0, LIMITS.length)]),
    'A number hides the lines indented that far. true hides the rest of a line after a carriage return.',
  ),
  selectiveDisplayEllipses: flag('Shows an ellipsis for lines that selective display hides.'),
  leftMarginWidth: optional(columns, 'In columns.'),
  rightMarginWidth: optional(columns, 'In columns.'),
  leftFringeWidth: optional(pixels, 'In pixels.'),
  rightFringeWidth: optional(pixels, 'In pixels.'),
  fringesOutsideMargins: flag('Puts the fringes outside the margins.'),
  fringeIndicators: optional(
    anyOfKeys(INDICATORS, v.union([bitmapName, v.array(v.nullable(bitmapName))])),
    'The bitmap for each indicator, or [left, right].',
  ),
  fringeCursors: optional(
    anyOfKeys([...CURSORS, 'hollow-small'], bitmapName),
    'The bitmap for each type of cursor in the fringe.',
  ),
  indicateBufferBoundaries: nilable(
    v.union([v.boolean(), side, anyOfKeys(['top', 'bottom', 'up', 'down'], side)]),
    'Marks the first and last line, and that there is more above or below, in that fringe.',
  ),
  indicateEmptyLines: flag('Marks the rows after the end of the text in the fringe.'),
  overflowNewlineIntoFringe: flag('Lets a line fill its row exactly, with the cursor at its end shown in the fringe.'),
  overlayArrowString: optional(displayString, 'What an overlay arrow shows where there is no fringe.'),
  bidiDisplayReordering: flag('Reorders right-to-left text.'),
  bidiParagraphDirection: nilable(
    v.picklist(['left-to-right', 'right-to-left']),
    'null takes the direction of each paragraph from its first letter.',
  ),
  displayLineNumbers: optional(
    v.union([v.boolean(), v.picklist(['relative', 'visual'])]),
    'Numbers lines in Emacs View: from the top (true), or from the cursor by lines ("relative") or rows ("visual").',
  ),
  displayLineNumbersWidth: nilable(integerIn(0, MAX_DIGITS), 'The least number of digits to make room for.'),
  displayLineNumbersOffset: optional(
    integerIn(-LIMITS.length, LIMITS.length),
    'Is added to each absolute line number.',
  ),
  displayLineNumbersCurrentAbsolute: flag("Gives the cursor's line its absolute number among relative ones."),
  displayLineNumbersMajorTick: optional(count, 'Multiples of this take the face line-number-major-tick.'),
  displayLineNumbersMinorTick: optional(count, 'Multiples of this take the face line-number-minor-tick.'),
  hlLineMode: flag("Gives the cursor's line the face hl-line in Emacs View."),
  displayFillColumnIndicator: flag('Draws a rule at the fill column in Emacs View.'),
  displayFillColumnIndicatorColumn: optional(
    v.union([columns, v.array(columns)]),
    'The column of that rule, or several.',
  ),
  lineMoveVisual: flag('Moves up and down by rows, and not by lines.'),
  goalColumn: nilable(columns, 'The column to which every move up or down goes.'),
  scrollMargin: optional(count, 'The rows that stay between the cursor and the top or bottom.'),
  maximumScrollMargin: optional(numberIn(0, 0.5), 'The part of the height that a scroll margin may take.'),
  scrollConservatively: optional(
    count,
    'Scrolls just enough to show the cursor if that takes at most this many rows, and else centres it. Above 100, never centres.',
  ),
  scrollStep: optional(count, 'Scrolls by this many rows if that shows the cursor, and else centres it.'),
  scrollUpAggressively: nilable(
    numberIn(0, 1),
    'How far from the bottom a cursor lands that has left by it, from 0 to 1.',
  ),
  scrollDownAggressively: nilable(
    numberIn(0, 1),
    'How far from the top a cursor lands that has left by it, from 0 to 1.',
  ),
  scrollPreserveScreenPosition: optional(
    v.union([v.boolean(), v.picklist(['always'])]),
    'Keeps the cursor at its place on the screen when paging, or with "always" for any scroll command.',
  ),
  nextScreenContextLines: optional(count, 'The rows that stay on the screen when paging.'),
  autoHscrollMode: flag('Scrolls truncated lines sideways to show the cursor.'),
  hscrollMargin: optional(columns, 'How near an edge the cursor may come before the lines scroll sideways.'),
  hscrollStep: optional(
    numberIn(0, LIMITS.size),
    'How far they scroll: in columns, or under 1 as a part of the width. 0 centres.',
  ),
  disablePointAdjustment: flag('Lets the cursor rest inside hidden and replaced text.'),
  cursorType: optional(
    v.union([v.boolean(), v.picklist(CURSORS)]),
    'true follows the setting of the editor, and false hides the cursor.',
  ),
  blinkMatchingParen: flag('Shows the opening bracket when the closing one is typed.'),
  verticalScrollBar: nilable(side, 'The side of the scroll bar, or null for none.'),
  rightDividerWidth: optional(columns, 'The pixels of the bar along the right edge of Emacs View.'),
  bottomDividerWidth: optional(columns, 'The pixels of the bar below the mode line of Emacs View.'),
  headerLineFormat: nilable(displayString, 'The header line, with %-constructs as in Emacs.'),
  modeLineFormat: nilable(displayString, 'The mode line, with %-constructs as in Emacs.'),
};

export const variables = v.strictObject(entries) as v.GenericSchema<Partial<Variables>>;

export const fringeBitmapEntries = {
  rows: v.pipe(bitmapRows, v.description('From the top. X marks a pixel, and a dot none.')),
  align: optional(v.picklist(['top', 'center', 'bottom']), 'Where the bitmap sits in its row. Defaults to "center".'),
  periodic: optional(v.boolean(), 'Repeats the rows to fill the height.'),
};

export const fringeBitmap: v.GenericSchema<FringeBitmap> = v.strictObject(fringeBitmapEntries);

const fontPixels = numberIn(1, LIMITS.size);

export const fontSizes: v.GenericSchema<readonly FontSize[]> = v.pipe(
  v.array(v.strictObject({ height: pixels, width: fontPixels, ascent: fontPixels, descent: pixels })),
  v.minLength(1, 'A font needs at least one size.'),
);
