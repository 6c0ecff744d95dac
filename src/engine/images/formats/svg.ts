import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { messageOf } from '../../owner';
import type { Artwork, DecodingOptions } from '../artwork';
import { binaryOf, decodeText, encodeText } from '../bytes';
import { checkSize, MAX_IMAGE_PIXELS } from '../limits';
import { encodeMarkup, type Size } from '../svg-uri';
import { imageElement } from './frames';

const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['em', 16],
  ['ex', 8],
]);
/** What browsers give an image that names no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const DECLARATION_REACH = 200;
/** Finds any markup by which an SVG could paint in a colour other than the foreground. */
const OWN_COLORS =
  /<(\w+:)?(image|text|filter|foreignObject|animate|set)|(fill|stroke|color)\s*[=:][\s"']*(?!currentColor|none)[#&\w]/i;

function pixelsOf(length = ''): number | undefined {
  const [, number = '', unit = ''] = /^([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  return Number(number) * (PIXELS_PER_UNIT.get(unit) ?? 0) || undefined;
}

function sizeOf({ attributes }: XmlElement): Size {
  const [, , boxWidth, boxHeight] = (attributes.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const box = boxWidth > 0 && boxHeight > 0 ? { width: boxWidth, height: boxHeight } : DEFAULT_SIZE;
  const [width, height] = [pixelsOf(attributes.width), pixelsOf(attributes.height)];
  const scale = width === undefined ? (height ?? box.height) / box.height : width / box.width;
  const whole = (length: number): number => Math.max(1, Math.round(length));
  return { width: whole(width ?? box.width * scale), height: whole(height ?? box.height * scale) };
}

/** The text without its XML declaration, whose encoding no longer holds. */
function sourceOf(bytes: Uint8Array): string {
  const head = binaryOf(bytes.subarray(0, DECLARATION_REACH));
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  let text;
  try {
    text = decodeText(bytes, declared);
  } catch (error) {
    throw new Error(`its encoding "${declared}" is not known`, { cause: error });
  }
  return text.trimStart().replace(/^<\?xml\s[^>]*>/, '');
}

function rootOf(source: string): XmlElement {
  let root;
  try {
    ({ root } = parseXml(source, { includeOffsets: true, ignoreUndefinedEntities: source.includes('<!ENTITY') }));
  } catch (error) {
    throw new Error(`it is not well-formed XML: ${messageOf(error).split('\n')[0]}`, { cause: error });
  }
  if (!root || !/^(\w+:)?svg$/.test(root.name)) throw new Error('its root element is not svg');
  return root;
}

/** The SVG stays an image of its own inside the picture, where it can run no script and fetch nothing. */
export function svgArtwork(bytes: Uint8Array, { css }: DecodingOptions): Artwork {
  const source = sourceOf(bytes);
  const root = rootOf(source);
  const size = sizeOf(root);
  checkSize(size, MAX_IMAGE_PIXELS);

  const nameEnd = root.start + '<'.length + root.name.length;
  const hasStyle = css !== undefined && root.children.length > 0;
  const styleAt = hasStyle ? source.lastIndexOf('</', root.end - 1) : nameEnd;
  const style = hasStyle ? `<style>${css.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`)}</style>` : '';
  const [head, rest] = [source.slice(0, nameEnd), source.slice(nameEnd, styleAt) + style + source.slice(styleAt)];
  const namespaces = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
  const given = new Set(Object.keys(root.attributes));

  const draw = (color: string): string => {
    const defaults = Object.entries({ ...namespaces, color, fill: 'currentColor' }).filter(
      ([name]) => !given.has(name),
    );
    const text = head + defaults.map(([name, value]) => ` ${name}="${value}"`).join('') + rest;
    return encodeMarkup(imageElement(size, 'image/svg+xml', encodeText(text)));
  };
  return {
    type: 'svg',
    ...size,
    hasMask: true,
    isStencil: !OWN_COLORS.test(head + rest),
    frameCount: 1,
    byteCount: source.length,
    draw,
  };
}
