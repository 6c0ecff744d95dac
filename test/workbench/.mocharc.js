const base = require('../../.mocharc.js');

// mocha would add files from the command line to `spec`, where they should replace it.
const namesFiles = process.argv.some((argument) => argument.endsWith('.ts'));

module.exports = {
  ...base,
  require: [...base.require, './test/workbench/harness/hooks.ts'],
  spec: namesFiles ? [] : ['test/workbench/**/*.test.ts'],
  // Each job starts a workbench of its own, which pays only when there are many files to share out.
  parallel: !namesFiles,
  timeout: 120000,
  slow: 10000,
  exit: true,
};
