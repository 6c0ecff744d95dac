import assert from 'node:assert/strict';
import fc from 'fast-check';
import { eventually } from '../../workbench/harness/polling';
import { countReads, show } from './support';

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
const org = (text: string) => prose(text, 'notes.org');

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
    ['| **a** | b |', '| **a** | b |'],
    ['    *indented* code', '    *indented* code'],
  ]) {
    it(`shows ${text}`, async () => assert.deepEqual((await markdown(text)).lines(), [expected]));
  }

  it('gives each kind its face', async () => {
    const { faced } = await markdown('**b** *i* ~~s~~ `c` [l](u)');
    assert.deepEqual(
      ['bold', 'italic', 'strike', 'code', 'link'].map((kind) => faced(`markup-${kind}`)),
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

  it('shows after any edits what it shows when started afresh', async () => {
    const piece = fc.constantFrom('*', '**', '`', '```', '\n', '\n\n', '- ', '# ', 'a', ' ', '');
    const edits = fc.array(fc.tuple(fc.nat(70), fc.nat(5), piece), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(edits, async (steps) => {
        const { buffer, window, lines } = await markdown(
          'a *b\nc* [d](e)\n\n```\n*f*\n```\n\n**g** `h`\n~~~\n*i*\n~~~\n*j*\n',
        );
        for (const [at, length, text] of steps) {
          buffer.replace(Math.min(at + 1, buffer.length), Math.min(at + 1 + length, buffer.length), text);
          lines();
        }
        const fresh = await markdown(buffer.getText(1));
        assert.deepEqual(window.screen(), fresh.window.screen());
      }),
      { seed: 6, numRuns: 80 },
    );
  });

  it('knows a fence 100,000 lines up, and reads only its own paragraph for a key', async () => {
    const { buffer, window, own, at } = await markdown(
      `\`\`\`\n${'some *code* here\n'.repeat(100_000)}*in*\n\`\`\`\n\n*out* x\n`,
    );
    const reads = countReads(own['markup']);
    window.start = at('*in*');
    window.lines();
    assert.ok(reads.characters < 20_000, `read ${reads.characters}`);
    await eventually(() => assert.deepEqual(window.lines().slice(0, 4), ['*in*', '```', '', 'out x']));
    reads.characters = 0;
    buffer.insert(buffer.length - 1, 'y');
    assert.equal(window.lines()[3], 'out xy');
    assert.ok(reads.characters < 200, `read ${reads.characters}`);
  });

  it('gets through lines made of nothing but open marks', async () => {
    for (const unit of ['[', '*a _b ', '](', '[a](b', '`a``', '<a ']) {
      const text = unit.repeat(19_000 / unit.length);
      for (const shown of [await markdown(text), await org(text)]) assert.notEqual(shown.lines()[0], '');
    }
  });
});

describe('markup in Org', () => {
  for (const [text, expected] of [
    ['*bold* /italic/ _under_ +gone+ =verb= ~code~', 'bold italic under gone verb code'],
    ['*a /b/ c*, (=*x*=) and *y*', 'a b c, (*x*) and y'],
    ['a/b/c, 1 + 2 + 3, x*y*z, /usr/bin', 'a/b/c, 1 + 2 + 3, x*y*z, /usr/bin'],
    ['[[https://x.example/a_b_][the *site*]] [[file:a.org]]', 'the site file:a.org'],
    ['** A *bold* heading', '** A bold heading'],
    ['#+title: *plain*', '#+title: *plain*'],
    ['  - item', '  • item'],
  ]) {
    it(`shows ${text}`, async () => assert.deepEqual((await org(text)).lines(), [expected]));
  }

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
});
