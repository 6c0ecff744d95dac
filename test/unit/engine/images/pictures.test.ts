import assert from 'node:assert/strict';
import { parseXml } from '@rgrove/parse-xml';
import { composePicture, composeStandIn } from '../../../../src/engine/images/compose';
import { hotSpotAt } from '../../../../src/engine/images/hot-spots';
import { place } from '../../../../src/engine/images/placement';
import { fitPicture, pictureHover } from '../../../../src/engine/images/presentation';
import { load, markupOf } from './reading';
import { SAMPLES, solidPng } from './samples';

const NATURAL = { width: 200, height: 100 };
const look = (spec, slice?) => ({ spec, slice, fontSize: 10, foreground: '#123456' });
const pictureOf = async (spec, slice?) => composePicture(await load(solidPng('#ff0000', 200, 100)), look(spec, slice));

describe('pictures', () => {
  const sizes = [
    [{}, 200, 100],
    [{ width: 50 }, 50, 25],
    [{ height: { em: 2 } }, 40, 20],
    [{ width: 10, height: 30, scale: 2 }, 20, 60],
    [{ scale: 3, maxWidth: 300 }, 300, 150],
    [{ maxWidth: 500, maxHeight: 10 }, 20, 10],
    [{ width: 400, maxWidth: 10 }, 400, 200],
    [{ width: 400, maxHeight: 150 }, 300, 150],
    [{ scale: 0 }, 1, 1],
    [{ width: 20, rotation: -90 }, 10, 20],
    [{ rotation: 45 }, 212, 212],
    [{ margin: [3, 1], relief: -2 }, 210, 106],
  ] as const;
  for (const [spec, ...size] of sizes) {
    it(`makes 200 × 100 into ${size.join(' × ')} with ${JSON.stringify(spec)}`, () => {
      const { width, height } = place(NATURAL, spec, undefined, 10);
      assert.deepEqual([width, height], size);
    });
  }

  it('cuts slices that leave no gaps, with margins only at the edges', () => {
    const thirds = [0, 1, 2].map((third) =>
      place(NATURAL, { margin: 5 }, { x: third / 3, width: 1 / 3, y: 10, height: 20 }, 10),
    );
    assert.deepEqual(
      thirds.map(({ width, height, box }) => [width, height, box.x, box.y]),
      [
        [72, 20, 5, -10],
        [66, 20, -67, -10],
        [72, 20, -133, -10],
      ],
    );
  });

  it('refuses to grow past the limit', () =>
    assert.throws(() => place(NATURAL, { scale: 100 }, undefined, 10), /limit is 16384/));

  it('is one well-formed SVG that survives JSON', async () => {
    for (const data of Object.values(SAMPLES)) {
      const picture = composePicture(await load(data), {
        ...look({ relief: 2, rotation: 30, conversion: 'emboss' }),
        background: '#ffffff',
      });
      const { attributes } = parseXml(markupOf(JSON.parse(JSON.stringify(picture)).uri)).root;
      assert.deepEqual([attributes.width, attributes.height], [String(picture.width), String(picture.height)]);
    }
  });

  it('finds hot spots, the first on top', async () => {
    const map = [
      { id: 'circle', circle: [10, 10, 5] },
      { id: 'rect', rect: [0, 0, 20, 20] },
      { id: 'poly', poly: [30, 0, 50, 0, 30, 20] },
    ];
    const picture = await pictureOf({ map, margin: 100 });
    const found = [
      [12, 12],
      [1, 19],
      [35, 5],
      [48, 15],
      [-5, 5],
    ].map(([x, y]) => hotSpotAt(picture, x + 100, y + 100)?.id);
    assert.deepEqual(found, ['circle', 'rect', 'poly', undefined, undefined]);
  });

  it('carries an original map through scale, flip, rotation and slice', async () => {
    const originalMap = [{ id: 'top left', rect: [0, 0, 20, 20] }];
    const corners = async (spec, slice?) => {
      const picture = await pictureOf({ originalMap, ...spec }, slice);
      const [right, bottom] = [picture.width - 1, picture.height - 1];
      return [
        [1, 1],
        [right, 1],
        [right, bottom],
        [1, bottom],
      ].findIndex(([x, y]) => hotSpotAt(picture, x, y));
    };
    assert.equal(await corners({ scale: 0.5 }), 0);
    assert.equal(await corners({ flip: true }), 1);
    assert.equal(await corners({ rotation: 90 }), 1);
    assert.equal(await corners({ rotation: 90, flip: true }), 2);
    assert.equal(await corners({}, { x: 0.5 }), -1);
  });

  it('fits a row, and shows the whole on hover', async () => {
    const picture = await pictureOf({});
    const { uri, width, height } = fitPicture(picture, 19);
    const { attributes } = parseXml(markupOf(uri)).root;
    assert.deepEqual(
      [width, height, attributes.width, attributes.height, attributes.viewBox],
      [38, 19, '38', '19', '0 0 200 100'],
    );
    assert.equal(pictureHover(picture, 19), `![image](${picture.uri})`);
    assert.deepEqual([fitPicture(picture, 100).uri, pictureHover(picture, 100)], [picture.uri, undefined]);
  });

  it('keeps a hover within the length that VS Code shows', async () => {
    const large = { ...(await pictureOf({})), uri: 'x'.repeat(100_000) };
    assert.equal(pictureHover({ ...large, file: 'file:///a%20b.png' }, 19), '![image](<file:///a%20b.png>)');
    assert.match(pictureHover(large, 19), /200 × 100 pixels is too large for a hover/);
  });

  it('keeps a problem as text', () => {
    const hover = pictureHover(composeStandIn(look({}), '[a](command:b) <img> `$(c)`\n\\'), 19);
    assert.equal(hover.replace(/&#\d+;/g, ''), 'acommandb img c');
  });
});
