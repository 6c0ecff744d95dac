import { Dotted, Float, isList, isNil, type Lisp, LispSymbol, type List, NIL, prepend, T, Unknown } from './values';

/** A Lisp function without effects. It returns undefined for arguments of the wrong type. */
type DataFunction = (args: List) => Lisp | undefined;

export const TRUE_COLOR_CELLS = 2 ** 24;

/** Files are read as a recent, graphic Emacs would read them. */
export const CONSTANTS: ReadonlyMap<string, Lisp> = new Map(
  Object.entries({
    t: T,
    'window-system': new LispSymbol('x'),
    'emacs-version': '30.1',
    'emacs-major-version': 30,
  }),
);

const truth = (holds: boolean): Lisp => (holds ? T : NIL);

function car(value: Lisp): Lisp | undefined {
  if (value instanceof Dotted) return value.items[0];
  return isList(value) ? (value[0] ?? NIL) : undefined;
}

function cdr(value: Lisp): Lisp | undefined {
  if (value instanceof Dotted) return prepend(value.items.slice(1), value.tail);
  return isList(value) ? value.slice(1) : undefined;
}

/** Returns undefined if the answer is unknown. Two lists count as unknown, since no theme compares them to pick a colour. */
function equal(a: Lisp | undefined, b: Lisp | undefined): boolean | undefined {
  if (a instanceof Unknown || b instanceof Unknown) return undefined;
  if (a instanceof LispSymbol && b instanceof LispSymbol) return a.name === b.name;
  if (a instanceof Float && b instanceof Float) return a.value === b.value;
  if (isNil(a) || isNil(b)) return isNil(a) && isNil(b);
  return typeof a === 'object' && typeof b === 'object' && !(a instanceof LispSymbol || b instanceof LispSymbol)
    ? undefined
    : a === b;
}

function same([a, b]: List): Lisp | undefined {
  const result = equal(a, b);
  return result === undefined ? undefined : truth(result);
}

function assoc([key, entries]: List): Lisp | undefined {
  if (!isList(entries)) return undefined;
  return entries.find((entry) => entry instanceof Unknown || equal(car(entry), key)) ?? NIL;
}

function plistGet([list, key]: List): Lisp | undefined {
  if (!isList(list)) return undefined;
  const index = list.findIndex((item, at) => at % 2 === 0 && equal(item, key) !== false);
  if (list[index] instanceof Unknown) return list[index];
  return index < 0 ? NIL : (list[index + 1] ?? NIL);
}

function append(args: List): Lisp | undefined {
  const lists = args.slice(0, -1);
  return lists.every(isList) ? prepend(lists.flat(), args.at(-1) ?? NIL) : undefined;
}

function isEarlierVersion(args: List): Lisp | undefined {
  const [a, b] = args;
  return typeof a === 'string' && typeof b === 'string'
    ? truth(a.localeCompare(b, 'en', { numeric: true }) < 0)
    : undefined;
}

function comparison(holds: (a: number, b: number) => boolean): DataFunction {
  return ([a, b, ...more]) =>
    typeof a === 'number' && typeof b === 'number' && more.length === 0 ? truth(holds(a, b)) : undefined;
}

/** The functions that only build, compare or take apart data, and those that ask what the display is. */
export const DATA_FUNCTIONS: ReadonlyMap<string, DataFunction> = new Map(
  Object.entries<DataFunction>({
    cons: ([first = NIL, rest = NIL]) => prepend([first], rest),
    append,
    concat: (args) => (args.every((arg) => typeof arg === 'string') ? args.join('') : undefined),
    car: ([list]) => car(list),
    cdr: ([list]) => cdr(list),
    cadr: ([list]) => (isList(list) ? (list[1] ?? NIL) : undefined),
    nth: ([index, list]) => (typeof index === 'number' && isList(list) ? (list[index] ?? NIL) : undefined),
    assq: assoc,
    assoc,
    'alist-get': (args) => {
      const entry = args.length === 2 ? assoc(args) : undefined;
      return entry && cdr(entry);
    },
    'plist-get': plistGet,
    eq: same,
    equal: same,
    not: ([value]) => truth(isNil(value)),
    null: ([value]) => truth(isNil(value)),
    '<': comparison((a, b) => a < b),
    '<=': comparison((a, b) => a <= b),
    '>': comparison((a, b) => a > b),
    '>=': comparison((a, b) => a >= b),
    'version<': isEarlierVersion,
    'display-graphic-p': () => T,
    'display-color-p': () => T,
    'display-color-cells': () => TRUE_COLOR_CELLS,
  }),
);
