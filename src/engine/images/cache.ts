import type { BufferIdentity } from '../buffer/buffer';
import { Emitter } from '../events';
import { PLAIN_FACE } from '../faces/face';
import type { FaceRegistry } from '../faces/registry';
import type { Clock } from '../redisplay/terminal';
import { remember } from '../remember';
import type { ImageSpec } from '../values/images';
import { type Artwork, DECODING_OPTIONS } from './artwork';
import { binaryOf } from './bytes';
import type { ImageFiles } from './files';
import { MAX_IMAGE_BYTES } from './limits';
import { LoadedImage, type Loader } from './loaded-image';
import { pictureOptionsOf } from './picture-options';
import type { Picture, PictureRequest, PictureSource } from './picture';
import { place } from './placement';
import type { Size } from './svg-uri';

const MAX_CACHE_BYTES = 128 * 2 ** 20;
export const MAX_CACHED_IMAGES = 1000;
/** How long an image stays that no window shows, in milliseconds. */
export const EVICTION_DELAY = 300_000;
/** An image is safe for this long after a use, so that it lasts from its load to its redisplay. Sweeps are no more frequent. */
export const GRACE = 1000;

export interface ImageCacheNeeds {
  readonly clock: Clock;
  readonly faces: FaceRegistry;
  /** The pictures in the lines that windows have laid out. */
  shownPictures(): Iterable<Picture>;
}

function sourceKey({ file, data = '' }: ImageSpec): string {
  if (file !== undefined) return `file ${file}`;
  if (data.length > MAX_IMAGE_BYTES * 2) return `oversized ${data.length}`;
  return typeof data === 'string' ? `text ${data}` : `bytes ${binaryOf(data)}`;
}

/** Loads each image once. What a window shows is never evicted; the rest goes by age, size and its buffers' closing. */
export class ImageCache implements PictureSource {
  /** By folder, then by source and decoding options. A key may hold an image's data, so it is made once for a spec. */
  private readonly folders = new Map<string, Map<string, LoadedImage>>();
  private readonly keys = new WeakMap<ImageSpec, string>();
  private readonly loader: Loader;
  private sweptAt = -Infinity;
  private readonly changed = new Emitter<ReadonlySet<Picture>>();
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly files: ImageFiles,
    private readonly needs: ImageCacheNeeds,
    private readonly maxBytes = MAX_CACHE_BYTES,
  ) {
    this.loader = {
      files,
      pause: () => new Promise((resolve) => needs.clock.defer(resolve)),
      onOutdated: (pictures) => {
        if (pictures.length > 0) this.changed.fire(new Set(pictures));
      },
    };
  }

  get byteCount(): number {
    return this.images.reduce((sum, image) => sum + image.byteCount, 0);
  }

  pictureOf(request: PictureRequest): Picture {
    return this.use(request.image, request.buffer).picture(pictureOptionsOf(request, this.needs.faces, this.files));
  }

  /** Rejects with the cause if the image cannot be shown. */
  load(spec: ImageSpec, buffer?: BufferIdentity): Promise<Artwork> {
    return this.use(spec, buffer).artwork();
  }

  /** The image's size in the default face, with its margins. */
  async measure(spec: ImageSpec, buffer?: BufferIdentity): Promise<Size> {
    const { fontSize } = pictureOptionsOf({ image: spec, face: PLAIN_FACE }, this.needs.faces, this.files);
    const { width, height } = place(await this.load(spec, buffer), spec, undefined, fontSize);
    return { width, height };
  }

  /** Forgets the images from one file or one piece of data, or all. Those that show are loaded again. */
  flush(source?: ImageSpec): void {
    const key = source && sourceKey(source);
    this.evict(({ spec, uri }) => !source || sourceKey(spec) === key || (uri !== undefined && uri === source.file));
  }

  /** Lets go of what only this buffer has used. */
  release(buffer: BufferIdentity): void {
    this.evict(({ buffers }) => buffers.delete(buffer) && buffers.size === 0);
  }

  /** Evicts what is old, and then the least recently used until the cache is within its bounds. Not for use during layout. */
  sweep(): void {
    const now = this.needs.clock.now();
    const shown = new Set(this.needs.shownPictures());
    const { images } = this;
    for (const image of images) {
      for (const [key, picture] of image.pictures) {
        if (shown.has(picture)) image.usedAt = now;
        else image.pictures.delete(key);
      }
    }
    const evicted = new Set<LoadedImage>();
    let { byteCount } = this;
    for (const image of images.sort((a, b) => a.usedAt - b.usedAt)) {
      const isFull = byteCount > this.maxBytes || images.length - evicted.size > MAX_CACHED_IMAGES;
      if (now - image.usedAt < (isFull ? GRACE : EVICTION_DELAY)) break;
      evicted.add(image);
      byteCount -= image.byteCount;
    }
    this.evict((image) => evicted.has(image));
  }

  private get images(): LoadedImage[] {
    return [...this.folders.values()].flatMap((images) => [...images.values()]);
  }

  private use(spec: ImageSpec, buffer: BufferIdentity | undefined): LoadedImage {
    const { clock } = this.needs;
    const base = spec.file === undefined ? undefined : buffer?.uri;
    const images = remember(this.folders, base?.slice(0, base.lastIndexOf('/') + 1) ?? '', () => new Map());
    const key = remember(
      this.keys,
      spec,
      () => JSON.stringify(DECODING_OPTIONS.map((name) => spec[name])) + sourceKey(spec),
    );
    const image = remember(images, key, () => new LoadedImage(spec, base, this.loader));
    if (buffer) image.buffers.add(buffer);
    image.usedAt = clock.now();
    if (image.usedAt - this.sweptAt >= GRACE) {
      this.sweptAt = image.usedAt;
      clock.defer(() => this.sweep());
    }
    return image;
  }

  private evict(test: (image: LoadedImage) => boolean): void {
    for (const [folder, images] of this.folders) {
      for (const [key, image] of images) {
        if (!test(image)) continue;
        images.delete(key);
        image.dispose();
      }
      if (images.size === 0) this.folders.delete(folder);
    }
  }
}
