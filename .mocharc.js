const os = require('node:os');

module.exports = {
  require: ['tsx', './test/assets.js'],
  timeout: 60000,
  // This counts only in a run with `--parallel`, where mocha would leave one core idle.
  jobs: Math.min(os.availableParallelism(), 4),
};
