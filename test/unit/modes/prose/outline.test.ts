import assert from 'node:assert/strict';
import { runOutlineCommand } from '../../../../src/modes/outline';
import { eventually } from '../../../workbench/harness/polling';
import { show } from '../support';

const GUIDE = '# One\nintro\n## A\na\n### Deep\nd\n## B\nb\n\n# Two\n```sh\n# comment\n```\n';

async function outline(text: string, name = 'guide.md', options: unknown = { buttons: false }) {
  const shown = await show(
    text,
    { outline: options },
    { name, languageId: name.endsWith('.md') ? 'markdown' : 'plaintext' },
  );
  const run = (command): string => {
    runOutlineCommand(command, shown.own['outline'], shown.window.point);
    return shown.lines().join('|');
  };
  return { ...shown, run };
}

describe('outline', () => {
  it('gives headings their faces, but not the comments in code', async () => {
    const { faced } = await outline(GUIDE);
    assert.deepEqual(
      [1, 2, 3].map((level) => faced(`markdown-header-face-${level}`)),
      [['# One', '# Two'], ['## A', '## B'], ['### Deep']],
    );
  });

  it('follows an underline as it is typed and deleted, and takes neither a rule nor front matter for one', async () => {
    const { faced, buffer } = await outline('---\ntitle: x\n---\n\n---\n- item\n---\nTitle\n');
    assert.deepEqual([faced('markdown-header-face-1'), faced('markdown-header-face-2')], [[], []]);
    buffer.insert(buffer.length, '==');
    assert.deepEqual(faced('markdown-header-face-1'), ['Title']);
    buffer.delete(buffer.length - 2, buffer.length);
    assert.deepEqual(faced('markdown-header-face-1'), []);
  });

  it('cycles a section: hidden, children, all', async () => {
    const { run } = await outline(GUIDE);
    const rest = '||# Two|```sh|# comment|```';
    assert.equal(run('cycle'), `# One …${rest}`);
    assert.equal(run('cycle'), `# One|intro|## A …|## B …${rest}`);
    assert.equal(run('cycle'), GUIDE.trimEnd().replaceAll('\n', '|'));
  });

  it('cycles the file: overview, contents, all', async () => {
    const { run, window, at } = await outline(GUIDE.replaceAll('\n', '\r\n'));
    window.gotoChar(at('Deep'));
    assert.equal(run('cycleBuffer'), '# One …||# Two …');
    assert.equal(window.point, '# One'.length);
    assert.equal(run('cycleBuffer'), '# One …|## A …|### Deep …|## B …||# Two …');
    assert.equal(run('cycleBuffer'), GUIDE.trimEnd().replaceAll('\n', '|'));
  });

  it('reads Org by the name of the file', async () => {
    const { run, faced } = await outline('* Plan\n*bold* text\n** Step\nbody\n* Done\n', 'plan.org');
    assert.deepEqual(faced('org-level-1'), ['* Plan', '* Done']);
    assert.equal(run('cycle'), '* Plan …|* Done');
  });

  it('stays hidden while its heading is edited, and opens when its body is or the heading goes', async () => {
    const { run, buffer, lines, at } = await outline('# One\nbody\n# Two\n');
    run('cycle');
    buffer.insert('# One'.length, '!');
    assert.deepEqual(lines(), ['# One! …', '# Two']);
    buffer.insert(at('ody'), '-');
    assert.deepEqual(lines(), ['# One!', 'b-ody', '# Two']);
    run('cycle');
    buffer.delete(0, 1);
    assert.deepEqual(lines(), [' One!', 'b-ody', '# Two']);
  });

  it('shows on its button whether a section is open', async () => {
    const { run, lines } = await outline('# One\nbody\n', 'a.md', true);
    assert.deepEqual(lines(), ['▾ # One', 'body']);
    assert.equal(run('cycle'), '▸ # One …');
    assert.equal(run('showAll'), '▾ # One|body');
  });

  it('takes nothing in an HTML comment for a heading', async () => {
    const { faced } = await outline('# Real\n<!-- later\n# Ghost\ngone -->');
    assert.deepEqual(faced('markdown-header-face-1'), ['# Real']);
  });

  it('hides the section of a heading of several lines', async () => {
    const { run } = await outline('One\nmore\n===\nbody\n', 'a.md', true);
    assert.equal(run('cycle'), '▸ One|more|=== …');
  });

  const PLAN = '* A\n:PROPERTIES:\n:ID: 1\n:END:\n** B\n#+begin_src\nb\n#+end_src\n*** C\nc\n';
  for (const [words, expected] of Object.entries({
    overview: '* A …',
    content: '* A …|** B …|*** C …',
    'overview show2levels': '* A …|** B …',
    'showall hideblocks': '* A|:PROPERTIES: …|** B|#+begin_src …|*** C|c',
    'nofold nohidedrawers': PLAN.trimEnd().replaceAll('\n', '|'),
    logdone: PLAN.trimEnd().replaceAll('\n', '|'),
  })) {
    it(`opens an Org file as "#+STARTUP: ${words}" says`, async () => {
      const { lines } = await outline(`#+STARTUP: ${words}\n${PLAN}`, 'plan.org');
      assert.equal(lines().slice(1).join('|'), expected);
    });
  }

  it('folds a long Org file by a line at its end, but not around the cursor', async () => {
    const { lines, window, at } = await outline(
      `* A\na\n* B\nb\n* C\n${'text\n\n'.repeat(20_000)}#+STARTUP: fold\n`,
      'a.org',
    );
    window.gotoChar(at('b\n'));
    await eventually(() => assert.deepEqual(lines(), ['* A …', '* B', 'b', '* C …']));
  });

  it('keeps a drawer hidden while its section is cycled, until it is cycled itself', async () => {
    const { run, window, at } = await outline(`#+STARTUP: overview\n* A\n:LOG:\nx\n:END:\n`, 'plan.org');
    window.gotoChar(at('* A'));
    assert.match(run('cycle'), /\* A\|:LOG: …$/);
    window.gotoChar(at(':LOG:'));
    assert.match(run('cycle'), /:LOG:\|x\|:END:$/);
  });
});
