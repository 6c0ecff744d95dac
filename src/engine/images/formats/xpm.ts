import { checkSize, MAX_DECODED_PIXELS } from '../limits';
import { excerpt, tokensOf } from './c-source';
import { CLEAR, CUT_SHORT, paint, type Pixel, pixelOf, type Raster } from './raster';

/** The kinds of display that a colour may be given for, best first: colour, grey, four greys, monochrome. */
const VISUALS = ['c', 'g', 'g4', 'm'];
const SYMBOL = 's';

/** XPM 3 keeps its lines in C strings, and XPM 2 has them bare. */
function linesOf(source: string): string[] {
  if (/^\s*! *XPM2/.test(source))
    return source
      .trimStart()
      .split(/\r\n?|\n/)
      .slice(1);
  const lines = [];
  for (const token of tokensOf(source)) if (token.startsWith('"')) lines.push(token.slice(1, -1));
  return lines;
}

/** Reads pairs such as `s background c light blue`. */
function parseColor(definition: string, symbols: ReadonlyMap<string, string>): Pixel {
  const values = new Map<string, string[]>();
  let words: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    const isKey = word === SYMBOL || VISUALS.includes(word);
    if (isKey && words?.length !== 0) values.set(word, (words = []));
    else words?.push(word);
  }
  const valueOf = (key: string): string | undefined => values.get(key)?.join(' ');
  const color = symbols.get(valueOf(SYMBOL) ?? '') ?? VISUALS.map(valueOf).find(Boolean) ?? definition.trim();
  const pixel = color.toLowerCase() === 'none' ? CLEAR : pixelOf(color);
  if (!pixel) throw new Error(`${excerpt(color)} is not a colour`);
  return pixel;
}

export function parseXpm(source: string, colorSymbols: Readonly<Record<string, string>> = {}): Raster {
  const [header = '', ...lines] = linesOf(source);
  const numbers = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+([1-9]\d*)(?:\s|$)/.exec(header);
  if (!numbers) throw new Error(`${excerpt(header)} is not a width, height, colour count and characters per pixel`);
  const [width, height, colorCount, codeLength] = numbers.slice(1).map(Number);
  checkSize({ width, height }, MAX_DECODED_PIXELS);
  if (lines.length < colorCount + height) throw new Error(CUT_SHORT);

  const symbols = new Map(Object.entries(colorSymbols));
  const palette = new Map(
    lines.slice(0, colorCount).map((line) => [line.slice(0, codeLength), parseColor(line.slice(codeLength), symbols)]),
  );
  return paint({ width, height }, (x, y) => {
    const code = lines[colorCount + y].slice(x * codeLength, (x + 1) * codeLength);
    if (code.length < codeLength) throw new Error(`row ${y + 1} is too short`);
    const pixel = palette.get(code);
    if (!pixel) throw new Error(`row ${y + 1} uses ${excerpt(code)}, which has no colour`);
    return pixel;
  });
}
