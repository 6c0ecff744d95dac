// How soon a file is decorated after a reload, and what loading the code and calling `activate` costs.

import os from 'node:os';
import path from 'node:path';
import { existsSync } from 'node:fs';
import { extensionFolder } from '../../../scripts/paths';
import { scratchFolder } from '../../../scripts/processes';
import { until } from '../../workbench/harness';
import { median } from '../figures';
import { RULES } from '../workload';
import { figures, FLOOR, idle, takeTurns } from './contenders';
import { openSource } from './editor';

const against = (measure, ours, theirs, rest) => ({ measure, against: 'The floor', ours, theirs, unit: 'ms', ...rest });

/** Notes the first frame with the file's text, and the first with a decoration. It travels as text. */
function watchStartInPage() {
  const times = (globalThis.start = {});
  (function eachFrame() {
    if (document.querySelector('.view-line span span')) times.text ??= performance.now();
    if (document.querySelector('.view-line [class*="ced-"]')) times.undecorated = performance.now() - times.text;
    else requestAnimationFrame(eachFrame);
  })();
}

async function timeUndecorated({ workbench }) {
  await idle();
  await workbench.reload();
  const time = await workbench.page.waitForFunction(() => globalThis.start.undecorated, undefined, { polling: 200 });
  return time.jsonValue();
}

export async function* measureReload(contenders) {
  for (const { workbench } of contenders) {
    await workbench.page.addInitScript(watchStartInPage);
    await openSource(workbench, 1000);
  }
  const times = await takeTurns(contenders, timeUndecorated, { rounds: 11, warmUp: 1 });
  yield* figures(contenders, 'Text shown until first decoration, after a reload', 1.05, times);
}

/** Activates the floor and then us by hand, in an extension host that has come to rest, and gives both times. */
async function activateAtRest(workbench, storage) {
  await workbench.reload();
  await idle();
  const activate = ({ vscode, require }, { folder, storage }) => {
    const memory = { get() {}, update() {}, keys: () => [] };
    const [extensionUri, globalStorageUri] = [folder, storage].map((each) => vscode.Uri.file(each));
    const context = { subscriptions: [], workspaceState: memory, globalState: memory, extensionUri, globalStorageUri };
    const began = performance.now();
    require(folder).activate(context);
    return performance.now() - began;
  };
  const theirs = await workbench.host(activate, { folder: FLOOR, storage });
  return { theirs, ours: await workbench.host(activate, { folder: extensionFolder, storage }) };
}

/** The floor's workbench lacks our extension, so it can load both, the floor for a second time. */
export async function* measureActivation([{ workbench }]) {
  await openSource(workbench, 1000);
  await workbench.settings({ 'emacsDisplay.rules': RULES });
  const storage = path.join(scratchFolder(path.join(os.tmpdir(), 'storage-')), 'extension');
  const first = await activateAtRest(workbench, storage);
  await until(() => existsSync(storage));
  await idle();
  const samples = [];
  while (samples.length < 5) samples.push(await activateAtRest(workbench, storage));
  const [ours, theirs] = ['ours', 'theirs'].map((whose) => median(samples.map((sample) => sample[whose])));
  yield against('Activation, at rest', ours, theirs, { target: 40, isDifference: true });
  yield against('The same, the first time after installing', first.ours, first.theirs, { isDifference: true });
  await workbench.reload();
}
