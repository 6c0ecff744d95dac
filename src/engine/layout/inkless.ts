// The characters that draw as nothing or as a blank, by Unicode's properties, and the places where real text needs
// them. A place is examined only when one of its characters is met, so ordinary text costs nothing here.

import { remember } from '../remember';

const { raw } = String;

/**
 * The members of a character class. Besides those that Unicode says to ignore, they are the line and paragraph
 * separators, the annotation marks, and two symbols whose shape is empty: the Braille blank and the null notehead.
 */
export const INKLESS_MEMBERS = raw`\p{Default_Ignorable_Code_Point}\p{Zl}\p{Zp}\ufff9-\ufffb\u2800\u{1d159}`;
export const UNUSUAL_SPACE = /[^\P{Zs} ]/u;
const INKLESS = new RegExp(`[${INKLESS_MEMBERS}]|${UNUSUAL_SPACE.source}`, 'u');

const scripts = (names: string): string => `[${names.replace(/\w+ ?/g, (name) => raw`\p{sc=${name.trim()}}`)}]`;

/** A pattern for a character that is in a class, and draws. */
const inked = (members: string): string => `(?:(?![${INKLESS_MEMBERS}])${members})`;

// Each of these makes a pattern that holds at a character with the given text around it.
const after = (text: string): string => `(?<=${text})`;
const before = (text: string): string => `[^]${text}`;
const beside = (text: string): string => `${after(text)}|${before(text)}`;

/** The letters of these scripts keep their shapes whatever stands next to them. */
const UNSHAPED = scripts('Latin Greek Cyrillic Han Hiragana Katakana Hangul Common Inherited');
const SHAPED = inked(raw`(?!${UNSHAPED})[\p{L}\p{M}\p{N}]`);
/** Arabic's vowel marks, for one, belong to no script of their own. */
const MARKS = `${inked(raw`[\p{M}\u0640]`)}{0,4}`;
const RIGHT_TO_LEFT = inked(raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`);
const PUNCTUATION = raw`[\p{P}\p{Nd} ]{0,12}`;
/** These scripts put no blanks between words, and mark where a line may break with a zero-width space. */
const UNSPACED = scripts('Thai Lao Khmer Myanmar Tibetan Tai_Tham Javanese Balinese');
/** The Hangul fillers count as letters, but do not draw. */
const BEYOND_ASCII = raw`[^\P{L}a-zA-Z\u115f\u1160\u3164\uffa0]`;
const PICTURE = raw`\p{Extended_Pictographic}`;
const FLAG = raw`\u{1f3f4}`;
const TAG = raw`[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]`;

/** Some inkless characters, and a place where they are part of an emoji or of a script's spelling. */
const USES: readonly (readonly [characters: RegExp, place: string])[] = [
  // Emoji are joined, shown as text or as a picture, put on a key, or made into a region's flag by up to seven tags.
  [/\u200d/, after(raw`${PICTURE}[\p{Emoji_Modifier}\ufe0f]?`) + before(PICTURE)],
  [/[\ufe0e\ufe0f]/, raw`${after(raw`(?![#*\d])\p{Emoji}`)}|${after(raw`[#*\d]`)}${before(raw`\u20e3`)}`],
  [/[\u{e0030}-\u{e007a}]/u, raw`${after(`${FLAG}${TAG}{0,6}`)}${TAG}{1,7}\u{e007f}`],
  [/\u{e007f}/u, after(`${FLAG}${TAG}{1,7}`)],

  // One selector picks a variant of an ideograph, a symbol or a shaped letter. A run of them only carries hidden data.
  [/\p{Variation_Selector}/u, after(raw`\p{Ideographic}`)],
  [/[\ufe00-\ufe06]/, after(`${SHAPED}|0|${inked(raw`[^\0-\u1fff]`)}`)],

  // Joiners and the grapheme joiner decide how letters and their marks connect.
  [/\u200c|\u200d/, `${after(SHAPED + MARKS)}|${before(SHAPED)}`],
  [/\u034f/, beside(inked(raw`\p{M}`))],
  [/[\u200b\u2060]/, beside(UNSPACED)],

  // Direction marks keep punctuation and numbers on the right side of right-to-left words. Overrides are never spared.
  [/[\u061c\u200e\u200f]/, `${after(RIGHT_TO_LEFT + PUNCTUATION)}|${before(PUNCTUATION + RIGHT_TO_LEFT)}`],

  // Some scripts have inkless characters of their own.
  [/[\u180b-\u180f]/, after(raw`${inked(scripts('Mongolian'))}[\u180b-\u180f\u200d]?`)],
  [/\u17b4|\u17b5/, after(inked(scripts('Khmer')))],
  [/[\u115f\u1160]/, beside(inked(raw`[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]`))],
  [/\u2800/, raw`${after(raw`[\u2801-\u28ff]\u2800{0,200}`)}|\u2800{1,200}[\u2801-\u28ff]`],
  [/[\u{1bca0}-\u{1bca3}]/u, beside(inked(scripts('Duployan')))],
  [/[\u{1d159}\u{1d173}-\u{1d17a}]/u, beside(inked(raw`[\u{1d100}-\u{1d1ff}]`))],

  // A space is typography after a number, beside French punctuation, and among the words of languages beyond ASCII.
  [UNUSUAL_SPACE, `${after(raw`[\p{Nd}«]|${BEYOND_ASCII}.{0,40}`)}|${before(raw`[:;!?%»](?!\w)`)}`],
  [UNUSUAL_SPACE, before(`.{0,40}${BEYOND_ASCII}`)],
];

/** The places are compiled as they are needed, because their classes are large. */
const compiled = new Map<string, RegExp>();

function holdsAt(place: string, text: string, index: number): boolean {
  const pattern = remember(compiled, place, () => new RegExp(place, 'uy'));
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** Whether `char`, found at `index` in `text`, draws as nothing or as a blank, and the text around it has no use for it. */
export function isStray(char: string, text: string, index: number): boolean {
  return (
    INKLESS.test(char) && !USES.some(([characters, place]) => characters.test(char) && holdsAt(place, text, index))
  );
}
