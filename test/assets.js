// Lets tests import `.wasm` files as bytes, as the bundles do.
const { readFileSync } = require('node:fs');

require.extensions['.wasm'] = (module, file) => {
  module.exports = new Uint8Array(readFileSync(file));
};
