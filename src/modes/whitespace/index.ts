// Marks blanks, and colours those that are usually mistakes.

import type { Buffer, Client, LineInfo, OverlayProperties, PutOverlay } from '../../api/types';
import { textOf } from '../lines';
import type { ModeContext } from '../mode';
import type { Options, WhitespaceStyle } from './declaration';
import { TrailingBlanks } from './trailing';

/** A mark yields to any other display of the same blank, such as a gap between columns. */
const PRIORITY = -10;

const SPACE_MARK: OverlayProperties = { display: { text: '·', face: 'whitespace-space' }, priority: PRIORITY };

/** The styles that a pattern can find, each with the properties that its matches get. */
const FINDERS: Partial<Record<WhitespaceStyle, readonly [RegExp, OverlayProperties]>> = {
  spaces: [/ /g, SPACE_MARK],
  boundarySpaces: [/(?<=^|[ \t]) | (?=[ \t]|$)/g, SPACE_MARK],
  hardSpaces: [/[^\P{Zs} ]/gu, { face: 'whitespace-hspace' }],
  spaceBeforeTab: [/(?<! ) +(?=\t)/g, { face: 'whitespace-space-before-tab' }],
};

/** The index of the first character that reaches past a column. */
function indexPast(column: number, text: string, { client, buffer }: { client: Client; buffer: Buffer }): number {
  const tabWidth = buffer.getVariable('tabWidth');
  let [index, reached] = [0, 0];
  for (const glyph of client.stringGlyphSplit(text)) {
    reached += glyph === '\t' ? tabWidth - (reached % tabWidth) : client.stringWidth(glyph, buffer);
    if (reached > column) break;
    index += glyph.length;
  }
  return index;
}

export default function whitespace(context: ModeContext<Options>): void {
  const { client, buffer } = context;
  const { style, lineColumn } = context.options;

  const chars = {
    ...(style.includes('tabs') && { '\t': { text: '→\t', face: 'whitespace-tab' } }),
    ...(style.includes('newlines') && { '\n': { text: '¬\n', face: 'whitespace-newline' } }),
  };
  buffer.amendVariable('displayTable', (table) => ({ ...table, chars: { ...chars, ...table?.chars } }));

  const finders = style.map((name) => FINDERS[name]).filter((finder) => finder !== undefined);
  const trailing = style.includes('trailing')
    ? new TrailingBlanks(client, buffer, (span) => painting.flush(span))
    : undefined;
  function paintLine(line: LineInfo, put: PutOverlay): void {
    const text = textOf(buffer, line);
    for (const [pattern, properties] of finders) {
      for (const { index, 0: found } of text.matchAll(pattern))
        put(line.start + index, line.start + index + found.length, properties);
    }
    const blanks = trailing?.in(line, text);
    if (blanks) put(blanks.start, blanks.end, { face: 'whitespace-trailing' });
    const tail = style.includes('longLines') ? indexPast(lineColumn, text, context) : text.length;
    if (tail < text.length) put(line.start + tail, line.end, { face: 'whitespace-line' });
  }
  const painting = buffer.addLinePainter((lines, put) => lines.forEach((line) => paintLine(line, put)));
  buffer.onDidChangeVariables((names) => {
    if (names.includes('tabWidth')) painting.flush();
  });
}
