// The short names of characters that have no shape. They are Unicode's abbreviations where it has them.

const C0 =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US';
const C1 =
  'DEL PAD HOP BPH NBH IND NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3 DCS PU1 PU2 STS CCH MW SPA EPA SOS SGC SCI CSI ST OSC PM APC NBSP';

/** A code point, and the names of the characters that follow each other from there. */
const RUNS: readonly (readonly [first: number, names: string])[] = [
  [0x00, C0],
  [0x7f, C1],
  [0xad, 'SHY'],
  [0x34f, 'CGJ'],
  [0x61c, 'ALM'],
  [0x115f, 'HCF HJF'],
  [0x17b4, 'KIVAQ KIVAA'],
  [0x180b, 'FVS1 FVS2 FVS3 MVS FVS4'],
  [0x2000, 'NQSP MQSP ENSP EMSP 3/MSP 4/MSP 6/MSP FSP PSP THSP HSP ZWSP ZWNJ ZWJ LRM RLM'],
  [0x2028, 'LSEP PSEP LRE RLE PDF LRO RLO NNBSP'],
  [0x205f, 'MMSP WJ FA ITIMES ISEP IPLUS'],
  [0x2066, 'LRI RLI FSI PDI ISS ASS IAFS AAFS NADS NODS'],
  [0x2800, 'BLANK'],
  [0x3000, 'IDSP'],
  [0x3164, 'HF'],
  [0xfeff, 'ZWNBSP'],
  [0xffa0, 'HWHF'],
  [0xfff9, 'IAA IAS IAT'],
];

/** Each tag stands for the ASCII character that lies this far before it. */
const TAGS = 0xe0000;

export function acronymOf(code: number): string | undefined {
  if (code >= 0xfe00 && code <= 0xfe0f) return `VS${code - 0xfe00 + 1}`;
  if (code >= 0xe0100 && code <= 0xe01ef) return `VS${code - 0xe0100 + 17}`;
  if (code > TAGS + 0x20 && code < TAGS + 0x7f) return `TAG:${String.fromCharCode(code - TAGS)}`;
  const run = RUNS.findLast(([first]) => first <= code);
  return run?.[1].split(' ').at(code - run[0]);
}
