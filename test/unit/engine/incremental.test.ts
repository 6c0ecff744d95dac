import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PIECE_LENGTH } from '../../../src/engine/buffer/pieces';
import { propertyRuns } from '../../seeded';
import { stage } from './stage';

const TEXT = 'one two\n  three\t4 \n\n    five @six\nאבג seven 漢字 eight nine ten\n'.repeat(3);

const properties = fc.constantFrom(
  { face: 'bold' },
  { face: 'region' },
  { invisible: true },
  { invisible: 'fold' },
  { invisible: 'fold', reveal: 'point' },
  { display: 'X' },
  { display: 'two\nrows', reveal: 'line' },
  { display: { space: { alignTo: 9 } } },
  { display: { minWidth: 8 } },
  { beforeString: '<\n', afterString: '>' },
  { afterString: '!', invisible: true },
  { linePrefix: '| ', wrapPrefix: '+ ' },
  { display: { string: 'm', margin: 'left' } },
  { face: 'italic', evaporate: true, priority: 3 },
);
const variables = fc.constantFrom(
  { wordWrap: true },
  { truncateLines: true },
  { truncateLines: false },
  { selectiveDisplay: 2 },
  { selectiveDisplay: null },
  { showTrailingWhitespace: true },
  { leftMarginWidth: 2 },
  { invisibilitySpec: true },
  { displayTable: { chars: { '\n': '¶' } } },
  { displayTable: null },
);
const step = fc.record({
  op: fc.constantFrom(
    'insert',
    'insert',
    'delete',
    'delete',
    'overlay',
    'overlay',
    'move',
    'drop',
    'put',
    'unput',
    'scroll',
    'point',
    'point',
    'set',
  ),
  at: fc.nat(),
  length: fc.constantFrom(0, 1, 1, 2, 5, 12, 40),
  text: fc.constantFrom('x', ' ', '  ', '\n', '\n\n', '@tag', 'של'),
  properties,
  variables,
  isDrawn: fc.boolean(),
});

function apply({ buffer, window }, overlays, { op, at, length, text, properties, variables }) {
  const start = at % (buffer.length + 1);
  const end = Math.min(start + length, buffer.length);
  const overlay = overlays[at % overlays.length];
  ({
    insert: () => buffer.insert(start, text),
    delete: () => buffer.delete(start, end),
    overlay: () => overlays.push(buffer.makeOverlay(start, end, properties)),
    move: () => overlay?.move(start, end),
    drop: () => overlay?.delete(),
    put: () => buffer.addTextProperties(start, end, properties),
    unput: () => buffer.removeTextProperties(start, end),
    scroll: () => (window.start = start),
    point: () => window.gotoChar(start),
    set: () => buffer.setVariables(variables),
  })[op]();
}

function check(text, size, numRuns) {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const set = stage(text, size);
      const { buffer, window, client } = set;
      buffer.setVariables({ invisibilitySpec: [true, { name: 'fold', ellipsis: true }] });
      const tags = buffer.addFontificationFunction(({ start, end }) => {
        buffer.removeOverlays({ start, end, name: 'source', value: 'tags' });
        for (const { index, 0: tag } of buffer.getText(start, end).matchAll(/@\w{3}/g)) {
          buffer.makeOverlay(start + index, start + index + tag.length, {
            source: 'tags',
            display: '#',
            reveal: 'point',
            priority: 9,
            evaporate: true,
          });
        }
      });
      const overlays = [];
      window.screen();
      for (const each of steps) {
        apply(set, overlays, each);
        if (!each.isDrawn) continue;
        const incremental = window.screen();
        tags.flush();
        client.redrawDisplay();
        assert.deepEqual(incremental, window.screen());
      }
    }),
    propertyRuns(3, numRuns),
  );
}

describe('incremental redisplay', () => {
  it('equals a rebuild after any mix of edits, scrolls, moves of point and property changes', () => {
    check(TEXT, { width: 24, height: 12 }, 80);
  });

  it('does so on a line that is laid out in pieces', () => {
    check(`top\n${'word '.repeat(PIECE_LENGTH / 2)}\nend`, { width: 400, height: 12 }, 5);
  });
});
