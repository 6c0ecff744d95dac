import type { Disposable } from '../events';

export interface ImageFile {
  readonly bytes: Uint8Array;
  /** Where it was found. */
  readonly uri: string;
}

/** What images need from the world outside the engine. `base` is the URI of the document that names the file. */
export interface ImageFiles {
  /** Rejects with the cause, worded to follow "Cannot show image x:". */
  read(file: string, base: string | undefined): Promise<ImageFile>;
  /** Calls back when `read` may have a new answer. */
  watch?(file: string, base: string | undefined, onChange: () => void): Disposable;
  /** The font size of the default face, in pixels. */
  fontSize?(): number | undefined;
}

export const NO_FILES: ImageFiles = {
  read: () => Promise.reject(new Error('this display reads no files')),
};
