/** Small TextMate grammars, read by the real tokenizer. */
import { GrammarFiles } from '../../../../src/host/grammars/grammars';

const escape = { name: 'constant.character.escape', match: '\\\\.' };
const strings = ['"', "'"].map((quote) => ({
  name: 'string.quoted',
  begin: quote,
  end: `${quote}|$`,
  patterns: [escape],
}));
const number = { name: 'constant.numeric', match: '\\b\\d+\\b' };
const keywords = (words) => ({ name: 'keyword.control', match: `\\b(?:${words.replaceAll(' ', '|')})\\b` });

const javascript = [
  { name: 'comment.block', begin: '/\\*', end: '\\*/' },
  { name: 'comment.line', match: '(//).*', captures: { 1: { name: 'punctuation.definition.comment' } } },
  {
    name: 'string.template',
    begin: '`',
    end: '`',
    patterns: [{ name: 'meta.template.expression', begin: '\\$\\{', end: '\\}', patterns: [{ include: '$self' }] }],
  },
  ...strings,
  keywords('const let function return if else'),
  number,
];

const python = [
  { name: 'comment.line', match: '#.*' },
  { name: 'string.quoted.docstring', begin: '"""', end: '"""' },
  ...strings,
  keywords('def lambda return if else and or not in'),
  number,
];

export function grammarFile(scopeName, grammar, entry = {}) {
  return {
    scopeName,
    path: `${scopeName}.json`,
    read: () => Promise.resolve(JSON.stringify({ scopeName, ...grammar })),
    ...entry,
  };
}

/** For the languages `javascript` and `python`. */
export function testGrammars(...others) {
  return new GrammarFiles(() => [
    grammarFile('source.js', { patterns: javascript }, { language: 'javascript' }),
    grammarFile('source.python', { patterns: python }, { language: 'python' }),
    ...others,
  ]);
}
