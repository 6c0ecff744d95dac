// Markdown's emphasis, code spans and links, in one pass with a stack of the marks that are still open.

import type { Inline } from './syntax';

/** More marks than this are never open in real text, and the cap keeps the pass linear. */
const MAX_OPEN = 32;

const TOKEN = /\\[!-/:-@[-`{-~]|`+|<\/?[a-z][^<>\n]*>|!?\[|\]|\*+|_+|~~+/gi;
const AUTOLINK = /^<([a-z][\w+.-]+:\S+)>$/i;
/** `(target "title")`, with one level of parentheses in the target. */
const DESTINATION =
  /\( ?(?:<([^<>\n]{0,2000})>|((?:[^\s()]|\([^\s()]{0,200}\)){0,2000}))(?:\s(?:"[^"]{0,500}"|'[^']{0,500}'))? ?\)/y;

const PUNCTUATION = /[\p{P}\p{S}]/u;

/** A bracket, or what is left of a run of emphasis marks. */
interface Opener {
  readonly mark: string;
  readonly start: number;
  end: number;
  readonly runLength: number;
  readonly canClose: boolean;
}

/** Whether a run of marks leans on the character `inside`, given the one on its other side. */
function flanks(inside: string, outside: string): boolean {
  return /\S/.test(inside) && (!PUNCTUATION.test(inside) || /\s/.test(outside) || PUNCTUATION.test(outside));
}

class InlineScanner {
  readonly found: Inline[] = [];
  private readonly open: Opener[] = [];

  constructor(private readonly text: string) {}

  /** Handles a token, and returns where to look for the next. */
  read(token: string, start: number): number {
    const end = start + token.length;
    if (token[0] === '`') return this.codeSpan(start, end);
    if (token === ']') return this.link(start);
    if (token[0] === '\\') this.found.push({ kind: 'escape', start, end, content: { start: start + 1, end } });
    else if (token[0] === '<') this.autolink(token, start);
    else if (token.endsWith('[')) this.push({ mark: token, start, end, runLength: 0, canClose: false });
    else this.emphasis(token[0], start, end);
    return end;
  }

  private push(opener: Opener): void {
    if (this.open.push(opener) > MAX_OPEN) this.open.shift();
  }

  private codeSpan(start: number, end: number): number {
    const runs = /`+/g;
    runs.lastIndex = end;
    for (let run = runs.exec(this.text); run; run = runs.exec(this.text)) {
      if (run[0].length !== end - start) continue;
      this.found.push({ kind: 'code', start, end: runs.lastIndex, content: { start: end, end: run.index } });
      return runs.lastIndex;
    }
    return end;
  }

  private autolink(token: string, start: number): void {
    const target = AUTOLINK.exec(token)?.[1];
    const end = start + token.length;
    if (target) this.found.push({ kind: 'link', target, start, end, content: { start: start + 1, end: end - 1 } });
  }

  private link(close: number): number {
    const index = this.open.findLastIndex(({ mark }) => mark.endsWith('['));
    if (index < 0) return close + 1;
    const [{ mark, start, end: contentStart }] = this.open.splice(index, 1);
    DESTINATION.lastIndex = close + 1;
    const destination = DESTINATION.exec(this.text);
    if (!destination) return close + 1;

    this.open.length = index;
    const end = DESTINATION.lastIndex;
    const kind = mark === '[' ? 'link' : 'image';
    // A link with no text would vanish altogether.
    if (kind === 'image' || close > contentStart) {
      this.found.push({
        kind,
        target: destination[1] ?? destination[2],
        start,
        end,
        content: { start: contentStart, end: close },
      });
    }
    return end;
  }

  private emphasis(mark: string, runStart: number, end: number): void {
    const [before, after] = [this.text[runStart - 1] ?? ' ', this.text[end] ?? ' '];
    const [leansRight, leansLeft] = [flanks(after, before), flanks(before, after)];
    // An underscore inside a word, as in snake_case, is no mark.
    const canOpen = leansRight && (mark !== '_' || !leansLeft || PUNCTUATION.test(before));
    const canClose = leansLeft && (mark !== '_' || !leansRight || PUNCTUATION.test(after));
    const runLength = end - runStart;

    // CommonMark's rule of three, which keeps `*a**b**c*` nested.
    const isAmbiguous = (opener: Opener): boolean =>
      (canOpen || opener.canClose) && (opener.runLength + runLength) % 3 === 0 && runLength % 3 !== 0;
    let start = runStart;
    while (canClose && start < end) {
      const index = this.open.findLastIndex((opener) => opener.mark === mark && !isAmbiguous(opener));
      if (index < 0) break;
      const opener = this.open[index];
      const used = Math.min(opener.end - opener.start, end - start, 2);
      const kind = mark === '~' ? 'strike' : (['italic', 'bold'] as const)[used - 1];
      this.found.push({
        kind,
        start: opener.end - used,
        end: start + used,
        content: { start: opener.end, end: start },
      });
      opener.end -= used;
      start += used;
      this.open.length = opener.end > opener.start ? index + 1 : index;
    }
    if (canOpen && start < end) this.push({ mark, start, end, runLength, canClose });
  }
}

export function markdownInlines(text: string): Inline[] {
  const scanner = new InlineScanner(text);
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text))
    TOKEN.lastIndex = scanner.read(token[0], token.index);
  return scanner.found;
}
