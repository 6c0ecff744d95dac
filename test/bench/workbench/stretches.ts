// How long the extension holds its host at a time. All its drawing runs from timers, so those are timed.

import { idle } from './contenders';
import { openSource } from './editor';

/** A stretch longer than this many milliseconds is counted. */
const LONG = 16;
const LIMITS = { 'opening the first file': 50 };

function timeOurTimers({ vscode, state, subscriptions }) {
  const folder = vscode.extensions.getExtension('emacs-display.emacs-display').extensionPath;
  const busyTime = () => Object.values(process.threadCpuUsage()).reduce((sum, part) => sum + part) / 1000;
  state.stretches = [];
  for (const name of ['setTimeout', 'setImmediate']) {
    const original = globalThis[name];
    const timed = (callback) => () => {
      const [began, busy] = [performance.now(), busyTime()];
      callback();
      // This tick comes once the promises that the callback has settled have run, such as those that load code.
      const end = () => state.stretches.push({ time: performance.now() - began, busy: busyTime() - busy });
      queueMicrotask(() => process.nextTick(end));
    };
    const isOurs = () => new Error().stack.split('\n')[3].includes(folder);
    globalThis[name] = Object.assign(
      (callback, ...rest) => original(isOurs() ? timed(callback) : callback, ...rest),
      original,
    );
    subscriptions.push({ dispose: () => (globalThis[name] = original) });
  }
}

const ACTIVITIES = {
  'opening the first file': (workbench) => openSource(workbench, 100_000),
  async 'typing and paging'({ keyboard }) {
    await keyboard.type('\nprint("TODO: see SHOP-1", lambda total: total <= 3)'.repeat(2), { delay: 100 });
    for (let page = 0; page < 30; page++) await keyboard.press('PageDown', { delay: 200 });
  },
  'fontifying all 100,000 lines': (workbench) =>
    workbench.host(({ vscode, api }) =>
      api.createClient('bench').bufferOf(vscode.window.activeTextEditor.document).ensureFontified(),
    ),
};

export async function* measureStretches([{ workbench }]) {
  // The first file is one that a new extension host opens.
  await workbench.reset();
  await workbench.reload();
  await idle();
  await workbench.host(timeOurTimers);
  for (const [name, activity] of Object.entries(ACTIVITIES)) {
    await activity(workbench);
    await idle();
    const stretches = await workbench.host(({ state }) => state.stretches.splice(0));
    const times = stretches.map(({ time }) => time).sort((a, b) => a - b);
    const over = times.filter((time) => time > LONG).length;
    yield {
      measure: `Longest stretch in the host, ${name}; ${over} of ${times.length.toLocaleString('en')} are over ${LONG} ms`,
      against: 'The longest by processor time',
      ours: times.at(-1),
      theirs: Math.max(...stretches.map(({ busy }) => busy)),
      unit: 'ms',
      limit: LIMITS[name] ?? LONG,
    };
  }
}
