import assert from 'node:assert/strict';
import { looks } from '../terminals/editor/support';
import { wb } from '../harness';
import { settingsExamples } from '../../doc-examples';
import { reportWith, settingsText, userValue } from './support';

const [before, after] = settingsExamples('docs/other-extensions.md').map(({ settings }) => settings);

describe("importing other extensions' settings", () => {
  it('shows the rules first, writes them on consent, and leaves the old settings', async () => {
    await wb.settings({ ...before, '[html]': { 'inlineFold.maskChar': '*' } });
    await wb.settings({ 'better-comments.tags': [{ tag: '!', color: '#ff2d00' }] }, 'workspace');
    await wb.open('a.js', '\nsow(); // NOTE: thin them\n// ! frost\nf(<a className="b c" />);\n');
    const text = settingsText();
    await wb.command('emacsDisplay.importExtensionSettings');
    const report = await reportWith(
      /from Highlight and Inline Fold[^]*"fold-html"[^]*workspace settings[^]*borderRadius/,
    );
    await wb.screenshot('settings-import');
    assert.equal(settingsText(), text);

    await report.push('Add these');
    await reportWith(/are in your settings/);
    const editor = wb.editor({ group: 0 });
    await looks('NOTE', { background: '#ffcc00', fontWeight: '700' }, { editor });
    await looks('frost', { foreground: '#ff2d00' }, { editor });
    await editor.shows(['', 'sow(); // NOTE: thin them', '// ! frost', 'f(<a className="…" />);', '']);
    await wb.screenshot('settings-imported');
    assert.deepEqual(await wb.notifications(), []);
    for (const [setting, entries] of Object.entries({ ...before, ...after })) {
      const written = await userValue(setting);
      assert.deepEqual(written, { ...written, ...entries });
    }
  });
});
