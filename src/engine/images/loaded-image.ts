import type { BufferIdentity } from '../buffer/buffer';
import type { Disposable } from '../events';
import { messageOf } from '../owner';
import { remember } from '../remember';
import type { ImageSpec, ImageType } from '../values/images';
import type { Artwork } from './artwork';
import { composePicture, composeStandIn, type PictureOptions } from './compose';
import type { ImageFiles } from './files';
import type { Picture } from './picture';

type Outcome =
  { readonly artwork: Artwork; readonly uri?: string; readonly link?: string } | { readonly problem: string };

/** What the entries of one cache share. */
export interface Loader {
  readonly files: ImageFiles;
  /** Lets other work run. */
  readonly pause: () => Promise<void>;
  readonly onOutdated: (pictures: readonly Picture[]) => void;
}

const BROWSER_TYPES: readonly ImageType[] = ['png', 'jpeg', 'gif', 'svg', 'webp', 'bmp'];

/** How many different URLs one file gets before they repeat. */
const SPELLINGS = 64;

let linkCount = 0;

/** A browser keeps an image by its URL, from which VS Code drops any query. More slashes make a new URL for the same file. */
function freshLink(uri: string): string {
  return uri.replace(/(?<=[^/:])\/(?=[^/]*$)/, '/'.repeat(1 + (linkCount++ % SPELLINGS)));
}

function looksAlike(old: Outcome | undefined, fresh: Outcome): boolean {
  if (!old || 'problem' in old || 'problem' in fresh) return false;
  const [one, other] = [old.artwork, fresh.artwork];
  const isSameSize = one.width === other.width && one.height === other.height;
  return old.uri === fresh.uri && isSameSize && one.draw('#000000') === other.draw('#000000');
}

/** One entry of the cache: a file or some data, decoded one way, and the pictures that are made from it. */
export class LoadedImage implements Disposable {
  /** The buffers that have shown the image. */
  readonly buffers = new Set<BufferIdentity>();
  readonly pictures = new Map<string, Picture>();
  usedAt = 0;

  private outcome: Outcome | undefined;
  private loading: Promise<Outcome> | undefined;
  private readonly watcher: Disposable | undefined;

  constructor(
    readonly spec: ImageSpec,
    private readonly base: string | undefined,
    private readonly loader: Loader,
  ) {
    try {
      if (spec.file !== undefined) this.watcher = loader.files.watch?.(spec.file, base, () => void this.load());
    } catch {
      // This runs during layout, which a malformed name must not stop. Reading the file gives the cause.
    }
  }

  get uri(): string | undefined {
    return this.outcome && 'uri' in this.outcome ? this.outcome.uri : undefined;
  }

  /** The memory that the entry holds. Each picture counts with its whole URI, since a terminal makes a copy of that. */
  get byteCount(): number {
    let count = this.outcome && 'artwork' in this.outcome ? this.outcome.artwork.byteCount : 0;
    for (const { uri } of this.pictures.values()) count += uri.length;
    return count;
  }

  /** Rejects with the reason why the image cannot be shown. */
  async artwork(): Promise<Artwork> {
    const outcome = await (this.loading ?? this.load());
    if ('problem' in outcome) throw new Error(outcome.problem);
    return outcome.artwork;
  }

  picture(options: PictureOptions): Picture {
    if (!this.loading) void this.load();
    return remember(this.pictures, JSON.stringify({ ...options, spec: { ...options.spec, data: undefined } }), () =>
      this.compose(options),
    );
  }

  /** The old pictures stay until the new image is there, so that nothing blinks. */
  private async load(): Promise<Outcome> {
    const loading = (this.loading = this.decode().catch((error: unknown) => ({ problem: this.explain(error) })));
    const outcome = await loading;
    if (this.loading !== loading) return outcome;
    // One write can be reported twice. Drawing its row again would make VS Code miss a mouse that arrives just then.
    const isUnchanged = looksAlike(this.outcome, outcome);
    this.outcome = outcome;
    if (!isUnchanged) this.dropPictures();
    return outcome;
  }

  dispose(): void {
    this.watcher?.dispose();
    this.dropPictures();
  }

  private async decode(): Promise<Outcome> {
    const { bytesOf, decodeArtwork } = await import('./formats/decode');
    const { file, data = '' } = this.spec;
    const { bytes, uri } =
      file === undefined ? { bytes: bytesOf(data), uri: undefined } : await this.loader.files.read(file, this.base);
    const artwork = await decodeArtwork(bytes, this.spec, this.loader.pause);
    const isLinkable = uri !== undefined && BROWSER_TYPES.includes(artwork.type);
    return { artwork, uri, link: isLinkable ? freshLink(uri) : undefined };
  }

  private compose(options: PictureOptions): Picture {
    const { outcome } = this;
    if (!outcome || 'problem' in outcome) return composeStandIn(options, outcome?.problem);
    try {
      return { ...composePicture(outcome.artwork, options), file: outcome.link };
    } catch (error) {
      return composeStandIn(options, this.explain(error));
    }
  }

  private dropPictures(): void {
    const outdated = [...this.pictures.values()];
    this.pictures.clear();
    this.loader.onOutdated(outdated);
  }

  private explain(error: unknown): string {
    const { file } = this.spec;
    return `Cannot show ${file === undefined ? 'the image' : `image ${file}`}: ${messageOf(error)}`;
  }
}
