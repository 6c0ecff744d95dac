// What the outline and markup modes need to know of Markdown or Org. A format reads plain strings of whole lines, with
// `\n` between them, and knows nothing of buffers or edits.

import type { Span } from '../../api/types';
import { bisect } from '../../engine/bisect';

export interface Heading {
  /** From 1. */
  readonly level: number;
  /** The length of the marks before the title. A heading that is underlined instead has none. */
  readonly markLength: number;
  /** How many lines it takes, with its underline. */
  readonly lineCount: number;
}

/** Lines that can be hidden behind the first of them, though that is no heading. */
export interface Enclosure {
  readonly kind: 'drawer' | 'block';
  readonly lineCount: number;
}

/** Something that one block says and others go by, such as the target of a link's label. */
export type Fact = readonly [key: string, value: string];

/** Gives the values of the facts with a key, in the order of the file. */
export type LookUp = (key: string) => readonly string[];

/** The start of a block: lines that read the same whatever stands above and below them, facts aside. */
export interface BlockStart {
  /** Counted from the start of the text that was scanned. */
  readonly line: number;
  heading?: Heading;
  enclosure?: Enclosure;
  facts?: Fact[];
}

export type Alignment = 'left' | 'center' | 'right';

/** A row of a table. */
export interface Row {
  readonly kind: 'row';
  /** The separators of its cells, counted from the row's start. */
  readonly bars: readonly number[];
  /** Whether it is a line of dashes. */
  readonly isRule: boolean;
  /** The rows of one table share this list. */
  readonly alignments: readonly Alignment[];
}

/** Lines of code in some language. Their tokens share this object. */
export interface Code {
  readonly kind: 'code';
  readonly language: string;
}

export type Meaning =
  | { readonly kind: 'face'; readonly face: string }
  /** The face lies beneath all others on the line. With `extends`, it takes in the line break. */
  | { readonly kind: 'ground'; readonly face: string; readonly extends?: true }
  /** A piece of markup whose marks all show when the cursor reaches any of it. */
  | { readonly kind: 'group' }
  /** Characters that a rendered page leaves out, or for which it has `shown`. */
  | { readonly kind: 'mark'; readonly shown?: string }
  /** A mark that counts only with the option `prettyEntities`. */
  | { readonly kind: 'entity'; readonly shown?: string }
  | { readonly kind: 'script'; readonly raise: number }
  /** A target is a URL, a path, `#` and a heading, or `#^` and a footnote. */
  | { readonly kind: 'link'; readonly target: string; readonly face: string }
  /** The opening mark of an image, where its picture goes. */
  | { readonly kind: 'image'; readonly target: string }
  | { readonly kind: 'bullet' }
  | { readonly kind: 'quote'; readonly face: string }
  /** A task's three characters, such as `[x]`. */
  | { readonly kind: 'box' }
  /** The text of a line, which goes on under its own start where it wraps. */
  | { readonly kind: 'hang' }
  | Row
  | Code;

/** A stretch of one line, counted from the line's start. */
export interface Token extends Span {
  readonly meaning: Meaning;
}

export interface ReadLine {
  readonly text: string;
  readonly tokens: Token[];
}

/** The faces and characters of the things that both formats have. */
export interface Style {
  readonly mark: string;
  readonly bullet: string;
  readonly box: string;
  /** What stands between the brackets of a task that is done. */
  readonly tick: string;
  readonly table: string;
}

export interface Format {
  /**
   * Finds the blocks. Where one starts depends on nothing past its second line.
   * @param isTop Whether the text starts the file.
   */
  scan(text: string, isTop: boolean): BlockStart[];
  /** Reads one block. */
  read(text: string, isTop: boolean): readonly ReadLine[];
}

/** Text whose tokens are being collected, by offsets that count from its start. */
export class Reading {
  readonly lines: readonly ReadLine[];
  private readonly starts: number[] = [];

  constructor(readonly text: string) {
    let start = 0;
    this.lines = text.split('\n').map((line) => {
      this.starts.push(start);
      start += line.length + 1;
      return { text: line, tokens: [] };
    });
  }

  lineAt(position: number): number {
    return bisect(this.starts, (start) => start > position) - 1;
  }

  spanOf(line: number): Span {
    const start = this.starts[line];
    return { start, end: start + this.lines[line].text.length };
  }

  /** Gives each line that a stretch reaches a token of its own, so that no line break is ever hidden. */
  add(start: number, end: number, meaning: Meaning): void {
    for (let line = this.lineAt(start); this.starts[line] <= end; line++) {
      const { text, tokens } = this.lines[line];
      const offset = this.starts[line];
      const token = { start: Math.max(start - offset, 0), end: Math.min(end - offset, text.length), meaning };
      if (token.start < token.end || meaning.kind === 'ground' || meaning.kind === 'code') tokens.push(token);
    }
  }

  face(start: number, end: number, face: string): void {
    this.add(start, end, { kind: 'face', face });
  }

  /** Adds markup of which all that lies outside `content` is marks. */
  enclose({ start, end }: Span, content: Span, meaning: Meaning, opening: Meaning = { kind: 'mark' }): void {
    this.add(start, end, { kind: 'group' });
    this.add(start, content.start, opening);
    this.add(content.start, content.end, meaning);
    this.add(content.end, end, { kind: 'mark' });
  }
}

/** Pairing marks takes time by the square of their number, and real paragraphs stay far below this many. */
const MAX_MARKS = 1000;

/** Whether a paragraph has too many of some marks to be read. `marks` has the `g` flag. */
export function isTangled(paragraph: string, marks: RegExp): boolean {
  return paragraph.length > MAX_MARKS && (paragraph.match(marks)?.length ?? 0) > MAX_MARKS;
}
