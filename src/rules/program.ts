// Compiles a regular expression for the machine. What one character or assertion matches is left to the runtime's own
// RegExp, which cannot take long over it, so only the backtracking is ours.

import type { AST } from '@eslint-community/regexpp';
import { remember } from '../engine/remember';

const ASCII = 128;
const MAX_CLASSES = 256;
export const MAX_GROUP_NESTING = 100;

/** JavaScript's ways to say the ends of the text. They are compiled as such, so that they need no view of other lines. */
export const START_OF_TEXT = '(?<![^])';
export const END_OF_TEXT = '(?![^])';

/** A set of characters that is defined by a test. It remembers each answer, so a character is tested only once. */
export class CharSet {
  /** 1 for a member, 0 for none, and -1 where that is not known yet. */
  private readonly ascii = new Int8Array(ASCII).fill(-1);
  private readonly others = new Map<number, boolean>();

  constructor(private readonly test: (code: number) => boolean) {}

  has(code: number): boolean {
    if (code >= ASCII) return this.others.get(code) ?? this.learn(code);
    return this.ascii[code] < 0 ? this.learn(code) : this.ascii[code] === 1;
  }

  private learn(code: number): boolean {
    const isMember = this.test(code);
    if (code < ASCII) this.ascii[code] = Number(isMember);
    else this.others.set(code, isMember);
    return isMember;
  }
}

type Repeat = Readonly<{ min: number; max: number; greedy: boolean }>;

/** A repetition of one character. It needs a single entry on the stack, however long it gets. */
export type Run = Repeat & { readonly op: 'run'; readonly set: CharSet; readonly backward: boolean };

/** Alternatives. Those that the next UTF-16 unit rules out are not tried, which keeps a long list of words cheap. */
export type Choice = Readonly<{ op: 'choose'; targets: readonly number[]; viable: Map<number, readonly number[]> }>;

/** Registers hold the two ends of each group, and after those whatever the instructions ask for. */
export type Instruction =
  | Run
  | { readonly op: 'char'; readonly set: CharSet; readonly backward: boolean }
  | { readonly op: 'assert'; readonly test: RegExp }
  | { readonly op: 'edge'; readonly backward: boolean }
  | Choice
  | { readonly op: 'jump'; to: number }
  | { readonly op: 'mark' | 'zero'; readonly register: number }
  | { readonly op: 'capture'; readonly group: number; readonly mark: number }
  | { readonly op: 'forget'; readonly groups: readonly number[] }
  | (Repeat & { readonly op: 'loop'; readonly counter: number; to: number })
  | { readonly op: 'again'; readonly counter: number; readonly mark: number; readonly min: number; readonly to: number }
  | { readonly op: 'lookaround'; readonly negate: boolean; to: number }
  | {
      readonly op: 'reference';
      readonly groups: readonly number[];
      readonly ignoreCase: boolean;
      readonly backward: boolean;
    }
  | { readonly op: 'accept' };

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly registerCount: number;
  /** The highest number of a group. The whole match is group 0. */
  readonly groupCount: number;
  /** Whether a character is a code point, not a UTF-16 unit. */
  readonly isUnicode: boolean;
  /** The characters that some part of the pattern can match. No attempt gets past any other. */
  readonly alphabet: CharSet;
  /** The unbounded run that every attempt begins with. An attempt that fails at its start would fail inside it too. */
  readonly leadingRun?: Run;
  readonly looksBehind: boolean;
  /**
   * Whether it follows Emacs where that differs from JavaScript: a repeated group keeps its captures from earlier turns,
   * a turn that takes nothing ends the repetition and is not undone, and a reference to a group that took no part fails.
   */
  readonly isEmacs: boolean;
}

export type Atom = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

export function isAtom(node: AST.Node): node is Atom {
  return ['Character', 'CharacterClass', 'CharacterSet', 'ExpressionCharacterClass'].includes(node.type);
}

/** The atom as it can be written anywhere. The raw text of a character, such as `\1`, may depend on its surroundings. */
export function sourceOf(atom: Atom): string {
  if (atom.type !== 'Character') return atom.raw;
  const digits = atom.value.toString(16).padStart(4, '0');
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
}

interface Context {
  readonly flags: string;
  /** Whether this part is inside a lookbehind, which is matched from right to left. */
  readonly backward: boolean;
  readonly depth: number;
}

function modify(flags: string, { add, remove }: AST.Modifiers): string {
  return [...new Set(flags + add.raw)].filter((flag) => !remove?.raw.includes(flag)).join('');
}

class Compiler {
  readonly instructions: Instruction[] = [];
  readonly sets = new Map<string, CharSet>();
  readonly groupCount: number;
  registerCount: number;
  looksBehind = false;
  private classCount = 0;

  constructor(
    private readonly groups: readonly AST.CapturingGroup[],
    private readonly emacsNumbers: readonly number[] | undefined,
  ) {
    this.groupCount = emacsNumbers ? Math.max(0, ...emacsNumbers) : groups.length;
    this.registerCount = 2 * (this.groupCount + 1);
  }

  alternatives(alternatives: readonly AST.Alternative[], outer: Context): void {
    if (outer.depth > MAX_GROUP_NESTING)
      throw new SyntaxError(`Groups are nested deeper than the limit of ${MAX_GROUP_NESTING}.`);
    const context = { ...outer, depth: outer.depth + 1 };
    if (alternatives.length === 1) {
      this.sequence(alternatives[0], context);
      return;
    }
    const { targets } = this.emit({ op: 'choose', targets: new Array<number>(), viable: new Map() });
    const exits = alternatives.map((alternative) => {
      targets.push(this.instructions.length);
      this.sequence(alternative, context);
      return this.emit({ op: 'jump', to: 0 });
    });
    for (const exit of exits) this.land(exit);
  }

  private sequence({ elements }: AST.Alternative, context: Context): void {
    for (const element of context.backward ? elements.toReversed() : elements) this.element(element, context);
  }

  private element(node: AST.Element, context: Context): void {
    const { flags, backward } = context;
    if (isAtom(node)) this.emit({ op: 'char', set: this.setOf(node, flags), backward });
    else if (node.type === 'Quantifier') this.quantifier(node, context);
    else if (node.type === 'Assertion') this.assertion(node, context);
    else if (node.type === 'Group')
      this.alternatives(
        node.alternatives,
        node.modifiers ? { ...context, flags: modify(flags, node.modifiers) } : context,
      );
    else if (node.type === 'Backreference')
      this.emit({
        op: 'reference',
        groups: [node.resolved].flat().map(this.numberOf),
        ignoreCase: flags.includes('i'),
        backward,
      });
    else {
      const { register } = this.emit({ op: 'mark', register: this.registerCount++ });
      this.alternatives(node.alternatives, context);
      this.emit({ op: 'capture', group: this.numberOf(node), mark: register });
    }
  }

  private assertion(node: AST.Assertion, context: Context): void {
    if (!('alternatives' in node)) {
      this.emit({ op: 'assert', test: new RegExp(node.raw, `${context.flags}y`) });
      return;
    }
    const backward = node.kind === 'lookbehind';
    if (node.raw === START_OF_TEXT || node.raw === END_OF_TEXT) {
      this.emit({ op: 'edge', backward });
      return;
    }
    this.looksBehind ||= backward;
    const lookaround = this.emit({ op: 'lookaround', negate: node.negate, to: 0 });
    this.alternatives(node.alternatives, { ...context, backward });
    this.emit({ op: 'accept' });
    this.land(lookaround);
  }

  private quantifier({ element, min, max, greedy }: AST.Quantifier, context: Context): void {
    if (isAtom(element)) {
      this.emit({ op: 'run', set: this.setOf(element, context.flags), min, max, greedy, backward: context.backward });
      return;
    }
    const [counter, mark] = [this.registerCount++, this.registerCount++];
    const groups = this.groups.filter(({ start }) => start >= element.start && start < element.end).map(this.numberOf);
    this.emit({ op: 'zero', register: counter });
    const top = this.instructions.length;
    const loop = this.emit({ op: 'loop', counter, min, max, greedy, to: 0 });
    this.emit({ op: 'mark', register: mark });
    if (groups.length > 0 && !this.emacsNumbers) this.emit({ op: 'forget', groups });
    this.element(element, context);
    this.emit({ op: 'again', counter, mark, min, to: top });
    this.land(loop);
  }

  private setOf(atom: Atom, flags: string): CharSet {
    const source = sourceOf(atom);
    return remember(this.sets, `${flags}/${source}`, () => {
      if (atom.type !== 'Character' && ++this.classCount > MAX_CLASSES)
        throw new SyntaxError(`There are more different character classes than the limit of ${MAX_CLASSES}.`);
      const whole = new RegExp(`^${source}$`, flags.replace('m', ''));
      const isLiteral = atom.type === 'Character' && !flags.includes('i');
      return new CharSet((code) => (isLiteral ? code === atom.value : whole.test(String.fromCodePoint(code))));
    });
  }

  private readonly numberOf = (group: AST.CapturingGroup): number => {
    const index = this.groups.indexOf(group);
    return this.emacsNumbers?.[index] ?? index + 1;
  };

  private emit<T extends Instruction>(instruction: T): T {
    this.instructions.push(instruction);
    return instruction;
  }

  /** Points a forward jump at the next instruction. */
  private land(jump: { to: number }): void {
    jump.to = this.instructions.length;
  }
}

const ALL_FIELDS = {
  op: undefined,
  set: undefined,
  backward: undefined,
  min: undefined,
  max: undefined,
  greedy: undefined,
  to: undefined,
  counter: undefined,
  mark: undefined,
  register: undefined,
  group: undefined,
  groups: undefined,
  targets: undefined,
  viable: undefined,
  test: undefined,
  negate: undefined,
  ignoreCase: undefined,
};

/** Gives every instruction the same fields in the same order, because the runtime reads objects of one shape faster. */
const inOneShape = (instruction: Instruction): Instruction => ({ ...ALL_FIELDS, ...instruction });

function leadingRunOf(instructions: readonly Instruction[]): Run | undefined {
  if (instructions.some(({ op }) => op === 'reference')) return undefined;
  const first = instructions.find(({ op }) => op !== 'mark');
  return first?.op === 'run' && first.max === Infinity ? first : undefined;
}

/**
 * @param groups The capturing groups, in the order in which they open.
 * @param emacsNumbers Their numbers, if the pattern is the translation of an Emacs regexp.
 */
export function compileProgram(
  pattern: AST.Pattern,
  flags: string,
  groups: readonly AST.CapturingGroup[],
  emacsNumbers?: readonly number[],
): Program {
  const compiler = new Compiler(groups, emacsNumbers);
  compiler.alternatives(pattern.alternatives, { flags, backward: false, depth: 0 });
  const instructions = [...compiler.instructions, { op: 'accept' } as const].map(inOneShape);
  const sets = [...compiler.sets.values()];
  return {
    instructions,
    registerCount: compiler.registerCount,
    groupCount: compiler.groupCount,
    isUnicode: /[uv]/.test(flags),
    alphabet: new CharSet((code) => sets.some((set) => set.has(code))),
    leadingRun: leadingRunOf(instructions),
    looksBehind: compiler.looksBehind,
    isEmacs: emacsNumbers !== undefined,
  };
}
