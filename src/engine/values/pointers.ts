import type { Pointer } from './properties';

/** The CSS cursor for each pointer shape. */
export const CURSORS: Readonly<Record<Pointer, string>> = {
  text: 'text',
  arrow: 'default',
  hand: 'pointer',
  vdrag: 'ns-resize',
  hdrag: 'ew-resize',
  nhdrag: 'row-resize',
  modeline: 'default',
  hourglass: 'wait',
};
