// The names of the commands that the page, the host and a replay all have to tell apart.

export const COPY = 'editor.action.clipboardCopyAction';
export const CUT = 'editor.action.clipboardCutAction';
export const PASTE = 'editor.action.clipboardPasteAction';
export const SAVE = 'workbench.action.files.save';
export const CANCEL = 'cancelSelection';
export const FIND = 'actions.find';
