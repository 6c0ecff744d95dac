// The language features with VS Code's own TypeScript, CSS and JSON support. The normal editor is the judge of edits.

import assert from 'node:assert/strict';
import path from 'node:path';
import companion from '../../companion/package.json';
import { eventually, until, wb } from '../../harness';
import { echoes, goTo, hasNoPopup, hasSelected, isUnderlined, lists, restOn, SUGGESTING, tells } from './popups';
import { documentAt, openView, shownView, viewOf } from './view';

const LIBRARY = `/** Gives the **height** of the tide. */
export function tideHeight(hour: number, port?: string): number {
  return hour + (port?.length ?? 0);
}
export const harbour = { depth: 3, draught: 2 };
`;
const MAIN = `import { harbour } from './library';

`;

const COMPANION = `${companion.publisher}.${companion.name}`;

/** Each change of these settings starts the server again. */
const TYPESCRIPT = {
  ...SUGGESTING,
  'typescript.tsserver.useSyntaxServer': 'never',
  'typescript.validate.enable': true,
};

const press = async (...keys) => {
  for (const key of keys) await wb.keyboard.press(key);
};
const type = (text) => wb.keyboard.type(text);
const textOf = async (file) => (await documentAt(file))?.text;
const has = (file, pattern) => eventually(async () => assert.match((await textOf(file)) ?? '', pattern));

/** What the same keys have to wait for in each of the two editors. */
const EDITOR = {
  open: (name, text) => wb.open(name, text),
  offers: (label) =>
    wb.page.locator('.suggest-widget.visible .focused .label-name').getByText(label, { exact: true }).waitFor(),
  isIn: (file) =>
    until(() => wb.host(({ vscode }, file) => vscode.window.activeTextEditor?.document.fileName === file, file)),
  readsName: () => wb.page.locator('.rename-box input:focus').waitFor(),
};

function inView() {
  let view;
  return {
    open: async (name, text) => (view = await openView(name, text)).file,
    offers: (label) => hasSelected(view, label),
    async isIn(file) {
      await until(() =>
        wb.host(({ vscode }, file) => {
          const { uri, viewType } = vscode.window.tabGroups.activeTabGroup.activeTab.input;
          return uri.fsPath === file && viewType === 'emacsDisplay.view';
        }, file),
      );
      view = await viewOf(file);
      await view.takesKeys();
    },
    readsName: () => undefined,
  };
}

/** Waits until the server has loaded the project, and with it the other file. */
const knowsProject = (file) =>
  until(() =>
    wb.host(async ({ vscode }, file) => {
      const at = new vscode.Position(0, 10);
      const found = await vscode.commands.executeCommand('vscode.executeDefinitionProvider', vscode.Uri.file(file), at);
      return found.some(({ targetUri }) => targetUri.path.endsWith('library.ts'));
    }, file),
  );

function writeProject(folder) {
  wb.write(`${folder}/tsconfig.json`, '{ "compilerOptions": { "lib": ["es5"], "types": [] } }');
  return wb.write(`${folder}/library.ts`, LIBRARY);
}

/** Completes with an import and after a dot, types at a definition and back from it, and renames across both files. */
async function workIn(folder, editor) {
  const library = writeProject(folder);
  const main = await editor.open(`${folder}/main.ts`, MAIN);
  await knowsProject(main);
  await press('Control+End');
  await type('tideH');
  await editor.offers('tideHeight');
  await press('Enter');
  await has(main, /harbour, tideHeight/);
  await type('(harbour.');
  await editor.offers('depth');
  await type('dr');
  await editor.offers('draught');
  await press('Tab');
  await type(');');
  await press('Escape', 'Home', 'F12');
  await editor.isIn(library);
  await type('/*1*/');
  await has(library, /\*1\*\//);
  await press('Control+Alt+-');
  await editor.isIn(main);
  await press('F2');
  await editor.readsName();
  await type('level');
  await press('Enter');
  await has(main, /^level/m);
  await press('End', 'Enter');
  await type('forof');
  await editor.offers('forof');
  await press('Tab', '1', 'Tab', '2', 'Tab', '3');
  await has(main, /3/);
  return [await textOf(main), await textOf(library)];
}

describe('language features in Emacs View, with the languages of VS Code', () => {
  it('leave the same files as the normal editor after completion, definition and rename', async () => {
    await wb.settings({
      ...TYPESCRIPT,
      'editor.autoClosingBrackets': 'languageDefined',
      'editor.detectIndentation': false,
      'files.autoSave': 'afterDelay',
      'typescript.preferences.useAliasesForRenames': false,
    });
    const expected = await workIn('editor', EDITOR);
    assert.deepEqual(expected, [
      "import { harbour, level } from './library';\n\nlevel(harbour.draught);\nfor (const 1 of 2) {\n    3\n}",
      LIBRARY.replace('tideHeight', '/*1*/level'),
    ]);
    assert.deepEqual(await workIn('view', inView()), expected);
  });

  it("show TypeScript's problems, fixes, hints, hovers, signatures, references and symbols, and format", async () => {
    await wb.settings({ ...TYPESCRIPT, 'typescript.inlayHints.parameterNames.enabled': 'literals' });
    writeProject('.');
    const view = await openView('main.ts', `${MAIN}const   noon = tideHeight(12);\nfunction later() {}\n`);
    await isUnderlined(view, 'tideHeight');
    await view.press('F8');
    await tells(view, 'hover', /Cannot find name 'tideHeight'.*ts\(2304\)/);
    await view.press('Control+.');
    await hasSelected(view, 'Update import from "./library"');
    await view.press('Enter');
    await has(view.file, /harbour, tideHeight/);
    await view.press('Control+Shift+i');
    await eventually(async () => assert.equal((await view.lines())[2], 'const noon = tideHeight(hour: 12);'));
    await has(view.file, /const noon = tideHeight\(12\);\nfunction later\(\) \{ \}/);

    await restOn(view, 'tideHeight');
    await tells(view, 'hover', /tideHeight\(hour: number.*Gives the height of the tide/s);
    await view.press('Control+End');
    await type('tideHeight(1, ');
    await eventually(async () =>
      assert.equal(await view.frame.locator('.signature mark').innerText(), 'port?: string'),
    );
    await type(')');
    await hasNoPopup(view);

    await view.press('Home', 'Shift+F12');
    await eventually(async () =>
      assert.deepEqual(
        (await view.frame.locator('.menu .note').allTextContents()).map((note) => path.basename(note)),
        ['library.ts:2', 'main.ts:1', 'main.ts:3', 'main.ts:5'],
      ),
    );
    await type('noon');
    await view.press('Enter');
    await view.says(/L3 /);
    await view.press('Control+Shift+o');
    await type('lat');
    await view.press('Enter');
    await view.selects((await view.text()).indexOf('later'));
  });

  it('complete, check and format CSS and JSON, and say when the default formatter cannot be chosen', async () => {
    await wb.settings({ ...SUGGESTING, 'css.validate': true });
    const css = await openView('a.css', 'a {\n  colour: red;\n  \n}\n');
    await isUnderlined(css, 'colour');
    await goTo(css, '\n}');
    await type('text-ali');
    await hasSelected(css, 'text-align');
    await tells(css, 'completion', /inline contents/);
    await css.press('Enter');
    await hasSelected(css, 'center');
    await type('ri');
    await css.press('Tab');
    await css.holds('a {\n  colour: red;\n  text-align: right;\n}\n');

    await wb.settings({ 'editor.defaultFormatter': 'vscode.json-language-features' });
    await css.press('Control+Shift+i');
    await tells(css, 'menu', /cannot choose the default formatter/);
    await css.press('Escape');

    wb.write('schema.json', '{ "properties": { "tide": { "enum": ["high", "low"] } } }');
    const json = await openView('a.json', '{"$schema":"./schema.json","tide":7}');
    await isUnderlined(json, '7');
    await json.press('End', 'ArrowLeft', 'Backspace', 'Control+Space');
    await lists(json, ['"high"', '"low"']);
    await json.press('ArrowDown', 'Enter', 'Control+Shift+i');
    await json.holds('{\n    "$schema": "./schema.json",\n    "tide": "low"\n}');
    await json.press('F12');
    await echoes(json, /No definitions found/);
  });

  it('format with the default formatter by way of the text editor, where another would answer first', async () => {
    await wb.settings({ 'editor.defaultFormatter': COMPANION });
    await wb.host(({ vscode, subscriptions }) => {
      const provideDocumentFormattingEdits = () => [vscode.TextEdit.insert(new vscode.Position(0, 0), '/* ours */')];
      subscriptions.push(
        vscode.languages.registerDocumentFormattingEditProvider('*', { provideDocumentFormattingEdits }),
      );
    });
    const view = await openView('a.css', 'a{color:red}');
    await view.press('Control+Shift+i');
    await tells(view, 'menu', /cannot choose the default formatter/);
    await view.press('Enter');
    await view.holds('/* ours */a{color:red}');
    await eventually(async () =>
      assert.deepEqual(await (await shownView(view.file)).lines(), ['/* ours */a{color:red}']),
    );
  });
});
