/** Retakes the pictures of prose in both editors: `npx tsx test/workbench/terminals/view/screenshots.ts`. */
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../../scripts/paths';
import { startWorkbench, until } from '../../harness';
import { openView } from './view';

const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="420" height="84">
<path d="M0 42 C35 -4 70 -4 105 42 S175 88 210 42 S280 4 315 42 S385 80 420 42 V84 H0Z" fill="#3b8eea" opacity=".25"/>
<path d="M0 42 C35 -4 70 -4 105 42 S175 88 210 42 S280 4 315 42 S385 80 420 42" fill="none" stroke="#3b8eea" stroke-width="2"/></svg>`;

const NOTES = `# Tides of the north shore

The water turns about every **six hours**, and a little *later* each day. A walk along the flats is safe for two hours on either side of low water, as the [harbour table](https://example.com/tides) shows.

## This week

| Day | Low water | Range |
|---|---|--:|
| Wednesday | 06:40 | 4.1 m |
| **Thursday** | 07:25 | 4.8 m |

![The tide over one day](tide.svg)

- Spring tides fall on Thursday, when the range is widest and the causeway floods well before the hour that the signs give
- [x] Check the causeway
- [ ] TODO measure the channel with \`sounding --every 10m\`

\`\`\`js
const height = (hour) => 2.4 * Math.cos(hour / 1.98); // metres
\`\`\`

## Sayings

المد والجزر لا ينتظران أحداً

## Older readings

These are folded away.
`;

const SETTINGS = {
  'emacsDisplay.modes': { outline: true, markup: true },
  'emacsDisplay.variables': { indicateBufferBoundaries: 'left', indicateEmptyLines: true, rightMarginWidth: 12 },
  'editor.wordWrap': 'on',
  'workbench.activityBar.location': 'hidden',
};

const keep = (file) => copyFileSync(file, path.join(root, 'media/screenshots', path.basename(file)));

async function main() {
  const workbench = await startWorkbench({
    viewport: { width: 900, height: 800 },
    deviceScaleFactor: 2,
    settings: SETTINGS,
  });
  const take = async (name) => workbench.screenshot(name, await workbench.page.locator('.part.editor').boundingBox());
  try {
    workbench.write('tide.svg', CHART);
    await workbench.theme('light');
    await workbench.open('notes.md', NOTES);
    await workbench.keyboard.press('ArrowDown');
    await until(async () => (await workbench.editor().lines()).some((line) => line.includes('every six hours')));
    keep(await take('prose-light'));
    await workbench.command('workbench.action.closeActiveEditor');

    const view = await openView('tides.md', NOTES, workbench);
    await view.box('.picture');
    await view.run(({ buffer, window }, text) => {
      const note = (near, string) =>
        buffer.makeOverlay(text.indexOf(near), text.indexOf(near), {
          beforeString: { text: ' ', display: { string: { text: string, face: 'shadow' }, margin: 'right' } },
        });
      note('Spring', ' new moon');
      note('The water', ' checked');
      buffer.addOverlayArrow(text.indexOf('const'));
      window.gotoChar(text.indexOf('Older'));
    }, NOTES);
    await workbench.command('emacsDisplay.outlineCycle');
    await view.press('Control+Home', 'ArrowDown');
    await view.says(/L2 /);

    for (const theme of ['light', 'dark', 'highContrast'] as const) {
      await workbench.theme(theme);
      await view.frame.locator(`body.vscode-${theme === 'highContrast' ? 'high-contrast' : theme}`).waitFor();
      await view.run(({ client }) => client.redisplay({ force: true }));
      await view.frame.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      const file = await take(`emacs-view-${theme}`);
      if (theme !== 'highContrast') keep(file);
    }
  } finally {
    await workbench.stop();
  }
}

void main();
