import * as v from 'valibot';
import { plainTextOf } from '../../engine/layout/strings';
import { namesOf, type Warning, WARNING_LEVELS } from '../../engine/messages/warnings';
import type {
  DisplayString,
  EwocOptions,
  HelpWindowOptions,
  MessageOptions,
  ProgressOptions,
  WarningLevel,
  WarningOptions,
  WarningType,
} from '../types';
import { integerIn, name, numberIn } from './basics';
import { conform } from './conform';
import { bufferText } from './properties';

/** This is the longest delay that a timer takes. One that is set for longer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;
const MAX_LOG_ENTRIES = 100_000;

const flag = v.optional(v.boolean());
const finite = v.optional(numberIn(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
const count = integerIn(0, Number.MAX_SAFE_INTEGER);
const filledName = v.pipe(name, v.minLength(1, 'The name is empty.'));
const warningType = v.union([filledName, v.pipe(v.array(filledName), v.minLength(1, 'A type needs a name.'))]);

export const milliseconds = numberIn(0, MAX_DELAY);
export const messageLogMax = integerIn(0, MAX_LOG_ENTRIES);
export const warningLevel = v.picklist(WARNING_LEVELS);
export const warningTypes = v.array(warningType);

const messageOptions = v.strictObject({ timeout: v.optional(milliseconds), log: flag, echo: flag });
const progressOptions = v.strictObject({
  min: finite,
  max: finite,
  current: finite,
  minChange: v.optional(numberIn(0, 100)),
  minTime: v.optional(milliseconds),
});
const helpWindowOptions = v.strictObject({ preserveFocus: flag, atEnd: flag, languageId: v.optional(name) });
const ewocOptions = v.strictObject({
  header: v.optional(bufferText),
  footer: v.optional(bufferText),
  nosep: flag,
  position: v.optional(count),
});
const warningOptions = v.strictObject({
  warningMinimumLevel: v.optional(warningLevel),
  warningMinimumLogLevel: v.optional(warningLevel),
  warningSuppressTypes: v.optional(warningTypes),
  warningSuppressLogTypes: v.optional(warningTypes),
});

export const checkText = (text: DisplayString, role = 'message'): string =>
  plainTextOf(conform(bufferText, text, { name: role }));
export const checkName = (text: string): string => conform(filledName, text, { name: 'name' });
export const checkCount = (value: number): number => conform(count, value);
export const checkTimeout = (value: number): number => conform(milliseconds, value, { name: 'timeout' });
export const checkMessageOptions = (options: MessageOptions): MessageOptions => conform(messageOptions, options);
export const checkHelpWindowOptions = (options: HelpWindowOptions): HelpWindowOptions =>
  conform(helpWindowOptions, options);
export const checkEwocOptions = (options: EwocOptions): EwocOptions => conform(ewocOptions, options);
export const checkWarningOptions = (options: WarningOptions): WarningOptions => ({
  ...conform(warningOptions, options),
});

export function checkFunction<Callback>(callback: Callback, role: string): Callback {
  if (typeof callback !== 'function') throw new TypeError(`${role}: Expected a function`);
  return callback;
}

export function checkProgressOptions(options: ProgressOptions): ProgressOptions {
  const checked = conform(progressOptions, options);
  const { min = 0, max = min } = checked;
  if (max < min) throw new RangeError(`max: Expected at least ${min}, which is min, not ${max}`);
  return { ...checked };
}

/** This check is kept cheap, because it runs on every step of the work whose progress is shown. */
export function checkProgress(value: number | undefined): number | undefined {
  if (value !== undefined && !Number.isFinite(value))
    throw new TypeError(`value: Expected a finite number, not ${String(value)}`);
  return value;
}

export function checkWarning(type: WarningType, message: string, level: WarningLevel = 'warning'): Warning {
  return {
    type: namesOf(conform(warningType, type, { name: 'type' })),
    level: conform(warningLevel, level, { name: 'level' }),
    message: checkText(message),
  };
}
