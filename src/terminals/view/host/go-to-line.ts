import { cursorAt, type EditCommand } from '../editing/state';
import type { Feature, FeatureNeeds } from './feature';

/** A line, which counts from the end if it is negative, and after a colon or comma a column. */
const PLACE = /^\s*(-?\d+)(?:\s*[:,]\s*(\d+))?\s*$/;

const toLine =
  (number: number, column: number): EditCommand =>
  ({ text }) => {
    const line = Math.min(Math.max(number < 0 ? text.lineCount + number : number - 1, 0), text.lineCount - 1);
    const position = Math.min(text.startOfLine(line) + Math.max(column - 1, 0), text.endOfLine(line));
    return { edits: [], selections: [cursorAt(position)] };
  };

export const goToLine = ({ echoArea, editing }: FeatureNeeds): Feature => ({
  commands: {
    'workbench.action.gotoLine': () =>
      echoArea.read({
        prompt: 'Go to line: ',
        async accept(answer) {
          const [, line, column = '1'] = PLACE.exec(answer) ?? [];
          if (line) await editing.run(toLine(Number(line), Number(column)));
          else echoArea.message(`"${answer}" is no line number. Write 12, or 12:5 for a column too.`);
        },
      }),
  },
});
