import { LispError } from './values';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** A file's encoding is told from this many of its first bytes. */
const HEAD_BYTES = 512;
/** Emacs looks for local variables in this many of a file's last bytes. */
const TAIL_BYTES = 3000;

/** Emacs's names of encodings, where they differ from the web's by more than a prefix. */
const ENCODINGS = new Map(
  Object.entries({
    gbk: ['cp936', 'windows-936', 'chinese-iso-8bit', 'euc-cn', 'euc-china', 'cn-gb', 'cn-gb-2312'],
    big5: ['cp950'],
    shift_jis: ['cp932'],
    'euc-jp': ['japanese-iso-8bit', 'euc-japan'],
    'euc-kr': ['korean-iso-8bit', 'euc-korea', 'cp949', 'korean-cp949'],
    'koi8-r': ['cyrillic-koi8'],
    'iso-8859-5': ['cyrillic-iso-8bit'],
    'iso-8859-7': ['greek-iso-8bit'],
    'iso-8859-8': ['hebrew-iso-8bit'],
    'iso-8859-15': ['latin-9', 'iso-latin-9', 'latin-0'],
    macintosh: ['mac-roman'],
  }).flatMap(([encoding, names]) => names.map((name) => [name, encoding] as const)),
);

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

/** The encoding that a file names in its `-*-` line or its local variables, spelt as `TextDecoder` wants it. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [head, tail] = [bytes.subarray(0, HEAD_BYTES), bytes.subarray(-TAIL_BYTES)].map((part) =>
    String.fromCharCode(...part),
  );
  const match =
    /^(?:#!.*\s+)?.*-\*-.*\bcoding:[ \t]*([\w-]+)/i.exec(head) ??
    /Local Variables:[^]*?^[;\s]*coding:[ \t]*([\w-]+)/im.exec(tail);
  const name = match?.[1].toLowerCase().replace(/-(?:unix|dos|mac)$/, '');
  return (
    name &&
    (ENCODINGS.get(name) ?? name.replace(/^(?:chinese|japanese)-|^iso-(?=latin)/, '').replace('latin-', 'latin'))
  );
}

/** The text of a Lisp file, with `\n` between its lines. As in Emacs, a byte order mark wins over a `coding:` line, and that over a guess. */
export function decodeLisp(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const head = bytes.subarray(0, HEAD_BYTES);
  const wide = wideEncoding(head);
  const hasUtf8Mark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  const text = wide
    ? new TextDecoder(wide).decode(bytes)
    : (tryDecoding(bytes, hasUtf8Mark ? undefined : declaredEncoding(bytes)) ??
      tryDecoding(bytes, 'utf-8') ??
      new TextDecoder('latin1').decode(bytes));
  if (text.slice(0, HEAD_BYTES).includes('\0'))
    throw new LispError(
      'The file is not Lisp source in UTF-8, UTF-16 or Latin-1. If it is compiled or compressed, choose the .el file',
    );
  return text.replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
}
