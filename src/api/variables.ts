import type { VariableStore } from '../engine/buffer/variable-store';
import { type Disposable, DisposableSet, type Event } from '../engine/events';
import type { Owner } from '../engine/owner';
import type { Holdings } from './context';
import { isSame } from './same';
import type { VariableMethods, Variables } from './types';
import { checkVariables } from './validation/checks';

type Name = keyof Variables;

/** A store, and then those that it inherits from. */
type Levels = readonly [VariableStore, ...VariableStore[]];

/** Fires with the names of the variables whose value has changed at the first of the levels. */
function changesOf(levels: Levels): Event<readonly Name[]> {
  return (listener) => {
    let last = levels[0].values;
    const compare = (): void => {
      const before = last;
      last = levels[0].values;
      const names = (Object.keys(last) as Name[]).filter((name) => !isSame(before[name], last[name]));
      if (names.length > 0) listener(names);
    };
    const listening = new DisposableSet();
    for (const level of levels) listening.add(level.onDidChange(compare));
    return listening;
  };
}

export function variableMethods(levels: Levels, owner: Owner, owned: Holdings): VariableMethods {
  const [variables] = levels;
  owned.add(() => ({ dispose: () => variables.removeOwned(owner) }));
  return {
    getVariable: (name) => variables.values[name],
    setVariables(values) {
      owned.checkLive();
      variables.set(owner, checkVariables(values));
    },
    onDidChangeVariables: owned.event('onDidChangeVariables', changesOf(levels), (names) => names),
  };
}

export function amendVariable<Key extends Name>(
  store: VariableStore,
  owner: Owner,
  name: Key,
  amend: (value: Variables[Key]) => Variables[Key],
): Disposable {
  const [canonical] = Object.keys(checkVariables({ [name]: undefined })) as Key[];
  if (typeof amend !== 'function') throw new TypeError('An amendment must be a function');
  const amended = (values: Variables): Partial<Variables> => {
    const value: Variables[Key] | undefined = amend(values[canonical]);
    if (value === undefined) throw new TypeError('It returned no value.');
    return checkVariables({ [canonical]: value });
  };
  return store.amend((values) => owner.call(`amendment of ${name}`, amended, values) ?? {});
}
