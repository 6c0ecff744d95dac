// Where Org's headings, blocks and drawers start and end.

import type { BlockStart, Fact, LookUp } from '../format';

export const STARS = /^(\*+) +/;
export const KEYWORD = /^([ \t]*#\+(\S+?):)[ \t]*(.*)/;
export const BLOCK_EDGE = /^[ \t]*#\+(begin|end)_(\S+)[ \t]*(\S*)/i;
export const DRAWER = /^[ \t]*:[\p{L}\p{N}_-]+:[ \t]*$/u;
/** A star that starts a line belongs to a heading. */
export const ITEM = /^([ \t]*)([-+]|(?<=[ \t])\*|\d{1,9}[.)])(?:[ \t]+|$)/;
const DRAWER_END = /^[ \t]*:end:[ \t]*$/i;
const FOOTNOTE = /^\[fn:([\p{L}\p{N}_-]+)\]/u;
const CUSTOM_ID = /^[ \t]*:custom_id:[ \t]+(\S+)/i;

export function endsBlock(line: string, name: string): boolean {
  const [, edge = '', own = ''] = BLOCK_EDGE.exec(line) ?? [];
  return edge.toLowerCase() === 'end' && own.toLowerCase() === name.toLowerCase();
}

/** What a line opens, and the test for the line that closes it. */
function openedBy(line: string): { kind: 'block' | 'drawer'; isEnd: (line: string) => boolean } | undefined {
  const [, edge = '', name = ''] = BLOCK_EDGE.exec(line) ?? [];
  if (edge.toLowerCase() === 'begin') return { kind: 'block', isEnd: (each) => endsBlock(each, name) };
  if (DRAWER.test(line) && !DRAWER_END.test(line)) return { kind: 'drawer', isEnd: (each) => DRAWER_END.test(each) };
  return undefined;
}

function factsOf(line: string): Fact[] {
  const label = FOOTNOTE.exec(line)?.[1];
  if (label) return [[`^${label.toUpperCase()}`, '']];
  const [, , keyword = '', value = ''] = KEYWORD.exec(line) ?? [];
  if (/^(?:seq_|typ_)?todo$/i.test(keyword)) return [['todo', value]];
  if (/^name$/i.test(keyword)) return [[`#${value.trim()}`, '']];
  if (/^startup$/i.test(keyword)) return [['startup', value]];
  const abbreviation = /^link$/i.test(keyword) && /^(\S+)\s+(\S+)/.exec(value);
  return abbreviation ? [[`link ${abbreviation[1]}`, abbreviation[2]]] : [];
}

/** Which of some words the file's `#+STARTUP:` lines give last. */
export function startupWord(lookUp: LookUp, words: readonly string[]): string | undefined {
  return lookUp('startup')
    .flatMap((line) => line.toLowerCase().split(/\s+/))
    .findLast((word) => words.includes(word));
}

export function scan(text: string): BlockStart[] {
  const lines = text.split('\n');
  const starts: BlockStart[] = [];
  for (let line = 0, isOpen = false; line < lines.length; line++) {
    const own = lines[line];
    const stars = STARS.exec(own);
    const opened = openedBy(own);
    if (stars) {
      starts.push({ line, heading: { level: stars[1].length, markLength: stars[0].length, lineCount: 1 } });
    } else if (opened) {
      // A heading ends even a block. What is left open takes all up to there, as an edit to any of it could close it.
      const first = line;
      while (line + 1 < lines.length && !opened.isEnd(lines[line]) && !STARS.test(lines[line + 1])) line++;
      const enclosure = opened.isEnd(lines[line]) && { kind: opened.kind, lineCount: line - first + 1 };
      const ids = opened.kind === 'drawer' ? lines.slice(first, line).map((each) => CUSTOM_ID.exec(each)?.[1]) : [];
      const facts = ids.flatMap((id): Fact[] => (id ? [[`#${id}`, '']] : []));
      starts.push({ line: first, facts, ...(enclosure && { enclosure }) });
    } else {
      const facts = factsOf(own);
      if (facts.length > 0) starts.push({ line, facts });
      else if (line === 0 || (!isOpen && own.trim() !== '') || ITEM.test(own)) starts.push({ line });
    }
    isOpen = !stars && !opened && own.trim() !== '';
  }
  return starts;
}
