import type * as v from 'valibot';
import type { Client } from '../../api/types';
import { conform, type ConformOptions } from '../../api/validation/conform';
import { faceName } from '../../api/validation/faces';
import { bitmapName } from '../../api/validation/properties';
import { didYouMean, quote } from '../../api/validation/spelling';
import type { Disposable } from '../../engine/events';
import type { Clock } from '../../engine/redisplay/terminal';
import type { Entry } from './settings';

/** How many milliseconds modes and other extensions get to define the faces and bitmaps that settings name. */
const GRACE = 1000;

/** The most unknown names that get a suggestion. Each is compared with all that exist, so thousands would take seconds. */
const MAX_ADVISED = 50;

export type NameKind = 'face' | 'fringe bitmap';

const KINDS = new Map<v.GenericSchema, NameKind>([
  [faceName, 'face'],
  [bitmapName, 'fringe bitmap'],
]);

interface Use {
  readonly entry: Entry;
  readonly kind: NameKind;
  readonly name: string;
}

/** Checks the values in settings, and a little later, that the faces and bitmaps they name exist. An unknown name disables nothing. */
export class NameChecker implements Disposable {
  private uses: Use[] = [];
  private cancel: (() => void) | undefined;

  /** @param isInSettings Whether an entry has this name, even a bad one, which has a message of its own. */
  constructor(
    private readonly client: Client,
    private readonly clock: Pick<Clock, 'after'>,
    private readonly isInSettings: (kind: NameKind, name: string) => boolean,
  ) {}

  conform<S extends v.GenericSchema>(
    schema: S,
    value: unknown,
    entry: Entry,
    options?: ConformOptions,
  ): v.InferOutput<S> {
    const onString = (each: v.GenericSchema, name: string): void => {
      const kind = KINDS.get(each);
      if (!kind) return;
      this.uses.push({ entry, kind, name });
      this.cancel ??= this.clock.after(GRACE, () => this.check());
    };
    return conform(schema, value, { ...options, isStrict: true, onString });
  }

  dispose(): void {
    this.cancel?.();
  }

  private check(): void {
    const { uses, client } = this;
    this.uses = [];
    this.cancel = undefined;
    const defined = { face: new Set(client.faceList()), 'fringe bitmap': new Set(client.fringeBitmapList()) };
    let advised = 0;
    for (const { entry, kind, name } of uses) {
      if (defined[kind].has(name) || this.isInSettings(kind, name)) continue;
      const advice = advised++ < MAX_ADVISED ? this.adviceOn(kind, name, defined[kind]) : '';
      entry.report(`There is no ${kind} named ${quote(name)}.${advice}`);
    }
  }

  private adviceOn(kind: NameKind, name: string, defined: ReadonlySet<string>): string {
    const isColor = kind === 'face' && this.client.colorValues(name) !== undefined;
    return isColor ? ` For the colour, write {"foreground": ${quote(name)}}.` : didYouMean(name, defined);
  }
}
