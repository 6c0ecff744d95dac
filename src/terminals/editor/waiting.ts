import * as vscode from 'vscode';
import type { Clock } from '../../engine/redisplay/terminal';

/**
 * Messages to and from the workbench keep their order. So by the time this resolves, it has applied all that we had
 * sent, and we have heard of all that happened there before.
 */
export async function roundTrip(): Promise<void> {
  await vscode.commands.executeCommand('noop').then(undefined, () => undefined);
}

export function pause(clock: Clock, milliseconds: number): Promise<void> {
  return new Promise((resolve) => clock.after(milliseconds, resolve));
}

/** How long work may hold the thread, in milliseconds. */
const SLICE = 4;

/** Collects the steps of a long job, letting input in between. The result is undefined if `holds` stops being true meanwhile. */
export async function collect<T>(steps: Iterable<T>, clock: Clock, holds: () => boolean): Promise<T[] | undefined> {
  const results: T[] = [];
  let began = clock.now();
  for (const step of steps) {
    results.push(step);
    if (clock.now() - began < SLICE) continue;
    await new Promise<void>((resolve) => clock.defer(resolve));
    if (!holds()) return undefined;
    began = clock.now();
  }
  return results;
}
