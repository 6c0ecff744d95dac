const category = 'Emacs Display';

export default {
  commands: [
    { command: 'emacsDisplay.importTheme', title: 'Import Emacs Theme', category },
    { command: 'emacsDisplay.importRunningFaces', title: 'Import Faces from Running Emacs', category },
    { command: 'emacsDisplay.removeImportedFaces', title: 'Remove Imported Faces', category },
    { command: 'emacsDisplay.applyFaceColors', title: "Apply Faces to VS Code's Colors", category },
    { command: 'emacsDisplay.restoreColors', title: "Restore VS Code's Colors", category },
  ],
  menus: {
    'explorer/context': [{ command: 'emacsDisplay.importTheme', when: 'resourceExtname == .el' }],
  },
  configuration: {
    properties: {
      'emacsDisplay.emacsPath': {
        type: 'string',
        default: 'emacs',
        scope: 'machine',
        description:
          'The Emacs that "Import Emacs Theme" asks for its themes and, with your consent each time, has load one that computes its faces.',
      },
      'emacsDisplay.emacsServer': {
        type: 'string',
        default: '',
        scope: 'machine',
        description:
          'The name or path of the server socket that "Import Faces from Running Emacs" uses. If it is empty, emacsclient chooses.',
      },
    },
  },
};
