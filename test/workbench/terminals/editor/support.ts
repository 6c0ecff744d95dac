import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';

/** Opens a file. In the host, `state.client` and `state.buffer` are then a client and its view of that file. */
export async function open(content, name = 'a.txt') {
  await wb.open(name, content);
  await wb.host(({ vscode, api, state }) => {
    state.client ??= api.createClient('test');
    state.buffer = state.client.bufferOf(vscode.window.activeTextEditor.document);
  });
}

/** Makes overlays from `[start, end, properties]`, and keeps them in `state.overlays`. */
export function overlays(...specs) {
  return wb.host(({ state }, specs) => {
    state.overlays = specs.map(([start, end, properties]) => state.buffer.makeOverlay(start, end, properties));
  }, specs);
}

export function variables(values) {
  return wb.host(({ state }, values) => state.buffer.setVariables(values), values);
}

export function counters() {
  return wb.command('emacsDisplay.editorCounters');
}

/** Waits for the text to show with these parts of a run, or of its computed style. */
export function looks(text, expected, { editor = wb.editor(), ...where } = {}) {
  return eventually(async () => {
    const { runs } = await editor.find(text, where);
    for (const run of runs) {
      assert.deepEqual(
        Object.fromEntries(Object.keys(expected).map((name) => [name, run[name] ?? run.style[name]])),
        expected,
        text,
      );
    }
    return runs[0];
  });
}

/** Sets the selections from `[line, character]`, or `[line, character, line, character]`. */
export function select(...selections) {
  return wb.host(({ vscode }, selections) => {
    vscode.window.activeTextEditor.selections = selections.map(
      ([a, b, c = a, d = b]) => new vscode.Selection(a, b, c, d),
    );
    return vscode.commands.executeCommand('noop');
  }, selections);
}

/** The selections, in the form that `select` takes. */
export function selections() {
  return wb.host(({ vscode }) =>
    vscode.window.activeTextEditor.selections.map(({ anchor, active, isEmpty }) =>
      (isEmpty ? [active] : [anchor, active]).flatMap(({ line, character }) => [line, character]),
    ),
  );
}

/** Splits the editor. VS Code's command ends before the new editor is the active one. */
export async function split() {
  await wb.command('workbench.action.splitEditorRight');
  await until(() => wb.host(({ vscode }) => vscode.window.activeTextEditor?.viewColumn === 2));
}

export function cursorsAt(...expected) {
  return eventually(async () => assert.deepEqual(await selections(), expected));
}

export function numbered(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

export function rules(rules) {
  return wb.settings({ 'emacsDisplay.rules': rules });
}

/** Makes one edit of `[start, end, text]` replacements. */
export function edit(...replacements) {
  return wb.host(({ vscode }, replacements) => {
    const { document } = vscode.window.activeTextEditor;
    const edit = new vscode.WorkspaceEdit();
    for (const [start, end, text] of replacements)
      edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
    return vscode.workspace.applyEdit(edit);
  }, replacements);
}

/** Waits until redisplay has heard of all input, has nothing left to do and is painted. Returns the counters. */
export async function settled() {
  let last;
  return eventually(async () => {
    const previous = last;
    last = await wb.host(async ({ vscode, state }) => {
      await vscode.commands.executeCommand('noop');
      await new Promise((resolve) => setTimeout(resolve, 50));
      await vscode.commands.executeCommand('noop');
      const { cycles, preempted, idleSlices } = state.client.redisplayStatistics();
      return {
        cycles,
        preempted,
        idleSlices,
        ...(await vscode.commands.executeCommand('emacsDisplay.editorCounters')),
      };
    });
    assert.deepEqual(last, { ...previous, unfinishedSurveys: 0 });
    await wb.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    return last;
  });
}

/** Rests the mouse on shown text, and returns the hover once it has `expected` in it. */
export async function hoverOver(text, expected) {
  const hover = wb.page.locator('.monaco-hover:visible .hover-contents');
  const has = async () =>
    assert.ok((await hover.allInnerTexts()).join('\n').replaceAll('\u00a0', ' ').includes(expected));
  // VS Code drops a hover that it was about to show when the row is drawn again, as for a new link.
  await eventually(async () => {
    await wb.mouse.move(0, 0);
    await wb.editor().hover(text);
    await eventually(has, 3000);
  });
  return hover;
}

export const HOSTILE = `"'}{;\\ </style><b>x</b> [a](command:b) $(bug) {0} */`;
export const RED = '#ff0000';
export const BLUE = '#0000ff';
