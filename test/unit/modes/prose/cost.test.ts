import assert from 'node:assert/strict';
import { seeded } from '../../../seeded';
import { Blocks } from '../../../../src/modes/prose/blocks';
import { markdown } from '../../../../src/modes/prose/markdown';
import { org } from '../../../../src/modes/prose/org';
import { eventually } from '../../../workbench/harness/polling';
import { countReads, show } from '../support';

const MODES = { markup: true, outline: true };
const SECTION = '## Title\n\nSome *text* with a [link][far].\n\n- one\n- two\n\n```\ncode\n```\n\n';

async function open(text: string, name = 'a.md') {
  const shown = await show(text, {}, { name, languageId: name === 'a.md' ? 'markdown' : 'plaintext' });
  const reads = countReads(shown.manager.client.bufferOf(shown.buffer));
  await Promise.all(Object.keys(MODES).map((mode) => shown.manager.turn(mode, shown.buffer, true)));
  return { ...shown, reads };
}

describe('the cost of Markdown and Org', () => {
  it('shows the first screen before the rest is scanned, and then finds a definition at the end', async () => {
    const { lines, reads, buffer } = await open(`${SECTION.repeat(8000)}[far]: away.md`);
    assert.equal(lines()[2], 'Some text with a [link][far].');
    assert.ok(reads.characters < buffer.length / 4, `read ${reads.characters}`);
    await eventually(() => assert.equal(lines()[2], 'Some text with a link.'));
  });

  it('reads the text once for both modes, and for a key only the blocks around it', async () => {
    const { lines, reads, buffer, window, at } = await open(`${SECTION.repeat(3000)}*out* x\n\n${SECTION}`);
    window.start = at('*out*');
    await eventually(() => assert.equal(lines()[0], 'out x'));
    assert.ok(reads.characters < 1.5 * buffer.length, `read ${reads.characters}`);
    reads.characters = 0;
    buffer.insert(window.start + '*out* x'.length, 'y');
    assert.equal(lines()[0], 'out xy');
    assert.ok(reads.characters < 200, `read ${reads.characters}`);
  });

  it('knows a fence 100,000 lines up, and hides nothing before it does', async () => {
    const { window, at } = await open(`\`\`\`\n${'some *code* here\n'.repeat(100_000)}*in*\n\`\`\`\n\n*out* x\n`);
    window.start = at('*in*');
    assert.deepEqual(window.lines().slice(0, 4), ['*in*', '```', '', '*out* x']);
    await eventually(() => assert.deepEqual(window.lines().slice(0, 4), ['*in*', '```', '', 'out x']));
  });

  for (const [limit, text] of Object.entries({
    'a line': `*a* ${'x'.repeat(300_000)}`,
    'a paragraph': `*a*\n${'more text\n'.repeat(2100)}`,
    'a table': `| *a* |\n|-|\n${'| more text |\n'.repeat(3000)}`,
    marks: `*a* ${'[ *b '.repeat(600)}`,
  })) {
    it(`shows ${limit} past the limit as written, and reads on after it`, async () => {
      for (const name of ['a.md', 'a.org']) {
        const { window, lines, at } = await open(`\n*before*\n\n${text}\n\n*after*\n`, name);
        assert.match(lines().join('\n'), /^\nbefore\n\n(\| )?\*a\*/);
        window.start = at('*after*');
        await eventually(() => assert.deepEqual(lines(), ['after']));
      }
    });
  }

  it('shows what is nested past the limit as written', async () => {
    const { lines } = await open(`\n${'>'.repeat(70)} *a*\n${'- '.repeat(9000)}a`);
    assert.match(lines()[1], /^▎{64}>{6} \*a\*$/);
  });

  it('finds after edits in and around very long blocks the blocks that a new scan finds', async () => {
    const pieces = [
      '```\n',
      '\n',
      '\n\n',
      '- ',
      '# a\n',
      '* a\n',
      '#+begin_src\n',
      '#+end_src\n',
      'x'.repeat(45_000),
      '    ',
    ];
    const needs = { replaced() {}, settled() {} };
    for (const format of [markdown(() => []), org(() => [])]) {
      const random = seeded(3);
      const { buffer } = await show(`${SECTION}${'a long line of text\n'.repeat(5000)}\n`.repeat(2), {});
      const blocks = new Blocks(buffer, format, needs);
      const summary = (each: Blocks) => (
        each.scanAll(),
        each.all.map((block) => [each.firstOf(block), block.heading, block.isPiece])
      );
      for (let round = 0; round < 25; round++) {
        const start = buffer.lineAt(random(random(2) ? buffer.length : 100)).start;
        buffer.replace(
          start,
          Math.min(buffer.length, start + [0, 4, 30_000][random(3)]),
          pieces[random(pieces.length)],
        );
        const fresh = new Blocks(buffer, format, needs);
        assert.deepEqual(summary(blocks), summary(fresh));
        fresh.dispose();
      }
      blocks.dispose();
    }
  });
});
