// Loading and activating, as VS Code times it for Show Running Extensions.

import { idle, takeTurns } from './contenders';
import { openSource } from './editor';

async function activation({ name, workbench }) {
  await workbench.reload();
  await idle();
  await workbench.command('workbench.action.showRuntimeExtensions');
  const row = workbench.page.locator('.runtime-extensions-editor .extension', { hasText: name });
  const label = await row.locator('.activation-time', { hasText: 'ms' }).textContent();
  await workbench.command('workbench.action.closeActiveEditor');
  return Number(/([\d.]+) ?ms/.exec(label)[1]);
}

export async function* measureActivation([floor, ours]) {
  for (const { workbench } of [floor, ours]) await openSource(workbench, 1000);
  const [theirs, time] = await takeTurns([floor, ours], activation, { rounds: 7, warmUp: 0 });
  yield {
    measure: 'Activation, with a file open',
    against: 'The floor',
    ours: time,
    theirs,
    unit: 'ms',
    target: 30,
    isDifference: true,
  };
}
