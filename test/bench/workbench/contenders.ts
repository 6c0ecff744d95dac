// Each extension under test runs in a workbench of its own. They take turns, so that all meet the same machine.

import { readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseSettings } from '../../doc-examples';
import { startWorkbench } from '../../workbench/harness';
import { median } from '../figures';
import { RULES } from '../workload';

export const FLOOR = path.join(__dirname, 'floor');

/** The share of all processors in use below which the machine counts as idle. */
const IDLE_LOAD = 0.15;
const MAX_IDLE_WAIT = 120;

export async function startOurs() {
  const workbench = await startWorkbench({ settings: { 'emacsDisplay.rules': RULES } });
  return { name: 'Emacs Display', workbench };
}

export async function startFloor() {
  const workbench = await startWorkbench({ emacsDisplay: false, extensions: [FLOOR] });
  return { name: 'Floor', workbench };
}

/** @param extension A `.vsix` file or a folder. */
export async function startPeer(extension, settingsFile) {
  const settings = settingsFile ? parseSettings(readFileSync(settingsFile, 'utf8')) : {};
  const workbench = await startWorkbench({ emacsDisplay: false, extensions: [path.resolve(extension)], settings });
  return { name: path.basename(extension), workbench };
}

/** Waits for background work, such as VS Code's tokenizing of a file that has just opened. */
export async function idle() {
  const idleTime = () => os.cpus().reduce((sum, { times }) => sum + times.idle, 0) / os.cpus().length;
  for (let seconds = 0; seconds < MAX_IDLE_WAIT; seconds++) {
    const before = idleTime();
    await sleep(1000);
    if (idleTime() - before > 1000 * (1 - IDLE_LOAD)) return;
  }
  console.error('The machine does not come to rest, so the figures that follow are noisy.');
}

/** The median of each contender's samples. The first rounds only warm up. */
export async function takeTurns(contenders, sample, { rounds, warmUp }) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [index, contender] of contenders.entries()) samples[index].push(await sample(contender, round));
  }
  return samples.map((each) => median(each.slice(warmUp)));
}

/** The contenders are the floor, ours, and any peers. */
export function figures(contenders, measure, target, [least, ...times]) {
  return times.map((time, index) => ({
    measure: index === 0 ? measure : `${measure}, by ${contenders[index + 1].name}`,
    against: 'The floor',
    ours: time,
    theirs: least,
    unit: 'ms',
    target: index === 0 ? target : undefined,
  }));
}
