/** The `editor.` settings that editing follows, with their usual values. */
export const USUAL_SETTINGS = {
  useTabStops: true,
  autoIndent: 'full',
  autoIndentOnPaste: false,
  trimAutoWhitespace: true,
  trimWhitespaceOnDelete: false,
  autoClosingBrackets: 'languageDefined',
  autoClosingQuotes: 'languageDefined',
  autoClosingComments: 'languageDefined',
  autoClosingDelete: 'auto',
  autoClosingOvertype: 'auto',
  autoSurround: 'languageDefined',
  wordSeparators: '`~!@#$%^&*()-=+[{]}\\|;:\'",.<>/?',
  wordSegmenterLocales: [] as readonly string[],
  emptySelectionClipboard: true,
  multiCursorPaste: 'spread',
  multiCursorLimit: 10_000,
  'find.seedSearchStringFromSelection': 'always',
  'comments.insertSpace': true,
  'comments.ignoreEmptyLines': true,
};

export type EditSettings = Readonly<typeof USUAL_SETTINGS>;

export interface Indentation {
  readonly tabSize: number;
  readonly indentSize: number;
  readonly insertSpaces: boolean;
}

export interface EditOptions extends EditSettings, Indentation {
  readonly lineEnding: '\n' | '\r\n';
}

export const USUAL_OPTIONS: EditOptions = {
  ...USUAL_SETTINGS,
  lineEnding: '\n',
  tabSize: 4,
  indentSize: 4,
  insertSpaces: true,
};

/** With these, typing a bracket or a quote types nothing else. */
export const WITHOUT_PAIRS: Partial<EditSettings> = {
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoClosingComments: 'never',
  autoClosingDelete: 'never',
  autoClosingOvertype: 'never',
  autoSurround: 'never',
};
