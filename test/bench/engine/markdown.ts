// Markdown with `outline` and `markup` on, in a small buffer and in a huge one.

import * as v from 'valibot';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { ModeManager } from '../../../src/modes/manager';
import { median, race } from '../figures';

const SECTION = `## Beds

Sow the *early* beans with a [dibber](https://example.com), as the [guide][seed] says,
and write \`sown\` on a label.

- [ ] Water them
- [x] Net them

| Crop | Kilos |
|---|--:|
| **Potato** | 260 |

\`\`\`sh
echo done
\`\`\`

`;
const [HUGE, SMALL] = [5_000_000, 50_000].map(
  (length) => `${SECTION.repeat(length / SECTION.length)}[seed]: https://example.com\n`,
);

/** Opens a text, and says how many milliseconds lay between turning the modes on and their first screen. */
async function open(text) {
  const display = createHeadlessDisplay();
  const manager = new ModeManager(display, {
    choiceOf: (mode) => ({ isOn: false, options: v.parse(mode.options, {}) }),
    report: (_, message) => console.error(message),
  });
  const client = display.createClient('bench');
  const buffer = client.createBuffer(text, { languageId: 'markdown' });
  const window = buffer.openTextWindow({ width: 100, height: 50 });
  const began = performance.now();
  await Promise.all(['outline', 'markup'].map((mode) => manager.turn(mode, buffer, true)));
  client.redisplay({ force: true });
  const time = performance.now() - began;
  if (!window.lines()[2].startsWith('Sow the early beans')) throw new Error('The first screen is not drawn');
  return { time, manager, client, buffer, window };
}

/** Types some text in a paragraph in the middle of the buffer and deletes it by turns, with a cycle after each. */
async function typist(text, typed) {
  const { client, buffer, window } = await open(text);
  window.start = text.indexOf(SECTION, text.length >> 1);
  const at = window.start + SECTION.indexOf('beans');
  window.gotoChar(at);
  // The reference shows as a link once the scan has reached its definition, at the very end.
  while (!window.lines()[2].includes('the guide says')) await new Promise((resolve) => setTimeout(resolve, 50));
  return () => {
    if (buffer.length === text.length) buffer.insert(at, typed);
    else buffer.delete(at, at + typed.length);
    client.redisplay({ force: true });
  };
}

const against = 'The same in 50 kB';

async function typing(measure, typed) {
  const [ours, theirs] = race([await typist(HUGE, typed), await typist(SMALL, typed)], { batch: 50 });
  return { measure, against, ours, theirs, unit: 'µs', target: 1.5 };
}

async function firstScreen() {
  const times = [[], []];
  for (let round = 0; round < 15; round++) {
    for (const [index, text] of [HUGE, SMALL].entries()) {
      const { time, manager } = await open(text);
      times[index].push(time);
      manager.dispose();
    }
  }
  const [ours, theirs] = times.map(median);
  return { measure: 'The first screen of 5 MB of Markdown', against, ours, theirs, unit: 'ms', target: 1.5 };
}

export const measure = async () => [
  await typing('A typing cycle in 5 MB of Markdown', 'x'),
  await typing('The same with a line break', '\n'),
  await firstScreen(),
];
