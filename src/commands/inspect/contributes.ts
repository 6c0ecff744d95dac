const category = 'Emacs Display';

export default {
  commands: [
    { command: 'emacsDisplay.listFaces', title: 'List Faces', category },
    { command: 'emacsDisplay.customizeFace', title: 'Customize Face', category },
    { command: 'emacsDisplay.describeChar', title: 'Describe Char', category },
    { command: 'emacsDisplay.showRedisplayStatistics', title: 'Show Redisplay Statistics', category },
  ],
};
