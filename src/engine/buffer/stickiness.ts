import type { Owner } from '../owner';
import { isList, isNil } from '../values/properties';

/** The value of a text property. Each call that sets one makes a new cell, which is a `display` value's identity. */
export interface Cell {
  readonly value: unknown;
  readonly owner: Owner;
}

export type Cells = ReadonlyMap<string, Cell>;

export const NO_CELLS: Cells = new Map();

const STICKINESS = ['frontSticky', 'rearNonsticky'] as const;

function lists(cells: Cells, list: (typeof STICKINESS)[number], name: string): boolean {
  const value = cells.get(list)?.value as boolean | readonly string[] | null | undefined;
  return isList(value) ? value.includes(name) : !isNil(value);
}

function isRearSticky(cells: Cells, name: string): boolean {
  return name !== 'display' && !lists(cells, 'rearNonsticky', name);
}

/** Whether text inserted inside a run simply joins it. */
function absorbs(cells: Cells): boolean {
  if (cells.get('rearNonsticky')?.value === true) return false;
  return [...cells.keys()].every((name) => isRearSticky(cells, name) || lists(cells, 'frontSticky', name));
}

/** The properties of text typed between a character with `before` and one with `after`. */
export function inheritedCells(before: Cells, after: Cells): Cells {
  if (before === after && absorbs(before)) return before;
  const inherited = new Map<string, Cell>();
  const donors = new Map<string, Cells>();
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    if (STICKINESS.some((list) => list === name)) continue;
    const rear = isRearSticky(before, name) ? before.get(name) : undefined;
    const front = lists(after, 'frontSticky', name) ? after.get(name) : undefined;
    const cell = front && isNil(rear?.value) ? front : rear;
    if (!cell) continue;
    inherited.set(name, cell);
    donors.set(name, cell === rear ? before : after);
  }
  // An inherited property keeps the stickiness that it had on the neighbour from which it came.
  for (const list of STICKINESS) {
    const names = [...donors].filter(([name, donor]) => lists(donor, list, name)).map(([name]) => name);
    const first = inherited.get(names[0]);
    if (first) inherited.set(list, { value: names, owner: first.owner });
  }
  return inherited;
}
