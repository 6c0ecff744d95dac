/** What every JavaScript runtime has, though the language does not. */
interface Codecs {
  atob(base64: string): string;
  btoa(binary: string): string;
  readonly TextEncoder: new () => { encode(text: string): Uint8Array };
  readonly TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
}

const codecs = globalThis as unknown as Codecs;

/** As many arguments as one call safely takes. */
const CHUNK = 0x2000;

/** Makes a string with one character for each byte. */
export function binaryOf(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode.apply(null, bytes.subarray(start, start + CHUNK) as unknown as number[]);
  }
  return binary;
}

export function encodeText(text: string): Uint8Array {
  return new codecs.TextEncoder().encode(text);
}

/** A byte order mark wins over `encoding`. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string {
  const marks: Record<string, string> = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be', '\xef\xbb': 'utf-8' };
  return new codecs.TextDecoder(marks[binaryOf(bytes.subarray(0, 2))] ?? encoding).decode(bytes);
}

export function toBase64(binary: string): string {
  return codecs.btoa(binary);
}

function fromBinary(binary: string): Uint8Array {
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export function fromBase64(base64: string): Uint8Array {
  return fromBinary(codecs.atob(base64));
}

/** How many bytes some base64 holds, found without decoding it. Blanks count as digits, so the result may be too high. */
export function base64ByteCount(base64: string): number {
  const padding = base64.slice(-2).replace(/[^=]/g, '').length;
  return Math.floor(((base64.length - padding) * 3) / 4);
}

/** An escape stands for any byte, where `decodeURIComponent` takes only UTF-8. */
export function fromPercentEncoding(text: string): Uint8Array {
  const byteOf = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return fromBinary(binaryOf(encodeText(text)).replace(/%([\da-f]{2})/gi, byteOf));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
