import { type Disposable, Emitter } from '../events';
import { Shadowing } from '../shadowing';
import type { Properties } from '../values/properties';

/** Named sets of default properties, shared by every buffer. */
export class Categories {
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly byName = new Shadowing<Properties>(this.changed);

  get(name: string): Properties | undefined {
    return this.byName.get(name);
  }

  define(name: string, properties: Properties): Disposable {
    return this.byName.add(name, properties);
  }

  /** A property's own value, or else its category's. */
  lookUp(properties: Properties, name: string): unknown {
    const own = ownValue(properties, name);
    if (own !== undefined || !properties.category) return own;
    const category = this.byName.get(properties.category);
    return category && ownValue(category, name);
  }
}

/** Reads a record's own member. Property names come from clients, so `constructor` must not find the inherited one. */
export function ownValue<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  const value = record[name];
  return value !== undefined && Object.hasOwn(record, name) ? value : undefined;
}

/** Tags the ranges that may hide or replace text, so that searches for those skip all others. */
export const CONCEALS = 2;
/** Tags the ranges that may have modification hooks. */
export const HOOKED = 4;
/** Tags the ranges that may mark the overview ruler. */
export const MARKS_RULER = 8;

export function tagsOf(properties: Properties): number {
  if (properties.category) return CONCEALS | HOOKED | MARKS_RULER;
  const conceals =
    properties.invisible !== undefined || properties.display !== undefined || properties.reveal !== undefined;
  const hooked = properties.modificationHooks ?? properties.insertInFrontHooks ?? properties.insertBehindHooks;
  return (conceals ? CONCEALS : 0) | (hooked ? HOOKED : 0) | (properties.overviewRuler ? MARKS_RULER : 0);
}
