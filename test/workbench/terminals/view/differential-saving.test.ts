// Plays the same random keys, pauses and saves in Emacs View and in the normal editor, and compares the files.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { seedCount, seeded } from '../../../seeded';
import { wb } from '../../harness';
import { documentAt, nextSave, openView } from './view';

/** This many seeds share one mix of settings, and one pair of editors. */
const SEEDS_PER_MIX = 3;
const FIRST_SEED = Number(process.env.FIRST_SEED) || 0;

const FILES = ['', 'one  \n  two\n    three\n\n\n', 'a\n\tb \n\t\tc', 'x\r\n    y\r\n'];
const KEYS = [
  ...['a', 'b', 'Space', 'Space', 'Space', 'Enter', 'Enter', 'Enter', 'Tab', 'Shift+Tab', 'Backspace', 'Delete'],
  ...['ArrowLeft', 'ArrowRight', 'Shift+ArrowLeft', 'ArrowUp', 'End', 'Control+End', 'Control+Home', 'Control+s'],
  // A pause follows an edit. After a mere motion the view may save once more, which the editor has no cause to.
  ...['a', 'Space', 'Enter'].map((key) => [key, 'pause']),
];

function settingsFor(random) {
  const flags = [
    'files.trimTrailingWhitespace',
    'files.insertFinalNewline',
    'files.trimFinalNewlines',
    'editor.formatOnSave',
    'editor.detectIndentation',
    'editor.insertSpaces',
    'editor.trimAutoWhitespace',
  ];
  return {
    ...Object.fromEntries(flags.map((name) => [name, random(4) > 0])),
    'files.autoSave': random(5) > 0 ? 'afterDelay' : 'off',
    'files.autoSaveDelay': 1,
    'files.autoSaveWhenNoErrors': true,
    'editor.wordWrap': random(2) ? 'on' : 'off',
  };
}

/**
 * An error in a file keeps automatic saves away, so that they come at the pauses alone, however slow the machine is.
 * The formatter puts one blank between an `a` and a `b`.
 */
const setUp = () =>
  wb.host(({ vscode, state, subscriptions }) => {
    const errors = (state.errors = vscode.languages.createDiagnosticCollection());
    state.holdSaves = async (uri) => {
      errors.set(uri, [new vscode.Diagnostic(new vscode.Range(0, 0, 0, 0), 'Not yet')]);
      await vscode.commands.executeCommand('noop');
    };
    const provideDocumentFormattingEdits = (document) =>
      Array.from(document.getText().matchAll(/(?<=a) {2,}(?=b)/g), ({ 0: blanks, index }) =>
        vscode.TextEdit.delete(
          new vscode.Range(document.positionAt(index + 1), document.positionAt(index + blanks.length)),
        ),
      );
    subscriptions.push(
      vscode.languages.registerDocumentFormattingEditProvider('plaintext', { provideDocumentFormattingEdits }),
    );
  });

/** Plays scripts one after another, and gives for each what Ctrl+S wrote and the document at its end. */
async function play(file, scripts, savesAutomatically, settle) {
  const holdSaves = () => wb.host(({ vscode, state }, file) => state.holdSaves(vscode.Uri.file(file)), file);
  await holdSaves();
  const results = [];
  for (const script of scripts) {
    const saves = [];
    for (const key of script) {
      if (key === 'Control+s') {
        await nextSave(file, () => wb.keyboard.press(key));
        saves.push(readFileSync(file, 'utf8'));
      } else if (key !== 'pause') await wb.keyboard.press(key);
      else if (savesAutomatically) {
        await settle();
        // The view makes no edit of a character that is typed over the same one, and so has nothing to save.
        if (!(await documentAt(file)).isDirty) continue;
        await nextSave(file, () => wb.host(({ state }) => state.errors.clear()));
        await holdSaves();
      }
    }
    await settle();
    results.push({ saves, ...(await documentAt(file)) });
  }
  return results;
}

describe('Emacs View against the normal editor', () => {
  for (let first = FIRST_SEED; first < FIRST_SEED + seedCount(SEEDS_PER_MIX); first += SEEDS_PER_MIX) {
    it(`leaves the same files for the seeds from ${first}`, async () => {
      const random = seeded(first * 7919 + 1);
      const [settings, content] = [settingsFor(random), FILES[random(FILES.length)]];
      const scripts = Array.from({ length: SEEDS_PER_MIX }, () => [
        ...Array.from({ length: 20 }, () => KEYS[random(KEYS.length)]).flat(),
        '!',
      ]);
      const savesAutomatically = settings['files.autoSave'] !== 'off';
      await wb.settings(settings);
      await setUp();

      const file = await wb.open('editor.txt', content);
      const expected = await play(file, scripts, savesAutomatically, () => wb.command('noop'));
      const view = await openView('view.txt', content);
      const found = await play(view.file, scripts, savesAutomatically, () => view.settled());
      for (const [index, script] of scripts.entries()) {
        const story = JSON.stringify({ settings, from: expected[index - 1]?.text ?? content, keys: script.join(' ') });
        assert.deepEqual({ story, ...found[index] }, { story, ...expected[index] });
      }
    });
  }
});
