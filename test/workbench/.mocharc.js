const base = require('../../.mocharc.json');

// mocha would add files from the command line to `spec`, where they should replace it.
const namesFiles = process.argv.some((argument) => argument.endsWith('.test.ts'));

module.exports = {
  require: [...base.require, './test/workbench/harness/hooks.ts'],
  spec: namesFiles ? [] : ['test/workbench/**/*.test.ts'],
  timeout: 120000,
  slow: 10000,
  // A busy machine can lose a click or the focus to VS Code's own timers. The hooks report each first failure.
  retries: 1,
  exit: true,
};
