import type { Command, CommandName } from '../protocol';
import { IS_MAC } from './dom';
import type { Deferred } from './outbox';
import type { RowMotion } from './row-motion';

/** Makes the step for one press of a key. */
export type Binding = () => Command | Deferred;

type Motion = `cursor${'Left' | 'Right' | 'WordLeft' | 'WordEndRight' | 'Top' | 'Bottom'}`;

const KEY_NAMES: Readonly<Partial<Record<string, string>>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  ' ': 'space',
};

/** Ctrl, or Cmd on macOS. */
export const PRIMARY = IS_MAC ? 'cmd' : 'ctrl';
const WORD = IS_MAC ? 'alt' : 'ctrl';
const MODIFIERS = ['ctrl', 'shift', 'alt', 'cmd'];

/** As VS Code's keybindings spell it, such as `ctrl+shift+z`. On a layout without Latin letters, a letter is the key's place. */
export function keyOf({ key, code, ctrlKey, shiftKey, altKey, metaKey }: KeyboardEvent): string {
  const letter = /^[ -~]/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
  const held = [ctrlKey, shiftKey, altKey, metaKey];
  return [...MODIFIERS.filter((_, index) => held[index]), (KEY_NAMES[key] ?? letter ?? key).toLowerCase()].join('+');
}

export function withShift(key: string): string {
  return key.replace(/^(ctrl\+)?/, '$1shift+');
}

/** The keys that the view takes. They are those of VS Code's editor. */
export function bindings(rows: RowMotion): ReadonlyMap<string, Binding> {
  const map = new Map<string, Binding>();
  const bind = (keys: readonly string[], name: CommandName): void => {
    for (const key of keys) map.set(key, () => ({ kind: 'named', name }));
  };
  const move = (keys: readonly string[], name: Motion): void => {
    bind(keys, name);
    bind(keys.map(withShift), `${name}Select`);
  };
  const moveByRows = (keys: readonly string[], step: (extend: boolean) => Deferred): void => {
    for (const key of keys) map.set(key, () => step(false)).set(withShift(key), () => step(true));
  };
  const onMac = (...keys: string[]): string[] => (IS_MAC ? keys : []);

  move(['left', ...onMac('ctrl+b')], 'cursorLeft');
  move(['right', ...onMac('ctrl+f')], 'cursorRight');
  move([`${WORD}+left`], 'cursorWordLeft');
  move([`${WORD}+right`], 'cursorWordEndRight');
  move([IS_MAC ? 'cmd+up' : 'ctrl+home'], 'cursorTop');
  move([IS_MAC ? 'cmd+down' : 'ctrl+end'], 'cursorBottom');
  moveByRows(['up', ...onMac('ctrl+p')], (extend) => rows.vertical('row', false, extend));
  moveByRows(['down', ...onMac('ctrl+n')], (extend) => rows.vertical('row', true, extend));
  moveByRows(['pageup'], (extend) => rows.vertical('page', false, extend));
  moveByRows(['pagedown'], (extend) => rows.vertical('page', true, extend));
  moveByRows(['home', ...onMac('cmd+left', 'ctrl+a')], (extend) => rows.toEdge(false, extend));
  moveByRows(['end', ...onMac('cmd+right', 'ctrl+e')], (extend) => rows.toEdge(true, extend));

  bind(['backspace', 'shift+backspace', ...onMac('ctrl+h')], 'deleteLeft');
  bind(['delete', ...onMac('ctrl+d')], 'deleteRight');
  bind([`${WORD}+backspace`], 'deleteWordLeft');
  bind([`${WORD}+delete`], 'deleteWordRight');
  bind(['enter', 'shift+enter'], 'newline');
  bind(['tab'], 'tab');
  bind(['shift+tab'], 'outdent');
  bind([`${PRIMARY}+a`], 'selectAll');

  // VS Code would do these itself, but ahead of the keys that are still on their way through the extension host.
  bind([`${PRIMARY}+c`, 'ctrl+insert'], 'copy');
  bind([`${PRIMARY}+x`, 'shift+delete'], 'cut');
  bind([`${PRIMARY}+z`], 'undo');
  bind([withShift(`${PRIMARY}+z`), ...(IS_MAC ? [] : ['ctrl+y'])], 'redo');
  bind([`${PRIMARY}+s`], 'save');
  return map;
}
