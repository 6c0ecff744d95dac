import type { Command } from '../protocol';
import { type Argument, Signal } from './draft';

/** A slip of the finger must not start a command that never ends. */
const MAX_ARGUMENT = 1_000_000;

/** A prefix argument while it is being typed. */
export interface Prefix {
  readonly argument: Argument | undefined;
  /** Its keys, as the echo area shows them. */
  readonly keys: string;
  /** Whether `C-u` has ended its digits, so that further ones are text. */
  readonly isClosed?: boolean;
}

function withDigit(argument: Argument | undefined, digit: number): Argument {
  if (argument?.kind === 'minus') return digit === 0 ? argument : { kind: 'number', value: -digit };
  const before = argument?.kind === 'number' ? argument.value : 0;
  return { kind: 'number', value: before * 10 + (before < 0 ? -digit : digit) };
}

function negated(argument: Argument | undefined): Argument | undefined {
  if (argument?.kind === 'number') return { kind: 'number', value: -argument.value };
  return argument?.kind === 'minus' ? undefined : { kind: 'minus', value: -1 };
}

function afterKey({ argument, keys, isClosed }: Prefix, key: string): Prefix {
  const typed = `${keys} ${key}`.trim();
  if (key.endsWith('-')) return { keys: typed, argument: negated(argument) };
  if (key !== 'C-u') return { keys: typed, argument: withDigit(argument, Number(key.at(-1))) };
  if (argument?.kind === 'number') return { keys: typed, argument, isClosed: !isClosed };
  return { keys: typed, argument: { kind: 'universal', value: 4 * (argument?.value ?? 1) } };
}

function keyOf(prefix: Prefix | undefined, command: Command): string | undefined {
  if (command.kind === 'insert') {
    const accepted = prefix?.argument?.kind === 'number' ? /^\d$/ : /^[-\d]$/;
    return prefix && !prefix.isClosed && command.isTyped && accepted.test(command.text) ? command.text : undefined;
  }
  if (command.kind !== 'named') return undefined;
  if (command.name === 'digit-argument') return `M-${Math.abs(Math.trunc(Number(command.args?.[0]))) % 10 || 0}`;
  return command.name === 'universal-argument' ? 'C-u' : command.name === 'negative-argument' ? 'M--' : undefined;
}

/** The prefix after a command. It is undefined if the command is no part of one. */
export function extended(prefix: Prefix | undefined, command: Command): Prefix | undefined {
  const key = keyOf(prefix, command);
  const next = key === undefined ? undefined : afterKey(prefix ?? { argument: undefined, keys: '' }, key);
  if (Math.abs(next?.argument?.value ?? 0) > MAX_ARGUMENT)
    throw new Signal(`An argument can be at most ${MAX_ARGUMENT}`);
  return next;
}
