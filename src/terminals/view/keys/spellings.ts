// Reads a key event on any layout.

import { spell } from './keymap';

const KEY_NAMES: Readonly<Partial<Record<string, string>>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  ' ': 'space',
};

/** What the keys that are neither letters nor digits type on a US layout, without and with Shift. */
const US_SIGNS: Readonly<Partial<Record<string, string>>> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Space: '  ',
};
const US_SHIFTED_DIGITS = ')!@#$%^&*(';

/** The part of a keyboard event that says which key it is. */
interface Key extends Readonly<Record<'ctrlKey' | 'shiftKey' | 'altKey' | 'metaKey', boolean>> {
  readonly key: string;
  readonly code: string;
  getModifierState(name: string): boolean;
}

const nameOf = (key: string): string => KEY_NAMES[key] ?? key.toLowerCase();
const isCharacter = (key: string): boolean => /^.$/u.test(key);
const isAscii = (key: string): boolean => /^[ -~]$/.test(key);

function onUsLayout(code: string): string | undefined {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  if (letter) return letter.toLowerCase() + letter;
  return digit ? digit + US_SHIFTED_DIGITS[Number(digit)] : US_SIGNS[code];
}

/**
 * Whether the modifiers only choose a character, as AltGr does. Windows reports that key as Ctrl and Alt, and macOS as
 * Option, which counts only where it gives a sign that no other key of the layout has, such as `@` on a German one.
 */
function choosesCharacter(event: Key, isMac: boolean): boolean {
  const { key, code, ctrlKey, altKey, metaKey } = event;
  if (!isMac) return event.getModifierState('AltGraph') && (isCharacter(key) || key === 'Dead');
  return altKey && !ctrlKey && !metaKey && /^[@[\]{}|\\~#]$/.test(key) && !onUsLayout(code)?.includes(key);
}

/**
 * The ways to spell a key, best first. A sign goes by what it types, as `alt+%`, and then by its place on a US layout, as
 * `shift+alt+5`. So does a letter on a layout that has no Latin ones.
 */
export function spellingsOf(event: Key, isMac: boolean): string[] {
  const { key, code, ctrlKey, shiftKey, altKey, metaKey } = event;
  if (choosesCharacter(event, isMac)) return [nameOf(key)];
  const held = Object.entries({ ctrl: ctrlKey, shift: shiftKey, alt: altKey, cmd: metaKey })
    .filter(([, isHeld]) => isHeld)
    .map(([modifier]) => modifier);
  const unshifted = held.filter((modifier) => modifier !== 'shift');
  const typed = (character: string): string =>
    spell(/^[\p{L} ]$/u.test(character) ? held : unshifted, nameOf(character));
  if (!isCharacter(key) && key !== 'Dead') return [spell(held, nameOf(key))];

  const us = unshifted.length > 0 && !/^[a-z]$/i.test(key) ? onUsLayout(code) : undefined;
  const spellings = [typed(key)];
  if (us && !isAscii(key)) spellings.push(typed(us[Number(shiftKey)]));
  // An unshifted sign of its own is never taken for another: Ctrl and `-` must not act as Ctrl and `/`.
  if (us && (shiftKey || !isAscii(key))) spellings.push(spell(held, nameOf(us[0])));
  return [...new Set(spellings)];
}

/** As the `keymap` property spells a key, such as `ctrl+shift+z`. */
export function keyOf({ key, code, ctrlKey, shiftKey, altKey, metaKey }: Key): string {
  const letter = /^[ -~]/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
  const held = [ctrlKey && 'ctrl', shiftKey && 'shift', altKey && 'alt', metaKey && 'cmd'].filter(
    (each) => each !== false,
  );
  return spell(held, nameOf(letter ?? key));
}
