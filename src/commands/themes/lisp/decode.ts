import { LispError } from './values';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** A file's encoding is told from this many of its first bytes. */
const HEAD_BYTES = 512;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new LispError(`The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`);
}

/** Lisp is mostly ASCII, so in UTF-16 every other byte is zero even when there is no byte order mark. */
function wideEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function tryDecoding(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  try {
    return encoding && new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The encoding that a `-*- coding: … -*-` line names, spelt as `TextDecoder` wants it. */
function declaredEncoding(head: Uint8Array): string | undefined {
  const name = /-\*-.*\bcoding:\s*([\w-]+)/.exec(String.fromCharCode(...head))?.[1];
  return name?.replace(/-(?:unix|dos|mac)$/, '').replace(/^(?:iso-)?latin-/, 'latin');
}

/** The text of a Lisp file, with `\n` between its lines. */
export function decodeLisp(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const head = bytes.subarray(0, HEAD_BYTES);
  const wide = wideEncoding(head);
  const text = wide
    ? new TextDecoder(wide).decode(bytes)
    : (tryDecoding(bytes, 'utf-8') ??
      tryDecoding(bytes, declaredEncoding(head)) ??
      new TextDecoder('latin1').decode(bytes));
  if (text.slice(0, HEAD_BYTES).includes('\0'))
    throw new LispError(
      'The file is not Lisp source in UTF-8, UTF-16 or Latin-1. If it is compiled or compressed, choose the .el file',
    );
  return text.replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
}
