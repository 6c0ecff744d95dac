const category = 'Emacs Display';

export default {
  commands: [
    { command: 'emacsDisplay.setSelectiveDisplay', title: 'Set Selective Display', category },
    { command: 'emacsDisplay.copyAsDisplayed', title: 'Copy as Displayed', category },
    { command: 'emacsDisplay.toggleDisplay', title: 'Toggle Display for This File', category },
  ],
};
