import { Float, type Lisp, LispError, LispSymbol, NIL, prepend, Unknown } from './values';

const MAX_NESTING = 200;

const BLANK = /[\0- \u00a0\ufeff]+|(?:;|#!)[^\n]*/y;
const ATOM_PART = /[^\0- \u00a0"';()[\]`,#\\]+|\\[^]/y;
const STRING_PART = /[^"\\]+|\\(?:x[\da-f]+|u[\da-f]{4}|[0-7]{1,3}|[^])/iy;
const CHARACTER = /\?(?:\\[ACHMSs]-|\\\^){0,8}(?:\\N\{[^}]{0,100}\}|\\[xuU][\da-fA-F]+|\\[0-7]{1,3}|\\?[^])/uy;
const PREFIX = /,@|#'|['`,]/y;
const DOT = /\.(?=[\0- "';([`,#?])/y;
/** What may follow `#` and stand before one more datum: records, strings with properties, labels and the like. */
const HASH = /#(?:s(?=\()|\^*(?=\[)|(?=\()|&\d+|\d+=|[:_]|(?=[xXoObB\d$#]))/y;
const INTEGER = /^[+-]?\d+\.?$/;
const FLOAT = /^[+-]?(?:\d*\.\d+(?:e[+-]?\d+)?|\d+\.?e[+-]?\d+)$/;

const PREFIX_NAMES: Readonly<Record<string, string>> = {
  "'": 'quote',
  "#'": 'function',
  '`': '`',
  ',': ',',
  ',@': ',@',
};
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  e: '\x1b',
  f: '\f',
  s: ' ',
  '\n': '',
  ' ': '',
};
const MAX_CODE_POINT = 0x10ffff;

/** A form at the top of a file. */
export interface Form {
  readonly value: Lisp;
  /** The line on which the form starts, counted from 1. */
  readonly line: number;
}

function unescape(escape: string): string {
  const body = escape.slice(1);
  const code = /^[0-7]/.test(body) ? Number.parseInt(body, 8) : Number.parseInt(body.slice(1), 16);
  return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : (ESCAPES[body] ?? body);
}

class Reader {
  private position = 0;
  /** Lines are counted on from the last position asked for, which keeps the counting linear. */
  private readonly counted = { position: 0, line: 1 };

  constructor(private readonly text: string) {}

  forms(): Form[] {
    const forms: Form[] = [];
    while (this.skipBlanks()) forms.push({ line: this.lineAt(this.position), value: this.datum(0) });
    return forms;
  }

  private datum(depth: number): Lisp {
    if (depth > MAX_NESTING) this.fail(`Lisp data is nested deeper than the limit of ${MAX_NESTING}`);
    if (!this.skipBlanks()) this.fail('The file ends where a value should follow');
    const prefix = this.take(PREFIX);
    if (prefix) return [new LispSymbol(PREFIX_NAMES[prefix]), this.datum(depth + 1)];
    switch (this.text[this.position]) {
      case '(':
        return this.sequence(')', depth);
      case '[':
        this.sequence(']', depth);
        return new Unknown('is a vector');
      case '"':
        return this.string();
      case '?':
        return this.take(CHARACTER) ? new Unknown('is a character') : this.fail('The file ends inside a character');
      case '#':
        return this.hashSyntax(depth);
      default:
        return this.atom();
    }
  }

  private sequence(closer: string, depth: number): Lisp {
    const start = this.position++;
    const items: Lisp[] = [];
    let tail: Lisp | undefined;
    for (;;) {
      if (!this.skipBlanks()) this.fail(`This "${this.text[start]}" is never closed`, start);
      if (this.text[this.position] === closer) break;
      if (tail !== undefined) this.fail('Only one value can follow a dot');
      if (this.take(DOT)) tail = this.datum(depth + 1);
      else items.push(this.datum(depth + 1));
    }
    this.position++;
    return tail === undefined ? items : prepend(items, tail);
  }

  private string(): string {
    const start = this.position++;
    let value = '';
    for (let part; (part = this.take(STRING_PART));) value += part.startsWith('\\') ? unescape(part) : part;
    if (this.text[this.position++] !== '"') this.fail('This string is never closed', start);
    return value;
  }

  private hashSyntax(depth: number): Lisp {
    const start = this.position;
    if (!this.take(HASH)) this.fail(`"${this.text.slice(start, start + 2)}" is not Lisp syntax`);
    if (this.position === start + 1 && this.text[this.position] === '#') this.position++;
    else if (/\d+#/y.test(this.text.slice(this.position, this.position + 20)))
      this.position = this.text.indexOf('#', this.position) + 1;
    else this.datum(depth + 1);
    return new Unknown('uses "#" syntax');
  }

  private atom(): Lisp {
    const start = this.position;
    let name = '';
    for (let part; (part = this.take(ATOM_PART));) name += part.startsWith('\\') ? part.slice(1) : part;
    const written = this.text.slice(start, this.position);
    if (written === '') this.fail(`Unexpected "${this.text[start]}"`);
    if (INTEGER.test(written)) return Number(written);
    if (FLOAT.test(written)) return new Float(Number(written));
    return name === 'nil' ? NIL : new LispSymbol(name);
  }

  /** Skips blanks and comments, and says whether any text is left. */
  private skipBlanks(): boolean {
    while (this.take(BLANK));
    return this.position < this.text.length;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  private lineAt(position: number): number {
    const { counted } = this;
    for (; counted.position < position; counted.position++) if (this.text[counted.position] === '\n') counted.line++;
    return counted.line;
  }

  private fail(message: string, position = this.position): never {
    throw new LispError(`Line ${this.lineAt(position)}: ${message}`);
  }
}

/** Reads all the forms of a file. Bad syntax throws a `LispError` that names the line. */
export function readLisp(text: string): Form[] {
  return new Reader(text).forms();
}
