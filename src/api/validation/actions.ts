import * as v from 'valibot';
import { KEYMAP_KEYS } from '../../engine/values/actions';
import { integerIn, name, optional, text } from './basics';

/** No document that VS Code opens has more lines than this. */
const MAX_LINE = 1e9;

export const lineNumber = integerIn(1, MAX_LINE);

export const linkWith = (line: v.GenericSchema): v.GenericSchema =>
  v.union([
    v.strictObject({ url: v.pipe(text, v.description('An http, https, ftp or mailto address to open.')) }),
    v.strictObject({
      file: v.pipe(
        text,
        v.description(
          'A file to open. A relative path starts from the folder of the document, and then from each workspace folder.',
        ),
      ),
      line: optional(line, 'The line to go to, from 1.'),
    }),
    v.strictObject({
      command: v.pipe(name, v.description('The id of a command to run.')),
      args: optional(v.array(v.unknown()), 'Its arguments.'),
    }),
  ]);

const action = v.nullish(v.union([v.function(), linkWith(lineNumber)]));
export const key = v.picklist(KEYMAP_KEYS);
const keymap = v.nullish(v.record(key, action));

export const actionProperties = {
  action,
  mouseAction: action,
  followLink: v.nullish(v.union([v.boolean(), v.literal('always')])),
  skip: v.nullish(v.boolean()),
  keymap,
  localMap: keymap,
};
