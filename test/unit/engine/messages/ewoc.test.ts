import assert from 'node:assert/strict';
import fc from 'fast-check';
import { stage } from './support';

function list(items, options = {}, print = String) {
  const { buffer, client } = stage();
  const ewoc = buffer.ewocCreate(print, { header: 'H', footer: 'F', ...options });
  return { client, buffer, ewoc, nodes: items.map((item) => ewoc.enterLast(item)) };
}

describe('ewoc', () => {
  it('finds nodes by neighbour, index and position', () => {
    const {
      ewoc,
      nodes: [a, b, c],
    } = list(['aa', 'bb', 'cc']);
    assert.deepEqual([ewoc.prev(a), ewoc.next(a), ewoc.prev(c), ewoc.next(c)], [undefined, b, b, undefined]);
    assert.deepEqual(
      [0, 2, 3, -1, -3, -4].map((index) => ewoc.nth(index)),
      [a, c, undefined, c, a, undefined],
    );
    assert.deepEqual(
      [13, 0, 5, 4, 99].map((position) => ewoc.locate(position)),
      [c, a, b, a, c],
    );
    assert.equal(list([]).ewoc.locate(0), undefined);
  });

  it('maps, filters, collects and refreshes', () => {
    const { ewoc, buffer } = list(
      [1, 2, 3, 4].map((n) => ({ n })),
      {},
      ({ n }) => `${n}`,
    );
    ewoc.map((data) => (data.n *= 10) < 25);
    assert.equal(buffer.getText(), 'H\n10\n20\n3\n4\nF\n');
    ewoc.filter(({ n }) => n !== 20);
    ewoc.refresh();
    assert.equal(buffer.getText(), 'H\n10\n30\n40\nF\n');
    assert.deepEqual([ewoc.collect(({ n }) => n > 30), ewoc.getHf()], [[{ n: 40 }], { header: 'H', footer: 'F' }]);
  });

  it('moves point as Emacs does', () => {
    const { ewoc, buffer, nodes } = list(['aa', 'bb', 'cc']);
    assert.throws(() => ewoc.gotoNext(), /No window shows/);
    const window = buffer.openTextWindow();
    const ends = (method, count) =>
      [0, 3, 5, 9, 11, 13].map((start) => {
        window.gotoChar(start);
        const node = ewoc[method](count);
        assert.equal(node, window.point === 11 ? undefined : ewoc.locate(window.point));
        return window.point;
      });
    // Where point ends in Emacs 28.2.
    assert.deepEqual(ends('gotoNext', 1), [5, 5, 8, 11, 11, 11]);
    assert.deepEqual(ends('gotoPrev', 0), [2, 2, 5, 8, 8, 8]);
    assert.deepEqual(ends('gotoPrev', 1), [2, 2, 2, 5, 8, 8]);
    assert.deepEqual(ends('gotoPrev', 2), [2, 2, 2, 2, 5, 5]);
    ewoc.gotoNode(nodes[1]);
    assert.equal(window.point, 5);
  });

  it('gives each node its own properties alone, and leaves the overlays of the others', () => {
    const { ewoc, buffer, nodes } = list([{ text: 'a', face: 'bold' }, 'b', 'c'], { nosep: true }, (data) => data);
    const overlay = buffer.makeOverlay(3, 4);
    nodes[1].data = 'bbb';
    ewoc.invalidate(nodes[1]);
    assert.deepEqual(
      [1, 2].map((position) => buffer.getTextProperty(position, 'face')),
      ['bold', undefined],
    );
    assert.equal(buffer.getText(overlay.start, overlay.end), 'c');
  });

  it('is unchanged by a printer that fails, and by a node that is not its own', () => {
    const { ewoc, buffer, client, nodes } = list(['a', 'b'], {}, (data) => data.toUpperCase());
    assert.throws(() => ewoc.enterFirst(1), TypeError);
    assert.throws(() => ewoc.delete(nodes[0], list(['a']).nodes[0]), /a node that is in this ewoc/);
    assert.throws(() => ewoc.setHf('new', 5), TypeError);
    assert.deepEqual([buffer.getText(), ewoc.collect()], ['H\nA\nB\nF\n', ['a', 'b']]);
    client.dispose();
    assert.throws(() => ewoc.enterLast('c'), /is disposed/);
  });

  it('shares a buffer with other text and another ewoc', () => {
    const { ewoc, buffer } = list(['a']);
    const before = buffer.ewocCreate(String, { header: 'h', footer: 'f', position: 0 });
    buffer.insert(0, '<');
    buffer.insert(buffer.length, '>');
    before.enterLast('x');
    ewoc.setHf('HH', 'FF');
    assert.equal(buffer.getText(), '<h\nx\nf\nHH\na\nFF\n>');
    ewoc.dispose();
    assert.equal(buffer.getText(), '<h\nx\nf\n>');
    assert.throws(() => ewoc.refresh(), /The ewoc is disposed/);
  });

  it('agrees with an array, also where nodes print as nothing', () => {
    const step = fc.tuple(
      fc.constantFrom('enterFirst', 'enterLast', 'enterBefore', 'enterAfter', 'invalidate', 'delete', 'setHf'),
      fc.nat(),
      fc.constantFrom('', '', 'a', 'bc\nd'),
    );
    fc.assert(
      fc.property(fc.boolean(), fc.array(step, { maxLength: 40, size: 'max' }), (nosep, steps) => {
        const { buffer } = stage('<>');
        const ewoc = buffer.ewocCreate(String, { nosep, position: 1 });
        const nodes = [];
        const textOf = (parts) => parts.map((part) => (nosep ? part : `${part}\n`)).join('');
        for (const [name, pick, text] of steps) {
          const index = pick % nodes.length;
          if (name === 'setHf') ewoc.setHf(text, pick % 2 ? text : '');
          else if (name === 'enterFirst') nodes.unshift(ewoc.enterFirst(text));
          else if (name === 'enterLast' || nodes.length === 0) nodes.push(ewoc.enterLast(text));
          else if (name === 'delete') ewoc.delete(...nodes.splice(index, 1));
          else if (name === 'invalidate') ewoc.invalidate(Object.assign(nodes[index], { data: text }));
          else nodes.splice(name === 'enterAfter' ? index + 1 : index, 0, ewoc[name](nodes[index], text));

          const { header, footer } = ewoc.getHf();
          const parts = [header, ...nodes.map(({ data }) => data), footer];
          assert.equal(buffer.getText(), `<${textOf(parts)}>`);
          assert.deepEqual(
            nodes.map((node) => ewoc.location(node)),
            nodes.map((_, at) => 1 + textOf(parts.slice(0, at + 1)).length),
          );
        }
        ewoc.dispose();
        assert.equal(buffer.getText(), '<>');
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
