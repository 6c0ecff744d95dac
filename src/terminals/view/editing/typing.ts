// Typing and deleting, with the pairs and the indentation that the language asks for.

import { DeleteOperations } from 'monaco-editor/editor/common/cursor/cursorDeleteOperations.js';
import { TypeOperations } from 'monaco-editor/editor/common/cursor/cursorTypeOperations.js';
import { operate, typeOf } from './monaco/operate';
import { atEachSelection, type EditCommand, regionOf, replacing } from './state';
import { sequence } from './step';

/** Puts text in the place of each selection, with the document's own line breaks. */
export const insert =
  (text: string): EditCommand =>
  (state) =>
    atEachSelection(state, (selection) =>
      replacing(regionOf(selection), text.replace(/\r\n?|\n/g, state.options.lineEnding)),
    );

const typeCharacter = (character: string): EditCommand =>
  operate(({ lastType, config, model, selections, autoClosed }) =>
    TypeOperations.typeWithInterceptors(false, lastType, config, model, selections, autoClosed, character),
  );

/** Types each character as its key would. Typing nothing deletes the selection, as the start of composing does. */
export const type = (text: string): EditCommand =>
  text === '' ? insert('') : sequence(Array.from(text, typeCharacter));

export const newline = typeCharacter('\n');

/** Types a tab, or indents the lines of a selection that holds a whole line or several. */
export const tab = operate(({ config, model, selections }) => TypeOperations.tab(config, model, selections));

const deleting = (name: 'deleteLeft' | 'deleteRight', type: number): EditCommand =>
  operate(({ lastType, config, model, selections, autoClosed }) => {
    const [stops, commands] = DeleteOperations[name](lastType, config, model, selections, autoClosed);
    return { commands, type, shouldPushStackElementBefore: stops };
  });

export const deleteLeft = deleting('deleteLeft', typeOf('deleting'));
export const deleteRight = deleting('deleteRight', typeOf('deletingRight'));
