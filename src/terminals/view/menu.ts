// The commands that VS Code offers for the view in front. Each runs one of the view's own, in order with the typing.

import { COPY, CUT, FIND, PASTE } from './keys/names';

export const RUN_COMMAND = 'emacsDisplay.runViewCommand';
export const LIST_KEYS = 'emacsDisplay.listViewKeys';

/** The context menu, in VS Code's groups. */
export const MENU = [
  ['goToDefinition', 'Go to Definition', 'navigation@1', 'editor.action.revealDefinition'],
  ['goToReferences', 'Go to References', 'navigation@2', 'editor.action.goToReferences'],
  ['rename', 'Rename Symbol', '1_modification@1', 'editor.action.rename'],
  ['changeAll', 'Change All Occurrences', '1_modification@2', FIND.selectOccurrences],
  ['format', 'Format Document', '1_modification@3', 'editor.action.formatDocument'],
  ['cut', 'Cut', '9_cutcopypaste@1', CUT],
  ['copy', 'Copy', '9_cutcopypaste@2', COPY],
  ['paste', 'Paste', '9_cutcopypaste@3', PASTE],
].map(([id, title, group, name]) => ({ command: `emacsDisplay.view.${id}`, title, group, name }));
