/** Netpbm's formats P1 to P6: a bitmap, grey or colour, first in plain text and then in raw bytes. */
import { binaryOf, decodeText } from '../bytes';
import { checkSize, MAX_DECODED_PIXELS } from '../limits';
import { excerpt } from './c-source';
import { CUT_SHORT, OPAQUE, packedSample, paint, paintBitmap, type Raster } from './raster';

const LARGEST_SAMPLE = 0xffff;

class Scanner {
  position = 0;
  private readonly word = /#[^\r\n]*|[^\s#]+/g;
  private readonly character = /#[^\r\n]*|\S/g;

  constructor(private readonly text: string) {}

  next(pattern = this.word): string {
    pattern.lastIndex = this.position;
    let match = pattern.exec(this.text);
    while (match?.[0].startsWith('#')) match = pattern.exec(this.text);
    if (!match) throw new Error(CUT_SHORT);
    this.position = pattern.lastIndex;
    return match[0];
  }

  number(): number {
    const word = this.next();
    if (!/^\d+$/.test(word)) throw new Error(`${excerpt(word)} is not a number`);
    return Number(word);
  }

  /** Reads one pixel of a plain bitmap, whose digits need no blanks between them. */
  bit(): boolean {
    const digit = this.next(this.character);
    if (digit !== '0' && digit !== '1') throw new Error(`${excerpt(digit)} is not a bit`);
    return digit === '1';
  }
}

function rawSamples(bytes: Uint8Array, largest: number): () => number {
  let offset = 0;
  const byte = (): number => {
    if (offset >= bytes.length) throw new Error(CUT_SHORT);
    return bytes[offset++];
  };
  return largest > OPAQUE ? () => (byte() << 8) | byte() : byte;
}

export function parsePbm(bytes: Uint8Array): Raster {
  const isRaw = /^P[4-6]/.test(binaryOf(bytes.subarray(0, 2)));
  const scanner = new Scanner(isRaw ? binaryOf(bytes) : decodeText(bytes));
  const magic = scanner.next();
  if (!(isRaw ? /^P[4-6]$/ : /^P[1-3]$/).test(magic)) throw new Error('it does not start with one of P1 to P6');
  const size = { width: scanner.number(), height: scanner.number() };
  checkSize(size, MAX_DECODED_PIXELS);
  // One blank separates the header from raw data. A file from Windows has a CRLF there, which only the data's length
  // can reveal.
  const raw = (length: number): Uint8Array => {
    const rest = bytes.subarray(scanner.position);
    const isCrlf = rest.length === length + 2 && binaryOf(rest.subarray(0, 2)) === '\r\n';
    return rest.subarray(isCrlf ? 2 : 1);
  };

  if (magic === 'P1') return paintBitmap(size, () => scanner.bit());
  if (magic === 'P4') {
    const stride = Math.ceil(size.width / 8);
    const bits = raw(stride * size.height);
    if (bits.length < stride * size.height) throw new Error(CUT_SHORT);
    return paintBitmap(size, (x, y) => packedSample(bits, y * stride, x, 1) === 1);
  }

  const largest = scanner.number();
  if (largest < 1 || largest > LARGEST_SAMPLE)
    throw new Error(`its largest sample is ${largest}, not from 1 to ${LARGEST_SAMPLE}`);
  const isGrey = magic === 'P2' || magic === 'P5';
  const bytesPerPixel = (isGrey ? 1 : 3) * (largest > OPAQUE ? 2 : 1);
  const read = isRaw ? rawSamples(raw(size.width * size.height * bytesPerPixel), largest) : () => scanner.number();
  const sample = (): number => {
    const value = read();
    if (value > largest) throw new Error(`it has the sample ${value}, above its largest of ${largest}`);
    return Math.round((value * OPAQUE) / largest);
  };

  return paint(size, () => {
    const first = sample();
    return isGrey ? [first, first, first, OPAQUE] : [first, sample(), sample(), OPAQUE];
  });
}
