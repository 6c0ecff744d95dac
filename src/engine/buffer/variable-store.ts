import { type Disposable, Emitter } from '../events';
import type { Owner } from '../owner';
import type { FaceValue } from '../values/faces';
import { isList } from '../values/properties';
import { DEFAULT_VARIABLES, type InvisibilityEntry, type Variables } from '../values/variables';
import { ownValue } from './categories';

/** A change to a variable that keeps what other clients put in it. */
export type Amendment = (variables: Variables) => Partial<Variables>;

export function addToInvisibilitySpec(entry: InvisibilityEntry): Amendment {
  return ({ invisibilitySpec: spec }) => ({ invisibilitySpec: [entry, ...(isList(spec) ? spec : spec ? [spec] : [])] });
}

export function remapFaceRelative(name: string, face: FaceValue): Amendment {
  return ({ faceRemapping }) => ({
    faceRemapping: { ...faceRemapping, [name]: [face, ownValue(faceRemapping, name) ?? name] },
  });
}

/** The variables set at one level: the defaults, a buffer or a window. Each client's values come off on their own. */
export class VariableStore {
  private readonly settings = new Map<Owner, Partial<Variables>>();
  private readonly amendments = new Set<{ readonly amend: Amendment }>();
  private cache: { readonly inherited: Variables; readonly values: Variables } | undefined;
  private readonly changed = new Emitter();
  /** Fires for this store's own changes, not its parent's. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly parent?: VariableStore) {}

  /** The values in force here. The result is the same object until one of them changes. */
  get values(): Variables {
    const inherited = this.parent?.values ?? DEFAULT_VARIABLES;
    if (this.cache?.inherited !== inherited) {
      let values = inherited;
      for (const own of this.settings.values()) values = { ...values, ...own };
      for (const { amend } of this.amendments) values = { ...values, ...amend(values) };
      this.cache = { inherited, values };
    }
    return this.cache.values;
  }

  /** Whether a client has set the variable, here or above. */
  isSet(name: keyof Variables): boolean {
    return [...this.settings.values()].some((own) => name in own) || this.parent?.isSet(name) === true;
  }

  /** The client that set last wins. An undefined value takes back the client's own. */
  set(owner: Owner, values: Partial<Variables>): void {
    const entries = Object.entries<unknown>({ ...this.settings.get(owner), ...values });
    this.settings.delete(owner);
    this.settings.set(owner, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
    this.invalidate();
  }

  amend(amend: Amendment): Disposable {
    const amendment = { amend };
    this.amendments.add(amendment);
    this.invalidate();
    return {
      dispose: () => {
        if (this.amendments.delete(amendment)) this.invalidate();
      },
    };
  }

  removeOwned(owner: Owner): void {
    if (this.settings.delete(owner)) this.invalidate();
  }

  private invalidate(): void {
    this.cache = undefined;
    this.changed.fire();
  }
}
