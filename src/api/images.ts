import { type Artwork, IMAGE_TYPES } from '../engine/images/artwork';
import { isList } from '../engine/values/properties';
import { type BufferContext, type ClientContext, contextOf } from './context';
import type * as api from './types';
import { checkImage } from './validation/images';

const MAX_SLICES = 10_000;

function specOf(source: string | Uint8Array | api.ImageSpec): api.ImageSpec {
  if (typeof source === 'string') return { file: source };
  return source instanceof Uint8Array ? { data: source } : source;
}

export function imageMethods({ services }: ClientContext): api.ImageMethods {
  const { images } = services.display;
  const identityOf = ({ buffer }: api.ImageLookupOptions = {}) => buffer && contextOf(buffer).buffer.identity;
  const load = (image: api.ImageSpec, options?: api.ImageLookupOptions): Promise<Artwork> =>
    images.load(checkImage(image), identityOf(options));

  return {
    imageTypes: [...IMAGE_TYPES],
    createImage: (source, properties) => checkImage({ ...specOf(source), ...properties }),

    async findImage(candidates, options) {
      for (const image of candidates.map(checkImage)) {
        if (await load(image, options).catch(() => undefined)) return image;
      }
      return undefined;
    },

    imageSize: (image, options) => images.measure(checkImage(image), identityOf(options)),
    imageType: (image, options) => load(image, options).then(({ type }) => type),
    imageHasMask: (image, options) => load(image, options).then(({ hasMask }) => hasMask),
    imageMultiFrame: (image, options) =>
      load(image, options).then(({ frameCount: count, delay }) => (count > 1 ? { count, delay } : undefined)),
    imageFlush: (image) => images.flush(checkImage(image)),
    clearImageCache: (file) => images.flush(file === undefined ? undefined : { file }),
    imageCacheSize: () => images.byteCount,
  };
}

function imageString(
  image: api.ImageSpec,
  { string = ' ', margin, slice }: api.PutImageOptions,
): api.PropertizedString {
  return { text: string, display: { image, ...(margin && { margin }), ...(slice && { slice }) } };
}

export function bufferImageMethods(context: BufferContext): api.BufferImageMethods {
  return {
    putImage: (image, position, options) =>
      context.handle.makeOverlay(position, position, {
        putImage: true,
        beforeString: imageString(image, { string: 'x', ...options }),
      }),
    removeImages: ({ start, end } = {}) => context.handle.removeOverlays({ start, end, name: 'putImage', value: true }),

    imageAt(position) {
      const display = context.handle.getCharProperty(position, 'display');
      const specs: readonly unknown[] = isList(display) ? display : [display];
      return specs.map((spec) => (spec as api.DisplaySpec | undefined)?.image).find(Boolean);
    },
  };
}

export function scratchImageMethods(insert: api.ScratchBuffer['insert']): api.ScratchImageMethods {
  return {
    insertImage: (position, image, options = {}) => insert(position, imageString(image, options)),

    insertSlicedImage(position, image, { rows = 1, columns = 1, ...options } = {}) {
      if (![rows, columns].every((count) => Number.isInteger(count) && count > 0) || rows * columns > MAX_SLICES) {
        throw new RangeError(`rows and columns must be whole numbers from 1 that make at most ${MAX_SLICES} slices`);
      }
      const slice = (row: number, column: number): api.PropertizedString =>
        imageString(image, {
          ...options,
          slice: { x: column / columns, y: row / rows, width: 1 / columns, height: 1 / rows },
        });
      const line = (row: number): api.DisplayString => [
        ...Array.from({ length: columns }, (_, column) => slice(row, column)),
        { text: '\n', lineHeight: true },
      ];
      insert(
        position,
        Array.from({ length: rows }, (_, row) => line(row)),
      );
    },
  };
}
