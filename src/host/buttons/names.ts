export const PUSH_BUTTON = 'emacsDisplay.pushButton';
export const FORWARD_BUTTON = 'emacsDisplay.forwardButton';
export const BACKWARD_BUTTON = 'emacsDisplay.backwardButton';
export const RUN_KEY = 'emacsDisplay.runKeymapKey';

/** Context key: whether point is on a button. */
export const ON_BUTTON = 'emacsDisplay.onButton';
/** Context key: the keys that a keymap binds at point, each in angle brackets. */
export const BOUND_KEYS = 'emacsDisplay.boundKeys';
