/** Lisp data. An integer is a number, a proper list an array, and `nil` the empty one. */
export type Lisp = string | number | Float | LispSymbol | List | Dotted | Unknown;
export type List = readonly Lisp[];

export class Float {
  constructor(readonly value: number) {}
}

export class LispSymbol {
  constructor(readonly name: string) {}
}

/** A list that ends in something other than `nil`, as `(1 . 2)` does. */
export class Dotted {
  constructor(
    readonly items: List,
    readonly tail: Lisp,
  ) {}
}

/** Stands for a value that only Emacs could give. Whatever is computed from it is unknown too. */
export class Unknown {
  /** @param reason Completes "It was skipped because it…". */
  constructor(readonly reason: string) {}
}

/** A file that cannot be read as Lisp, or that is past a limit. */
export class LispError extends Error {}

export const NIL: List = [];
export const T = new LispSymbol('t');

export function isList(value: Lisp | undefined): value is List {
  return Array.isArray(value);
}

export function isNil(value: Lisp | undefined): boolean {
  return value === undefined || (isList(value) && value.length === 0);
}

export function symbolName(value: Lisp | undefined): string | undefined {
  return value instanceof LispSymbol ? value.name : undefined;
}

/** The name of the symbol that a list starts with. */
export function headOf(value: Lisp | undefined): string | undefined {
  return isList(value) ? symbolName(value[0]) : undefined;
}

/** Puts `items` in front of `tail`, as nested calls of `cons` would. */
export function prepend(items: List, tail: Lisp): Lisp {
  if (items.length === 0) return tail;
  if (isList(tail)) return [...items, ...tail];
  return tail instanceof Dotted ? new Dotted([...items, ...tail.items], tail.tail) : new Dotted(items, tail);
}

const SHOWN = { depth: 2, items: 6, characters: 60 };

/** Prints a value for a message, cut short if it is long or deep. */
export function brief(value: Lisp, depth = 0): string {
  const inside = (items: List): string => {
    if (depth >= SHOWN.depth) return '…';
    return (
      items
        .slice(0, SHOWN.items)
        .map((item) => brief(item, depth + 1))
        .join(' ') + (items.length > SHOWN.items ? ' …' : '')
    );
  };
  if (typeof value === 'string') return JSON.stringify(value.slice(0, SHOWN.characters));
  if (typeof value === 'number') return String(value);
  if (value instanceof Float) return Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value);
  if (value instanceof LispSymbol) return value.name.slice(0, SHOWN.characters);
  if (value instanceof Unknown) return '…';
  if (value instanceof Dotted) return `(${inside(value.items)} . ${inside([value.tail])})`;
  return value.length === 0 ? 'nil' : `(${inside(value)})`;
}
