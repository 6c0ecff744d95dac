// Emacs View beside the normal editor, on the same file and with the same rules.

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { until } from '../../workbench/harness';
import { SUGGESTING } from '../../workbench/terminals/view/popups';
import { shownView } from '../../workbench/terminals/view/view';
import { source } from '../workload';
import { idle, takeTurns } from './contenders';
import { rest, scrollFrameTime, timeToPaint } from './probes';

/** No file has it. */
const KEY = '~';

export const VIEW_FILES = {
  small: { title: '1,000 lines', name: 'orders.py', content: () => source(1000) },
  large: { title: '1,000,000 lines', name: 'orders.py', content: () => source(1_000_000) },
  line: {
    title: 'a 2 MB line',
    name: 'bundle.py',
    content: () => 'if self.total <= 42: pay(self.card); '.repeat(54_000),
  },
};

const SURFACES = {
  editor: {
    rows: '.view-lines',
    completions: '.suggest-widget.visible',
    fringeMarks: ['.dirty-diff-glyph', '.codicon-debug-breakpoint', '.codicon-folding-expanded'],
    scrolled: () => document.querySelector('.monaco-editor.focused .lines-content').style.top,
    async show(workbench, file) {
      await workbench.host(({ vscode }, file) => void vscode.window.showTextDocument(vscode.Uri.file(file)), file);
      await workbench.page.locator('.monaco-editor.focused .view-line').first().waitFor();
      return workbench.page;
    },
  },
  view: {
    rows: '.rows',
    completions: '.popup.completion',
    fringeMarks: ['.left-margin .picture'],
    scrolled: () => [...document.querySelectorAll('.rows .row')].map((row) => row.style.top + row.textContent).join(),
    async show(workbench, file) {
      await workbench.host(
        ({ vscode }, file) =>
          vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(file), 'emacsDisplay.view'),
        file,
      );
      const { frame } = await shownView(file, workbench);
      await until(() => frame.evaluate(() => document.hasFocus()));
      return frame;
    },
  },
};

const showsKey = ({ rows, key }) => document.querySelector(rows).textContent.includes(key);

async function measureSurface(workbench, file, { rows, scrolled, show }) {
  const frame = await show(workbench, file);
  await workbench.keyboard.press('Control+Home');
  await idle();
  const type = async () => {
    const act = () => workbench.keyboard.press(KEY);
    const time = await timeToPaint(frame, {
      event: 'keydown',
      read: showsKey,
      argument: { rows, key: KEY },
      act,
      quiet: 50,
    });
    await workbench.keyboard.press('Backspace');
    await until(async () => !(await frame.evaluate(showsKey, { rows, key: KEY })));
    await rest(250);
    return time;
  };
  const [key] = await takeTurns([frame], type, { rounds: 21, warmUp: 3 });
  await idle();
  const scroll = await scrollFrameTime(frame, rows, scrolled);
  return { key, scroll };
}

const WORD = 'invoiceTotal7';

const CODE = Array.from(
  { length: 250 },
  (_, index) => `export function invoiceTotal${index}(count: number) {
  const total = Math.max(count, ${index});
  return total + ${index % 10 === 0 ? 'missing' : 'count'};
}
`,
).join('');

/** The shared settings have these off. */
const LANGUAGE_FEATURES = {
  ...SUGGESTING,
  'typescript.tsserver.useSyntaxServer': 'auto',
  'typescript.validate.enable': true,
  'typescript.inlayHints.parameterNames.enabled': 'literals',
  'typescript.inlayHints.variableTypes.enabled': true,
  'git.enabled': true,
  'debug.allowBreakpointsEverywhere': true,
  'editor.showFoldingControls': 'always',
};

/** Writes a file in which every third function differs from what Git has staged, and the first ten have breakpoints. */
async function writeChangedCode(workbench) {
  const file = workbench.write('invoices.ts', CODE.replaceAll(/(?<=count, \d*[0369])\)/g, ', 1)'));
  for (const args of [['init'], ['add', '.']]) execFileSync('git', args, { cwd: path.dirname(file), stdio: 'ignore' });
  workbench.write('invoices.ts', CODE);
  await workbench.command('git.openRepository', path.dirname(file));
  await workbench.host(({ vscode, subscriptions }, file) => {
    const places = Array.from({ length: 10 }, (_, index) => new vscode.Position(4 * index + 2, 0));
    const breakpoints = places.map((at) => new vscode.SourceBreakpoint(new vscode.Location(vscode.Uri.file(file), at)));
    vscode.debug.addBreakpoints(breakpoints);
    subscriptions.push({ dispose: () => vscode.debug.removeBreakpoints(breakpoints) });
  }, file);
  return file;
}

/** Types a word into a call three times, under a completion list and a signature, and among problems and inlay hints. */
async function measureWord(workbench, file, { rows, show, completions, fringeMarks }) {
  const frame = await show(workbench, file);
  for (const mark of fringeMarks) await frame.locator(mark).first().waitFor();
  await until(() =>
    frame.evaluate((rows) => /const.total.?:.number/s.test(document.querySelector(rows).textContent), rows),
  );
  await workbench.keyboard.press('Control+Home');
  await workbench.keyboard.press('End');
  await workbench.keyboard.type('isFinite(');
  await idle();
  let count = 0;
  const type = async () => {
    const typed = WORD.slice(0, (count++ % WORD.length) + 1);
    const act = () => workbench.keyboard.press(typed.at(-1));
    const argument = { rows, key: `isFinite(${typed}` };
    const time = await timeToPaint(frame, { event: 'keydown', read: showsKey, argument, act, quiet: 50 });
    if (typed !== WORD) return time;
    await frame.locator(completions).waitFor();
    await workbench.keyboard.press('Control+Backspace');
    await until(async () => !(await frame.evaluate(showsKey, { rows, key: `isFinite(${WORD[0]}` })));
    return time;
  };
  const [key] = await takeTurns([frame], type, { rounds: 3 * WORD.length, warmUp: WORD.length });
  return key;
}

export async function* measureLanguageFeatures([{ workbench }]) {
  await workbench.reset();
  await workbench.settings(LANGUAGE_FEATURES);
  const code = await writeChangedCode(workbench);
  const theirs = await measureWord(workbench, code, SURFACES.editor);
  await workbench.command('workbench.action.revertAndCloseActiveEditor');
  yield {
    measure: "Emacs View's key to paint, in 1,000 lines of TypeScript with the language features on",
    against: 'The normal editor',
    ours: await measureWord(workbench, code, SURFACES.view),
    theirs,
    unit: 'ms',
    target: 1,
  };
}

export async function* measureView([{ workbench }], { title, name, content }) {
  await workbench.reset();
  // The view wraps a long line, and without wrapping the editor would have nothing to scroll.
  await workbench.settings({ 'editor.wordWrap': title.includes('MB') ? 'on' : 'off' });
  const file = workbench.write(name, content());
  const editor = await measureSurface(workbench, file, SURFACES.editor);
  await workbench.command('workbench.action.revertAndCloseActiveEditor');
  const view = await measureSurface(workbench, file, SURFACES.view);
  for (const [kind, measure] of Object.entries({ key: 'key to paint', scroll: 'scroll frame time' })) {
    yield {
      measure: `Emacs View's ${measure}, in ${title}`,
      against: 'The normal editor',
      ours: view[kind],
      theirs: editor[kind],
      unit: 'ms',
      target: 1.2,
    };
  }
}
