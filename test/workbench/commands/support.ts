import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { userSettingsFile } from '../../../scripts/code-server';
import { root } from '../../../scripts/paths';
import { eventually, wb } from '../harness';

/** The first example in a language on a page of the docs. Settings come parsed. */
export function example(page, language) {
  const text = readFileSync(path.join(root, 'docs', page), 'utf8')
    .split(`\`\`\`${language}\n`)[1]
    .split('```')[0];
  return language === 'jsonc' ? JSON.parse(JSON.stringify(parse(`{${text}}`))) : text;
}

/** Waits for an editor whose rows, with runs of blanks made single, match. */
export function reportWith(pattern) {
  return eventually(async () => {
    const editors = await wb.editors();
    const texts = await Promise.all(
      editors.map(async (editor) => (await editor.lines()).map((line) => line.trim().replace(/ +/g, ' ')).join('\n')),
    );
    const editor = editors.find((_, index) => pattern.test(texts[index]));
    assert.ok(editor, `${pattern} is not in:\n${texts.join('\n----\n')}`);
    return editor;
  });
}

export function userValue(setting) {
  return wb.host(({ vscode }, setting) => vscode.workspace.getConfiguration().inspect(setting).globalValue, setting);
}

const settingsFile = () => userSettingsFile(path.dirname(wb.workspace));

export function settingsText() {
  return readFileSync(settingsFile(), 'utf8');
}

/** Puts lines, which may hold comments, first in the user's settings. Gives the whole text. */
export async function addToSettings(lines) {
  writeFileSync(settingsFile(), settingsText().replace('\n', `\n${lines}`));
  await wb.rereadSettings();
  return settingsText();
}

/** Types into the quick pick with that title, and waits until the selection rests on a row that starts with the text. */
export async function choose(title, text) {
  const picker = wb.page.locator('.quick-input-widget');
  await picker.locator('.quick-input-title', { hasText: title }).waitFor();
  await picker.locator('.quick-input-box input').fill(text);
  await eventually(async () =>
    assert.equal(await picker.locator('.monaco-list-row.focused .label-name').first().innerText(), text),
  );
}

/**
 * Names the Emacs server, and checks that the setting holds, so that no test reaches the developer's own Emacs. In a
 * remote window VS Code keeps a machine's settings in a file of their own, so this goes through its API.
 */
export async function useServer(server) {
  const inForce = await wb.host(async ({ vscode }, server) => {
    await vscode.workspace.getConfiguration('emacsDisplay').update('emacsServer', server || undefined, true);
    return vscode.workspace.getConfiguration('emacsDisplay').get('emacsServer');
  }, server);
  assert.equal(inForce, server);
}
