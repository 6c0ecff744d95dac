import * as v from 'valibot';
import { key, lineNumber, linkWith } from '../../api/validation/actions';
import { name, nilable, optional, text } from '../../api/validation/basics';
import { plainOverlayProperties } from '../../api/validation/properties';
import { SYNTAXES } from '../../rules/pattern';

export const MAX_RULES = 1000;

const MAX_GLOBS = 100;
const names = v.union([
  name,
  v.pipe(v.array(name), v.maxLength(MAX_GLOBS, `The list is longer than the limit of ${MAX_GLOBS}.`)),
]);

const link = linkWith(
  v.union([lineNumber, v.pipe(name, v.regex(/\$/, 'Expected a number, or a reference such as "$2".'))]),
);

/** What a rule gives to a match or to one of its groups. */
const properties = {
  ...plainOverlayProperties,
  button: nilable(link, 'Makes the text a button: {url}, {file, line} or {command, args}.'),
  keymap: nilable(
    v.record(
      key,
      v.lazy(() => link),
    ),
    'By key, such as "tab": what it does while the cursor is in the text, in the forms of a button.',
  ),
};

export const ruleSchema = v.looseObject({
  pattern: v.pipe(text, v.description('A regular expression. ^ and $ hold at the ends of each line.')),
  syntax: optional(v.picklist(SYNTAXES), 'The dialect of the pattern. Defaults to "javascript".'),
  flags: optional(name, 'Any of i (ignore case), s (a dot matches a newline), u and v.'),
  languages: optional(names, 'The ids of the languages that the rule is for. Defaults to all.'),
  files: optional(
    names,
    'Globs for the files that the rule is for. One without a slash matches the file name, and one that starts with ! excludes.',
  ),
  scope: optional(
    v.pipe(name, v.examples(['comment', 'string', 'code'])),
    'Where a match must start: "comment", "string", "code", or a TextMate selector.',
  ),
  groups: optional(
    v.record(name, v.nullable(v.looseObject(properties))),
    'Properties for the groups of the pattern, by number or name.',
  ),
  ...properties,
});
