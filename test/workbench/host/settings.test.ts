import assert from 'node:assert/strict';
import { settingsExamples } from '../../doc-examples';
import { looks } from '../terminals/editor/support';
import { eventually, wb } from '../harness';

const MARK = { 'emacsDisplay.rules': { mark: { pattern: 'hit', face: 'mark' } } };

describe('settings', () => {
  it('give faces that follow edits of the settings, the language and the theme', async () => {
    const mark = {
      ':weight': 'Bold',
      'strike-through': true,
      dark: { foreground: 'Gold' },
      light: { foreground: 'theme:editorError.foreground' },
    };
    await wb.settings({
      ...MARK,
      'emacsDisplay.faces': { mark },
      '[python]': { 'emacsDisplay.faces': { mark: { dark: { foreground: '#00FF00' } } } },
    });
    await wb.open('a.py', 'a = hit');
    await wb.command('workbench.action.newGroupRight');
    await wb.open('a.txt', 'a hit');
    const python = { editor: wb.editor({ group: 0 }) };
    await looks('hit', { foreground: '#ffd700', fontWeight: '700', textDecorationLine: 'line-through' });
    await looks('hit', { foreground: '#00ff00', fontWeight: '700' }, python);

    await wb.settings({ 'emacsDisplay.faces': { mark: { weight: 'normal' } } }, 'workspace');
    await looks('hit', { foreground: '#00ff00', fontWeight: '400' }, python);
    await wb.theme('light');
    await looks('hit', { foreground: '#e51400' });
    await looks('hit', { foreground: '#e51400' }, python);
  });

  it('give variables to a language', async () => {
    const table = (dot) => ({ 'emacsDisplay.variables': { displayTable: { chars: { '.': dot } } } });
    await wb.settings({ ...table('!'), '[markdown]': table('?') });
    await wb.open('a.txt', 'end.');
    await wb.editor().shows(['end!']);
    await wb.open('a.md', 'end.');
    await wb.editor().shows(['end?']);
    await wb.settings({ '[markdown]': undefined });
    await wb.editor().shows(['end!']);
  });

  it('are completed and checked in settings.json', async () => {
    const text = '{ "emacsDisplay.rules": { "a": { "patern": "x", "groups": { "1": { "face": { "slant":  } } } } } }';
    await wb.open('project/.vscode/settings.json', text);
    await wb.host(
      ({ vscode }, column) =>
        void (vscode.window.activeTextEditor.selection = new vscode.Selection(0, column, 0, column)),
      text.indexOf(':  }') + 2,
    );
    await eventually(async () => {
      await wb.command('editor.action.triggerSuggest');
      await wb.page
        .locator('.suggest-widget .monaco-list-row', { hasText: '"oblique"' })
        .first()
        .waitFor({ timeout: 2000 });
    });
    await eventually(async () => {
      const messages = await wb.host(({ vscode }) =>
        vscode.languages.getDiagnostics(vscode.window.activeTextEditor.document.uri).map(({ message }) => message),
      );
      assert.match(messages.join(), /patern/);
    });
  });
});

describe('docs/recipes.md', () => {
  const EXTENSIONS = { javascript: 'js', python: 'py', css: 'css', html: 'html' };
  const COLOURS = {
    async 'Colour the parts of a match'() {
      await looks('REVIEW', { background: '#ffcc00', fontWeight: '700' });
      await looks('but this', { foreground: '#ffcc00', fontStyle: 'italic' });
      await looks('NOTE', { background: '#1f1f1f' });
    },
    async 'Show a colour on its own code'() {
      await looks('#336699', { background: '#336699', foreground: '#ffffff' });
      await looks('#FAFAFA', { background: '#fafafa', foreground: '#000000' });
    },
  };

  for (const { heading, settings, file, shown } of settingsExamples('docs/recipes.md')) {
    it(heading, async () => {
      await wb.settings(settings);
      await wb.open(`example.${EXTENSIONS[file.languageId]}`, `\n${file.text}`);
      await (shown ? wb.editor().shows(['', ...shown]) : COLOURS[heading]());
    });
  }
});
