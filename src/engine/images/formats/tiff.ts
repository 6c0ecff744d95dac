import UTIF, { type IFD } from 'utif2';
import type { Artwork, DecodingOptions } from '../artwork';
import { viewOf } from '../bytes';
import { checkSize, MAX_DECODED_PIXELS } from '../limits';
import { checkIndex, rasterArtwork } from './frames';
import { CUT_SHORT } from './raster';

/** The tags that decoding needs. The library knows each as `t` and its number. */
const TAGS = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripLengths: 279,
  planar: 284,
  faxOptions: 292,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
};
/** The bytes in a value of each integer type. */
const VALUE_SIZES = new Map([
  [1, 1],
  [3, 2],
  [4, 4],
  [7, 1],
]);
/** The supported compressions: none, three kinds of fax, LZW, JPEG, two numbers for Deflate, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 7, 8, 32_946, 32_773];
/** The supported colour models: grey from white or from black, RGB, a palette, and YCbCr. */
const COLOR_MODELS = [0, 1, 2, 3, 6];
const ENTRY_SIZE = 12;
const MAX_PAGES = 1000;
const MAX_BITS_PER_PIXEL = 128;

type Directory = ReadonlyMap<number, number[]>;

/**
 * Reads a TIFF's directories. The library's reader would follow loops and trust any count; this one throws a RangeError
 * at the data's end.
 */
class Directories {
  readonly offsets: number[] = [];
  private readonly isLittleEndian: boolean;

  constructor(private readonly view: DataView) {
    this.isLittleEndian = view.getUint8(0) === 'I'.charCodeAt(0);
    for (
      let at = this.read(4, 4);
      at !== 0 && !this.offsets.includes(at);
      at = this.read(at + 2 + this.read(at, 2) * ENTRY_SIZE, 4)
    ) {
      if (this.offsets.push(at) > MAX_PAGES) throw new Error(`it has more than ${MAX_PAGES} pages`);
    }
  }

  page(index: number): Directory {
    const start = this.offsets[index];
    const unread = new Set(Object.values(TAGS));
    const directory = new Map<number, number[]>();
    for (let entry = 0; entry < this.read(start, 2); entry++) {
      const at = start + 2 + entry * ENTRY_SIZE;
      const [tag, size, count] = [this.read(at, 2), VALUE_SIZES.get(this.read(at + 2, 2)), this.read(at + 4, 4)];
      if (!size || !unread.delete(tag)) continue;
      if (count * size > this.view.byteLength) throw new Error(CUT_SHORT);
      const values = count * size > 4 ? this.read(at + 8, 4) : at + 8;
      directory.set(
        tag,
        Array.from({ length: count }, (_, each) => this.read(values + each * size, size)),
      );
    }
    return directory;
  }

  private read(offset: number, size: number): number {
    if (size === 1) return this.view.getUint8(offset);
    return size === 2
      ? this.view.getUint16(offset, this.isLittleEndian)
      : this.view.getUint32(offset, this.isLittleEndian);
  }
}

function checkPage(page: Directory, byteCount: number): void {
  const first = (tag: number, fallback = 0): number => page.get(tag)?.[0] ?? fallback;
  const size = { width: first(TAGS.width), height: first(TAGS.height) };
  checkSize(size, MAX_DECODED_PIXELS);
  const compression = first(TAGS.compression, 1);
  if (!COMPRESSIONS.includes(compression)) throw new Error(`its compression ${compression} is not supported`);
  if (!COLOR_MODELS.includes(first(TAGS.photometric)))
    throw new Error('only grey, RGB and palette colours are supported in a TIFF');
  if (first(TAGS.planar, 1) !== 1) throw new Error('separate planes of colour are not supported');
  if (first(TAGS.bitsPerSample, 1) * first(TAGS.samplesPerPixel, 1) > MAX_BITS_PER_PIXEL)
    throw new Error(`it has more than ${MAX_BITS_PER_PIXEL} bits a pixel`);

  const isTiled = page.has(TAGS.tileWidth);
  if (isTiled) checkSize({ width: first(TAGS.tileWidth), height: first(TAGS.tileHeight) }, MAX_DECODED_PIXELS);
  const [offsets = [], lengths = []] = (
    isTiled ? [TAGS.tileOffsets, TAGS.tileLengths] : [TAGS.stripOffsets, TAGS.stripLengths]
  ).map((tag) => page.get(tag));
  const isWithinData =
    offsets.every((offset, part) => offset + lengths[part] <= byteCount) &&
    lengths.reduce((sum, length) => sum + length, 0) <= byteCount;
  if (offsets.length === 0 || !isWithinData) throw new Error(CUT_SHORT);
}

export function tiffArtwork(bytes: Uint8Array, options: DecodingOptions): Artwork {
  const { index = 0 } = options;
  const directories = new Directories(viewOf(bytes));
  const frameCount = directories.offsets.length;
  checkIndex(index, frameCount);
  const page = directories.page(index);
  checkPage(page, bytes.length);
  const image = Object.fromEntries([...page].map(([tag, values]) => [`t${tag}`, values])) as unknown as IFD;
  UTIF.decodeImage(new Uint8Array(bytes).buffer, image);
  return {
    ...rasterArtwork('tiff', { width: image.width, height: image.height, data: UTIF.toRGBA8(image) }, options),
    frameCount,
  };
}
