// Plays the same random editing keys in Emacs View and in the normal editor, in several languages, and compares the files.
// Each script ends by typing a mark, which shows where the cursors are.

import assert from 'node:assert/strict';
import { seedCount, seeded } from '../../../seeded';
import { wb } from '../../harness';
import { documentAt, openView } from './view';

/** This many seeds share one language, one mix of settings, and one pair of editors. */
const SEEDS_PER_MIX = Number(process.env.SEEDS_PER_MIX) || 2;
const FIRST_SEED = Number(process.env.FIRST_SEED) || 0;

const FILES = Object.entries({
  'a.ts': 'function ab(a: number) {\n  // a (b\n  if (a) {\n    return ["a}", ab];\n  }\n}\n/**\n * ab\n */\n',
  'a.py': 'def ab(a):\n    # a (b\n    if a:\n        return ["a)", ab]\n    else:\n        pass\n',
  'a.css': 'a {\r\n\tb: url("a");\r\n}\r\n/* ab { */\r\n.ab:not(a) { b: 1 }',
  'a.rb': 'def ab(a)\n  if a # b\n    [a, "ab"]\n  end\nend\n',
  'a.c': 'int ab(int a) {\n\tif (a) {\n\t\treturn a[1]; // ab\n\t}\n}\n',
  'a.yaml': 'ab:\n  - a: [a, "b"]\n    b: {a: 1} # ab\n',
});

const KEYS = [
  ...['a', 'b', 'a', 'Space', 'Space', 'Enter', 'Enter', 'Enter', 'Tab', 'Shift+Tab', ...'(){}[]"\':'],
  ...['Backspace', 'Backspace', 'Delete', 'Control+Backspace', 'Control+Delete'],
  ...['Left', 'Right', 'Up', 'Down', 'Down'].flatMap((way) => [`Arrow${way}`, `Shift+Arrow${way}`]),
  ...[
    'Control+ArrowLeft',
    'Control+ArrowRight',
    'Control+Shift+ArrowRight',
    'Home',
    'End',
    'Shift+Home',
    'Control+Home',
  ],
  ...['Control+/', 'Control+Shift+A', 'Control+]', 'Control+[', 'Control+Shift+Backslash', 'Control+l'],
  ...['Alt+ArrowUp', 'Alt+ArrowDown', 'Control+Shift+Alt+ArrowDown', 'Control+Shift+K', 'Control+Enter'],
  ...['Control+Shift+Enter', 'Control+c', 'Control+x', 'Control+v', 'Control+v'],
  // An undo follows an edit of the script's own, since it would otherwise reach back into the script before.
  ['a', 'Space', 'b', 'Control+z'],
  ['Enter', '(', 'Control+z', 'Control+z', 'Control+y'],
  ['Tab', 'Control+Shift+K', 'Control+z'],
  ...['Shift+Alt+ArrowUp', 'Shift+Alt+ArrowDown', 'Control+d', 'Control+d', 'Control+Shift+L', 'Shift+Alt+I', 'Escape'],
  // The editor keeps its query from one test to the next, and does not search for one that has not changed.
  ['Control+f', 'z', 'Backspace', 'a', 'Enter', 'Escape'],
  ['Control+f', 'z', 'Backspace', 'b', 'Control+h', 'Control+a', 'a', 'Enter', 'Enter', 'Escape'],
];

/** The editor's usual settings, without what pops up by itself and would make the keys depend on their timing. */
const QUIET = {
  'editor.autoClosingBrackets': 'languageDefined',
  'editor.autoClosingQuotes': 'languageDefined',
  'editor.autoIndent': 'full',
  'editor.bracketPairColorization.enabled': true,
  'editor.pasteAs.enabled': false,
  '[yaml]': { 'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' } },
};

function settingsFor(random) {
  const choices = {
    autoClosingBrackets: ['always', 'beforeWhitespace', 'never'],
    autoClosingQuotes: ['always', 'never'],
    autoClosingOvertype: ['always'],
    autoSurround: ['never'],
    autoIndent: ['keep', 'advanced'],
    autoIndentOnPaste: [true],
    useTabStops: [false],
    detectIndentation: [false],
    'comments.insertSpace': [false],
  };
  const changed = Object.entries(choices).filter(() => random(6) === 0);
  return Object.fromEntries(changed.map(([name, values]) => [`editor.${name}`, values[random(values.length)]]));
}

/** The editor neither closes a pair nor indents on a line that it has yet to tokenize. */
const tokenize = () => wb.command('editor.action.forceRetokenize');

/** Each script starts from the same text and clipboard, so that it can be read by itself. */
async function play(file, content, scripts, { afterKey, settle }) {
  const texts = [];
  for (const script of scripts) {
    await wb.host(
      async ({ vscode }, { file, content }) => {
        const edit = new vscode.WorkspaceEdit();
        edit.replace(vscode.Uri.file(file), new vscode.Range(0, 0, 1e6, 0), content);
        await vscode.workspace.applyEdit(edit);
      },
      { file, content },
    );
    for (const key of ['Control+Home', 'Control+c', 'ArrowDown', 'End', ...script, '@']) {
      await wb.keyboard.press(key);
      await afterKey?.();
    }
    await settle();
    texts.push((await documentAt(file)).text);
  }
  return texts;
}

describe("Emacs View's commands against the normal editor", () => {
  for (let first = FIRST_SEED; first < FIRST_SEED + seedCount(2 * SEEDS_PER_MIX); first += SEEDS_PER_MIX) {
    it(`leaves the same files for the seeds from ${first}`, async () => {
      const random = seeded(first * 7919 + 1);
      const [name, content] = FILES[Math.floor(first / SEEDS_PER_MIX) % FILES.length];
      const settings = settingsFor(random);
      const keysOf = () => Array.from({ length: 16 }, () => KEYS[random(KEYS.length)]).flat();
      const scripts = Array.from({ length: SEEDS_PER_MIX }, keysOf);
      // The editor indents pasted text by its tokens from before the paste, and so counts brackets in a pasted comment.
      // Only Ruby's rules find comments by themselves.
      if (name !== 'a.rb') delete settings['editor.autoIndentOnPaste'];
      await wb.settings({ ...QUIET, ...settings });

      const file = await wb.open(`editor-${name}`, content);
      // The editor colours brackets once it has both the grammar and the configuration of the language.
      await wb.page.locator('.view-line .bracket-highlighting-0').first().waitFor();
      await wb.page.waitForFunction(() => document.querySelector('.view-line [class^=mtk]:not(.mtk1)'));
      const expected = await play(file, content, scripts, { afterKey: tokenize, settle: () => wb.command('noop') });
      const view = await openView(`view-${name}`, content);
      const found = await play(view.file, content, scripts, { settle: () => view.settled() });
      const differences = scripts
        .map((keys, index) => ({ keys: keys.join(' '), editor: expected[index], view: found[index] }))
        .filter(({ editor, view }) => editor !== view);
      assert.ok(differences.length === 0, JSON.stringify({ name, settings, differences }, undefined, 1));
    });
  }
});
