// Reads `emacsDisplay.modes`.

import * as v from 'valibot';
import type { Buffer, Event } from '../api/types';
import { conform } from '../api/validation/conform';
import { didYouMean, either, skeletonOf } from '../api/validation/spelling';
import type { NamedSetting, Settings } from '../host/settings/settings';
import { MODE_NAMES, MODES, type ModeName, OPTIONS } from './catalog';
import type { Choice } from './manager';
import { languageOf } from './mode';

interface Entry {
  readonly name: ModeName;
  readonly value: boolean | object;
}

function parseEntry(key: string, value: unknown): Entry {
  const name = MODE_NAMES.find((each) => skeletonOf(each) === skeletonOf(key).replace(/mode$/, ''));
  if (!name) throw new Error(`There is no such mode.${didYouMean(key, MODE_NAMES) || ` Use ${either(MODE_NAMES)}.`}`);
  return { name, value: conform(v.union([v.boolean(), OPTIONS[name]]), value ?? false) };
}

export class ModeSettings {
  readonly onDidChange: Event<void>;
  private readonly setting: NamedSetting<Entry>;
  private byBuffer = new WeakMap<Buffer, readonly Entry[]>();

  constructor(settings: Settings) {
    this.setting = settings.named('modes', (value, { name }) => parseEntry(name, value), { keepsFalse: true });
    this.setting.onDidChange(() => (this.byBuffer = new WeakMap()));
    this.onDidChange = this.setting.onDidChange;
  }

  /** @param fallback Whether the mode is on where no setting names it. */
  choiceOf<Name extends ModeName>(
    name: Name,
    buffer: Buffer,
    fallback: boolean = MODES[name].isOnByDefault ?? false,
  ): Choice<Name> {
    const value = this.entriesOf(buffer).findLast((entry) => entry.name === name)?.value ?? fallback;
    return {
      isOn: value !== false && (MODES[name].languages?.test(languageOf(buffer)) ?? true),
      options: { ...v.getDefaults(OPTIONS[name]), ...(typeof value === 'object' && value) },
    };
  }

  /** An Org file that VS Code takes for plain text has the `[plaintext]` settings, and over them the `[org]` ones. */
  private entriesOf(buffer: Buffer): readonly Entry[] {
    const known = this.byBuffer.get(buffer);
    if (known) return known;
    const read = (languageId: string | undefined): Entry[] => [
      ...this.setting.entries({ uri: buffer.uri, languageId }).values(),
    ];
    const entries = read(buffer.languageId);
    if (languageOf(buffer) !== buffer.languageId) {
      const common = read(undefined);
      entries.push(...read(languageOf(buffer)).filter((entry) => !common.includes(entry)));
    }
    this.byBuffer.set(buffer, entries);
    return entries;
  }
}
