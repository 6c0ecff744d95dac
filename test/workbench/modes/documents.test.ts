import assert from 'node:assert/strict';
import { hoverOver, looks, select, selections } from '../terminals/editor/support';
import { openView } from '../terminals/view/view';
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

/** Waits until some texts start or end one above the other, in the editor or in a view. */
function linesUp(texts: string[], edge: 'left' | 'right' = 'left', view?): Promise<void> {
  return eventually(async () => {
    const boxOf = async (text) => (view ? view.find(text) : (await wb.editor().find(text)).box);
    const edges = (await Promise.all(texts.map(boxOf))).map(({ x, width }) => (edge === 'left' ? x : x + width));
    assert.ok(Math.max(...edges) - Math.min(...edges) < 1.5, `${texts} lie at ${edges}`);
  });
}

const BEDS = [
  '',
  '# Beds',
  '- [ ] Sow',
  '',
  'Crop|Plot|Kilos',
  '-|-|-:',
  '[Runner bean](https://example.com)|**north**|12',
  '座 ❤️|`south`|260',
  '',
  '```js',
  'const yielded = "much";',
  '```',
  `- Water ${'the beds and '.repeat(20)}`,
].join('\n');
const TICKED = BEDS.replace('[ ]', '[x]');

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

  it('line up a table, and tick a box with a click that Undo takes back', async () => {
    await turnOn({ outline: true, markup: true });
    await wb.open('beds.md', BEDS);
    await linesUp(['Plot', 'north', 'south']);
    await linesUp(['Kilos', '12', '260'], 'right');
    // The rows are drawn again for their tokens, and VS Code would drop a press that came just then.
    await looks('const', { foreground: '#569cd6' });
    await wb.editor().push('☐', 'Sow');
    await eventually(() => wb.editor().find('☑'));
    assert.equal(await wb.text(), TICKED);
    await wb.command('undo');
    await eventually(async () => assert.equal(await wb.text(), BEDS));
  });

  it('grow headings, colour code, hang items and tick boxes in Emacs View, unless the file is read-only', async () => {
    await turnOn({ outline: true, markup: true });
    const view = await openView('beds.md', BEDS);
    await linesUp(['Plot', 'north', 'south'], 'left', view);
    await linesUp(['Kilos', '12', '260'], 'right', view);
    const [heading, item] = [await view.find('Beds'), await view.find('Water')];
    assert.ok(heading.row.height > item.row.height);
    const rows = await view.lines();
    assert.match(rows[rows.findIndex((row) => row.includes('Water')) + 1], /^ {2}\w/);
    await eventually(async () => {
      const colors = await Promise.all(
        ['const', 'much', 'Sow'].map(async (text) => (await view.find(text)).style.color),
      );
      assert.equal(new Set(colors).size, 3);
    });

    await view.click('☐');
    await view.holds(TICKED);
    await view.find('☑');
    await view.press('ControlOrMeta+z');
    await view.holds(BEDS);

    await view.click('Water');
    await wb.settings({ 'files.readonlyInclude': { '**/beds.md': true } });
    await view.click('☐');
    await wb.page.locator('.statusbar-item', { hasText: 'The box is not ticked' }).waitFor();
    assert.equal(await view.text(), BEDS);
  });

  it("open an Org file as it asks, in an imported theme's faces", async () => {
    const theme = wb.write(
      'shed-theme.el',
      `(deftheme shed) (custom-theme-set-faces 'shed '(org-level-1 ((t :foreground "#11aa22")))
        '(org-todo ((t :foreground "#cc00cc"))) '(outline-2 ((t :foreground "#0099ee"))))`,
    );
    await wb.command('emacsDisplay.importTheme', theme);
    await wb.command('workbench.action.closeAllEditors');
    await turnOn({ outline: true, markup: true });
    await wb.open('shed.org', '#+STARTUP: content\n#+TODO: SOW | DUG\n* SOW Beans\nEarly.\n** Poles\nTall.\n');
    await eventually(rowsMatch(/Beans.*\n.*Poles[^\n]*\n?$/));
    await looks('Beans', { foreground: '#11aa22' });
    await looks('SOW', { foreground: '#cc00cc' }, { row: 2 });
    await looks('Poles', { foreground: '#0099ee' });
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

  it('lines up after emoji and wide characters, colours the columns, and names them on hover', async () => {
    const firsts = ['❤️ ok', '1️⃣🇳🇴👍🏽', '👩‍💻 東京', 'ｶﾀｶﾅ ⌘①⟶', 'plain ascii'];
    const cities = ['Oslo', 'Rome', 'Kiel', 'Bern', 'Lima'];
    await turnOn({ 'align-columns': { colors: true } });
    await wb.open('moods.csv', ['mood,city', ...firsts.map((first, row) => `${first},${cities[row]}`)].join('\n'));
    await linesUp(['city', ...cities]);
    await looks('Lima', { foreground: '#ffa657' });
    await hoverOver('Lima', 'Column 2: city');
  });

  it('keeps the header over its columns in Emacs View, however that is scrolled', async () => {
    const rows = Array.from({ length: 500 }, (_, row) => `row ${row},${'x'.repeat(40)},ok,${'y'.repeat(200)}`);
    await turnOn({ 'align-columns': true });
    const view = await openView('wide.csv', ['name,note,100%done,rest', ...rows].join('\n'));
    const isHeaded = async () => {
      const [name, field] = [await view.find('100%done', '.header-line'), await view.find('ok')];
      assert.ok(Math.abs(name.x - field.x) < 1.5, `${name.x} is not over ${field.x}`);
      return name.x;
    };
    const before = await eventually(isHeaded);
    const { x, y } = await view.find('row 1');
    await wb.mouse.move(x, y);
    await wb.mouse.wheel(0, 2000);
    await until(async () => !(await view.lines())[0].startsWith('name'));
    await wb.mouse.wheel(200, 0);
    await eventually(async () => assert.ok((await isHeaded()) < before - 100));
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
