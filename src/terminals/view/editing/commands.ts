// The editing commands, under the names that VS Code's editor has for them.

import { jumpToBracket } from './brackets';
import { addCursor, cursorsAtLineEnds, growBox } from './cursors';
import * as lines from './lines';
import { cancelSelection, move, selectAll } from './motion';
import { ROW_COMMANDS } from './row-motion';
import type { EditCommand } from './state';
import { deleteLeft, deleteRight, newline, tab } from './typing';
import { deleteWord } from './words';

/** These scroll to the newest of several cursors themselves. */
export const CURSOR_COMMANDS = {
  'editor.action.insertCursorAbove': addCursor(false),
  'editor.action.insertCursorBelow': addCursor(true),
  cursorColumnSelectLeft: growBox(0, -1),
  cursorColumnSelectRight: growBox(0, 1),
  cursorColumnSelectUp: growBox(-1, 0),
  cursorColumnSelectDown: growBox(1, 0),
};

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
  'editor.action.jumpToBracket': jumpToBracket,
  expandLineSelection: lines.selectLines,
  cancelSelection,
  ...CURSOR_COMMANDS,
  'editor.action.insertCursorAtEndOfEachLineSelected': cursorsAtLineEnds,

  deleteLeft,
  deleteRight,
  deleteWordLeft: deleteWord(false),
  deleteWordRight: deleteWord(true),
  newline,
  tab,
  outdent: lines.outdentLines,

  'editor.action.indentLines': lines.indentLines,
  'editor.action.outdentLines': lines.outdentLines,
  'editor.action.insertLineBefore': lines.insertLine('lineInsertBefore'),
  'editor.action.insertLineAfter': lines.insertLine('lineInsertAfter'),
  'editor.action.moveLinesUpAction': lines.moveLines(false),
  'editor.action.moveLinesDownAction': lines.moveLines(true),
  'editor.action.copyLinesUpAction': lines.copyLines(false),
  'editor.action.copyLinesDownAction': lines.copyLines(true),
  'editor.action.deleteLines': lines.deleteLines,
  'editor.action.joinLines': lines.joinLines,
  'editor.action.commentLine': lines.commentLines('toggle'),
  'editor.action.addCommentLine': lines.commentLines('add'),
  'editor.action.removeCommentLine': lines.commentLines('remove'),
  'editor.action.blockComment': lines.commentBlock,
} satisfies Record<string, EditCommand>;

export type EditCommandName = keyof typeof EDIT_COMMANDS;

export const isEditCommand = (name: string): name is EditCommandName => Object.hasOwn(EDIT_COMMANDS, name);
