import assert from 'node:assert/strict';
import fc from 'fast-check';
import { show } from '../support';
import { applyEdits, assertAsIfOpened, editsOf, RUNS } from './edits';
import { compare, concealed, judge } from './page';

const MODES = { markup: true, outline: true };

const inline = fc.constantFrom(
  ...['word', 'é', '座', ' ', ' ', ' ', '.', '(', ')', '"', '!', '*', '*', '**', '***', '_', '__', '`', '``'],
  ...['[', ']', '\\*', '\\[', '&amp;', '*a*', '**b**', '_c_', '`d`', ' ~~e~~ ', '[f](u)', '](u "t")', '![g](<u v>)'],
  ...['[one]', '[h][Two]', '[one][]', '[i][none]', '[^n]', '<b>', '<a href="*j*">', '<!-- *k* -->', '<xy:_l_>'],
);
const words = fc.array(inline, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''));
const prefix = fc.constantFrom(
  '',
  '',
  '',
  '',
  '> ',
  '>',
  '- ',
  '* ',
  '1. ',
  '  ',
  '    ',
  '\t',
  '> - ',
  '  - ',
  '- [ ] ',
);
const edge = fc.constantFrom('```', '~~~', '---', '===', '# *a*', '<div>', '<!--', '-->');
const apart = fc.constantFrom(
  ...['[one]: /u', "[two]: <v> 't'", '[^n]: *a*', 'https://example.com/__m__/n', '$a*b*c$', '$$\n*a*\n$$'],
  ...['| a | *b* |\n|---|--:|\n| `c` | \\| |', 'a | **b**\n-|-'],
);
const line = fc.oneof(
  { arbitrary: fc.tuple(prefix, words).map((parts) => parts.join('')), weight: 5 },
  fc.tuple(prefix, edge).map((parts) => parts.join('')),
  fc.constantFrom('', '', '>'),
  apart.map((block) => `\n${block}\n`),
);
/** The first line is plain, since the judge knows no front matter. */
const documents = fc
  .tuple(fc.array(line, { maxLength: 12, size: 'max' }), fc.constantFrom('\n', '\n', '\r\n'))
  .map(([lines, lineBreak]) => ['start\n', ...lines].join('\n').replaceAll('\n', lineBreak));

/** The texts on which parsers differ, so that the judge's answer is only one of several. */
const DISPUTED = [
  // An item with nothing in it may start a list, or underline a heading.
  /^[\s>]*(?:(?:[-*]|1\.)[ \t>]+)*(?:[-*]|1\.)\s*$/m,
  // A lone tag may go on with the paragraph of an item or quotation above it, or start a block of HTML.
  /\S[ \t]*\r?\n[ \t>]*<(?:b|a [^>]*)>[ \t]*$/m,
  // To the judge any two dollars are math, even those of two prices, so only the generated formulas count.
  /^(?!\$\$$|\$a\*b\*c\$$).*\$/m,
];
const isDisputed = (text: string) => DISPUTED.some((pattern) => pattern.test(text));
/** A link without text stays as written, on purpose. */
const EMPTY_LINK = /\[\s*\][([]/;
/** The library lets HTML in a quotation last until that ends, which leaves marks in sight but hides nothing. */
const QUOTED_HTML = /^>[^\n]*<(?:div|b|a [^>]*)>[^]*?\n>\s*$/m;

/** The text with a caret before some of its characters, which makes a failure easy to read. */
const pointAt = (text: string, offsets: number[]) =>
  text
    .split('')
    .map((char, at) => (offsets.includes(at) ? `‸${char}` : char))
    .join('');

describe('Markdown, judged by micromark', () => {
  it('hides the marks that a page leaves out, and nothing else', async () => {
    await fc.assert(
      fc.asyncProperty(documents, async (text) => {
        fc.pre(!isDisputed(text) && !EMPTY_LINK.test(text));
        const { buffer, manager } = await show(text, MODES, { languageId: 'markdown' });
        const { lost, left } = compare(judge(text, { trustsRuns: false }), await concealed(buffer));
        manager.dispose();
        assert.equal(pointAt(text, lost), text, `lost: ${JSON.stringify(pointAt(text, lost))}`);
        fc.pre(!QUOTED_HTML.test(text));
        assert.equal(pointAt(text, left), text, `left: ${JSON.stringify(pointAt(text, left))}`);
      }),
      RUNS,
    );
  });

  it('hides no character of the page after random edits, and draws as if just opened', async () => {
    await fc.assert(
      fc.asyncProperty(documents, editsOf(fc.oneof(inline, line, fc.constant('\n'))), async (text, edits) => {
        const { buffer, manager } = await show(text, MODES, { languageId: 'markdown' });
        await applyEdits(buffer, edits);
        const edited = buffer.getText();
        const { lost } = compare(judge(edited, { trustsRuns: false }), await concealed(buffer));
        await assertAsIfOpened(buffer, MODES);
        manager.dispose();
        fc.pre(!isDisputed(edited));
        assert.equal(pointAt(edited, lost), edited, `lost: ${JSON.stringify(pointAt(edited, lost))}`);
      }),
      RUNS,
    );
  });
});
