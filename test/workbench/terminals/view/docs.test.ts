import assert from 'node:assert/strict';
import { codeBlocks, parseSettings } from '../../../doc-examples';
import { wb } from '../../harness';
import { openView } from './view';

describe('Emacs View: docs', () => {
  it('runs the examples', async () => {
    const [settings, xwidget, ...others] = codeBlocks('docs/emacs-view.md');
    assert.deepEqual(others, []);
    await wb.settings(parseSettings(settings.code));
    const view = await openView('a.md', '# a → β');
    await view.find('a.md, line 1', '.header-line');
    assert.match((await view.find('→')).style['font-family'], /^"DejaVu Sans",/);
    assert.match((await view.find('β')).style['font-family'], /^"DejaVu Serif",/);

    const run = ({ client, buffer }, code) =>
      (0, eval)(`async (client, buffer) => { ${code}\nreturn amount; }`)(client, buffer);
    assert.equal(await view.run(run, xwidget.code), '30');
  });
});
