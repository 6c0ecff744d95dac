import assert from 'node:assert/strict';
import { withEdits } from '../../../../src/terminals/view/editing/state';
import { List } from '../../../../src/terminals/view/language/list';
import { readMarkdown } from '../../../../src/terminals/view/language/markdown';
import { asTemplate, expand } from '../../../../src/terminals/view/language/snippets/expansion';
import { marked, stateOf } from './states';

describe('a snippet', () => {
  function expanded(state, template, insertion = {}) {
    const { edits, selections, stops } = expand(state, { template, before: 0, after: 0, ...insertion });
    const text = withEdits(state.text, edits);
    const fields = stops.map((stop) => stop.map(({ start, end }) => text.slice(start, end)));
    return { text: marked({ text, selections }), fields };
  }

  it('selects every copy of its first stop, and ends at $0', () => {
    assert.deepEqual(expanded(stateOf('|'), '${2:b} ${1:a}$0 $1'), {
      text: 'b «a| «a|',
      fields: [['a', 'a'], ['b'], ['']],
    });
  });

  it("takes the line's indentation, and the document's blanks and line breaks", () => {
    const template = 'if {\n\t$0\n}';
    assert.equal(expanded(stateOf('    |'), template).text, '    if {\n        |\n    }');
    const options = { insertSpaces: false, lineEnding: '\r\n' };
    assert.equal(expanded(stateOf('\t|', options), template).text, '\tif {\r\n\t\t|\r\n\t}');
    assert.equal(expanded(stateOf('    |'), template, { keepsWhitespace: true }).text, '    if {\n\t|\n}');
  });

  it('keeps plain text as it is', () => {
    assert.equal(expanded(stateOf('|'), asTemplate('$1 ${a} \\}')).text, '$1 ${a} \\}|');
  });

  it('replaces a word only on its own line, and at another cursor only the same word', () => {
    assert.equal(expanded(stateOf('a\nb|c\nd'), 'X', { before: 9, after: 9 }).text, 'a\nX|\nd');
    const selections = [2, 5, 8].map((head) => ({ anchor: head, head }));
    assert.equal(expanded({ ...stateOf('ab ab cd'), selections }, 'X', { before: 2 }).text, 'X| X| cdX|');
  });

  it('makes extra edits on both sides, but none that overlaps the word', () => {
    const extras = [
      { start: 0, end: 0, text: 'use;' },
      { start: 1, end: 3, text: 'lost' },
      { start: 5, end: 5, text: '!' },
    ];
    assert.equal(expanded(stateOf('a bc|;'), 'f(${1:x})', { before: 2, extras }).text, 'use;a f(«x|);!');
  });
});

describe("a provider's Markdown", () => {
  const shape = (part) =>
    typeof part === 'string'
      ? part
      : `{${[part.tag, part.address].filter(Boolean).join('=')}:${(part.children ?? []).map(shape).join('')}}`;
  const read = (markdown, options = {}) =>
    readMarkdown(markdown, {
      addressOf: (href) => (href.startsWith('https:') ? href : undefined),
      codeBlock: (code, languageId) => ({ tag: 'pre', children: [`${languageId} ${code}`] }),
      ...options,
    })
      .map(shape)
      .join('');

  const CASES = {
    '**a** _b_ `<c>&amp;` \\* &lt;&nbsp;': '{p:{strong:a} {em:b} {code:<c>&amp;} * <\u00a0}',
    '```ts twoslash\nlet a\n```': '{pre:ts let a}',
    '- a\n- [x] b': '{ul:{li:a}{li:☑ b}}',
    'a|b\n-|-\n1|2': '{table:{tr:{th:a}{th:b}}{tr:{td:1}{td:2}}}',
    '[a](https://b.c) [d](command:e)': '{p:{a=https://b.c:a} d}',
    '![far](https://b.c/d.png) ![near](data:image/png;base64,AA)': '{p:far {img=data:image/png;base64,AA:}}',
    '<script>alert(1)</script>': '{p:<script>alert(1)</script>}',
    'List<String> $(zap) a': '{p:List<String> $(zap) a}',
  };
  for (const [markdown, expected] of Object.entries(CASES))
    it(`reads ${JSON.stringify(markdown)}`, () => assert.equal(read(markdown), expected));

  it('leaves out the tags and icons of a provider that uses them', () => {
    const options = { supportHtml: true, supportThemeIcons: true };
    assert.equal(read('$(zap) a<br><b onclick="x">b</b>', options), '{p:a{br:}b}');
  });
});

describe("a popup's list", () => {
  it('goes round by steps, stops at the ends by pages, and keeps its selection in sight', () => {
    const list = new List(Array.from({ length: 25 }, (_, index) => index));
    const after = (command) => {
      assert.ok(list.move(command));
      return [list.selected, list.content((item) => ({ label: String(item) })).first];
    };
    const commands = ['cursorUp', 'cursorPageDown', 'cursorDown', 'cursorPageDown', 'cursorPageUp', 'cursorPageUp'];
    assert.deepEqual(commands.flatMap(after), [24, 15, 24, 15, 0, 0, 10, 1, 0, 0, 0, 0]);
    assert.equal(list.move('cursorLeft'), false);
  });
});
