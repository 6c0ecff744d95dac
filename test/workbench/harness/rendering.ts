/** Reads what an editor has drawn. */
import type { Box } from './pixels';

/** Text or an image on the screen, in one style. */
export interface Run {
  /** The text, which is empty for an image. */
  text: string;
  /** The URL of an attached image. */
  image?: string;
  /** Whether a decoration added it, as opposed to its being the document's text. */
  attached: boolean;
  /** The text's colour, as `#rrggbb`, or as `#rrggbbaa` if it is translucent. */
  foreground: string;
  /** The topmost colour behind it: its own, a decoration's, the selection's or the editor's. */
  background: string;
  /** Where the run is. For attached content, this is the room that it takes in the row. */
  box: Box;
  /** Computed CSS in camelCase, such as `fontWeight: '700'`. */
  style: Record<string, string>;
}

export interface Search {
  text: string;
  /** The row to search, counted from the top of the screen. By default all rows are searched. */
  row?: number;
  /** The occurrence to find, counted from 0. */
  nth?: number;
}

export type Query = { kind: 'lines' } | { kind: 'runs'; row: number } | ({ kind: 'find' } & Search);

/**
 * Runs in the browser, so it can use nothing from outside itself. It answers in JSON, because Playwright is slow to carry
 * the hundreds of properties of a style.
 */
export function readEditor([editor]: Element[], query: Query): string | undefined {
  if (!editor) return undefined;

  interface Piece {
    text: string;
    image?: string;
    element: Element;
    style: CSSStyleDeclaration;
    node?: Text;
  }

  const spaces = (text: string) => text.replaceAll('\u00a0', ' ');
  const unescapeCss = (text: string) =>
    text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, hex, char) => char ?? String.fromCodePoint(parseInt(hex, 16)));
  const isSeen = (style: CSSStyleDeclaration) => style.display !== 'none' && style.visibility === 'visible';
  const showsText = (style: CSSStyleDeclaration) => isSeen(style) && parseFloat(style.fontSize) > 0;

  function attachment(element: Element, side: string): Piece[] {
    const style = getComputedStyle(element, side);
    const [, isImage, quoted] = /^(url\()?"(.*)"\)?$/s.exec(style.content) ?? [];
    if (!quoted) return [];
    const content = unescapeCss(quoted);
    if (isImage) return isSeen(style) ? [{ text: '', image: content, element, style }] : [];
    const text = style.whiteSpaceCollapse === 'collapse' ? content.replace(/[ \t\n]+/g, ' ') : content;
    return showsText(style) ? [{ text: spaces(text), element, style }] : [];
  }

  function piecesOf(element: Element): Piece[] {
    const style = getComputedStyle(element);
    if (style.display === 'none') return [];
    const inside = [...element.childNodes].flatMap((node): Piece[] => {
      if (node instanceof Element) return piecesOf(node);
      return node instanceof Text && showsText(style) ? [{ text: spaces(node.data), element, style, node }] : [];
    });
    return [...attachment(element, '::before'), ...inside, ...attachment(element, '::after')];
  }

  function toHex(color: string): string {
    const [red, green, blue, alpha = 1] = (color.match(/[\d.]+/g) ?? []).map(Number);
    // Mixed colours are computed as `color(srgb ...)`, with channels from 0 to 1.
    const scale = color.startsWith('color(') ? 255 : 1;
    const bytes = [red * scale, green * scale, blue * scale, ...(alpha < 1 ? [alpha * 255] : [])];
    return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`;
  }

  /** VS Code paints a decoration's background on a layer beneath the text. */
  function backgroundOf({ element, style }: Piece, { x, y, width, height }: Box): string {
    const [centerX, centerY] = [x + width / 2, y + height / 2];
    const beneath = [...editor.querySelectorAll('.view-overlays > div > *')].filter((layer) => {
      const { left, right, top, bottom } = layer.getBoundingClientRect();
      return left <= centerX && centerX < right && top <= centerY && centerY < bottom;
    });
    const layers = [style, ...[element, ...beneath.reverse(), editor].map((layer) => getComputedStyle(layer))];
    const transparent = 'rgba(0, 0, 0, 0)';
    return toHex(layers.find((layer) => layer.backgroundColor !== transparent)?.backgroundColor ?? transparent);
  }

  function describe(piece: Piece, from = 0, to = piece.text.length): Run {
    const { element, image, node, style } = piece;
    const range = new Range();
    if (node) range.setStart(node, from);
    if (node) range.setEnd(node, to);
    const { x, y, width, height } = (node ? range : element).getBoundingClientRect();
    const box = { x, y, width, height };
    // A computed style would also list the thousands of variables that VS Code defines.
    const properties = Object.keys(new Option().style).map((name) => [name, Reflect.get(style, name)]);
    return {
      text: piece.text.slice(from, to),
      image,
      attached: !node,
      foreground: toHex(style.color),
      background: backgroundOf(piece, box),
      box,
      style: Object.fromEntries(properties),
    };
  }

  /** The runs that make up a stretch of a row's text. */
  function slice(row: Piece[], start: number, end: number): Run[] {
    let offset = 0;
    return row.flatMap((piece) => {
      const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, piece.text.length)];
      offset += piece.text.length;
      return from < to ? [describe(piece, from, to)] : [];
    });
  }

  // VS Code reuses line elements, so their order in the DOM is not their order on the screen.
  const rows = [...editor.querySelectorAll('.lines-content > .view-lines > .view-line')]
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    .map(piecesOf);
  const lines = rows.map((row) => row.map((piece) => piece.text).join(''));

  if (query.kind === 'lines') return JSON.stringify(lines);
  if (query.kind === 'runs') return JSON.stringify((rows[query.row] ?? []).map((piece) => describe(piece)));

  let skip = query.nth ?? 0;
  for (const [row, line] of lines.entries()) {
    if (row !== (query.row ?? row)) continue;
    for (let at = line.indexOf(query.text); at >= 0; at = line.indexOf(query.text, at + 1)) {
      if (skip-- === 0) return JSON.stringify(slice(rows[row], at, at + query.text.length));
    }
  }
  throw new Error(`${JSON.stringify(query)} is not on the screen:\n${lines.join('\n')}`);
}
