import type { Command, Direction, Unit } from '../protocol';
import { IS_MAC } from './dom';
import type { Deferred } from './outbox';
import type { RowMotion } from './row-motion';

export interface Binding {
  /** Makes the step for one press of the key. */
  readonly step: () => Command | Deferred;
  /** In a read-only document such a key is left to VS Code. */
  readonly edits: boolean;
}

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
  const bind = (keys: readonly string[], command: Command, edits: boolean): void => {
    for (const key of keys) map.set(key, { step: () => command, edits });
  };
  const motion = (keys: readonly string[], step: (extend: boolean) => Command | Deferred): void => {
    for (const key of keys)
      map
        .set(key, { step: () => step(false), edits: false })
        .set(withShift(key), { step: () => step(true), edits: false });
  };
  const move =
    (unit: Unit, direction: Direction) =>
    (extend: boolean): Command => ({ kind: 'move', unit, direction, extend });
  const onMac = (...keys: string[]): string[] => (IS_MAC ? keys : []);

  motion(['left', ...onMac('ctrl+b')], move('character', 'left'));
  motion(['right', ...onMac('ctrl+f')], move('character', 'right'));
  motion([`${WORD}+left`], move('word', 'left'));
  motion([`${WORD}+right`], move('word', 'right'));
  motion([IS_MAC ? 'cmd+up' : 'ctrl+home'], move('buffer', 'backward'));
  motion([IS_MAC ? 'cmd+down' : 'ctrl+end'], move('buffer', 'forward'));
  motion(['up', ...onMac('ctrl+p')], (extend) => rows.vertical('row', false, extend));
  motion(['down', ...onMac('ctrl+n')], (extend) => rows.vertical('row', true, extend));
  motion(['pageup'], (extend) => rows.vertical('page', false, extend));
  motion(['pagedown'], (extend) => rows.vertical('page', true, extend));
  motion(['home', ...onMac('cmd+left', 'ctrl+a')], (extend) => rows.toEdge(false, extend));
  motion(['end', ...onMac('cmd+right', 'ctrl+e')], (extend) => rows.toEdge(true, extend));

  bind(
    ['backspace', 'shift+backspace', ...onMac('ctrl+h')],
    { kind: 'delete', unit: 'character', direction: 'backward' },
    true,
  );
  bind(['delete', ...onMac('ctrl+d')], { kind: 'delete', unit: 'character', direction: 'forward' }, true);
  bind([`${WORD}+backspace`], { kind: 'delete', unit: 'word', direction: 'backward' }, true);
  bind([`${WORD}+delete`], { kind: 'delete', unit: 'word', direction: 'forward' }, true);
  bind(['enter', 'shift+enter'], { kind: 'newline' }, true);
  bind(['tab'], { kind: 'indent' }, true);
  bind(['shift+tab'], { kind: 'outdent' }, true);
  bind([`${PRIMARY}+a`], { kind: 'selectAll' }, false);

  // VS Code would do these itself, but ahead of the keys that are still on their way through the extension host.
  bind([`${PRIMARY}+c`, 'ctrl+insert'], { kind: 'copy' }, false);
  bind([`${PRIMARY}+x`, 'shift+delete'], { kind: 'cut' }, true);
  bind([`${PRIMARY}+z`], { kind: 'undo' }, true);
  bind([withShift(`${PRIMARY}+z`), ...(IS_MAC ? [] : ['ctrl+y'])], { kind: 'redo' }, true);
  bind([`${PRIMARY}+s`], { kind: 'save' }, true);
  return map;
}
