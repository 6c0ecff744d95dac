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

/** The forms that the evaluator's owner handles itself, and where it hears of code that was passed over. */
export interface EvaluatorNeeds {
  /** Functions that are called with their arguments' values, unknown ones included. */
  readonly functions: ReadonlyMap<string, (args: List) => void>;
  /** Forms that are called with their arguments as written. */
  readonly macros: ReadonlyMap<string, (args: List, evaluate: (form: Lisp) => Lisp) => void>;
  /** Is called with each form that was not evaluated. */
  onSkip(form: List, reason: string): void;
}

/** The variables of one `let`, inside those of the `let` around it. */
interface Environment {
  readonly values: Map<string, Lisp>;
  readonly outer?: Environment;
}

type SpecialForm = (args: List, environment: Environment) => Lisp;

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
  private readonly globals: Environment = { values: new Map(CONSTANTS) };
  private size = 0;

  constructor(private readonly needs: EvaluatorNeeds) {}

  evaluate(form: Lisp | undefined, environment = this.globals): Lisp {
    if (form instanceof LispSymbol) return this.variable(form.name, environment);
    if (form instanceof Dotted) return new Unknown(`is the malformed call ${brief(form)}`);
    if (!isList(form) || form.length === 0) return form ?? NIL;
    const [name, args] = [headOf(form) ?? brief(form[0]), form.slice(1)];
    const special = this.specialForms.get(name);
    if (special) return special(args, environment);
    const macro = this.needs.macros.get(name);
    if (macro) {
      macro(args, (inner) => this.evaluate(inner, environment));
      return NIL;
    }
    if (!this.isFunction(name)) return this.skip(form, `calls ${name}`, environment);
    return this.call(
      name,
      args.map((arg) => this.evaluate(arg, environment)),
    );
  }

  private isFunction(name: string): boolean {
    return name === 'list' || DATA_FUNCTIONS.has(name) || this.needs.functions.has(name);
  }

  private call(name: string, args: List): Lisp {
    if (name === 'list') return args;
    const effect = this.needs.functions.get(name);
    effect?.(args);
    if (effect) return NIL;
    return (
      args.find((arg) => arg instanceof Unknown) ??
      DATA_FUNCTIONS.get(name)?.(args.map(this.count)) ??
      new Unknown(`calls ${name} on ${brief(args)}`)
    );
  }

  /** Each use of a variable counts towards the size limit, so the limit also bounds the code that reads the result. */
  private variable(name: string, environment: Environment): Lisp {
    if (name.startsWith(':')) return new LispSymbol(name);
    return this.count(this.holderOf(name, environment).values.get(name) ?? new Unknown(`needs the variable ${name}`));
  }

  private holderOf(name: string, environment: Environment): Environment {
    return environment.values.has(name) || !environment.outer ? environment : this.holderOf(name, environment.outer);
  }

  private readonly count = <Value extends Lisp>(value: Value): Value => {
    this.size += sizeOf(value);
    if (this.size > MAX_DATA_SIZE)
      throw new LispError(`The file's data grows past the limit of ${MAX_DATA_SIZE.toLocaleString('en')} elements`);
    return value;
  };

  /** Passes over a form. Any variable that the form might have set becomes unknown. */
  private skip(form: List, reason: string, environment: Environment): Unknown {
    this.needs.onSkip(form, reason);
    forEachList(form, (list) => {
      const head = headOf(list) ?? '';
      if (!MUTATORS.has(head)) return;
      const targets = head === 'push' ? [list[2]] : list.filter((_, index) => index % 2 === 1);
      for (const target of targets) {
        const name = symbolName(isList(target) ? target.at(-1) : target);
        if (name)
          this.holderOf(name, environment).values.set(
            name,
            new Unknown(`needs the variable ${name}, which is set by code`),
          );
      }
    });
    return new Unknown(reason);
  }

  private readonly progn: SpecialForm = (forms, environment) =>
    forms.reduce<Lisp>((_, form) => this.evaluate(form, environment), NIL);

  private bind([bindings, ...body]: List, outer: Environment, isSequential: boolean): Lisp {
    const environment: Environment = { values: new Map(), outer };
    for (const binding of isList(bindings) ? bindings : []) {
      const [name, value] = isList(binding) ? binding : [binding];
      environment.values.set(symbolName(name) ?? '', this.evaluate(value, isSequential ? environment : outer));
    }
    return this.progn(body, environment);
  }

  private readonly setq: SpecialForm = (args, environment) => {
    let value: Lisp = NIL;
    for (let index = 0; index < args.length; index += 2) {
      const name = symbolName(args[index]) ?? '';
      value = this.evaluate(args[index + 1], environment);
      this.holderOf(name, environment).values.set(name, value);
    }
    return value;
  };

  private readonly defvar: SpecialForm = (args, environment) => {
    const name = symbolName(args[0]) ?? '';
    if (args.length > 1 && !this.globals.values.has(name))
      this.globals.values.set(name, this.evaluate(args[1], environment));
    return NIL;
  };

  private readonly cond: SpecialForm = (clauses, environment) => {
    for (const [index, clause] of clauses.entries()) {
      const [test, ...body] = isList(clause) ? clause : [];
      const value = this.evaluate(test, environment);
      if (value instanceof Unknown) return this.skip([body, ...clauses.slice(index + 1)], value.reason, environment);
      if (!isNil(value)) return body.length > 0 ? this.progn(body, environment) : value;
    }
    return NIL;
  };

  private branch(test: Lisp, then: List, otherwise: List, environment: Environment): Lisp {
    // A `cond` clause with no body gives its test's value, but an empty branch must give `nil`.
    const clause = (condition: Lisp, body: List): List => [condition, NIL, ...body];
    return this.cond([clause(test, then), clause(T, otherwise)], environment);
  }

  private readonly or: SpecialForm = (forms, environment) => {
    const clauses = forms.map((form) => [form]);
    return this.cond(clauses, environment);
  };

  private readonly and: SpecialForm = (forms, environment) => {
    let value: Lisp = T;
    for (const [index, form] of forms.entries()) {
      value = this.evaluate(form, environment);
      if (value instanceof Unknown) return this.skip([forms.slice(index + 1)], value.reason, environment);
      if (isNil(value)) break;
    }
    return value;
  };

  private readonly apply: SpecialForm = (args, environment) => {
    const [callee, ...values] = args.map((arg) => this.evaluate(arg, environment));
    const [name, last] = [symbolName(callee) ?? brief(callee ?? NIL), values.pop() ?? NIL];
    return this.isFunction(name)
      ? this.call(name, [...values, ...(isList(last) ? last : [last])])
      : new Unknown(`calls ${name}`);
  };

  private backquote(template: Lisp, environment: Environment): Lisp {
    if (template instanceof Dotted) return prepend(this.fill(template.items, environment), template.tail);
    if (!isList(template)) return template;
    if (headOf(template) === '`') return new Unknown('has one backquote inside another');
    // `(a . ,b)` reads as `(a \, b)`, and `,b` is that with nothing in front.
    if (symbolName(template.at(-2)) === ',')
      return prepend(this.fill(template.slice(0, -2), environment), this.evaluate(template.at(-1), environment));
    return this.fill(template, environment);
  }

  private fill(items: List, environment: Environment): List {
    return items.flatMap((item): List => {
      if (!isList(item) || headOf(item) !== ',@') return [this.backquote(item, environment)];
      const spliced = this.evaluate(item[1], environment);
      return isList(spliced) ? spliced : [spliced];
    });
  }

  private readonly specialForms: ReadonlyMap<string, SpecialForm> = new Map(
    Object.entries<SpecialForm>({
      quote: ([value = NIL]) => value,
      function: ([value = NIL]) => value,
      '`': ([template = NIL], environment) => this.backquote(template, environment),
      let: (args, environment) => this.bind(args, environment, false),
      'let*': (args, environment) => this.bind(args, environment, true),
      progn: this.progn,
      'eval-and-compile': this.progn,
      'eval-when-compile': this.progn,
      'with-eval-after-load': (args, environment) => this.progn(args.slice(1), environment),
      setq: this.setq,
      defvar: this.defvar,
      defcustom: this.defvar,
      defconst: (args, environment) => this.setq(args.slice(0, 2), environment),
      cond: this.cond,
      if: ([test = NIL, then = NIL, ...otherwise], environment) => this.branch(test, [then], otherwise, environment),
      when: ([test = NIL, ...body], environment) => this.branch(test, body, [], environment),
      unless: ([test = NIL, ...body], environment) => this.branch(test, [], body, environment),
      or: this.or,
      and: this.and,
      apply: this.apply,
    }),
  );
}
