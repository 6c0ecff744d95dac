import { WORD_CHARACTERS } from '../../../rules/symbols';
import { type Direction, repeat, skip } from './characters';
import type { Draft, Mode } from './draft';

type Text = Pick<Draft, 'text' | 'mode'>;

const EMOJI = '\\u{1f300}-\\u{1faff}';
const IN_CODE = new RegExp(`[${WORD_CHARACTERS}${EMOJI}]`, 'u');
/** In prose an apostrophe belongs to its word, as in Emacs's Text mode. */
const IN_PROSE = new RegExp(`[${WORD_CHARACTERS}${EMOJI}']`, 'u');
/** Text without spaces has words where the script changes. All other scripts count as one. */
const SCRIPTS = ['\\p{sc=Han}', '\\p{sc=Hiragana}', '\\p{sc=Katakana}ー', '\\p{sc=Hangul}', '\\p{sc=Thai}', EMOJI].map(
  (characters) => new RegExp(`[${characters}]`, 'u'),
);

export const wordCharacterOf = ({ isProse }: Mode): RegExp => (isProse ? IN_PROSE : IN_CODE);

const scriptOf = (char: string): number => (char < '\u0e00' ? -1 : SCRIPTS.findIndex((script) => script.test(char)));

/** Passes what is no word. */
export function toWord({ text, mode }: Text, position: number, direction: Direction): number {
  const inWord = wordCharacterOf(mode);
  return skip(text, position, direction, { test: (char) => !inWord.test(char) });
}

export function forwardWord(within: Text, position: number, count: number): number {
  const inWord = wordCharacterOf(within.mode);
  return repeat(position, count, (from, direction) => {
    let script: number | undefined;
    const test = (char: string): boolean =>
      /\p{M}/u.test(char) || (inWord.test(char) && (script ??= scriptOf(char)) === scriptOf(char));
    return skip(within.text, toWord(within, from, direction), direction, { test });
  });
}
