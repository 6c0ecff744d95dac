import assert from 'node:assert/strict';
import { looks } from '../terminals/editor/support';
import { eventually, wb } from '../harness';
import { example } from '../commands/support';

describe('font lock', () => {
  it("shows customized faces over the theme's colours, follows edits, and goes with the setting", async () => {
    await wb.open('a.py', 'def f(a):\n    return "text"  # note\nlast = 1\n');
    const { foreground } = await looks('note', { foreground: '#6a9955' });
    await wb.settings(example('font-lock.md', 'jsonc'));
    await looks('note', { fontStyle: 'italic', foreground });
    await looks('return', { foreground: '#ff8c00', fontWeight: '700' });
    await looks('text', { foreground: '#ce9178', fontStyle: 'normal' });

    await wb.keyboard.type('"""');
    await looks('return', { fontWeight: '400' });
    await wb.command('undo');
    await looks('return', { fontWeight: '700' });
    await wb.settings({ 'emacsDisplay.faces': undefined });
    await looks('note', { fontStyle: 'normal' });
  });

  it('colours code in Emacs View with every face if asked to, for dark and light themes', async () => {
    await wb.settings({ 'emacsDisplay.view.tokenColors': 'faces' });
    await wb.open(
      'a.py',
      'import os\n\ndef greet(name, times=3):\n    """Says hello."""\n    return len("text\\n") * times  # note\n',
    );
    await wb.command('emacsDisplay.openView');
    const colored = (text, color) =>
      eventually(async () => {
        const run = (await wb.webview()).locator('.rows .run', { hasText: text }).first();
        assert.equal(
          await run.evaluate((element) => getComputedStyle(element).color, undefined, { timeout: 1000 }),
          color,
        );
      });
    await colored('return', 'rgb(200, 139, 197)');
    await colored('greet', 'rgb(222, 220, 168)');
    await wb.screenshot('font-lock-view-dark');
    await wb.theme('light');
    await colored('note', 'rgb(47, 125, 50)');
    await wb.screenshot('font-lock-view-light');
  });

  it('narrows a rule to the comments of an embedded language', async () => {
    await wb.settings({
      'emacsDisplay.rules': { mark: { pattern: 'mark', scope: 'comment', display: 'M', reveal: 'never' } },
    });
    await wb.open('a.html', '<p>// mark</p><!-- mark -->\n<style>\na { content: "mark" } /* mark */\n</style>');
    await wb.editor().shows(['<p>// mark</p><!-- M -->', '<style>', 'a { content: "mark" } /* M */', '</style>']);
  });

  it('corrects its guess after a jump into a long comment', async () => {
    await wb.settings({ 'emacsDisplay.faces': { 'font-lock-comment-face': { underline: true } } });
    await wb.open('a.css', `/*\n${'word\n'.repeat(10_000)}last`);
    await wb.command('cursorBottom');
    await looks('last', { textDecorationLine: 'underline' });
  });
});
