import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { eventually, until, wb } from '../../harness';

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

  box(selector) {
    return until(() => this.frame.locator(selector).first().boundingBox({ timeout: 1000 }));
  }

  /** The box and computed style of shown text that lies in one run. */
  async find(text, within = '.rows') {
    const found = await until(() =>
      this.frame.evaluate(
        ({ text, within }) => {
          const runs = [...document.querySelectorAll(`${within} .run`)].filter((run) => run.textContent.includes(text));
          const [run] = runs.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
          if (!run) return undefined;
          const range = new Range();
          range.setStart(run.firstChild, run.textContent.indexOf(text));
          range.setEnd(run.firstChild, range.startOffset + text.length);
          const style = getComputedStyle(run);
          return {
            box: range.getBoundingClientRect().toJSON(),
            row: run.closest('.row').getBoundingClientRect().toJSON(),
            style: Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)])),
          };
        },
        { text, within },
      ),
    );
    const origin = await this.box('html');
    const moved = ({ x, y, width, height }) => ({ x: origin.x + x, y: origin.y + y, width, height });
    return { ...moved(found.box), row: moved(found.row), style: found.style };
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
    return this.frame.locator('.mode-line').textContent();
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
  return eventually(async () => {
    const frame = await workbench.webview(nth);
    await frame.locator('.rows .row').first().waitFor({ state: 'attached', timeout: 2000 });
    return new View(frame, file, workbench);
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

/** Writes a file, opens it in a view, and waits until that takes keys. */
export async function openView(name, content, workbench = wb) {
  const file = workbench.write(name, content);
  await workbench.host(
    ({ vscode }, file) => vscode.commands.executeCommand('emacsDisplay.openView', vscode.Uri.file(file)),
    file,
  );
  const view = await shownView(file, workbench);
  await view.takesKeys();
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
