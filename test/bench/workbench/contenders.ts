// Each extension under test runs in a workbench of its own. They take turns, so that all meet the same machine.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import ourManifest from '../../../package.json';
import { scratchFolder } from '../../../scripts/processes';
import { parseSettings } from '../../doc-examples';
import { startWorkbench } from '../../workbench/harness';
import { median } from '../figures';
import { RULES } from '../workload';
import floorManifest from './floor/package.json';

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

/** The floor with our activation events, which shows how much of a head start is due to those alone. */
export async function startEarlyFloor() {
  const folder = scratchFolder(path.join(os.tmpdir(), 'floor-'));
  cpSync(FLOOR, folder, { recursive: true });
  const { activationEvents } = ourManifest;
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...floorManifest, activationEvents }));
  return { name: 'Floor', workbench: await startWorkbench({ emacsDisplay: false, extensions: [folder] }) };
}

/** The floor decorates its word on a screen that our other rules have decorated. That shows what the screen costs. */
export async function startFloorBesideOurs() {
  const settings = { 'emacsDisplay.rules': { ...RULES, mark: false } };
  return { name: 'the floor, beside our other rules', workbench: await startWorkbench({ extensions: [FLOOR], settings }) };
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
