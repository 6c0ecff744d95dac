// The matcher: a backtracking machine that counts its steps. A running RegExp cannot be interrupted in a web worker,
// and this can.
//
// Invariant: the stack holds, in order, every choice that is still open and every write to a register since the attempt
// began. Failing pops it back to the latest choice and undoes the writes on the way, so a failed attempt leaves the
// registers unset.
//
// Cost: a step is one instruction, or one character of a run. No attempt reads further than `REACH` from its start, and
// all the attempts of one machine share `MAX_STEPS`, past which it throws. A pattern can be exponential, but never for long.

import { isSurrogate, LAST_BMP } from './excerpt';
import type { CharSet, Choice, Instruction, Program, Run } from './program';

/** Every runtime has this clock, but the language's own types do not. */
declare const performance: { now(): number };

/** How far from its start a match can extend or look, in UTF-16 units. */
export const REACH = 8000;

/** The work that one rule may do for one region. */
const MAX_STEPS = 1_000_000;
/**
 * On a slow computer the clock stops a pattern sooner. It is first read after `UNTIMED_STEPS`, which ordinary patterns
 * never reach, so that a pause of the extension host cannot stop them.
 */
const MAX_MILLISECONDS = 50;
export const UNTIMED_STEPS = 150_000;
const STEPS_BETWEEN_READINGS = 10_000;
/** What a call of a native RegExp costs, in steps. */
export const NATIVE_CALL = 3;
const FAILED = -1;
const UNSET = -1;
/** How many numbers one entry of the stack takes. */
const ENTRY = 3;
const FIRST_STACK_SIZE = 4 * ENTRY;

export class RunawayError extends Error {
  constructor() {
    super('The pattern takes too long. Look for repetitions that can match the same text, as in (a+)+ or .*.*');
  }
}

export class Machine {
  /** After a match, the start and end of each group, or -1. */
  readonly registers: number[];
  /** The last position at which the latest attempt may have looked. */
  farthest = 0;
  steps = 0;

  private nextReading = UNTIMED_STEPS;
  private readonly began = performance.now();
  private floor = 0;
  private limit = 0;
  /** An entry is a choice that is still open, `[instruction, position, run state]`, or a write to undo, `[~register, value, 0]`. */
  private stack = new Int32Array(FIRST_STACK_SIZE);
  private top = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    /** Which ends of `text` are ends of the buffer. */
    private readonly edges = { start: true, end: true },
  ) {
    this.registers = new Array<number>(program.registerCount).fill(UNSET);
  }

  /** Throws a `RunawayError` once the work is too much. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextReading) return;
    if (this.steps > MAX_STEPS || performance.now() - this.began > MAX_MILLISECONDS) throw new RunawayError();
    this.nextReading = this.steps + STEPS_BETWEEN_READINGS;
  }

  /** Whether the pattern matches at `start`. */
  attempt(start: number): boolean {
    // Only an attempt that matched has left entries on the stack, and values in the registers.
    if (this.top > 0) this.registers.fill(UNSET);
    this.top = 0;
    this.floor = Math.max(0, start - REACH);
    this.limit = Math.min(this.text.length, start + REACH);
    this.farthest = start;
    const end = this.execute(0, start);
    this.registers[0] = start;
    this.registers[1] = end;
    return end !== FAILED;
  }

  /** The end of the characters from `position` that are in the set, within the reach of the latest attempt. */
  endOfRun(set: CharSet, position: number): number {
    let end = position;
    for (let next = end; next !== FAILED; next = this.take(set, end, false)) end = next;
    this.spend(end - position);
    return end;
  }

  /** Runs from an instruction to an `accept`, and returns the position there. */
  private execute(first: number, start: number): number {
    const {
      registers,
      program: { instructions, isEmacs },
    } = this;
    const base = this.top;
    let index = first;
    let position = start;
    for (;;) {
      this.spend(1);
      if (position > this.farthest) this.farthest = position;
      const instruction = instructions[index++];
      switch (instruction.op) {
        case 'accept':
          return position;
        case 'char':
          position = this.take(instruction.set, position, instruction.backward);
          break;
        case 'run':
          position = this.beginRun(instruction, index, position);
          break;
        case 'choose': {
          const targets = this.viableTargets(instruction, position);
          this.spend(targets.length);
          for (let each = targets.length - 1; each > 0; each--) this.push(targets[each], position, UNSET);
          if (targets.length > 0) index = targets[0];
          else position = FAILED;
          break;
        }
        case 'jump':
          index = instruction.to;
          break;
        case 'loop': {
          const count = registers[instruction.counter];
          const isOptional = count >= instruction.min && count < instruction.max;
          if (isOptional) this.push(instruction.greedy ? instruction.to : index, position, UNSET);
          if (isOptional ? !instruction.greedy : count >= instruction.max) index = instruction.to;
          break;
        }
        case 'again': {
          // An optional turn that took nothing would repeat for ever.
          const isIdle = position === registers[instruction.mark] && registers[instruction.counter] >= instruction.min;
          if (isIdle && isEmacs) break;
          if (isIdle) position = FAILED;
          this.write(instruction.counter, registers[instruction.counter] + 1);
          index = instruction.to;
          break;
        }
        case 'lookaround':
          if (this.lookAround(index, position) === instruction.negate) position = FAILED;
          index = instruction.to;
          break;
        default:
          position = this.perform(instruction, position);
      }

      while (position === FAILED) {
        if (this.top === base) return FAILED;
        const { stack } = this;
        const entry = (this.top -= ENTRY);
        index = stack[entry];
        if (index < 0) registers[~index] = stack[entry + 1];
        else if (stack[entry + 2] === UNSET) position = stack[entry + 1];
        else position = this.resumeRun(instructions[index - 1] as Run, index, stack[entry + 1], stack[entry + 2]);
      }
    }
  }

  private viableTargets({ targets, viable }: Choice, position: number): readonly number[] {
    const unit = this.text.charCodeAt(position);
    if (Number.isNaN(unit) || isSurrogate(unit)) return targets;
    let found = viable.get(unit);
    if (!found) {
      this.spend(targets.length);
      found = targets.filter((target) => {
        const first = this.program.instructions[target];
        return first.op !== 'char' || first.backward || first.set.has(unit);
      });
      viable.set(unit, found);
    }
    return found;
  }

  /** Performs an instruction that neither chooses nor jumps, and returns the position after it. */
  private perform(instruction: Instruction, position: number): number {
    switch (instruction.op) {
      case 'mark':
      case 'zero':
        this.write(instruction.register, instruction.op === 'mark' ? position : 0);
        return position;
      case 'capture':
        this.write(2 * instruction.group, Math.min(this.registers[instruction.mark], position));
        this.write(2 * instruction.group + 1, Math.max(this.registers[instruction.mark], position));
        return position;
      case 'forget':
        this.spend(instruction.groups.length);
        for (const group of instruction.groups) this.write(2 * group, UNSET);
        return position;
      case 'assert':
        this.spend(NATIVE_CALL);
        instruction.test.lastIndex = position;
        return instruction.test.test(this.text) ? position : FAILED;
      case 'edge': {
        const { edges, text } = this;
        const isAtEdge = instruction.backward ? edges.start && position === 0 : edges.end && position === text.length;
        return isAtEdge ? position : FAILED;
      }
      case 'reference':
        return this.reference(instruction, position);
      default:
        return position;
    }
  }

  private reference(
    { groups, ignoreCase, backward }: Extract<Instruction, { op: 'reference' }>,
    position: number,
  ): number {
    const group = groups.find((each) => this.registers[2 * each] !== UNSET);
    if (group === undefined) return this.program.isEmacs ? FAILED : position;
    const captured = this.text.slice(this.registers[2 * group], this.registers[2 * group + 1]);
    const next = backward ? position - captured.length : position + captured.length;
    if (next < this.floor || next > this.limit) return FAILED;
    this.spend(NATIVE_CALL + captured.length);
    this.farthest = Math.max(this.farthest, next);
    const here = this.text.slice(Math.min(position, next), Math.max(position, next));
    return here === captured || (ignoreCase && here.toLowerCase() === captured.toLowerCase()) ? next : FAILED;
  }

  /** A lookaround that matches keeps its captures, but none of its choices. */
  private lookAround(first: number, position: number): boolean {
    const base = this.top;
    if (this.execute(first, position) === FAILED) return false;
    const { stack, top } = this;
    this.spend((top - base) / ENTRY);
    this.top = base;
    for (let entry = base; entry < top; entry += ENTRY)
      if (stack[entry] < 0) this.push(stack[entry], stack[entry + 1], 0);
    return true;
  }

  /**
   * Takes a run's first choice. Its state on the stack is its shortest end if it is greedy, and its count if it is
   * lazy.
   */
  private beginRun({ set, min, max, greedy, backward }: Run, next: number, start: number): number {
    let position = start;
    let shortest = start;
    let count = 0;
    for (const most = greedy ? max : min; count < most;) {
      const after = this.take(set, position, backward);
      if (after === FAILED) break;
      position = after;
      if (++count === min) shortest = position;
    }
    this.spend(count);
    this.farthest = Math.max(this.farthest, position);
    if (count < min) return FAILED;
    if (greedy ? count > min : count < max) this.push(next, position, greedy ? shortest : count);
    return position;
  }

  /** Takes a run's next choice: a greedy run gives one character back, and a lazy one takes one more. */
  private resumeRun({ set, max, greedy, backward }: Run, next: number, from: number, state: number): number {
    const position = greedy ? this.take(undefined, from, !backward) : this.take(set, from, backward);
    const hasMore = greedy ? position !== state : state + 1 < max;
    if (position !== FAILED && hasMore) this.push(next, position, greedy ? state : state + 1);
    return position;
  }

  /** The position beyond one character, if it is in the set. */
  private take(set: CharSet | undefined, position: number, backward: boolean): number {
    if (backward ? position <= this.floor : position >= this.limit) return FAILED;
    const point = this.program.isUnicode ? (this.text.codePointAt(backward ? position - 2 : position) ?? 0) : 0;
    const size = point > LAST_BMP ? 2 : 1;
    if (set && !set.has(size === 2 ? point : this.text.charCodeAt(backward ? position - 1 : position))) return FAILED;
    return backward ? position - size : position + size;
  }

  private write(register: number, value: number): void {
    this.push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  private push(first: number, second: number, third: number): void {
    if (this.top === this.stack.length) {
      const full = this.stack;
      this.stack = new Int32Array(2 * full.length);
      this.stack.set(full);
    }
    this.stack[this.top++] = first;
    this.stack[this.top++] = second;
    this.stack[this.top++] = third;
  }
}
