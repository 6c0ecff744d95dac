// The editing commands, under the names that VS Code's editor has for them.

import { outdent, tab } from './indentation';
import { cancelSelection, move, selectAll } from './motion';
import { ROW_COMMANDS } from './row-motion';
import type { EditCommand } from './state';
import { deleteLeft, deleteUnit, newline } from './typing';

export const EDIT_COMMANDS = {
  cursorLeft: move('character', 'left', false),
  cursorLeftSelect: move('character', 'left', true),
  cursorRight: move('character', 'right', false),
  cursorRightSelect: move('character', 'right', true),
  cursorWordLeft: move('word', 'left', false),
  cursorWordLeftSelect: move('word', 'left', true),
  cursorWordEndRight: move('word', 'right', false),
  cursorWordEndRightSelect: move('word', 'right', true),
  cursorTop: move('buffer', 'backward', false),
  cursorTopSelect: move('buffer', 'backward', true),
  cursorBottom: move('buffer', 'forward', false),
  cursorBottomSelect: move('buffer', 'forward', true),
  ...ROW_COMMANDS,
  'editor.action.selectAll': selectAll,
  cancelSelection,
  deleteLeft,
  deleteRight: deleteUnit('character', true),
  deleteWordLeft: deleteUnit('word', false),
  deleteWordRight: deleteUnit('word', true),
  newline,
  tab,
  outdent,
} satisfies Record<string, EditCommand>;

export type EditCommandName = keyof typeof EDIT_COMMANDS;

export const isEditCommand = (name: string): name is EditCommandName => Object.hasOwn(EDIT_COMMANDS, name);
