#!/bin/sh
# Runs all that `npm test` does with many more seeds, and the *.long.ts files too. A seed costs far more in a workbench.
set -eu

node scripts/dependencies.js
SEEDS=${SEEDS:-500} npm run test:headless -- --timeout 0 'test/package/*.long.ts'
SEEDS=${SEEDS:-20} npm run test:workbench -- --parallel --timeout 0 'test/workbench/**/*.{test,long}.ts'
