import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { shownView } from './view';

const CODE = [
  '/** Adds {@link Item}s up. */',
  'export class Cart<T> extends Base {',
  '  total(items: T[], rate = 0.2): string {',
  '    if (!/^a+\\d$/.test(this.name)) throw new Error("no\\n"); // note',
  '    return `${items.length} of ${MAX}`;',
  '  }',
  '}',
].join('\n');

/** Each character that is no blank, with its colour and font style. */
function looksIn(rows: Element[]) {
  const byTop = rows.toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  return byTop
    .flatMap((row) => [...row.querySelectorAll('span:not(:has(span))')])
    .flatMap((run) => {
      const { color, fontWeight, fontStyle } = getComputedStyle(run);
      return [...run.textContent.replace(/\s/g, '')].map((char) => `${char} ${color} ${fontWeight} ${fontStyle}`);
    });
}

const editorLooks = () => wb.page.locator('.part.editor .view-line').evaluateAll(looksIn);

describe('token colours in Emacs View', () => {
  it("are the editor's, through changes of theme and customizations, and else those of the faces", async () => {
    await wb.open('a.ts', CODE);
    // The editor gives up on a line while it still compiles the grammar, and does not come back to it by itself.
    await eventually(async () => {
      const before = await editorLooks();
      await wb.command('editor.action.forceRetokenize');
      assert.equal((await wb.editor().find('note')).runs[0].foreground, '#6a9955');
      assert.deepEqual(await editorLooks(), before);
    });
    await wb.command('emacsDisplay.openViewToSide');
    const view = await shownView(undefined);
    const seen = new Set<string>();
    /** Waits until both show the same, and something that they have not shown before. */
    const agrees = () =>
      eventually(async () => {
        const editor = await editorLooks();
        assert.deepEqual(await view.frame.locator('.rows .row').evaluateAll(looksIn), editor);
        assert.ok(new Set(editor.map((look) => look.slice(2))).size > 5 && !seen.has(editor.join()));
        seen.add(editor.join());
      });

    await agrees();
    await wb.screenshot('token-colors-dark');
    await wb.theme('light');
    await agrees();
    await wb.screenshot('token-colors-light');
    await wb.theme('highContrast');
    await agrees();
    await wb.settings({ 'workbench.colorTheme': 'Monokai' });
    await agrees();
    await wb.settings({
      'editor.tokenColorCustomizations': {
        comments: '#ff00ff',
        '[Mono*]': { textMateRules: [{ scope: 'meta.class string', settings: { fontStyle: 'bold' } }] },
      },
    });
    await agrees();
    await wb.settings({ 'emacsDisplay.faces': { 'font-lock-number-face': { foreground: 'red' } } });
    await agrees();

    await wb.settings({
      'emacsDisplay.faces': undefined,
      'window.autoDetectColorScheme': true,
      'workbench.preferredDarkColorTheme': 'Solarized Dark',
      'workbench.preferredLightColorTheme': 'Quiet Light',
    });
    await agrees();
    await wb.page.emulateMedia({ colorScheme: 'dark' });
    await agrees().finally(() => wb.page.emulateMedia({ colorScheme: 'light' }));

    await wb.settings({ 'emacsDisplay.view.tokenColors': 'faces' });
    await eventually(async () => assert.equal((await view.find('note')).style.color, 'rgb(47, 125, 50)'));
  });
});
