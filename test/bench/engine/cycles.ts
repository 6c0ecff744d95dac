// One keystroke, from the edit to the published matrix, in a small buffer and in a huge one.

import { createHeadlessDisplay } from '../../../src/api/headless';
import { race } from '../figures';

const LINE = 'const total = price * 3 + tax; // TODO\n';

/** Marks every number, as a rule does. */
function markNumbers(buffer) {
  buffer.addFontificationFunction(({ start, end }) => {
    buffer.removeOverlays({ start, end, name: 'source', value: 'numbers' });
    for (const { index, 0: number } of buffer.getText(start, end).matchAll(/\d+/g)) {
      buffer.makeOverlay(start + index, start + index + number.length, { source: 'numbers', face: 'warning' });
    }
  });
}

/** Types a character in the middle of the buffer and deletes it by turns, with a cycle after each. */
function typist(text, overlayEvery) {
  const client = createHeadlessDisplay().createClient('bench');
  const buffer = client.createBuffer(text);
  for (let start = 0; start < text.length; start += overlayEvery)
    buffer.makeOverlay(start, start + 5, { face: 'bold' });
  markNumbers(buffer);
  const window = buffer.openTextWindow({ width: 100, height: text.includes('\n') ? 50 : 2 });
  window.start = text.length >> 1;
  const at = window.start + 400;
  window.gotoChar(at);
  return () => {
    if (buffer.length === text.length) buffer.insert(at, 'x');
    else buffer.delete(at, at + 1);
    client.redisplay({ force: true });
  };
}

function typing(measure, against, texts, target, batch) {
  const [ours, theirs] = race(
    texts.map((text) => typist(text, LINE.length)),
    { batch },
  );
  return { measure, against, ours, theirs, unit: 'µs', target };
}

export const measure = () => [
  typing(
    'A typing cycle, at 1,000,000 lines and overlays',
    'The same at 10,000',
    [LINE.repeat(1_000_000), LINE.repeat(10_000)],
    1.5,
    200,
  ),
  typing(
    'A typing cycle in a 2 MB line',
    'The same in 20 kB',
    [2_000_000, 20_000].map((length) => 'a=1;'.repeat(length / 4)),
    2,
    4,
  ),
];
