// The names of the commands that the page, the host and a replay all have to tell apart.

export const COPY = 'editor.action.clipboardCopyAction';
export const CUT = 'editor.action.clipboardCutAction';
export const PASTE = 'editor.action.clipboardPasteAction';
export const SAVE = 'workbench.action.files.save';
export const CANCEL = 'cancelSelection';

export const FIND = {
  open: 'actions.find',
  openReplace: 'editor.action.startFindReplaceAction',
  close: 'closeFindWidget',
  next: 'editor.action.nextMatchFindAction',
  previous: 'editor.action.previousMatchFindAction',
  toggleCase: 'toggleFindCaseSensitive',
  toggleWord: 'toggleFindWholeWord',
  toggleRegex: 'toggleFindRegex',
  replaceOne: 'editor.action.replaceOne',
  replaceAll: 'editor.action.replaceAll',
  selectMatches: 'editor.action.selectAllMatches',
  addNext: 'editor.action.addSelectionToNextFindMatch',
  selectOccurrences: 'editor.action.selectHighlights',
} as const;
