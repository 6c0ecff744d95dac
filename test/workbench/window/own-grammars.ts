import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { scratchFolder } from '../../../scripts/processes';
import { eventually } from '../harness';
import { looks } from '../terminals/editor/support';

const LANGUAGES = { python: '.py', typescript: '.ts', zig: '.zig' };

/** The built-in extensions that have those languages, and that a remote server lacks. */
export const LANGUAGE_EXTENSIONS = [
  'vscode.python',
  'vscode.typescript',
  'vscode.javascript',
  'vscode.typescript-language-features',
];

/** In a remote window the local side names the languages. This extension does so in its place, with no grammars. */
export function languageNames() {
  const folder = scratchFolder(path.join(os.tmpdir(), 'languages-'));
  const languages = Object.entries(LANGUAGES).map(([id, extension]) => ({ id, extensions: [extension] }));
  const manifest = { name: 'names', publisher: 'tests', version: '0.0.0', engines: { vscode: '^1.80.0' } };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...manifest, contributes: { languages } }));
  return folder;
}

/** The tests of a workbench whose server has `languageNames` in place of the built-in languages. */
export function testOwnGrammars(remote) {
  it('has scopes and faces from our own grammars, and says where it has none', async () => {
    await remote.settings({
      'emacsDisplay.rules': { mark: { pattern: 'mark', scope: 'comment', display: 'M', reveal: 'never' } },
      'emacsDisplay.faces': { 'font-lock-keyword-face': { foreground: 'red' } },
    });
    const grammarLanguages = await remote.host(({ vscode }) =>
      vscode.extensions.all
        .flatMap(({ packageJSON }) => packageJSON.contributes?.grammars ?? [])
        .map((each) => each.language),
    );
    assert.deepEqual(
      grammarLanguages.filter((language) => language in LANGUAGES),
      [],
    );

    await remote.open('a.py', 'return mark  # mark');
    await remote.editor().shows(['return mark  # M']);
    await looks('return', { foreground: '#ff0000' }, { editor: remote.editor() });
    await remote.open('a.ts', 'f("mark") /* mark */');
    await remote.editor().shows(['f("mark") /* M */']);

    await remote.open('a.zig', '// mark');
    await remote.open('b.zig', '// mark');
    await eventually(async () => {
      const told = await remote.notifications();
      assert.equal(told.length, 1);
      assert.match(told[0], /^emacsDisplay\.rules\.mark\.scope: Cannot be judged in zig/);
    });
  });
}
