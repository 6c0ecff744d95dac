// Loading the extension's code and calling `activate`, with a file open.

import { root } from '../../../scripts/paths';
import { RULES } from '../workload';
import { FLOOR, idle, takeTurns } from './contenders';
import { openSource } from './editor';

const ROUNDS = { rounds: 5, warmUp: 0 };

const figure = (measure, [theirs, ours]) => ({
  measure,
  against: 'The floor',
  ours,
  theirs,
  unit: 'ms',
  target: 30,
  isDifference: true,
});

/** As Show Running Extensions gives it. The rest of VS Code is starting too, and takes its share of the processors. */
async function duringStartUp({ name, workbench }) {
  await workbench.reload();
  await idle();
  await workbench.command('workbench.action.showRuntimeExtensions');
  const row = workbench.page.locator('.runtime-extensions-editor .extension', { hasText: name });
  const label = await row.locator('.activation-time', { hasText: 'ms' }).textContent();
  await workbench.command('workbench.action.closeActiveEditor');
  return Number(/([\d.]+) ?ms/.exec(label)[1]);
}

async function atRest(workbench, folder) {
  await workbench.reload();
  await idle();
  return workbench.host(({ vscode, require }, folder) => {
    const memory = { get() {}, update() {}, keys: () => [] };
    const extensionUri = vscode.Uri.file(folder);
    const began = performance.now();
    require(folder).activate({ subscriptions: [], workspaceState: memory, globalState: memory, extensionUri });
    return performance.now() - began;
  }, folder);
}

export async function* measureActivation([floor, ours]) {
  for (const { workbench } of [floor, ours]) await openSource(workbench, 1000);
  yield figure('Activation, while VS Code starts', await takeTurns([floor, ours], duringStartUp, ROUNDS));
  // The floor's workbench lacks our extension, so it can load both, the floor for a second time.
  await floor.workbench.settings({ 'emacsDisplay.rules': RULES });
  const folders = [FLOOR, root];
  yield figure('Activation, at rest', await takeTurns(folders, (folder) => atRest(floor.workbench, folder), ROUNDS));
}
