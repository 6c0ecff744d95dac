// What a person does to a file. Each action takes a function that gives seeded numbers below a bound.

import { wb } from '../harness';

export const RULES = {
  tag: { pattern: '@\\w+', face: { foreground: '#ff0000', weight: 'bold' } },
  lambda: { pattern: '\\blambda\\b', scope: 'code', display: 'λ' },
  secret: { pattern: 'key="([^"\\n]+)"', groups: { 1: { invisible: true } }, face: { background: '#004400' } },
  unit: { pattern: '\\b\\d+\\b', afterString: { text: 'px', face: 'warning' } },
  themed: { pattern: '\\breturn\\b', face: 'error', priority: 2 },
  aside: { pattern: '^# <<\\n(?:#.*\\n)*?# >>\\n', invisible: true },
};

const block = (n) => `def draw_${n}(size):
    # TODO: ask @owner${n} about it
    scale = lambda x: x * ${n}
    if size:
        open(key="secret${n}")
    return scale(size)
# <<
# a note that is hidden
# >>

`;

export const SOURCE = Array.from({ length: 12 }, (_, n) => block(n)).join('');

const PHRASES = [' @new ', 'lambda ', ' 12', 'key="k" ', '"""', '# TODO ', '\n', 'return ', 'é😀'];
const KEYS = ['ArrowDown', 'ArrowUp', 'ArrowLeft', 'End', 'Home', 'PageDown', 'PageUp', 'Backspace', 'Delete'];

const pick = (random, list) => list[random(list.length)];

async function times(count, step) {
  for (let done = 0; done < count; done++) await step();
}

/** Puts this many cursors anywhere. */
function scatter(random, count) {
  return wb.host(
    ({ vscode }, places) => {
      const editor = vscode.window.activeTextEditor;
      editor.selections = places.map((place) => {
        const { end } = editor.document.lineAt(place % editor.document.lineCount).range;
        return new vscode.Selection(end, end);
      });
      editor.revealRange(editor.selection);
      return vscode.commands.executeCommand('noop');
    },
    Array.from({ length: count }, () => random(1000)),
  );
}

/** A formatter that replaces the whole text, and changes the indentation to two spaces or back. */
export function registerFormatter() {
  return wb.host(({ vscode, subscriptions }) => {
    const provideDocumentFormattingEdits = (document) => {
      const text = document.getText();
      const formatted = /^ {2}\S/m.test(text) ? text.replace(/^ +/gm, '$&$&') : text.replace(/^( +)\1/gm, '$1');
      return [vscode.TextEdit.replace(new vscode.Range(0, 0, document.lineCount, 0), formatted)];
    };
    subscriptions.push(
      vscode.languages.registerDocumentFormattingEditProvider('python', { provideDocumentFormattingEdits }),
    );
  });
}

export const ACTIONS = {
  type: (random) => scatter(random, 1).then(() => wb.keyboard.type(pick(random, PHRASES) + pick(random, PHRASES))),
  keys: (random) => times(6, () => wb.keyboard.press(pick(random, KEYS))),
  cursors: (random) => scatter(random, 4).then(() => wb.keyboard.type(pick(random, PHRASES))),
  undo: (random) => times(1 + random(4), () => wb.command(random(4) > 0 ? 'undo' : 'redo')),
  async paste(random) {
    await wb.host(({ vscode }, text) => vscode.env.clipboard.writeText(text), block(random(100)));
    await wb.keyboard.press('Control+v');
  },
  deleteLines: (random) => scatter(random, 3).then(() => wb.command('editor.action.deleteLines')),
  format: () => wb.command('editor.action.formatDocument'),
  revert: () => wb.command('workbench.action.files.revert'),
  rename: (random) =>
    wb.host(
      async ({ vscode }, name) => {
        const { document } = vscode.window.activeTextEditor;
        const renamed = vscode.Uri.joinPath(document.uri, '..', name);
        const edit = new vscode.WorkspaceEdit();
        edit.renameFile(document.uri, renamed);
        await vscode.workspace.applyEdit(edit);
        await vscode.commands.executeCommand('vscode.open', renamed);
      },
      `renamed${random(1_000_000)}.py`,
    ),
  lineEnds: () =>
    wb.host(({ vscode }) => {
      const editor = vscode.window.activeTextEditor;
      const { LF, CRLF } = vscode.EndOfLine;
      return editor.edit((edit) => edit.setEndOfLine(editor.document.eol === LF ? CRLF : LF));
    }),
  async split() {
    const groups = await wb.host(({ vscode }) => vscode.window.tabGroups.all.length);
    await wb.command(groups > 1 ? 'workbench.action.joinAllGroups' : 'workbench.action.splitEditor');
  },
  fold: (random) => wb.command(pick(random, ['editor.fold', 'editor.foldLevel2', 'editor.unfoldAll'])),
  theme: (random) => wb.theme(pick(random, ['light', 'dark'])),
  settings: (random) =>
    wb.settings({
      'emacsDisplay.rules': Object.fromEntries(Object.entries(RULES).filter(() => random(5) > 0)),
      'emacsDisplay.modes': { whitespace: random(2) > 0, 'prettify-symbols': random(2) > 0 },
      'emacsDisplay.faces': { warning: { foreground: pick(random, ['orange', 'cyan']) } },
    }),
};
