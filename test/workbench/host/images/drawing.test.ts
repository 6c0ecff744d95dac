import assert from 'node:assert/strict';
import { ANIMATION, SAMPLES, SVG, XBM } from '../../../unit/engine/images/samples';
import { eventually, wb } from '../../harness';
import { BLUE, GREEN, openImages, openWith, patches, RED, shows, solid } from './support';

const QUARTERED = '16×16 red green blue yellow';

const TERMINALS = {
  'the editor': async () => undefined,
  'Emacs View': () => wb.command('emacsDisplay.openView'),
};

for (const [terminal, enter] of Object.entries(TERMINALS)) {
  describe(`images in ${terminal}`, () => {
    const screenshot = (name) =>
      wb.screenshot(`images-${terminal.split(' ')[1]}-${name}`, { x: 0, y: 30, width: 400, height: 700 });

    it('draws each format', async () => {
      const types = Object.keys(SAMPLES);
      for (const type of types) wb.write(`sample.${type}`, SAMPLES[type]);
      await openImages(types.map((type) => ({ file: `sample.${type}`, foreground: 'red' })));
      await enter();
      await shows(types.map((type) => (type === 'xbm' ? '16×16 red . . red' : QUARTERED)));
    });

    it('transforms and colours images', async () => {
      const file = wb.write('a.png', SAMPLES.png);
      const cases = [
        [{ image: { file, rotation: 90 } }, '16×16 blue red yellow green'],
        [{ image: { file, flip: true } }, '16×16 green red yellow blue'],
        [{ image: { file, width: 48, height: 8 } }, '48×8 red green blue yellow'],
        [{ image: { file }, slice: { y: 0.5 } }, '16×8 blue yellow blue yellow'],
        [{ image: { file, mask: { heuristic: 'blue' } } }, '16×16 red green . yellow'],
        [{ image: { data: XBM, foreground: 'blue', background: 'yellow' } }, '16×16 blue yellow yellow blue'],
        [{ image: { data: SVG, css: 'rect:first-child { fill: blue }' } }, '16×16 blue green blue yellow'],
        [
          { image: { data: '<svg width="16" height="16"><path d="M0 0h16v16H0"/></svg>', foreground: '#0f0' } },
          solid(GREEN),
        ],
        [{ image: { file, scale: 0.5, margin: 1, relief: 3 } }, '8×8 red green blue yellow'],
        [{ image: { file: 'missing.png', foreground: 'red' } }, solid('.', '14×14')],
      ] as const;
      const grey = ['laplace', 'emboss', 'disabled'].map((conversion) => ({
        display: { image: { file, conversion } },
      }));
      await openWith([...grey, ...cases.map(([display]) => ({ display }))]);
      await enter();
      await shows(cases.map(([, summary]) => summary));
      await screenshot('dark');
      await wb.theme('light');
      await shows(cases.map(([, summary]) => summary));
      await screenshot('light');
    });

    it("paints a bitmap in its face's colour from the theme", async () => {
      await wb.settings({ 'workbench.colorCustomizations': { errorForeground: '#0000ff' } });
      await openWith([{ face: { foreground: 'theme:errorForeground' }, display: { image: { data: XBM } } }]);
      await enter();
      await shows(['16×16 blue . . blue']);
    });

    it('holds a frame, plays once, and loops', async () => {
      const file = wb.write('a.gif', ANIMATION);
      await openImages([{ file }, { file, index: 1 }, { file, animate: 'once', speed: 4 }, { file, animate: true }]);
      await enter();
      const looped = new Set();
      await eventually(async () => {
        const summaries = (await patches()).map(({ summary }) => summary);
        assert.deepEqual(
          summaries.slice(0, 3),
          [RED, GREEN, BLUE].map((color) => solid(color)),
        );
        looped.add(summaries[3]);
        assert.deepEqual(looped, new Set([RED, GREEN, BLUE].map((color) => solid(color))));
      });
    });
  });
}
