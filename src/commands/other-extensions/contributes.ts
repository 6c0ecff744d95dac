export default {
  commands: [
    {
      command: 'emacsDisplay.importExtensionSettings',
      title: "Import Other Extensions' Settings",
      category: 'Emacs Display',
    },
  ],
};
