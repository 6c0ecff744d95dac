import assert from 'node:assert/strict';
import fc from 'fast-check';
import { OffsetBag } from '../../../src/engine/buffer/offset-bag';
import { Entry, RangeTree } from '../../../src/engine/buffer/range-tree';
import { Rope } from '../../../src/engine/buffer/rope';
import { SpanSet } from '../../../src/engine/buffer/span-set';
import { stage } from './stage';

const SEED = 20_260;
const offset = fc.nat(3000);

describe('the rope', () => {
  it('reads as a string does after any edits', () => {
    const text = fc
      .tuple(fc.constantFrom('a', 'b\n', '\n', 'xy\r\n'), fc.nat(900))
      .map(([part, count]) => part.repeat(count));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.nat(2500), text), { maxLength: 40, size: 'max' }),
        fc.nat(),
        (edits, probe) => {
          let [rope, string] = [Rope.of(''), ''];
          for (const [at, length, inserted] of edits) {
            const start = at % (string.length + 1);
            const end = Math.min(start + length, string.length);
            rope = rope.replace(start, end, inserted);
            string = string.slice(0, start) + inserted + string.slice(end);
          }
          const position = probe % (string.length + 1);
          assert.equal(rope.slice(), string);
          assert.equal(rope.slice(position, position + 1500), string.slice(position, position + 1500));
          assert.equal(rope.lineCount, string.split('\n').length);
          assert.equal(rope.lineNumberAt(position), string.slice(0, position).split('\n').length - 1);
          const start = string.slice(0, position).lastIndexOf('\n') + 1;
          assert.equal(rope.lineStartAt(position), start);
          assert.equal(rope.lineEndAt(position), start + string.slice(start).search(/\r?\n|$/));
        },
      ),
      { seed: SEED, numRuns: 60 },
    );
  });
});

describe('the range tree', () => {
  it('answers as a sorted array does', () => {
    const step = fc.oneof(
      {
        weight: 6,
        arbitrary: fc.record({
          op: fc.constant('add'),
          at: offset,
          length: fc.nat(400),
          tags: fc.constantFrom(0, 0, 0, 2),
        }),
      },
      { weight: 2, arbitrary: fc.record({ op: fc.constant('remove'), at: offset }) },
      { weight: 1, arbitrary: fc.record({ op: fc.constant('shift'), at: offset, length: fc.nat(30) }) },
    );
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 3000, size: 'max' }),
        fc.array(offset, { minLength: 20 }),
        (steps, probes) => {
          const tree = new RangeTree();
          const model = [];
          for (const { op, at, length, tags } of steps) {
            if (op === 'add') {
              model.push({ entry: new Entry(), start: at, end: at + length, tags });
              tree.add(model.at(-1).entry, at, at + length, tags);
            } else if (op === 'shift') {
              tree.shift(at, length);
              for (const range of model) for (const end of ['start', 'end']) if (range[end] > at) range[end] += length;
            } else if (model.length > 0) tree.remove(model.splice(at % model.length, 1)[0].entry);
          }
          model.sort((a, b) => a.start - b.start);
          assert.deepEqual(
            model.map(({ entry }) => tree.spanOf(entry)),
            model.map(({ start, end }) => ({ start, end })),
          );
          for (const at of probes) {
            const found = [];
            tree.forEach(at, at + 50, (_entry, start, end) => found.push([start, end]));
            assert.deepEqual(
              found,
              model.filter(({ start, end }) => start <= at + 50 && end >= at).map(({ start, end }) => [start, end]),
            );
            assert.equal(tree.nextStart(at, 2), model.find(({ start, tags }) => tags && start > at)?.start ?? Infinity);
            assert.equal(tree.previousStart(at), model.findLast(({ start }) => start < at)?.start ?? -Infinity);
          }
          for (const { entry } of model) tree.remove(entry);
          assert.equal(tree.nextStart(-1), Infinity);
        },
      ),
      { seed: SEED, numRuns: 15 },
    );
  });
});

describe('the bag of offsets', () => {
  it('answers as a sorted array does, through three levels and back to none', () => {
    const bag = new OffsetBag();
    let model = fc.sample(fc.nat(50_000), { seed: SEED, numRuns: 20_000, unbiased: true });
    for (const each of model) bag.add(each);
    for (const at of fc.sample(fc.nat(50_000), { seed: SEED + 1, numRuns: 21, unbiased: true })) {
      for (const each of model.splice(0, 1000)) bag.remove(each);
      bag.shift(at, 7);
      model = model.map((each) => (each > at ? each + 7 : each));
      const sorted = model.toSorted((a, b) => a - b);
      for (const probe of [-1, at, at + 8, ...model.slice(0, 20), 60_000]) {
        assert.deepEqual(
          [bag.previous(probe), bag.next(probe)],
          [sorted.findLast((each) => each < probe) ?? -Infinity, sorted.find((each) => each > probe) ?? Infinity],
        );
      }
    }
  });
});

describe('the nearest overlay change', () => {
  for (const [nesting, longest] of Object.entries({ shallow: 10, deep: 2000 })) {
    it(`is the nearest start or end after any edits, where nesting is ${nesting}`, () => {
      const { buffer } = stage('x'.repeat(5000));
      const numbers = fc.sample(fc.nat(4000), { seed: SEED, numRuns: 6000, unbiased: true });
      const overlays = [];
      for (let round = 0; round < 100; round++) {
        for (const start of numbers.splice(0, 20))
          overlays.push(buffer.makeOverlay(start, start + (numbers.pop() % longest)));
        for (const index of numbers.splice(0, 4)) overlays.splice(index % overlays.length, 1)[0].delete();
        const at = numbers.pop();
        buffer.replace(at, at + (at % 9), 'y'.repeat(at % 11));
        const changes = overlays.flatMap(({ start, end }) => [start, end]);
        for (const probe of numbers.splice(0, 10)) {
          assert.deepEqual(
            [buffer.previousOverlayChange(probe), buffer.nextOverlayChange(probe)],
            [
              Math.max(0, ...changes.filter((each) => each < probe)),
              Math.min(buffer.length, ...changes.filter((each) => each > probe)),
            ],
          );
        }
      }
    });
  }
});

describe('a set of spans', () => {
  it('finds its gaps after adding, removing and editing', () => {
    const set = new SpanSet();
    set.add(0, 10);
    set.add(20, 30);
    set.add(10, 12);
    assert.deepEqual(set.gapAfter(3), { start: 12, end: 20 });
    set.remove(4, 6);
    set.map({ start: 22, oldEnd: 22, newEnd: 25 });
    assert.deepEqual(
      [0, 20, 25].map((from) => set.gapAfter(from)),
      [
        { start: 4, end: 6 },
        { start: 22, end: 25 },
        { start: 33, end: Infinity },
      ],
    );
  });
});
