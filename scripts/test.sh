#!/bin/sh
# Runs every test. The workbenches spend part of their time waiting, so the headless tests fill that time and report last.
set -eu

node scripts/dependencies.js
# This test builds the extension anew, and so must end before the workbenches copy it.
packaging=test/package/vsix.test.ts

report=$(mktemp)
npm run test:headless -- --no-parallel --ignore $packaging >"$report" 2>&1 &
headless=$!
# A job in the background does not get Ctrl+C.
trap 'kill $headless 2>/dev/null || true; rm -f "$report"' EXIT
trap 'exit 130' HUP INT TERM

status=0
npx mocha $packaging || status=1
npm run test:workbench || status=1
wait $headless || status=1
cat "$report"
exit $status
