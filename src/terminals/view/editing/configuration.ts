// Reads the form of a `language-configuration.json`. As in VS Code, a part that is malformed is passed over.

import * as v from 'valibot';

const INDENT_ACTIONS = ['none', 'indent', 'indentOutdent', 'outdent'] as const;

const lenient = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const listOf = <Schema extends v.GenericSchema>(item: Schema) =>
  lenient(
    v.pipe(
      v.array(lenient(item)),
      v.transform((items) => items.filter((each) => each !== undefined)),
    ),
  );

const pattern = v.pipe(
  v.union([v.string(), v.object({ pattern: v.string(), flags: v.optional(v.string()) })]),
  v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
    try {
      return typeof value === 'string' ? new RegExp(value) : new RegExp(value.pattern, value.flags);
    } catch {
      addIssue();
      return NEVER;
    }
  }),
);

const twoStrings = v.tuple([v.string(), v.string()]);

const pair = v.union([
  v.pipe(
    twoStrings,
    v.transform(([open, close]) => ({ open, close })),
  ),
  v.object({ open: v.string(), close: v.string(), notIn: lenient(v.array(v.string())) }),
]);

const enterAction = v.pipe(
  v.object({ indent: v.picklist(INDENT_ACTIONS), appendText: lenient(v.string()), removeText: lenient(v.number()) }),
  v.transform(({ indent, ...rest }) => ({ ...rest, indentAction: INDENT_ACTIONS.indexOf(indent) })),
);

const configuration = v.object({
  comments: lenient(
    v.object({
      lineComment: lenient(v.union([v.string(), v.object({ comment: v.string(), noIndent: lenient(v.boolean()) })])),
      blockComment: lenient(twoStrings),
    }),
  ),
  brackets: listOf(twoStrings),
  colorizedBracketPairs: listOf(twoStrings),
  autoClosingPairs: listOf(pair),
  surroundingPairs: listOf(pair),
  autoCloseBefore: lenient(v.string()),
  wordPattern: lenient(pattern),
  indentationRules: lenient(
    v.object({
      increaseIndentPattern: pattern,
      decreaseIndentPattern: pattern,
      indentNextLinePattern: lenient(pattern),
      unIndentedLinePattern: lenient(pattern),
    }),
  ),
  onEnterRules: listOf(
    v.object({
      beforeText: pattern,
      afterText: lenient(pattern),
      previousLineText: lenient(pattern),
      action: enterAction,
    }),
  ),
});

/** Gives the configuration in the form that VS Code's commands take. */
export const configurationFrom = (content: object): object => v.parse(configuration, content);
