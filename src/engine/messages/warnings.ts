import { type Disposable, Emitter } from '../events';
import type { Problem } from '../owner';
import { Log, type LogNeeds, withCount } from './log';

export type WarningLevel = 'debug' | 'warning' | 'error' | 'emergency';
/** From the least severe to the most. */
export const WARNING_LEVELS = ['debug', 'warning', 'error', 'emergency'] as const satisfies readonly WarningLevel[];

/** A name, or a name followed by ever narrower kinds. */
export type WarningType = string | readonly string[];

export interface Warning {
  readonly type: readonly string[];
  readonly level: WarningLevel;
  readonly message: string;
}

/** Which warnings the user gets. A type in a list also stands for all its narrower kinds. */
export interface WarningOptions {
  /** Less severe warnings are only logged. Defaults to `"warning"`. */
  readonly warningMinimumLevel?: WarningLevel;
  /** Less severe warnings are ignored. Defaults to `"warning"`. */
  readonly warningMinimumLogLevel?: WarningLevel;
  /** These are only logged. */
  readonly warningSuppressTypes?: readonly WarningType[];
  /** These are ignored. */
  readonly warningSuppressLogTypes?: readonly WarningType[];
}

/** The type of the display's own problems. */
export const OWN_TYPE = 'emacs-display';

const LABELS: Record<WarningLevel, { readonly word: string; readonly face: string }> = {
  debug: { word: 'Debug', face: 'shadow' },
  warning: { word: 'Warning', face: 'warning' },
  error: { word: 'Error', face: 'error' },
  emergency: { word: 'Emergency', face: 'error' },
};

export const namesOf = (type: WarningType): readonly string[] => [type].flat();
const covers = (wider: WarningType, type: readonly string[]): boolean =>
  namesOf(wider).every((name, index) => name === type[index]);

/** Each run of equal warnings as one, which says how many they were. */
export function mergeRepeats(warnings: readonly Warning[]): Warning[] {
  const runs: { readonly warning: Warning; count: number }[] = [];
  for (const warning of warnings) {
    const last = runs.at(-1);
    if (last && JSON.stringify(last.warning) === JSON.stringify(warning)) last.count++;
    else runs.push({ warning, count: 1 });
  }
  return runs.map(({ warning, count }) => ({ ...warning, message: withCount(warning.message, count) }));
}

export class Warnings {
  readonly log: Log;
  private readonly displayed = new Emitter<Warning>();
  /** Fires for each warning that should interrupt the user. */
  readonly onDidDisplay = this.displayed.event;
  private layers: readonly { readonly options: WarningOptions }[] = [];

  constructor(display: LogNeeds) {
    this.log = new Log('*Warnings*', display);
  }

  /** The latest minimum level holds. Lists of types add up. */
  configure(options: WarningOptions): Disposable {
    const layer = { options };
    this.layers = [...this.layers, layer];
    return { dispose: () => void (this.layers = this.layers.filter((each) => each !== layer)) };
  }

  display(warning: Warning, { quiet = false } = {}): void {
    if (!this.passes(warning, 'warningMinimumLogLevel', 'warningSuppressLogTypes')) return;
    const { word, face } = LABELS[warning.level];
    const label = `${word} (${warning.type[0]}):`;
    this.log.add(`${label} ${warning.message}`, { length: label.length, face });
    if (!quiet && this.passes(warning, 'warningMinimumLevel', 'warningSuppressTypes')) this.displayed.fire(warning);
  }

  report({ clientName = OWN_TYPE, message, quiet }: Problem): void {
    this.display({ type: [clientName], level: 'warning', message }, { quiet });
  }

  private passes(
    { type, level }: Warning,
    minimum: `warningMinimum${'' | 'Log'}Level`,
    suppressed: `warningSuppress${'' | 'Log'}Types`,
  ): boolean {
    const least = this.layers.findLast(({ options }) => options[minimum])?.options[minimum] ?? 'warning';
    const isSuppressed = this.layers.some(({ options }) => options[suppressed]?.some((each) => covers(each, type)));
    return !isSuppressed && WARNING_LEVELS.indexOf(level) >= WARNING_LEVELS.indexOf(least);
  }
}
