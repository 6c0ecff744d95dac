// Seeded scripts of keys, with the texts to press them in.

import { seeded } from '../../../../seeded';

export interface Script {
  readonly languageId: 'plaintext' | 'javascript';
  readonly text: string;
  /** It counts characters, as Emacs does. */
  readonly point: number;
  readonly fillColumn: number;
  readonly usesTabs: boolean;
  /** Each is a whole command, with its argument and its answers. */
  readonly keys: readonly string[];
}

const list = (items: string): string[] => items.split(/, |,\n\s*/);

const WORDS = "a an the The THE cat Cat CAT dog at naïve Émile don't x1 42 foo_bar well-known (see it) [ab] that".split(
  ' ',
);
const GAPS = [
  ...'          \n\n',
  ', ',
  '  ',
  '. ',
  '.  ',
  '.\n',
  '?  ',
  '!\n\n',
  '.\n\n',
  '\n\n\n',
  '\n  ',
  ' \n',
  '\n \n',
];
const ARGUMENTS = list('C-u, M-2, M-3, C-u 2, C-u 1 1, M--, C-u - 2, M-0, M-1, C-- C-3');

const MOTIONS =
  list(`C-f, C-b, M-f, M-b, C-a, C-e, M-a, M-e, M-{, M-}, <left>, <right>, C-<left>, C-<right>, <home>, <end>,
  S-<right>, S-<left>, C-S-e, M-S-f, C-S-<left>`);
const VERTICAL = list('C-n, C-p, <down>, <up>, S-<down>, S-<up>');
const MARKS = list('C-SPC, C-SPC, C-SPC C-SPC, C-u C-SPC, C-x C-x, C-x h, M-h, M-@, C-g, M-<, M->, M-m, M-g g 2 RET');
const KILLS = list('C-k, C-k, M-d, M-DEL, M-k, C-x DEL, C-d, DEL, <deletechar>, C-S-<backspace>, M-z a, C-y');
const REGION_KILLS = list('C-w, M-w, C-y, C-y M-y, C-y M-y M-y, C-y M-- M-y, C-k C-k, M-d M-DEL, C-M-w M-d');
const CHANGES = list('C-t, M-t, C-x C-t, M-u, M-l, M-c, C-o, M-\\, M-^, x, SPC, RET');
const OTHER_CHANGES = list('C-x C-u, C-x C-l, C-x C-o, C-j, C-q TAB, C-u 3 C-u 7');
const RECTANGLES = list('C-x r k, C-x r d, C-x r M-w, C-x r k C-x r y, C-x r o, C-x r c, C-x r t ab RET, C-x r N');
const EXPRESSIONS = list('C-M-f, C-M-b, C-M-n, C-M-p, C-M-u, C-M-d, C-M-SPC');

const LITERALS = list('a, at, the, The, cat, t SPC, e SPC c, zz, ., é, C-w, C-w C-w, a C-w, th C-w, C-j');
const REGEXPS = list('[ct]a, \\<t, a.*t, e$, ^., \\w+, t\\b, [0-9]+, \\(a\\|e\\)t, ca?t, [A-Z]');
const SEARCH_KEYS = list('C-s, C-s, C-s, C-r, C-r, DEL, t, a');
const REPLACEMENTS = list('cat RET dog, the RET one SPC more, a RET, at RET Ab, Cat RET cow, SPC RET _');
const REGEXP_REPLACEMENTS = list('\\(.\\)at RET \\1\\1, [0-9]+ RET <\\&>, ^ RET \\#, t\\w* RET x, $ RET ;');

export function scriptOf(seed: number): Script {
  const below = seeded(Math.imul(seed, 0x9e3779b1));
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  const some = (least: number, most: number, make: () => string): string[] =>
    Array.from({ length: least + below(most - least + 1) }, make);
  const counted = (commands: readonly string[]) => (): string =>
    (below(4) === 0 ? `${pick(ARGUMENTS)} ` : '') + pick(commands);
  const plain = (commands: readonly string[]) => (): string => pick(commands);
  const oneOf =
    (...makers: (() => string)[]) =>
    (): string =>
      pick(makers)();

  const isWide = below(4) === 0;
  const [words, gaps] = isWide
    ? [
        [...WORDS, '日本語', '😀'],
        [...GAPS, '\t', '\n\t'],
      ]
    : [WORDS, GAPS];
  const prose = (): string => some(4, 30, () => pick(words) + pick(gaps)).join('') + pick(['', 'end']);
  const move = oneOf(counted(MOTIONS), counted(VERTICAL));
  const kill = oneOf(counted(KILLS), plain(REGION_KILLS));
  const change = oneOf(counted(CHANGES), counted(CHANGES), plain(OTHER_CHANGES));
  const search = (): string => {
    const start =
      below(3) === 0 ? `${pick(['C-M-s', 'C-M-r'])} ${pick(REGEXPS)}` : `${pick(['C-s', 'C-r'])} ${pick(LITERALS)}`;
    return [start, ...some(0, 3, plain(SEARCH_KEYS)), pick(['C-f', 'M-b', 'C-e', 'C-g C-g', 'a RET'])].join(' ');
  };
  const replace = (): string => {
    const start = below(3) === 0 ? `C-M-% ${pick(REGEXP_REPLACEMENTS)}` : `M-% ${pick(REPLACEMENTS)}`;
    return [start, 'RET', ...some(0, 3, plain(['y', 'y', 'n', 'SPC'])), pick(['!', '!', 'q', '.', 'C-a'])].join(' ');
  };
  const rectangle = (): string =>
    `C-SPC ${pick(['M-3 M-f', 'M-3 C-e', 'M-}', 'M-9 M-b', 'C-u C-u C-f'])} ${pick(RECTANGLES)}`;
  const macro = (): string => {
    const body = some(1, 3, oneOf(move, plain(list('M-d, M-u, x, C-k, C-d, C-s a RET, M-2 y')))).join(' ');
    return `C-x ( ${body} C-x ) ${pick(['C-x e', 'C-x e e', 'M-3 C-x e', '<f4>'])}`;
  };
  const paragraphs = (): string =>
    some(1, 3, () => {
      const [first, rest] = pick([
        ['', ''],
        ['', ''],
        ['  ', '  '],
        ['    ', ''],
        ['- ', '  '],
        ['> ', '> '],
        ['# ', '# '],
      ]);
      const line = (): string =>
        some(1, 9, () => pick(WORDS) + pick([...'      ', '  ', '. ', '.  ', ', ']))
          .join('')
          .trim();
      return first + some(1, 3, line).join(`\n${rest}`);
    }).join('\n\n') + '\n';
  const expression = (depth: number): string => {
    if (depth === 0 || below(3) > 0) return pick(['a', 'foo_bar', '$x', '42', 'b.c', '"s (t"', "'q\\']'", 'x + y']);
    const [open, close] = pick(['()', '[]', '{}']);
    return (
      pick(['', 'f']) +
      open +
      some(0, 3, () => expression(depth - 1)).join(pick([', ', ' ', ',\n', ' /* ) */ '])) +
      close
    );
  };
  const code = (): string => `${some(2, 6, () => expression(3) + pick([';\n', ' ', '; // no (\n'])).join('')}z`;
  const statement = (): string =>
    pick(['', '  ', '    ']) + pick(['a = 1;', 'f("//");', 'b; // old', '// note here', 'x'.repeat(34)]);
  const statements = (): string => `${some(3, 7, () => (below(6) === 0 ? '' : statement())).join('\n')}\n`;
  const lines = (): string => `C-a C-SPC M-${1 + below(3)} C-e M-;`;

  const [languageId, text, command] = pick<[Script['languageId'], () => string, () => string]>([
    ['plaintext', prose, oneOf(move, move, plain(MARKS))],
    ['plaintext', prose, oneOf(move, plain(MARKS), kill, kill)],
    ['plaintext', prose, oneOf(move, plain(MARKS), change, change)],
    ['plaintext', prose, oneOf(move, plain(MARKS), kill, change, search)],
    ['plaintext', prose, oneOf(move, search, search)],
    ['plaintext', prose, oneOf(move, plain(['M-<', 'M-h']), replace)],
    ['plaintext', prose, oneOf(move, rectangle)],
    ['plaintext', prose, oneOf(move, macro)],
    ['plaintext', paragraphs, plain(list('M-q, M-q, M-f, M-3 M-f, M-b, M-}, C-x h M-q, C-u 3 0 C-x f'))],
    ['javascript', code, oneOf(counted(EXPRESSIONS), counted(EXPRESSIONS), plain(list('C-M-k, C-M-k C-y')))],
    ['javascript', code, plain(list('M-< C-M-f C-M-t, M-< M-2 C-M-f C-M-t, M-> C-M-b C-M-t, M-< C-M-f M-2 C-M-t'))],
    ['javascript', statements, oneOf(plain(list('C-n, C-n, C-p, M-;, M-; z, C-x C-;, C-u M-;')), lines)],
  ]);
  // These keep clear of the differences that docs/emacs-keys.md lists.
  const keys = some(4, 10, command).map((each) => each.replace(/M-0 (?=C-[np]|\S*<(?:up|down)>|RET|C-x C-t)/g, ''));
  const content = /\\[<wb]|C-x r/.test(keys.join()) ? text().replace(/['😀日本語]/gu, 'o') : text();
  const isProse = languageId === 'plaintext';
  const [point, fillColumn] = isProse ? [below([...content].length + 1), 20 + below(30)] : [0, 70];
  return { languageId, text: content, point, fillColumn, usesTabs: isWide && below(2) === 0, keys };
}
