// The markup inside a paragraph, title or cell of Org.

import type { Span } from '../../../api/types';
import { MAX_LINE_LENGTH } from '../../lines';
import { isTangled, type LookUp, type Reading } from '../format';
import { entityOf } from './entities';
import { startupWord } from './structure';

const MARKS = /(?<=^|[\s\-({'"])[*/_+=~](?=\S)|[[<{]/g;
const DATE = String.raw`\d{4}-\d\d-\d\d(?: [^\]>\n]{0,60})?`;

/** Each pattern's group has the name of what it finds. Of two that start at one place, the earlier wins. */
const INLINE = new RegExp(
  [
    /(?:\[\[(?<path>(?:\\.|[^\\[\]])+)\](?:\[(?<description>[^]{1,2000}?)\])?\])/,
    /(?<url><(?:https?|ftp|file|mailto):[^<>\n]+>)/,
    /(?<bareUrl>\b(?:https?:\/\/|ftp:\/\/|mailto:)(?:[^\s()<>[\]]|\([^\s()<>]*\))*(?:[\p{L}\p{N}/]|\([^\s()<>]*\)))/u,
    // A mark counts only at the edge of a word, and its text may run over one line break.
    /(?<=^|[\s\-({'"])(?<mark>[*/_+=~])(?:\S|\S.*?(?:\n.*?)??\S)\k<mark>(?=$|[\s\-.,;:!?'")}[\\])/,
    new RegExp(String.raw`(?<date>[<[]${DATE}[>\]](?:--?-?[<[]${DATE}[>\]])?|<%%\([^>\n]*\)>)`),
    /(?<cookie>\[(?:\d*%|\d*\/\d*)\])/,
    /(?<footnote>\[fn:(?:(?<label>[\p{L}\p{N}_-]+)\]|[\p{L}\p{N}_-]*:))/u,
    /(?<macro>\{\{\{[a-zA-Z][^]{0,2000}?\}\}\})/,
    /(?<target><<<?[^<>\s](?:[^<>\n]*[^<>\s])?>>>?)/,
    /\\(?<entity>frac\d\d|sup\d|[a-zA-Z]+)(?:\{\}|(?!\p{L}))/u,
    /(?<=\S)(?<script>[_^])\{[^{}\n]+\}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** After `::` comes a line's number, or something to search for. */
const FILE_LINK = /^file:(?<path>.*?)(?:::(?:(?<line>\d+)|.*))?$/;
const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?|x[bp]m|p[bgp]m)$/i;
const TABLE_RULE = /^\s*[|+][-+]+\|?\s*$/;
const COMPLETE = /^\[(?:100%|([1-9]\d*)\/\1)\]$/;

/** These groups only get the face of their name. */
const PLAIN_FACES = ['date', 'macro', 'target'];

const EMPHASIS_FACES: Readonly<Record<string, string>> = {
  '*': 'markup-bold',
  '/': 'markup-italic',
  _: 'markup-underline',
  '+': 'markup-strike',
  '=': 'org-verbatim',
  '~': 'org-code',
};

/** Writes a link's target as Markdown would: a URL, a path, or `#` and a heading. */
function targetOf(link: string): string {
  const file = FILE_LINK.exec(link)?.groups;
  if (file) {
    const path = file.path.replace(/[%#?]/g, encodeURIComponent).replace(/^\/+/, 'file:///');
    return file.line ? `${path}#L${file.line}` : path;
  }
  if (/^[a-z][\w+.-]+:\S/i.test(link)) return link;
  return /^\.{0,2}\//.test(link) ? targetOf(`file:${link}`) : `#${link.replace(/^[*#]/, '')}`;
}

/** Writes out an abbreviation that a `#+LINK:` line has defined. */
function expand(link: string, lookUp: LookUp): string {
  const [, name = '', tag = ''] = /^([\w-]+):(.*)/.exec(link) ?? [];
  const template = name && lookUp(`link ${name}`).at(0);
  if (!template) return link;
  return /%[sh]/.test(template)
    ? template.replace(/%[sh]/, (slot) => (slot === '%h' ? encodeURIComponent(tag) : tag))
    : template + tag;
}

/** Where the bracket that opens at an index is closed, or else the end of the text. */
function endOfBracket(text: string, index: number): number {
  let depth = 0;
  for (const { index: offset, 0: bracket } of text.slice(index).matchAll(/[[\]]/g))
    if ((depth += bracket === '[' ? 1 : -1) === 0) return index + offset + 1;
  return text.length;
}

/** As in Emacs, a plus sign strikes nothing if it stands in a table's rule or starts the line under one. */
function touchesTableRule(reading: Reading, position: number): boolean {
  return [position, Math.max(position - 1, 0)].some((at) => TABLE_RULE.test(reading.lines[reading.lineAt(at)].text));
}

/** @param isInner Whether the text lies in other markup, whose marks make no edge of a word. */
export function readInline(reading: Reading, from: number, to: number, lookUp: LookUp, isInner = false): void {
  // A zero-width space is a blank to Org, and people type one to make or break the edge of a word.
  const text = reading.text.slice(from, to).replaceAll('\u200b', ' ');
  if (text.length > MAX_LINE_LENGTH || isTangled(text, MARKS)) return;
  for (const { 0: whole, index, groups = {} } of text.matchAll(INLINE)) {
    const [start, end] = [from + index, from + index + whole.length];
    const { mark, path, description, url, bareUrl, label, footnote, cookie, entity, script } = groups as Partial<
      Record<string, string>
    >;
    const face = PLAIN_FACES.find((name) => groups[name]);

    if (mark) {
      if (isInner && (start === from || end === to)) continue;
      const content = { start: start + 1, end: end - 1 };
      if (mark !== '+' || !touchesTableRule(reading, start))
        reading.enclose({ start, end }, content, { kind: 'face', face: EMPHASIS_FACES[mark] });
      if (!'=~'.includes(mark)) readInline(reading, content.start, content.end, lookUp, true);
    } else if (path) readLink(reading, { start, end }, path, description, lookUp);
    else if (url ?? bareUrl) reading.add(start, end, linkTo(url ? url.slice(1, -1) : whole));
    else if (label) reading.add(start, end, { kind: 'link', target: `#^${label}`, face: 'org-footnote' });
    else if (footnote) reading.face(start, from + endOfBracket(text, index), 'org-footnote');
    else if (face) reading.face(start, end, `org-${face}`);
    else if (cookie) reading.face(start, end, `org-checkbox-statistics-${COMPLETE.test(whole) ? 'done' : 'todo'}`);
    else if (script) {
      reading.add(start, start + '_{'.length, { kind: 'entity' });
      reading.add(start, end, { kind: 'script', raise: script === '^' ? 0.3 : -0.3 });
      reading.add(end - 1, end, { kind: 'entity' });
    } else {
      const shown = entityOf(entity ?? '');
      if (shown) reading.add(start, end, { kind: 'entity', shown });
    }
  }
}

const linkTo = (link: string) => ({ kind: 'link', target: targetOf(link), face: 'org-link' }) as const;

function readLink(reading: Reading, span: Span, target: string, description: string | undefined, lookUp: LookUp): void {
  const content = { start: span.end - ']]'.length - (description ?? target).length, end: span.end - ']]'.length };
  const link = linkTo(expand(target.replace(/\\([[\]])/g, '$1').replace(/\s*\n\s*/g, ' '), lookUp));
  const isImage = !description && IMAGE_FILE.test(target);
  if (startupWord(lookUp, ['literallinks', 'descriptivelinks']) === 'literallinks')
    reading.add(span.start, span.end, link);
  else reading.enclose(span, content, link, isImage ? { kind: 'image', target: link.target } : undefined);
  if (description && !description.includes('://')) readInline(reading, content.start, content.end, lookUp, true);
}
