import { formatPath, isRecord, ValueError } from '../../api/validation/conform';
import { quote } from '../../api/validation/spelling';
import { type Disposable, DisposableSet, Emitter, type Event } from '../../engine/events';
import { messageOf } from '../../engine/owner';
import { remember } from '../../engine/remember';

export const SECTION = 'emacsDisplay';
/** The most entries in a setting, unless it has a limit of its own. */
export const MAX_ENTRIES = 10_000;

/** The file and language that a setting is read for. A buffer can serve as one. */
export interface Resource {
  readonly uri?: string;
  readonly languageId?: string;
}

/** Where settings come from. Keys are without the section. */
export interface Configuration {
  /** The value with all levels merged. */
  read(key: string, resource: Resource): unknown;
  /** The languages that may give the setting a value of their own. */
  languagesOf(key: string): readonly string[];
  /** Fires with a test for the keys that may have changed. */
  readonly onDidChange: Event<(key: string) => boolean>;
}

/** One member of a setting, as it is written now. */
export interface Entry {
  readonly name: string;
  /** Tells the user of a fault, unless they have been told of one in this entry, or it has changed since. */
  report(fault: unknown): void;
}

/** Parses an entry. It throws to have the entry reported and left out. */
export type Parser<T> = (value: unknown, entry: Entry) => T;

export interface NamedOptions {
  /** Whether `false` is handed to the parser. By default it turns an entry off. */
  readonly keepsFalse?: boolean;
  readonly maxEntries?: number;
}

export interface SingleSetting<T> {
  get(resource?: Resource): T | undefined;
  readonly onDidChange: Event<void>;
}

/** An entry, once parsed. Every resource for which it reads the same shares it. */
interface Reading<T> {
  readonly entry: Entry;
  value?: T;
  message?: string;
}

/** A setting that is an object of entries by name. */
export class NamedSetting<T> {
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  /** The entries that have been read, by their name and text. */
  private readings = new Map<string, Reading<T>>();
  /** The readings from before the last change. An entry that still reads the same is neither parsed nor reported again. */
  private former = new Map<string, Reading<T>>();
  /** The messages that have been shown for the present and the former readings. */
  private told = new Set<string | undefined>();

  /** @param key The name of the setting, or '' for one whose entries are settings. */
  constructor(
    private readonly key: string,
    private readonly source: Pick<Configuration, 'read' | 'languagesOf'>,
    private readonly parse: Parser<T>,
    private readonly options: NamedOptions & { readonly report: (message: string) => void },
  ) {}

  /** The good entries for a file, or else those outside any language and folder. A value stays the same object until its entry changes. */
  entries(resource: Resource = {}): ReadonlyMap<string, T> {
    return new Map(this.read(resource).map(({ entry, value }) => [entry.name, value as T]));
  }

  /** Whether any file read so far has an entry of this name, good or bad. */
  mentions(name: string): boolean {
    return [...this.readings.values()].some(({ entry }) => entry.name === name);
  }

  /** Applies each entry, and after a change only those that differ. One whose `apply` throws is reported, and tried again after the next change. */
  follow(resource: Resource | undefined, apply: (value: T, entry: Entry) => Disposable | undefined): Disposable {
    const applied = new Map<Reading<T>, Disposable | undefined>();
    const keepOnly = (wanted: ReadonlySet<Reading<T>>): void => {
      for (const [reading, result] of applied) {
        if (!wanted.has(reading) && applied.delete(reading)) result?.dispose();
      }
    };
    const update = (): void => {
      const wanted = new Set(this.read(resource ?? {}));
      keepOnly(wanted);
      for (const reading of wanted) {
        try {
          if (!applied.has(reading)) applied.set(reading, apply(reading.value as T, reading.entry));
        } catch (error) {
          reading.entry.report(error);
        }
      }
    };
    update();
    const following = new DisposableSet();
    following.add({ dispose: () => keepOnly(new Set()) });
    following.add(this.onDidChange(update));
    return following;
  }

  /** Reads the setting for every language that has its own, so that a fault is told when it is made. */
  readAll(): void {
    for (const languageId of [undefined, ...this.source.languagesOf(this.key)]) this.read({ languageId });
  }

  refresh(): void {
    [this.former, this.readings] = [this.readings, new Map<string, Reading<T>>()];
    this.told = new Set([...this.former.values()].map(({ message }) => message));
    this.readAll();
    this.changed.fire();
  }

  private read(resource: Resource): Reading<T>[] {
    const { keepsFalse = false, maxEntries = MAX_ENTRIES } = this.options;
    const value = this.source.read(this.key, resource);
    if (!isRecord(value)) {
      if (value !== undefined && value !== null && value !== false)
        this.refuse(`Expected an object with a name for each entry, not ${quote(value)}.`);
      return [];
    }
    const entries = Object.entries(value).filter(([, each]) => keepsFalse || (each !== false && each !== null));
    if (entries.length > maxEntries)
      this.refuse(`There are more entries than the limit of ${maxEntries}. The rest are left out.`);
    return entries
      .slice(0, maxEntries)
      .map(([name, each]) => this.readingOf(name, each))
      .filter((reading) => 'value' in reading);
  }

  private readingOf(name: string, value: unknown): Reading<T> {
    const text = JSON.stringify([name, value]);
    return this.remember(text, [name], (reading) => {
      reading.value = this.parse(value, reading.entry);
    });
  }

  private refuse(cause: string): void {
    this.remember(cause, [], ({ entry }) => entry.report(cause));
  }

  private remember(text: string, path: readonly string[], fill: (reading: Reading<T>) => void): Reading<T> {
    return remember(this.readings, text, () => {
      const known = this.former.get(text);
      if (known) return known;
      const reading: Reading<T> = {
        entry: { name: path.join(), report: (fault) => this.report(text, reading, path, fault) },
      };
      this.readings.set(text, reading);
      try {
        fill(reading);
      } catch (error) {
        reading.entry.report(error);
      }
      return reading;
    });
  }

  private report(text: string, reading: Reading<T>, path: readonly string[], fault: unknown): void {
    if (reading.message !== undefined || this.readings.get(text) !== reading) return;
    const [inside, cause] = fault instanceof ValueError ? [fault.path, fault.reason] : [[], messageOf(fault)];
    const message = `${formatPath([SECTION, this.key, ...path, ...inside].filter((key) => key !== ''))}: ${cause}`;
    reading.message = message;
    if (this.told.has(message)) return;
    this.told.add(message);
    this.options.report(message);
  }
}

/** The extension's settings: live, per language and folder, with one message for each bad entry. */
export class Settings implements Disposable {
  private readonly subscriptions = new DisposableSet();

  constructor(
    private readonly configuration: Configuration,
    private readonly report: (message: string) => void,
  ) {}

  named<T>(key: string, parse: Parser<T>, options?: NamedOptions): NamedSetting<T> {
    return this.watch(key, new NamedSetting(key, this.configuration, parse, { ...options, report: this.report }));
  }

  /** A setting that is one value. It is undefined while unset or bad. */
  single<T>(key: string, parse: Parser<T>): SingleSetting<T> {
    const source: Pick<Configuration, 'read' | 'languagesOf'> = {
      read: (_, resource) => {
        const value = this.configuration.read(key, resource);
        return value === undefined ? {} : { [key]: value };
      },
      languagesOf: () => this.configuration.languagesOf(key),
    };
    const setting = this.watch(key, new NamedSetting('', source, parse, { keepsFalse: true, report: this.report }));
    return { get: (resource) => setting.entries(resource).get(key), onDidChange: setting.onDidChange };
  }

  onDidChange(key: string, listener: () => void): Disposable {
    return this.subscriptions.add(
      this.configuration.onDidChange((affects) => {
        if (affects(key)) listener();
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private watch<T>(key: string, setting: NamedSetting<T>): NamedSetting<T> {
    this.onDidChange(key, () => setting.refresh());
    setting.readAll();
    return setting;
  }
}
