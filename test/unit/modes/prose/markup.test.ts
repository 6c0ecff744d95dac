import assert from 'node:assert/strict';
import { eventually } from '../../../workbench/harness/polling';
import { show } from '../support';

/** Point rests on a first line of its own, so that it reveals nothing. */
async function prose(text: string, name: string, options: unknown = true) {
  const shown = await show(
    `\n${text}`,
    { markup: options },
    { name, languageId: name.endsWith('.md') ? 'markdown' : 'plaintext' },
  );
  return { ...shown, lines: () => shown.lines().slice(1) };
}
const markdown = (text: string, options?: unknown) => prose(text, 'notes.md', options);
const org = (text: string, options?: unknown) => prose(text, 'notes.org', options);

describe('markup in Markdown', () => {
  for (const [text, expected] of [
    ['**bold**, *italic*, _this_, ~~gone~~ and `code`', 'bold, italic, this, gone and code'],
    ['***both*** and *a **b** c* and *a**b**c*', 'both and a b c and abc'],
    ['snake_case_name, 2 * 3 * 4, a ** b, ~5 or ~6', 'snake_case_name, 2 * 3 * 4, a ** b, ~5 or ~6'],
    ['`*kept*` and ``a ` b`` and `open', '*kept* and a ` b and `open'],
    ['\\*not\\* emphasis', '*not* emphasis'],
    ['[a *b*](https://x.example/a_(b)_c "title") <https://y.example>', 'a b https://y.example'],
    ['[no link] [ref][1] [](empty) <a href="*x*">', '[no link] [ref][1] [](empty) <a href="*x*">'],
    ['[![build](https://x.example/b.svg)](https://x.example)', 'build'],
    ['* item with *stress*', '• item with stress'],
    ['> > quoted', '▎ ▎ quoted'],
    ['* * *', '* * *'],
    ['| **a** | b |', '| a | b |'],
    ['&lt;a&gt; &copy; &#35; &nope; &#0; &zwj;', '<a> © # &nope; &#0; &zwj;'],
    ['~~~two~~~ ~one~', '~~~two~~~ ~one~'],
    ['- [ ] open', '• ☐ open'],
    ['1. [x] done', '1. ☑ done'],
    ['> [!WARNING]', '▎ WARNING'],
    ['Area $a*b*c$ and $[P]_{a} = [R]_{b}$', 'Area $a*b*c$ and $[P]_{a} = [R]_{b}$'],
    ['Costs $5 or *maybe* $9', 'Costs $5 or maybe $9'],
    ['    *indented* code', '    *indented* code'],
  ]) {
    it(`shows ${text}`, async () => assert.deepEqual((await markdown(text)).lines(), [expected]));
  }

  it('gives each kind its face', async () => {
    const { faced } = await markdown('**b** *i* ~~s~~ `c` [l](u)');
    assert.deepEqual(
      ['bold', 'italic', 'strike-through', 'inline-code', 'link'].map((kind) => faced(`markdown-${kind}-face`)),
      [['b'], ['i'], ['s'], ['c'], ['l']],
    );
  });

  it('makes links into buttons that open a URL, a file or a heading', async () => {
    const { buffer, window, lines, at } = await markdown(
      '[a](//x.example) [b](/doc/my%20file.md#L12) [c](100%.md) [d](#größe--menge)\n\n## Größe & Menge',
    );
    lines();
    const actions = ['a]', 'b]', 'c]'].map((label) => buffer.buttonAt(at(label)).get('action'));
    assert.deepEqual(actions, [
      { url: 'https://x.example' },
      { file: 'doc/my file.md', line: 12 },
      { file: '100%.md' },
    ]);
    window.pushButton(at('d]'));
    assert.equal(window.point, at('## '));
  });

  it('wraps a list item under its text', async () => {
    const { lines } = await show('\n- abcdefghij', { markup: true }, { languageId: 'markdown', width: 9 });
    assert.deepEqual(lines(), ['', '• abcdef\\', '  ghij']);
  });

  it('reveals the markup that point reaches, and no other', async () => {
    const { window, lines, at } = await markdown('**one** and [two](target)');
    window.gotoChar(at('wo]'));
    assert.deepEqual(lines(), ['one and [two](target)']);
    window.gotoChar(at('**one'));
    assert.deepEqual(lines(), ['**one** and two']);
  });

  it('follows emphasis over a line break, until a blank line splits it', async () => {
    const { buffer, lines, at } = await markdown('a *b\r\nc* d\r\n\r\n- item\r\n\r\n    *more* of it');
    assert.deepEqual(lines(), ['a b', 'c d', '', '• item', '', '    more of it']);
    buffer.insert(at('\r\nc*'), '\r\n');
    assert.deepEqual(lines().slice(0, 3), ['a *b', '', 'c* d']);
  });

  it('leaves fenced code and front matter as they are', async () => {
    const text = '---\na: *b*\n---\n````md\n```\n*x*\n```\n````\n*y*';
    const { lines, window, buffer } = await show(`${text}\n`, { markup: true }, { languageId: 'markdown' });
    window.gotoChar(buffer.length);
    assert.deepEqual(lines(), text.replace('*y*', 'y').split('\n'));
  });

  it('does not end a block at a list item inside it', async () => {
    assert.deepEqual((await markdown('```\n- ```\n*a*\n```\n*b*')).lines(), ['```', '- ```', '*a*', '```', 'b']);
  });

  for (const [kind, text] of Object.entries({
    'an HTML block': '<details>\n<summary>__init__.py</summary>',
    'long indented code': `${'    line\n'.repeat(21)}\n    def __init__(self): a*b*c`,
    'a block of math': '$$ a\n\n*b* \\{\n$$',
  })) {
    it(`leaves ${kind} as written`, async () => {
      const { lines } = await show(`\n${text}`, { markup: true }, { languageId: 'markdown', height: 30 });
      assert.deepEqual(lines().slice(1), text.split('\n'));
    });
  }

  it('leaves indented code in a list as written', async () => {
    assert.deepEqual((await markdown('- run\n\n      rm *a* b')).lines(), ['• run', '', '      rm *a* b']);
  });

  it('leaves a bare URL as written, and makes it a link', async () => {
    const text =
      'See https://example.com/pkg/__init__.py now (http://localhost:80?q=*a*b), www.x.example or a@b.example.';
    const { lines, buffer, at } = await show(`\n${text}`, { markup: true }, { languageId: 'markdown', width: 120 });
    assert.equal(lines()[1], text);
    assert.deepEqual(
      ['https', 'localhost', 'www', 'a@'].map((part) => buffer.buttonAt(at(part)).get('action').url),
      [
        'https://example.com/pkg/__init__.py',
        'http://localhost:80?q=*a*b',
        'https://www.x.example',
        'mailto:a@b.example',
      ],
    );
  });

  it('ends an open fence with its quotation or item', async () => {
    const { lines } = await markdown('> ```\n> *a*\n\n*b*\n\n- ```\n  *c*\n\n*d*');
    assert.deepEqual(lines(), ['▎ ```', '▎ *a*', '', 'b', '', '• ```', '  *c*', '', 'd']);
  });

  it('takes a lone --- on the first line for a rule, until another closes it', async () => {
    const { lines, faced, buffer } = await show(
      '---\n*a*\n\nb\n\nc\n\nd\n',
      { markup: true },
      { languageId: 'markdown' },
    );
    assert.deepEqual([lines()[1], faced('markdown-hr-face')], ['a', ['---']]);
    buffer.insert(buffer.length, '---');
    assert.deepEqual([lines()[1], faced('markdown-hr-face')], ['*a*', []]);
  });

  it('makes a reference a link for as long as its label is defined', async () => {
    const { lines, buffer, at } = await markdown(
      '[text][La bel] [la  bel] ![alt][la bel]\n\nmore\n\n[LA BEL]: <a\\_b.md> "t"',
      { images: false },
    );
    assert.equal(lines()[0], 'text la  bel alt');
    assert.deepEqual(buffer.buttonAt(at('text')).get('action'), { file: 'a_b.md' });
    buffer.delete(at('LA'), at(' BEL'));
    await eventually(() => assert.equal(lines()[0], '[text][La bel] [la  bel] ![alt][la bel]'));
  });

  it('shows a local image before its description', async () => {
    const { buffer, lines, at } = await markdown('![alt](a.png) ![far](https://x.example/b.png)');
    assert.deepEqual(lines(), ['  alt far']);
    const [picture] = buffer.getCharProperty(at('!['), 'beforeString') as [{ display }];
    assert.equal(picture.display.image.file, 'a.png');
  });

  it('goes from a footnote to its text', async () => {
    const { lines, window, at } = await markdown('Yes[^a] no[^b]\n\n[^a]: *One*\n\n    *Two*');
    assert.deepEqual(lines(), ['Yes[a] no[^b]', '', '[^a]: One', '', '    Two']);
    window.pushButton(at('[^a]'));
    assert.equal(window.point, at('[^a]:'));
  });

  it('wraps a quotation and a task under their text', async () => {
    const { lines } = await show('\n> - [ ] abcdefg', { markup: true }, { languageId: 'markdown', width: 11 });
    assert.deepEqual(lines(), ['', '▎ • ☐ abcd\\', '▎     efg']);
  });
});

describe('tables', () => {
  it('line up without outer bars', async () => {
    assert.deepEqual((await markdown('a | **b**\n---|---\n*long* | c')).lines(), ['a    | b', '-----|--', 'long | c']);
  });

  it('align their columns as the rule says, by what shows of wide and hidden text', async () => {
    const text =
      '| Left | Centre | Right |\r\n|:-|:-:|-:| \r\n|[座](https://x.example)   |`a\\|b`|1|\r\n|||\r\nx|y|&lt;';
    assert.deepEqual((await markdown(text)).lines(), [
      '| Left | Centre | Right |',
      '|:-----|:------:|------:|',
      '| 座   |  a\\|b  |     1 |',
      '|      |        |',
      '  x    |   y    |     <',
    ]);
  });

  it('follow a cell that grows, also in a quotation', async () => {
    const { lines, buffer, at } = await markdown('> | a | b |\n> |---|---|\n> | c | d |');
    lines();
    buffer.insert(at('c'), '**xyz**');
    assert.deepEqual(lines(), ['▎ | a    | b |', '▎ |------|---|', '▎ | xyzc | d |']);
  });

  it('do not start in the middle of an item', async () => {
    assert.deepEqual((await markdown('- a\nb|c\n-|-\n\n- d|e\n-|-')).lines(), [
      '• a',
      'b|c',
      '-|-',
      '',
      '• d|e',
      '-|-',
    ]);
  });

  it('let a very wide cell stick out', async () => {
    const { lines } = await markdown(`| a | b |\n|-|-|\n| ${'x'.repeat(81)} | c |`);
    assert.deepEqual([lines()[0], lines()[2]], ['| a | b |', `| ${'x'.repeat(81)} | c |`]);
  });

  it('are not padded beyond a width, unless they were as wide already', async () => {
    const ragged = '| *long* | b |\n|-|-|\n| c | long |';
    assert.equal((await markdown(ragged, { tableWidth: 15 })).lines()[0], '| long | b    |');
    assert.deepEqual((await markdown(ragged, { tableWidth: 14 })).lines(), ['| long | b |', '|-|-|', '| c | long |']);
    const even = '| *long* | b    |\n|-|-|\n| c      | long |';
    assert.equal((await markdown(even, { tableWidth: 5 })).lines()[2], '| c    | long |');
  });

  it('draw the rule of an Org table as a rule', async () => {
    const { lines, faced } = await org('|---+---+---|');
    assert.deepEqual([lines(), faced('markup-strike')], [['|---+---+---|'], []]);
  });

  it('keep the plus signs of a rule that starts with one, and of a word that starts the line under a rule', async () => {
    assert.deepEqual((await org('  +---+---+')).lines(), ['  +---+---+']);
    assert.deepEqual((await org('|---|\n+a *b* c+ +d+')).lines(), ['|---|', '+a b c+ d']);
  });

  it('stay lined up in Org when links and marks are hidden', async () => {
    const text = [
      '| Crop                | Kilos |',
      '|-',
      '| [[x.example][Bean]] |   *1* |',
      '| Potato              |   260 |',
    ];
    assert.deepEqual((await org(text.join('\n'))).lines(), [
      '| Crop   | Kilos |',
      '|-------',
      '| Bean   |     1 |',
      '| Potato |   260 |',
    ]);
  });
});

describe('markup in Org', () => {
  for (const [text, expected] of [
    ['*bold* /italic/ _under_ +gone+ =verb= ~code~', 'bold italic under gone verb code'],
    ['*a /b/ c*, (=*x*=) and *y*', 'a b c, (*x*) and y'],
    ['a/b/c, 1 + 2 + 3, x*y*z, /usr/bin', 'a/b/c, 1 + 2 + 3, x*y*z, /usr/bin'],
    ['[[https://x.example/a_b_][the *new* site]] [[file:a.org]]', 'the new site file:a.org'],
    ['** A *bold* heading', '** A bold heading'],
    ['#+title: *plain*', '#+title: *plain*'],
    ['  - item', '  • item'],
  ]) {
    it(`shows ${text}`, async () => assert.deepEqual((await org(text)).lines(), [expected]));
  }

  it('takes a zero-width space for the edge of a word', async () => {
    const { faced } = await org('un\u200b*done*\u200bish, *\u200bstars*');
    assert.deepEqual(faced('markup-bold'), ['done']);
  });

  it('reads the targets of links', async () => {
    const { buffer, lines, at } = await org('[[file:c#.org::*x][a]] [[/etc/hosts][b]] [[file:a.py::12][d]]');
    lines();
    assert.deepEqual(
      ['a]]', 'b]]', 'd]]'].map((label) => buffer.buttonAt(at(label)).get('action')),
      [{ file: 'c#.org' }, { file: 'file:///etc/hosts' }, { file: 'a.py', line: 12 }],
    );
  });

  it('leaves source blocks as they are', async () => {
    const { lines } = await org('#+BEGIN_SRC sh\nls *a*\n#+END_SRC\n*b*');
    assert.deepEqual(lines(), ['#+BEGIN_SRC sh', 'ls *a*', '#+END_SRC', 'b']);
  });

  it('gives a source block the colours of its language', async () => {
    const { faced } = await org('#+begin_src js :tangle no\nlet a /* one\nlet */\n#+end_src\nlet');
    await eventually(() => assert.deepEqual(faced('font-lock-keyword-face'), ['let']));
    assert.deepEqual(faced('font-lock-comment-face'), ['/*', ' one', 'let ', '*/']);
  });

  it('follows links to headings, names and abbreviations', async () => {
    const { buffer, window, lines, at } = await org(
      '[[*Dig][a]] [[#bed][b]] [[shop:beans][c]]\n#+LINK: shop https://x.example/%s\n* TODO Dig [1/2] :north:\n:PROPERTIES:\n:CUSTOM_ID: bed\n:END:',
    );
    lines();
    assert.deepEqual(buffer.buttonAt(at('c]]')).get('action'), { url: 'https://x.example/beans' });
    const reached = ['a]]', 'b]]'].map((label) => (window.gotoChar(0), window.pushButton(at(label)), window.point));
    assert.deepEqual(reached, [at('* TODO'), at(':PROP')]);
  });

  it('indents by level, and follows a heading that changes its level', async () => {
    const { lines, buffer, faced, at } = await org('* One\ntext\n** Two\n\n| *a* | b |\n| cc | d |', { indent: true });
    assert.deepEqual(lines(), ['* One', '  text', ' ** Two', '', '    | a  | b |', '    | cc | d |']);
    assert.deepEqual(faced('org-hide'), ['*']);
    buffer.delete(at('** Two'), at('* Two'));
    assert.equal(lines()[4], '  | a  | b |');
  });

  it('has pretty entities and hidden stars by option, unless the file says otherwise', async () => {
    const text = '*** \\alpha{}s \\to x^{2} \\alphabet C:\\dir';
    const options = { prettyEntities: true, hideLeadingStars: true };
    const shown = async (...args: [string, unknown?]) => {
      const { lines, faced } = await org(...args);
      return [lines()[0], faced('org-hide')];
    };
    const pretty = ['*** αs → x2 \\alphabet C:\\dir', ['**']];
    assert.deepEqual(await shown(text), [text, []]);
    assert.deepEqual(await shown(text, options), pretty);
    assert.deepEqual(await shown(`${text}\n#+STARTUP: hidestars entitiespretty`), pretty);
    assert.deepEqual(await shown(`${text}\n#+STARTUP: showstars entitiesplain`, options), [text, []]);
  });

  it('leaves links as written in a file that asks for it', async () => {
    assert.equal((await org('[[a][b]]\n#+startup: literallinks')).lines()[0], '[[a][b]]');
  });
});
