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

/** One character for each byte. */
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

/** Reads UTF-8, or the UTF-16 that a byte order mark announces. */
export function decodeText(bytes: Uint8Array): string {
  const marks: Record<string, string> = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' };
  return new codecs.TextDecoder(marks[binaryOf(bytes.subarray(0, 2))] ?? 'utf-8').decode(bytes);
}

export function toBase64(binary: string): string {
  return codecs.btoa(binary);
}
