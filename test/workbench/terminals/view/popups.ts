import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';

/** The shared workbench has these off, so that nothing appears unasked. */
export const SUGGESTING = {
  'editor.quickSuggestions': { other: 'on', comments: 'off', strings: 'off' },
  'editor.suggestOnTriggerCharacters': true,
  'editor.parameterHints.enabled': true,
};

const textsOf = (view, selector) => view.frame.locator(`.popup${selector}`).allTextContents();

/** Waits until the popup with that class shows text that matches. */
export const tells = (view, name, pattern) =>
  eventually(async () => assert.match((await textsOf(view, `.${name} .text`)).join(), pattern));

/** Waits until the open list has exactly these labels. */
export const lists = (view, labels) => eventually(async () => assert.deepEqual(await textsOf(view, ' .label'), labels));

export const hasSelected = (view, label) =>
  eventually(async () => assert.deepEqual(await textsOf(view, ' [aria-selected=true] .label'), [label]));

export const hasNoPopup = (view) => eventually(async () => assert.deepEqual(await textsOf(view, ''), []));

export const echoes = (view, pattern) =>
  eventually(async () => assert.match(await view.frame.locator('.echo-area').innerText(), pattern));

export const isUnderlined = (view, text, style = 'wavy') =>
  eventually(async () => assert.equal((await view.find(text)).style['text-decoration-style'], style));

export async function restOn(view, text) {
  const { x, y, height } = await view.find(text);
  await wb.mouse.move(x + 3, y + height / 2);
}

/** Puts the cursor in front of the first place where the text stands. */
export async function goTo(view, text) {
  await until(async () => !(await view.isBusy()));
  await view.workbench.host(({ api, state }, text) => {
    const window = (state.client ??= api.createClient('test')).selectedWindow();
    window.gotoChar(window.buffer.getText().indexOf(text));
  }, text);
}
