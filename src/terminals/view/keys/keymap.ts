// A keymap is data: it gives a key, or a chord of keys, the name of a command. Keys are spelled as in VS Code's
// keybindings, such as `ctrl+shift+z` or `ctrl+x ctrl+s`.

export type Platform = 'linux' | 'mac' | 'windows';

export interface Binding {
  readonly name: string;
  readonly args?: readonly unknown[];
}

/** A key whose binding is null is left to VS Code. */
export type Bindings = Readonly<Record<string, Binding | null>>;

export interface Keymap {
  readonly style: 'vscode' | 'emacs';
  readonly bindings: Bindings;
}

type Keys = string | readonly string[];

/**
 * The keys of each command, whose name may be followed by a space and an argument. `mod` is Ctrl, or Cmd on macOS. A
 * platform's own keys replace those under `key`.
 */
export type KeyTable = Readonly<Record<string, Keys | { key?: Keys; mac?: Keys; linux?: Keys }>>;

const MODIFIERS = ['ctrl', 'shift', 'alt', 'cmd'];
const SYNONYMS: Readonly<Partial<Record<string, string>>> = { meta: 'cmd', win: 'cmd', option: 'alt', esc: 'escape' };
const KEY_NAME =
  /^(?:.|f\d\d?|left|right|up|down|home|end|pageup|pagedown|space|tab|enter|escape|backspace|delete|insert|contextmenu)$/u;

/** Spells a key with its modifiers in their one order. */
export const spell = (modifiers: readonly string[], name: string): string =>
  [...MODIFIERS.filter((modifier) => modifiers.includes(modifier)), name].join('+');

/** The one spelling of a key or chord. It is undefined if the text names none. */
export function normalized(chord: string, platform: Platform): string | undefined {
  const primary = platform === 'mac' ? 'cmd' : 'ctrl';
  const keys = chord.trim().toLowerCase().split(/\s+/);
  const spelled = keys.map((key) => {
    const parts = key.split(/(?<!^|\+)\+/).map((part) => (part === 'mod' ? primary : (SYNONYMS[part] ?? part)));
    const name = parts.pop() ?? '';
    return KEY_NAME.test(name) && parts.every((part) => MODIFIERS.includes(part)) ? spell(parts, name) : undefined;
  });
  return spelled.includes(undefined) ? undefined : spelled.join(' ');
}

export function bindingsOf(table: KeyTable, platform: Platform): Bindings {
  const entries = Object.entries(table).flatMap(([command, row]) => {
    const [name, ...args] = command.split(' ');
    const isPlain = typeof row === 'string' || 'length' in row;
    const keys = isPlain ? row : ((platform === 'windows' ? undefined : row[platform]) ?? row.key ?? []);
    return [keys]
      .flat()
      .map((key) => [normalized(key, platform) ?? key, { name, ...(args.length > 0 && { args }) }] as const);
  });
  return Object.fromEntries(entries);
}

const startsWith = (chord: string, prefix: string): boolean => chord.startsWith(`${prefix} `);

/** Adds bindings to others. A key cannot both run a command and start a chord, so the added meaning wins. */
export function overridden(base: Bindings, added: Bindings): Bindings {
  const isHidden = (old: string): boolean =>
    Object.keys(added).some((chord) => startsWith(old, chord) || startsWith(chord, old));
  return { ...Object.fromEntries(Object.entries(base).filter(([chord]) => !isHidden(chord))), ...added };
}

/** What a key does. A prefix is shared if VS Code must see it too, because it has chords of its own there. */
export type Meaning =
  | { readonly kind: 'command'; readonly binding: Binding }
  | { readonly kind: 'prefix'; readonly chord: string; readonly isShared: boolean }
  | { readonly kind: 'free' };

/**
 * @param prefix The keys of the chord so far, or the empty string.
 * @param spellings The ways to spell the key, of which the first with a meaning counts.
 */
export function meaningOf(bindings: Bindings, prefix: string, spellings: readonly string[]): Meaning | undefined {
  for (const key of spellings) {
    const chord = prefix === '' ? key : `${prefix} ${key}`;
    const binding = Object.hasOwn(bindings, chord) ? bindings[chord] : undefined;
    if (binding !== undefined) return binding ? { kind: 'command', binding } : { kind: 'free' };
    const longer = Object.keys(bindings).filter((each) => startsWith(each, chord));
    if (longer.length > 0) return { kind: 'prefix', chord, isShared: longer.some((each) => !bindings[each]) };
  }
  return undefined;
}

const EMACS_MODIFIERS: Readonly<Record<string, string>> = { ctrl: 'C-', alt: 'M-', shift: 'S-', cmd: 's-' };

/** Writes a chord as Emacs does, such as `C-x C-s`. */
export const inEmacsNotation = (chord: string): string =>
  chord.replace(/(ctrl|alt|shift|cmd)\+/g, (_, modifier: string) => EMACS_MODIFIERS[modifier]);
