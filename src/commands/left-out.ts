import type { DisplayString } from '../api/types';
import { remember } from '../engine/remember';

/** Something that an import left out. */
export interface LeftOut {
  readonly what: string;
  /** Completes the sentence "It was left out because it…". */
  readonly reason: string;
}

/** The part of a report that lists what was left out, grouped by reason. */
export function leftOut(all: readonly LeftOut[]): DisplayString {
  const groups = new Map<string, string[]>();
  for (const { what, reason } of all) remember(groups, reason, () => []).push(what);
  return [...groups].map(([reason, group]) => [
    { text: `  Because it ${reason}:\n`, face: 'warning' },
    group.map((what) => `    ${what}\n`),
  ]);
}
