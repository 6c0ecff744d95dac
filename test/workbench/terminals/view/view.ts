import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { eventually, until, wb } from '../../harness';

/** A box, moved by the places of the frames that it is in. */
function moved({ x, y, width, height }, ...frames) {
  for (const frame of frames) [x, y] = [x + frame.x, y + frame.y];
  return { x, y, width, height };
}

/** It answers in JSON, because Playwright is slow to carry the hundreds of properties of a style. */
function findInPage({ text, within }) {
  const runs = [...document.querySelectorAll(`${within} .run`)].filter((run) => run.textContent.includes(text));
  const [run] = runs.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  if (!run) return undefined;
  const range = new Range();
  range.setStart(run.firstChild, run.textContent.indexOf(text));
  range.setEnd(run.firstChild, range.startOffset + text.length);
  const style = getComputedStyle(run);
  // A computed style would also list the thousand variables that VS Code defines.
  const names = Object.keys(run.style).map((name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
  return JSON.stringify({
    box: range.getBoundingClientRect(),
    row: run.closest('.row').getBoundingClientRect(),
    style: Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
  });
}

/** An Emacs View, read as a person sees it. Boxes are in the workbench's pixels. */
export class View {
  constructor(
    readonly frame,
    readonly file,
    readonly workbench = wb,
  ) {}

  /** The text of each row of an area, from the top, without trailing blanks. */
  lines(area = 'text') {
    return this.frame.evaluate((area) => {
      const rows = [...document.querySelectorAll('.rows .row')].sort((a, b) => a.offsetTop - b.offsetTop);
      return rows.map((row) => (row.querySelector(`.${area}`)?.textContent ?? '').trimEnd());
    }, area);
  }

  shows(lines, area = 'text') {
    return eventually(async () => assert.deepEqual(await this.lines(area), lines));
  }

  /** Waits until the document, which need not be saved, has this text. */
  holds(text) {
    return eventually(async () => assert.equal(await this.text(), text));
  }

  text() {
    return this.workbench.host(
      ({ vscode }, file) => vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === file).getText(),
      this.file,
    );
  }

  /** The box of the first element that matches, once it has one. */
  async box(selector) {
    const { box, origin } = await until(() =>
      this.frame.evaluate((selector) => {
        const element = document.querySelector(selector);
        const origin = [frameElement, frameElement.ownerDocument.defaultView.frameElement].map((frame) =>
          frame.getBoundingClientRect().toJSON(),
        );
        return element?.checkVisibility() && { box: element.getBoundingClientRect().toJSON(), origin };
      }, selector),
    );
    return moved(box, ...origin);
  }

  /** The box and computed style of shown text that lies in one run. */
  async find(text, within = '.rows') {
    const found = await until(() => this.frame.evaluate(findInPage, { text, within }));
    const [{ box, row, style }, origin] = [JSON.parse(found), await this.box('html')];
    return { ...moved(box, origin), row: moved(row, origin), style };
  }

  /** Clicks the left edge of shown text. */
  async click(text, options = {}) {
    const { x, y, height } = await this.find(text);
    await this.workbench.mouse.click(x + 2, y + height / 2, options);
  }

  async wheel(pixels) {
    const { x, y } = await this.box('.pane');
    await this.workbench.mouse.move(x + 200, y + 200);
    await this.workbench.mouse.wheel(0, pixels);
  }

  async press(...keys) {
    for (const key of keys) await this.workbench.keyboard.press(key);
  }

  /** Whether a key has yet to take effect. */
  isBusy() {
    return this.frame.evaluate(() => document.querySelector('.window').dataset.pending !== '0');
  }

  settled() {
    return until(async () => !(await this.isBusy()));
  }

  takesKeys() {
    return until(() => this.frame.evaluate(keepsFocus));
  }

  /** Waits until VS Code knows that the focus has left, which the frame around the page looks for every 250 ms. */
  async losesKeys() {
    await until(() => this.frame.evaluate(() => !document.hasFocus()));
    await this.frame.parentFrame().evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));
  }

  modeLine() {
    return this.frame.evaluate(() => document.querySelector('.mode-line').textContent);
  }

  /** Waits until the mode line matches. */
  says(pattern) {
    return eventually(async () => assert.match(await this.modeLine(), pattern));
  }

  /** Runs a function in the host, with a client, and the view's buffer and window. */
  run(fn, argument?) {
    return this.workbench.host(
      ({ vscode, api, state }, { source, argument }) => {
        const client = (state.client ??= api.createClient('test'));
        const window = client.windowList().find(({ kind }) => kind === 'view');
        return (0, eval)(`(__name) => ${source}`)((value) => value)(
          { vscode, state, client, window, buffer: window.buffer },
          argument,
        );
      },
      { source: fn.toString(), argument },
    );
  }

  /** Waits until the selection is this. */
  selects(anchor, head = anchor) {
    return eventually(async () =>
      assert.deepEqual(await this.run(({ window }) => window.selections[0]), { anchor, head }),
    );
  }
}

/** The view that is on the screen, once it has drawn. */
export function shownView(file, workbench = wb, nth = 0) {
  return until(async () => {
    const frame = await workbench.webview(nth);
    return (
      (await frame.evaluate(() => document.querySelector('.rows .row') !== null)) && new View(frame, file, workbench)
    );
  });
}

/** The view of a file, among those on the screen. */
export function viewOf(file) {
  return until(async () => {
    for (let nth = await wb.page.locator('iframe.webview.ready:visible').count(); nth-- > 0;) {
      const view = await shownView(file, wb, nth);
      if ((await view.modeLine()).includes(path.basename(file))) return view;
    }
  });
}

/** Just after a webview opens, VS Code takes the focus to the frame around it and hands it back. */
function keepsFocus() {
  if (!document.hasFocus() || !document.activeElement.matches('textarea')) return false;
  return new Promise((resolve) => {
    addEventListener('blur', () => resolve(false), { once: true });
    setTimeout(() => resolve(true), 500);
  });
}

/** Writes a file, has a view open it, and returns its path. */
export async function askForView(name, content, workbench = wb) {
  const file = workbench.write(name, content);
  await workbench.host(
    ({ vscode }, file) => vscode.commands.executeCommand('emacsDisplay.openView', vscode.Uri.file(file)),
    file,
  );
  return file;
}

/** Writes a file, opens it in the only view on the screen, and waits until that takes keys. */
export async function openView(name, content, workbench = wb) {
  const view = await shownView(await askForView(name, content, workbench), workbench);
  // The command ends after VS Code has given the webview the focus, so the page keeps it once it has it.
  await until(() => view.frame.evaluate(() => document.hasFocus() && document.activeElement.matches('textarea')));
  return view;
}

export const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index + 1}`).join('\n');

/** Keeps the extension host busy until the returned function is called. */
export async function blockHost() {
  const flag = wb.write('host.flag', '');
  const blocked = wb
    .host(({ require }, flag) => {
      const { existsSync, rmSync } = require('node:fs');
      rmSync(flag);
      for (const end = Date.now() + 60000; !existsSync(flag) && Date.now() < end;)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }, flag)
    .catch(() => {});
  await until(() => !existsSync(flag));
  return () => {
    writeFileSync(flag, '');
    return blocked;
  };
}

/** The text of a file's document and whether that is unsaved, or undefined if it is not open. */
export const documentAt = (file) =>
  wb.host(({ vscode }, file) => {
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === file);
    return document && { text: document.getText(), isDirty: document.isDirty };
  }, file);

/** Does something that leads to a save of the file, and waits for that save to end. */
export async function nextSave(file, start) {
  await wb.host(({ vscode, state }, file) => {
    state.listener?.dispose();
    state.saved = new Promise((resolve) => {
      state.listener = vscode.workspace.onDidSaveTextDocument(({ uri }) => uri.fsPath === file && resolve());
    });
  }, file);
  await start();
  await wb.host(({ state }) => state.saved);
}
