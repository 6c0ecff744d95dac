import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createHeadlessDisplay } from 'emacs-display';
import { showTimestamps } from '../dist/timestamps.js';

test('a time shows as a date until the cursor reaches it', (t) => {
  const display = createHeadlessDisplay();
  t.after(() => display.dispose());
  const client = display.createClient('Timestamps');
  showTimestamps(client);

  const buffer = client.createBuffer('born 1700000000');
  const window = buffer.openTextWindow();
  assert.deepEqual(window.lines(), ['born 2023-11-14T22:13:20Z']);

  buffer.replace(6, 7, '8');
  assert.deepEqual(window.lines(), ['born 2027-01-15T08:00:00Z']);

  window.gotoChar(8);
  assert.deepEqual(window.lines(), ['born 1800000000']);
});
