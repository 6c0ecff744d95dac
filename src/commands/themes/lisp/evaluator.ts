// Works out the data in a Lisp file without running it. There are no loops, no functions of the file's own and no
// effects outside the evaluator, so each form is visited at most once. Whatever else a file does gives an `Unknown`.

import { CONSTANTS, DATA_FUNCTIONS } from './functions';
import {
  brief,
  Dotted,
  headOf,
  isList,
  isNil,
  type Lisp,
  LispError,
  LispSymbol,
  type List,
  NIL,
  prepend,
  symbolName,
  T,
  Unknown,
} from './values';

/** The most list cells and characters that a file's forms may handle in all. Variables let a short file double its data many times. */
const MAX_DATA_SIZE = 10_000_000;

/** What the evaluator's user adds to it. */
export interface Host {
  /** Functions that are called with their arguments' values, unknown ones included. */
  readonly functions: ReadonlyMap<string, (args: List) => void>;
  /** Forms that are called with their arguments as written. */
  readonly macros: ReadonlyMap<string, (args: List, evaluate: (form: Lisp) => Lisp) => void>;
  /** Told of code that was not evaluated. */
  onSkip(form: List, reason: string): void;
}

/** The variables of one `let`. */
interface Frame {
  readonly values: Map<string, Lisp>;
  readonly outer?: Frame;
}

type SpecialForm = (args: List, frame: Frame) => Lisp;

const MUTATORS = new Set(['setq', 'setq-default', 'setf', 'push', 'add-to-list']);

/** Calls back for each list in a form, itself included. */
export function forEachList(form: Lisp, visit: (list: List) => void): void {
  if (!isList(form)) return;
  visit(form);
  for (const item of form) forEachList(item, visit);
}

function sizeOf(value: Lisp): number {
  if (value instanceof Dotted) return value.items.length;
  return typeof value === 'string' || isList(value) ? value.length : 1;
}

export class Evaluator {
  private readonly globals: Frame = { values: new Map(CONSTANTS) };
  private size = 0;

  constructor(private readonly host: Host) {}

  evaluate(form: Lisp | undefined, frame = this.globals): Lisp {
    if (form instanceof LispSymbol) return this.variable(form.name, frame);
    if (form instanceof Dotted) return new Unknown(`is the malformed call ${brief(form)}`);
    if (!isList(form) || form.length === 0) return form ?? NIL;
    const [name, args] = [headOf(form) ?? brief(form[0]), form.slice(1)];
    const special = this.specialForms.get(name);
    if (special) return special(args, frame);
    const macro = this.host.macros.get(name);
    if (macro) {
      macro(args, (inner) => this.evaluate(inner, frame));
      return NIL;
    }
    if (!this.isFunction(name)) return this.skip(form, `calls ${name}`, frame);
    return this.call(
      name,
      args.map((arg) => this.evaluate(arg, frame)),
    );
  }

  private isFunction(name: string): boolean {
    return name === 'list' || DATA_FUNCTIONS.has(name) || this.host.functions.has(name);
  }

  private call(name: string, args: List): Lisp {
    if (name === 'list') return args;
    const effect = this.host.functions.get(name);
    effect?.(args);
    if (effect) return NIL;
    return (
      args.find((arg) => arg instanceof Unknown) ??
      DATA_FUNCTIONS.get(name)?.(args.map(this.count)) ??
      new Unknown(`calls ${name} on ${brief(args)}`)
    );
  }

  /** Every use of a variable is counted, which bounds the work of whoever reads the value too. */
  private variable(name: string, frame: Frame): Lisp {
    if (name.startsWith(':')) return new LispSymbol(name);
    return this.count(this.holderOf(name, frame).values.get(name) ?? new Unknown(`needs the variable ${name}`));
  }

  private holderOf(name: string, frame: Frame): Frame {
    return frame.values.has(name) || !frame.outer ? frame : this.holderOf(name, frame.outer);
  }

  private readonly count = <Value extends Lisp>(value: Value): Value => {
    this.size += sizeOf(value);
    if (this.size > MAX_DATA_SIZE)
      throw new LispError(`The file's data grows past the limit of ${MAX_DATA_SIZE.toLocaleString('en')} elements`);
    return value;
  };

  /** The variables that skipped code might have set are no longer known. */
  private skip(form: List, reason: string, frame: Frame): Unknown {
    this.host.onSkip(form, reason);
    forEachList(form, (list) => {
      const head = headOf(list) ?? '';
      if (!MUTATORS.has(head)) return;
      const targets = head === 'push' ? [list[2]] : list.filter((_, index) => index % 2 === 1);
      for (const target of targets) {
        const name = symbolName(isList(target) ? target.at(-1) : target);
        if (name)
          this.holderOf(name, frame).values.set(name, new Unknown(`needs the variable ${name}, which is set by code`));
      }
    });
    return new Unknown(reason);
  }

  private readonly progn: SpecialForm = (forms, frame) =>
    forms.reduce<Lisp>((_, form) => this.evaluate(form, frame), NIL);

  private bind([bindings, ...body]: List, outer: Frame, isSequential: boolean): Lisp {
    const frame: Frame = { values: new Map(), outer };
    for (const binding of isList(bindings) ? bindings : []) {
      const [name, value] = isList(binding) ? binding : [binding];
      frame.values.set(symbolName(name) ?? '', this.evaluate(value, isSequential ? frame : outer));
    }
    return this.progn(body, frame);
  }

  private readonly setq: SpecialForm = (args, frame) => {
    let value: Lisp = NIL;
    for (let index = 0; index < args.length; index += 2) {
      const name = symbolName(args[index]) ?? '';
      value = this.evaluate(args[index + 1], frame);
      this.holderOf(name, frame).values.set(name, value);
    }
    return value;
  };

  private readonly defvar: SpecialForm = (args, frame) => {
    const name = symbolName(args[0]) ?? '';
    if (args.length > 1 && !this.globals.values.has(name)) this.globals.values.set(name, this.evaluate(args[1], frame));
    return NIL;
  };

  private readonly cond: SpecialForm = (clauses, frame) => {
    for (const [index, clause] of clauses.entries()) {
      const [test, ...body] = isList(clause) ? clause : [];
      const value = this.evaluate(test, frame);
      if (value instanceof Unknown) return this.skip([body, ...clauses.slice(index + 1)], value.reason, frame);
      if (!isNil(value)) return body.length > 0 ? this.progn(body, frame) : value;
    }
    return NIL;
  };

  private branch(test: Lisp, then: List, otherwise: List, frame: Frame): Lisp {
    // The `nil` is the value of an empty body, which would otherwise be that of the test.
    const clause = (condition: Lisp, body: List): List => [condition, NIL, ...body];
    return this.cond([clause(test, then), clause(T, otherwise)], frame);
  }

  private readonly or: SpecialForm = (forms, frame) => {
    const clauses = forms.map((form) => [form]);
    return this.cond(clauses, frame);
  };

  private readonly and: SpecialForm = (forms, frame) => {
    let value: Lisp = T;
    for (const [index, form] of forms.entries()) {
      value = this.evaluate(form, frame);
      if (value instanceof Unknown) return this.skip([forms.slice(index + 1)], value.reason, frame);
      if (isNil(value)) break;
    }
    return value;
  };

  private readonly apply: SpecialForm = (args, frame) => {
    const [callee, ...values] = args.map((arg) => this.evaluate(arg, frame));
    const [name, last] = [symbolName(callee) ?? brief(callee ?? NIL), values.pop() ?? NIL];
    return this.isFunction(name)
      ? this.call(name, [...values, ...(isList(last) ? last : [last])])
      : new Unknown(`calls ${name}`);
  };

  private backquote(template: Lisp, frame: Frame): Lisp {
    if (template instanceof Dotted) return prepend(this.fill(template.items, frame), template.tail);
    if (!isList(template)) return template;
    if (headOf(template) === '`') return new Unknown('has one backquote inside another');
    // `(a . ,b)` reads as `(a \, b)`, and `,b` is that with nothing in front.
    if (symbolName(template.at(-2)) === ',')
      return prepend(this.fill(template.slice(0, -2), frame), this.evaluate(template.at(-1), frame));
    return this.fill(template, frame);
  }

  private fill(items: List, frame: Frame): List {
    return items.flatMap((item): List => {
      if (!isList(item) || headOf(item) !== ',@') return [this.backquote(item, frame)];
      const spliced = this.evaluate(item[1], frame);
      return isList(spliced) ? spliced : [spliced];
    });
  }

  private readonly specialForms: ReadonlyMap<string, SpecialForm> = new Map(
    Object.entries<SpecialForm>({
      quote: ([value = NIL]) => value,
      function: ([value = NIL]) => value,
      '`': ([template = NIL], frame) => this.backquote(template, frame),
      let: (args, frame) => this.bind(args, frame, false),
      'let*': (args, frame) => this.bind(args, frame, true),
      progn: this.progn,
      'eval-and-compile': this.progn,
      'eval-when-compile': this.progn,
      'with-eval-after-load': (args, frame) => this.progn(args.slice(1), frame),
      setq: this.setq,
      defvar: this.defvar,
      defcustom: this.defvar,
      defconst: (args, frame) => this.setq(args.slice(0, 2), frame),
      cond: this.cond,
      if: ([test = NIL, then = NIL, ...otherwise], frame) => this.branch(test, [then], otherwise, frame),
      when: ([test = NIL, ...body], frame) => this.branch(test, body, [], frame),
      unless: ([test = NIL, ...body], frame) => this.branch(test, [], body, frame),
      or: this.or,
      and: this.and,
      apply: this.apply,
    }),
  );
}
