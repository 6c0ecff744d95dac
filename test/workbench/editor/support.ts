import assert from 'node:assert/strict';
import { eventually, wb } from '../harness';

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
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, run[name] ?? run.style[name]])), expected, text);
    }
    return runs[0];
  });
}

/** Sets the selections from `[line, character]`, or `[line, character, line, character]`. */
export function select(...selections) {
  return wb.host(({ vscode }, selections) => {
    vscode.window.activeTextEditor.selections = selections.map(([a, b, c = a, d = b]) => new vscode.Selection(a, b, c, d));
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

export function cursorsAt(...expected) {
  return eventually(async () => assert.deepEqual(await selections(), expected));
}

export function numbered(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}
