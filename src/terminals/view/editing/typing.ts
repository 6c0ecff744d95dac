import { blanksFor, indentationOf, previousStop, widthOf } from './indentation';
import { atEachSelection, type EditCommand, type EditState, regionOf, replacing } from './state';
import { stepFrom, type Unit } from './units';

/** Puts text in the place of each selection, with the document's own line breaks. */
export const insert =
  (text: string): EditCommand =>
  (state) =>
    atEachSelection(state, (selection) =>
      replacing(regionOf(selection), text.replace(/\r\n?|\n/g, state.options.lineEnding)),
    );

export const type =
  (text: string): EditCommand =>
  (state) => ({ ...insert(text)(state), activity: 'typing' });

/** Starts a line that is indented as the one before. */
export const newline: EditCommand = (state) => {
  const { text, options } = state;
  const outcome = atEachSelection(state, (selection) => {
    const region = regionOf(selection);
    const line = text.lineNumberAt(region.start);
    const blanks = indentationOf(text, line).slice(0, region.start - text.startOfLine(line));
    const width = options.autoIndent === 'none' ? 0 : widthOf(blanks, options.tabSize);
    return replacing(region, options.lineEnding + blanksFor(width, options));
  });
  return { ...outcome, activity: 'typing', indentsAutomatically: true };
};

/** Where Backspace deletes to: the stop before a cursor in the indentation, and else one character back. */
function backspaceTarget({ text, options }: EditState, position: number): number {
  const line = text.lineNumberAt(position);
  const [start, blanks] = [text.startOfLine(line), indentationOf(text, line)];
  if (!options.useTabStops || position === start || position > start + blanks.length)
    return stepFrom(text, position, 'character', false);
  const columnOf = (length: number): number => widthOf(blanks.slice(0, length), options.tabSize);
  const stop = previousStop(columnOf(position - start), options);
  let length = position - start - 1;
  while (columnOf(length) > stop) length--;
  return start + length;
}

/** Deletes each selection, or at a cursor the text up to a target. */
function deleteTo(target: (state: EditState, position: number) => number): EditCommand {
  return (state) => ({
    ...atEachSelection(state, ({ anchor, head }) =>
      replacing(regionOf({ anchor: anchor === head ? target(state, head) : anchor, head }), ''),
    ),
    activity: state.selections.every(({ anchor, head }) => anchor === head) ? 'deleting' : undefined,
  });
}

export const deleteLeft = deleteTo(backspaceTarget);

export const deleteUnit = (unit: Unit, isForward: boolean): EditCommand =>
  deleteTo(({ text }, position) => stepFrom(text, position, unit, isForward));
