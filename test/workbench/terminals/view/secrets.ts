// A file with text that must never show, and a watch on every state of the pages that draw it.

import assert from 'node:assert/strict';
import { wb } from '../../harness';
import { numbered } from '../editor/support';

/** The second rule needs a grammar, which a new extension host has yet to load when the view opens. */
const RULES = {
  token: { pattern: 'token=(\\S+)', reveal: 'never', groups: { 1: { display: '•••' } } },
  note: { pattern: 'hunter3', scope: 'comment', reveal: 'never', display: '###' },
};

/** Counts the states of a page from its very start. Each painted frame shows one of them. It travels as text. */
function watchInPage() {
  if (window === top) return;
  const seen = (globalThis.seen = { masked: 0, raw: 0 });
  const observer = new MutationObserver(() => {
    const text = document.body?.textContent ?? '';
    if (text.includes('•••')) seen.masked++;
    if (/hunter\d/.test(text)) seen.raw++;
  });
  // VS Code gives the frame another document before it writes the page. The page makes elements before it shows text.
  const { createElement } = Document.prototype;
  Document.prototype.createElement = function (...args) {
    observer.observe(this, { subtree: true, childList: true, characterData: true });
    return createElement.apply(this, args);
  };
}

/** Watches each page that loads during a test of the enclosing suite. */
export function watchPages() {
  let watching;
  beforeEach(async () => (watching = await wb.page.addInitScript(watchInPage)));
  afterEach(() => watching.dispose());
}

/** Opens the file as a person would, whose settings give it to Emacs View. */
export async function openSecrets() {
  await wb.settings({ 'emacsDisplay.rules': RULES, 'workbench.editorAssociations': { '*.py': 'emacsDisplay.view' } });
  const file = wb.write(
    'secrets.py',
    numbered(5000, (index) => `token=hunter2 # hunter3 ${index}`),
  );
  await wb.host(({ vscode }, file) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file)), file);
  return file;
}

export async function assertNeverShown(view, leastStates) {
  const { masked, raw } = await view.frame.evaluate(() => globalThis.seen);
  assert.equal(raw, 0);
  assert.ok(masked >= leastStates, `Only ${masked} states were seen`);
}
