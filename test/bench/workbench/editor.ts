// Typing, jumping and paging in the normal editor.

import { setTimeout as sleep } from 'node:timers/promises';
import { record, showsText } from '../../workbench/frames';
import { BLOCK_LINES, MARK, SECRET, source } from '../workload';
import { figures, idle, takeTurns } from './contenders';
import { rest, timeToPaint } from './probes';

/** Of each block of the source, this line ends in the mark. */
const MARKED_LINE = 15;

/** VS Code gives this class prefix to what an extension has decorated. */
function decoratedText() {
  return [...document.querySelectorAll('.view-lines > .view-line')]
    .map((row) => [
      row.style.top,
      ...[...row.querySelectorAll('[class*="ced-"]')].map((span) => span.textContent || '·'),
    ])
    .filter((row) => row.length > 1)
    .map((row) => row.join(''))
    .sort()
    .join('\n');
}

function decoratedWords(word) {
  return [...document.querySelectorAll('.view-line [class*="ced-"]')].filter((span) => span.textContent === word)
    .length;
}

/** Opens the source, with the cursor after a mark in the middle of it. */
export async function openSource(workbench, lines) {
  const name = `orders${lines}.py`;
  // VS Code takes most of a minute to tokenize the largest file, so suites that follow each other share it.
  if (!(await workbench.host(({ vscode }) => vscode.window.activeTextEditor?.document.fileName))?.endsWith(name)) {
    await workbench.command('workbench.action.revertAndCloseActiveEditor');
    await workbench.open(name, source(lines));
  }
  const line = Math.floor(lines / 2 / BLOCK_LINES) * BLOCK_LINES + MARKED_LINE;
  await workbench.host(({ vscode }, line) => {
    const editor = vscode.window.activeTextEditor;
    const { end } = editor.document.lineAt(line).range;
    editor.selection = new vscode.Selection(end, end);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
  }, line);
}

/** The key completes a new match, so VS Code cannot paint it by growing a range that it has. */
async function keyToDecoration({ workbench: { page, keyboard } }) {
  await keyboard.press('Backspace');
  await rest(250);
  const act = () => keyboard.press(MARK.at(-1));
  return timeToPaint(page, { event: 'keydown', read: decoratedWords, argument: MARK, act, quiet: 50 });
}

/** A click on the scroll bar. Each round lands on lines that have not been shown. */
async function jump({ workbench: { page, keyboard, mouse } }, round) {
  await keyboard.press('Control+Home');
  await rest(500);
  const bar = await page.locator('.monaco-editor.focused .editor-scrollable > .scrollbar.vertical').boundingBox();
  await mouse.move(bar.x + bar.width / 2, bar.y + bar.height / 2 + 6 * round - 60);
  const act = () => mouse.down().then(() => mouse.up());
  return timeToPaint(page, { event: 'pointerdown', read: decoratedText, act, quiet: 500 });
}

async function paging({ page, keyboard }, perSecond) {
  const act = async () => {
    const began = performance.now();
    for (let count = 1; count <= 60; count++) {
      await keyboard.down('PageDown');
      await sleep(began + (count * 1000) / perSecond - performance.now());
    }
    await keyboard.up('PageDown');
    await rest(500);
  };
  await keyboard.press('Control+Home');
  await idle();
  const frames = await record(page, { event: 'keydown', read: showsText, argument: SECRET, act });
  return {
    measure: `Frames that show hidden text, paging ${perSecond} times a second`,
    against: 'All frames',
    ours: frames.filter(({ value }) => value).length,
    theirs: frames.length,
    unit: '',
    limit: 0,
  };
}

async function openInAll(contenders, lines) {
  for (const { workbench } of contenders) await openSource(workbench, lines);
  await idle();
}

export async function* measureKeys(contenders, lines) {
  await openInAll(contenders, lines);
  const times = await takeTurns(contenders, keyToDecoration, { rounds: 41, warmUp: 5 });
  yield* figures(contenders, `Key to painted decoration, at ${lines.toLocaleString('en')} lines`, 1.1, times);
}

export async function* measureJump(contenders) {
  await openInAll(contenders, 100_000);
  const times = await takeTurns(contenders, jump, { rounds: 15, warmUp: 2 });
  yield* figures(contenders, 'Jump to the middle of 100,000 lines, until all is drawn', 1.2, times);
}

export async function* measurePaging([ours]) {
  await openInAll([ours], 100_000);
  for (const perSecond of [10, 30]) yield await paging(ours.workbench, perSecond);
}
