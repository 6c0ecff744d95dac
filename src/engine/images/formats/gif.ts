import { type Frame, GifReader } from 'omggif';
import type { Artwork, DecodingOptions } from '../artwork';
import { checkSize, MAX_DECODED_PIXELS, MAX_IMAGE_PIXELS } from '../limits';
import { checkIndex, fixedArtwork, rasterArtwork, rasterElement } from './frames';
import { applyMask, CHANNELS, CUT_SHORT, DAMAGED, hasTransparency, type Raster } from './raster';

const RESTORE_BACKGROUND = 2;
const RESTORE_PREVIOUS = 3;
const LONGEST_CODE = 12;
/** The delay of a frame that names none, in milliseconds. */
const DEFAULT_DELAY = 100;
/** A GIF counts hundredths of a second. */
const TICK = 10;
const MAX_FRAMES = 1000;

const delayOf = ({ delay }: Frame): number => delay * TICK || DEFAULT_DELAY;

/**
 * Counts a frame's pixels from its LZW codes. The library loops for ever on a code that refers ahead, and hides other
 * damage, so this comes first.
 */
function pixelCount(bytes: Uint8Array, start: number): number {
  const firstSize = bytes[start] + 1;
  if (!(firstSize < LONGEST_CODE)) throw new Error(DAMAGED);
  const clear = 1 << (firstSize - 1);
  const end = clear + 1;
  const lengths = new Uint16Array(1 << LONGEST_CODE).fill(1);
  let [size, highest, bits, bitCount, count] = [firstSize, end, 0, 0, 0];
  for (let block = start + 1; bytes[block] !== 0; block += bytes[block] + 1) {
    if (block >= bytes.length) throw new Error(CUT_SHORT);
    for (const byte of bytes.subarray(block + 1, block + 1 + bytes[block])) {
      bits |= byte << bitCount;
      for (bitCount += 8; bitCount >= size;) {
        const code = bits & ((1 << size) - 1);
        bits >>= size;
        bitCount -= size;
        if (code === end) return count;
        if (code > highest) throw new Error(DAMAGED);
        if (code === clear) {
          [size, highest] = [firstSize, end];
          continue;
        }
        count += lengths[code];
        lengths[++highest] = lengths[code] + 1;
        if (highest >= 1 << size && size < LONGEST_CODE) size++;
      }
    }
  }
  return count;
}

/** The first `count` frames, each laid over what those before it left. A frame holds only until the next is asked for. */
function* framesOf(reader: GifReader, bytes: Uint8Array, count: number): Generator<Raster> {
  const { width, height } = reader;
  let data = new Uint8Array(width * height * CHANNELS);
  for (let index = 0; index < count; index++) {
    const frame = reader.frameInfo(index);
    if (frame.x + frame.width > width || frame.y + frame.height > height)
      throw new Error(`frame ${index} lies outside it`);
    if (pixelCount(bytes, frame.data_offset) !== frame.width * frame.height) throw new Error(DAMAGED);
    const next = frame.disposal === RESTORE_PREVIOUS ? data.slice() : data;
    reader.decodeAndBlitFrameRGBA(index, data);
    yield { width, height, data };
    data = next;
    if (frame.disposal !== RESTORE_BACKGROUND) continue;
    for (let y = frame.y; y < frame.y + frame.height; y++)
      data.fill(0, (y * width + frame.x) * CHANNELS, (y * width + frame.x + frame.width) * CHANNELS);
  }
}

/** For each frame, the element that shows it in its turn. The browser plays these, so animation costs the host nothing. */
function schedule(delays: readonly number[], { index = 0, animate, speed = 1 }: DecodingOptions): string[] {
  const count = delays.length;
  const order = delays.map((_, step) => (index + count + Math.sign(speed) * step) % count);
  const total = delays.reduce((sum, delay) => sum + delay);
  const limit =
    typeof animate === 'number'
      ? `repeatDur="${Math.ceil(animate) || 1}ms"`
      : `repeatCount="${animate === 'once' ? 1 : 'indefinite'}"`;
  const timing = `calcMode="discrete" dur="${Math.ceil(total / Math.abs(speed))}ms" ${limit} fill="freeze"`;
  const elements: string[] = [];
  let elapsed = 0;
  for (const frame of order) {
    const [from, to] = [elapsed, (elapsed += delays[frame])].map((time) => (time / total).toFixed(6));
    const after = frame === order.at(-1) ? 'visible' : 'hidden';
    elements[frame] =
      `<animate attributeName="visibility" values="hidden;visible;${after}" keyTimes="0;${from};${to}" ${timing}/>`;
  }
  return elements;
}

/** @param pause Lets other work run between frames. */
export async function gifArtwork(
  bytes: Uint8Array,
  options: DecodingOptions,
  pause: () => Promise<void>,
): Promise<Artwork> {
  const reader = new GifReader(bytes);
  const { index = 0, animate = false } = options;
  const { width, height } = reader;
  const frameCount = reader.numFrames();
  checkSize(reader, MAX_DECODED_PIXELS);
  checkIndex(index, frameCount);
  const isAnimated = animate !== false && frameCount > 1;
  const needed = isAnimated ? frameCount : index + 1;
  if (needed > MAX_FRAMES || needed * width * height > MAX_IMAGE_PIXELS) {
    throw new Error(
      `it takes ${needed} frames of ${width} × ${height} pixels, and the limits are ${MAX_FRAMES} frames and ${MAX_IMAGE_PIXELS / 1e6} million pixels`,
    );
  }

  const delays = Array.from({ length: needed }, (_, each) => delayOf(reader.frameInfo(each)));
  const facts = { frameCount, delay: delays[index] };
  const turns = isAnimated ? schedule(delays, options) : [];
  const elements: string[] = [];
  let [current, hasMask] = [0, false];
  for (const frame of framesOf(reader, bytes, needed)) {
    if (isAnimated) {
      const masked = applyMask(frame, options.mask);
      hasMask ||= hasTransparency(masked);
      elements.push(
        `<g visibility="${current === index ? 'visible' : 'hidden'}">${rasterElement(masked, turns[current])}</g>`,
      );
    } else if (current === index) return { ...rasterArtwork('gif', frame, options), ...facts };
    current++;
    await pause();
  }
  return fixedArtwork(elements.join(''), { type: 'gif', width, height, hasMask, ...facts });
}
