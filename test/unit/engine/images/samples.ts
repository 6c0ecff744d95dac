// One picture in every format: 16 pixels square, with red, green, blue and yellow quarters in reading order.
import { encode as encodePng } from 'fast-png';
import jpeg from 'jpeg-js';
import { GifWriter } from 'omggif';
import UTIF from 'utif2';

export const SIDE = 16;
export const QUARTERS = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];

const quarterAt = (x, y) => (y < SIDE / 2 ? 0 : 2) + (x < SIDE / 2 ? 0 : 1);
const rows = Array.from({ length: SIDE }, (_, y) => Array.from({ length: SIDE }, (_, x) => quarterAt(x, y)));
const channelsOf = (color) => [...Buffer.from(color.slice(1), 'hex')];
const rgb = rows.flat().flatMap((quarter) => channelsOf(QUARTERS[quarter]));
const rgba = Uint8Array.from(rows.flat().flatMap((quarter) => [...channelsOf(QUARTERS[quarter]), 255]));

/** The colour of each pixel, row by row. */
export const PIXELS = rows.flat().map((quarter) => QUARTERS[quarter]);

export const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

export function solidPng(color, width = SIDE, height = width) {
  return encodePng({
    width,
    height,
    channels: 3,
    data: new Uint8Array(Buffer.alloc(width * height * 3, color.slice(1), 'hex')),
  });
}

/** Frames are `{ pixels, x, y, width, height, ...options }`, whose pixels index `QUARTERS`. */
export function gif(frames, width = SIDE, height = width) {
  const output = [];
  const writer = new GifWriter(output, width, height, {
    palette: QUARTERS.map((color) => Number.parseInt(color.slice(1), 16)),
  });
  for (const frame of frames)
    writer.addFrame(frame.x ?? 0, frame.y ?? 0, frame.width ?? width, frame.height ?? height, frame.pixels, frame);
  return Uint8Array.from(output.slice(0, writer.end()));
}

/** Red, then green, then blue, each for a fifth of a second. */
export const ANIMATION = gif([0, 1, 2].map((color) => ({ pixels: Array(SIDE * SIDE).fill(color), delay: 20 })));

/** A page of one grey pixel for each level. */
export function tiffPages(levels) {
  const dataAt = 1000;
  const pages = levels.map((_, page) => ({
    t256: [1],
    t257: [1],
    t258: [8],
    t259: [1],
    t262: [1],
    t273: [dataAt + page],
    t279: [1],
  }));
  const file = new Uint8Array(dataAt + levels.length);
  file.set(new Uint8Array(UTIF.encode(pages as never)));
  file.set(levels, dataAt);
  return file;
}

function bmp() {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [offset, value] of [
    [2, 54 + rgb.length],
    [10, 54],
    [14, 40],
    [18, SIDE],
    [22, SIDE],
    [26, 1],
    [28, 24],
  ])
    header.writeUInt32LE(value, offset);
  return bytes(
    header,
    rows
      .toReversed()
      .flat()
      .flatMap((quarter) => channelsOf(QUARTERS[quarter]).reverse()),
  );
}

export const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
${QUARTERS.map((color, quarter) => `<rect x="${(quarter % 2) * 8}" y="${quarter < 2 ? 0 : 8}" width="8" height="8" fill="${color}"/>`).join('\n')}
</svg>
`;

export const XPM = `/* XPM */
static char *quarters[] = {
"16 16 4 1",
"0 c red",
"1 c #00FF00",
"2 c #00000000FFFF",
"3 c Yellow",
${rows.map((row) => `"${row.join('')}"`).join(',\n')}
};
`;

/** Its top left and bottom right quarters are set. */
export const XBM = `#define quarters_width 16
#define quarters_height 16
static unsigned char quarters_bits[] = {
${rows.map((_, y) => (y < SIDE / 2 ? '0xff, 0x00' : '0x00, 0xff')).join(',\n')} };
`;

export const SAMPLES = {
  png: encodePng({ width: SIDE, height: SIDE, channels: 3, data: Uint8Array.from(rgb) }),
  jpeg: bytes(jpeg.encode({ width: SIDE, height: SIDE, data: rgba }, 100).data),
  gif: gif([{ pixels: rows.flat() }]),
  svg: bytes(SVG),
  // Lossless. No encoder is among the dependencies.
  webp: bytes(
    Buffer.from('UklGRjYAAABXRUJQVlA4TCoAAAAvD8ADAB8gEEjaH3qN+RcQFPk/2vwHXySAMNtokpOc5L3PIKL/sekH9QE=', 'base64'),
  ),
  bmp: bmp(),
  tiff: new Uint8Array(UTIF.encodeImage(rgba, SIDE, SIDE)),
  xbm: bytes(XBM),
  xpm: bytes(XPM),
  pbm: bytes('P6\n16 16\n255\n', rgb),
};
