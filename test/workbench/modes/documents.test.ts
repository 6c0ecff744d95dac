import assert from 'node:assert/strict';
import { looks, select, selections } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';
import { follow, reads, rowsMatch, turnOn } from './support';

const SWATCH =
  '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><rect width="60" height="30" fill="#00cc66"/></svg>';

const GUIDE = [
  '',
  '# Release **guide**',
  'Read the [checklist](check%20list.md) and run `make dist`.',
  '## Build',
  '- **TODO: sign** the *archive*  ',
  '```sh',
  '# tar *all* of it',
  '```',
  '## Publish',
  '![Status](swatch.svg) Back to [building](#build).',
];

const RENDERED = [
  '',
  '▾ # Release guide',
  'Read the checklist and run make dist.',
  '▾ ## Build',
  '• TODO: sign the archive',
  ...GUIDE.slice(5, 8),
  '▾ ## Publish',
  'Status Back to building.',
];

async function openGuide(modes: Record<string, unknown> = { outline: true, markup: true }): Promise<void> {
  wb.write('swatch.svg', SWATCH);
  wb.write('check list.md', 'The list');
  await turnOn(modes);
  await wb.open('guide.md', GUIDE.join('\n'));
}

describe('outline and markup', () => {
  it('show Markdown as it reads, with its marks at the cursor', async () => {
    await openGuide();
    await reads(RENDERED);
    await looks('Release', { foreground: '#79b8ff', fontWeight: '700', fontSize: '17.5px' });
    await looks('archive', { fontStyle: 'italic' });
    await eventually(async () => {
      const image = (await wb.editor().runs(9)).find((run) => run.image);
      assert.ok((await wb.pixels(image.box)).palette().includes('#00cc66'));
    });
    await select([2, GUIDE[2].indexOf('list]')]);
    await reads(RENDERED.with(2, 'Read the [checklist](check%20list.md) and run make dist.'));
  });

  it('follow links to a heading and to a file', async () => {
    await openGuide();
    await reads(RENDERED);
    await follow('building', async () => assert.deepEqual(await selections(), [[3, 0]]));
    await follow('checklist', rowsMatch(/^The list$/));
  });

  it('hide a section with its button, and show it again', async () => {
    await openGuide();
    await reads(RENDERED);
    await follow('▾', rowsMatch(/▸ ## Publish.*$/), { row: 8 });
    await follow('▸', rowsMatch(/▾ ## Publish\n.*Status/));
    await reads(RENDERED);
  });

  it('cycle an Org file with Tab, though VS Code knows no Org', async () => {
    const text = [
      '* Garden',
      'Plant /early/.',
      '** Beds',
      'See [[https://example.com][the plan]].',
      '* Kitchen',
      'Paint it.',
    ].join('\n');
    await wb.settings({ '[org]': { 'emacsDisplay.modes': { outline: { buttons: false }, markup: true } } });
    await wb.open('home.org', text);
    const all = ['* Garden', 'Plant early.', '** Beds', 'See the plan.', '* Kitchen', 'Paint it.'];
    const showsRows = (rows: number[]) =>
      eventually(async () => {
        assert.deepEqual(
          (await wb.lines()).map((line) => line.replace(/[ …⋯]+$/, '')),
          rows.map((row) => all[row]),
        );
      });
    await reads(all);
    for (const rows of [
      [0, 4, 5],
      [0, 1, 2, 4, 5],
      [0, 1, 2, 3, 4, 5],
    ]) {
      await wb.keyboard.press('Tab');
      await showsRows(rows);
    }
    await wb.keyboard.press('Shift+Tab');
    await showsRows([0, 4]);
    assert.equal(await wb.text(), text);
  });
});

describe('align-columns', () => {
  async function linesUp(texts: string[], edge: 'left' | 'right' = 'left', tolerance = 1.5): Promise<void> {
    await eventually(async () => {
      const boxes = await Promise.all(texts.map(async (text) => (await wb.editor().find(text)).box));
      const edges = boxes.map(({ x, width }) => (edge === 'left' ? x : x + width));
      assert.ok(Math.max(...edges) - Math.min(...edges) < tolerance, `${texts} lie at ${edges}`);
    });
  }

  it('lines up a spreadsheet export, and keeps it so under typing', async () => {
    const text = 'item;price;note;city\r\n"Bolt; M8";0,35;"zinc\r\nplated";Oslo\r\n座金;112,5;;Lima\r\n';
    await turnOn({ 'align-columns': true });
    await wb.open('stock.csv', Buffer.from(`\ufeff${text}`, 'utf16le'));
    await linesUp(['city', 'Oslo', 'Lima']);
    await linesUp(['note', '"zinc', 'plated']);
    await linesUp(['price', '0,35', '112,5'], 'right');
    assert.equal(await wb.text(), text);
    await wb.keyboard.type('the name of the ');
    await eventually(() => wb.editor().find('the name of the item'));
    await linesUp(['city', 'Oslo', 'Lima']);
  });

  it('lines up the last of 100,000 rows of tabs', async () => {
    const rows = Array.from({ length: 100_000 }, (_, row) => `row ${row}\tok`);
    await turnOn({ 'align-columns': true });
    await wb.open(
      'big.tsv',
      ['name\tstate', ...rows, 'the last, and by far the longest\tfirst', 'x\tsecond'].join('\n'),
    );
    await wb.command('cursorBottom');
    await linesUp(['ok', 'first', 'second']);
  });
});

describe('several modes on one file', () => {
  it('merge, and leave nothing behind when turned off', async () => {
    const all = ['outline', 'markup', 'whitespace', 'hl-todo', 'glyphless', 'hi-lock'];
    await openGuide(Object.fromEntries(all.map((name) => [name, true])));
    await wb.command('emacsDisplay.highlightRegexp', 'guide|archive');
    await reads(RENDERED.with(4, `${RENDERED[4]}··`));
    await looks('guide', { foreground: '#79b8ff', fontSize: '17.5px', background: '#ffd63355' });
    await looks('archive', { fontStyle: 'italic', background: '#ffd63355' });
    await looks('TODO', { foreground: '#e9c35a', fontWeight: '700' });
    await select([3, 0]);
    await wb.command('emacsDisplay.outlineCycle');
    await until(async () => (await wb.lines()).length < GUIDE.length);

    await turnOn(Object.fromEntries(all.map((name) => [name, false])));
    await wb.editor().shows(GUIDE);
    await until(async () => (await wb.editor().locator.locator('[class*="TextEditorDecorationType"]').count()) === 0);
    assert.equal(await wb.text(), GUIDE.join('\n'));
  });
});
