const category = 'Emacs Display';

export default {
  commands: [
    { command: 'emacsDisplay.importTheme', title: 'Import Emacs Theme', category },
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
          'The Emacs that "Import Emacs Theme" runs, with your consent each time, for a theme that computes its faces.',
      },
    },
  },
};
