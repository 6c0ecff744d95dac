// Reads `emacsDisplay.modes`.

import * as v from 'valibot';
import type { Buffer, Event } from '../api/types';
import { conform } from '../api/validation/conform';
import { didYouMean, either, skeletonOf } from '../api/validation/spelling';
import type { NamedSetting, Settings } from '../host/settings/settings';
import { MODES } from './catalog';
import type { Choice } from './manager';
import { languageOf, type ModeDeclaration } from './mode';

interface Entry {
  readonly mode: ModeDeclaration;
  readonly value: boolean | object;
}

function parseEntry(key: string, value: unknown): Entry {
  const mode = MODES.find(({ name }) => skeletonOf(name) === skeletonOf(key).replace(/mode$/, ''));
  if (mode) return { mode, value: conform(v.union([v.boolean(), mode.options]), value ?? false) };
  const names = MODES.map(({ name }) => name);
  throw new Error(`There is no such mode.${didYouMean(key, names) || ` Use ${either(names)}.`}`);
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

  /** @param saved What the mode has saved for the file, which turns it on where no setting names it. */
  choiceOf(mode: ModeDeclaration, buffer: Buffer, saved?: object): Choice {
    const entry = this.entriesOf(buffer).findLast((each) => each.mode === mode);
    const value = entry?.value ?? mode.isOnByDefault ?? saved !== undefined;
    return {
      isOn: value !== false && (mode.languages?.test(languageOf(buffer)) ?? true),
      options: { ...v.parse(mode.options, {}), ...(typeof value === 'object' && value) },
      saved,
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
