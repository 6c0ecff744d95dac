// The overlay store against VS Code's and CodeMirror's, each filled with the same short ranges in random order.

import { RangeSet, RangeValue, ChangeSet } from '@codemirror/state';
import { IntervalNode, IntervalTree } from 'monaco-editor/editor/common/model/intervalTree.js';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { contextOf } from '../../../src/api/context';
import { seeded } from '../../seeded';
import { race } from '../figures';

/** Characters of text for each range. */
const SPACING = 40;
const QUERY_LENGTH = 2000;

const scratch = (length) => createHeadlessDisplay().createClient('bench').createBuffer('x'.repeat(length));

/** Adding and querying go through the public API. The edit is the store's own, since the others hold no text. */
function ours(length) {
  const buffer = scratch(length);
  const { overlays } = contextOf(buffer).buffer;
  return {
    add: (start, end) => buffer.makeOverlay(start, end, { face: 'bold' }),
    edit: (start) => overlays.applyEdit({ start, oldEnd: start, newEnd: start + 1 }),
    query: (start) => buffer.overlaysIn(start, start + QUERY_LENGTH).length,
  };
}

function vscode() {
  const tree = new IntervalTree();
  const options = { className: 'bold', glyphMarginClassName: null, stickiness: 1, collapseOnReplaceEdit: false };
  return {
    add(start, end) {
      const node = new IntervalNode('id', start, end);
      node.setOptions(options);
      tree.insert(node);
    },
    edit: (start) => tree.acceptReplace(start, 0, 1, false),
    query: (start) => tree.intervalSearch(start, start + QUERY_LENGTH, 0, false, false, 0, false).length,
  };
}

function codeMirror(length, ranges) {
  const value = new (class extends RangeValue {})();
  let set = RangeSet.of(
    ranges.map(([start, end]) => value.range(start, end)),
    true,
  );
  return {
    add: (start, end) => (set = set.update({ add: [value.range(start, end)] })),
    edit: (start) => (set = set.map(ChangeSet.of({ from: start, insert: 'x' }, 2 * length))),
    query(start) {
      const found = [];
      set.between(start, start + QUERY_LENGTH, (_from, _to, each) => void found.push(each));
      return found.length;
    },
  };
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
}

function atSize(count) {
  const length = count * SPACING;
  const rangeFrom = (random) => {
    const start = random(length - QUERY_LENGTH);
    return [start, start + 1 + random(20)];
  };
  const random = seeded(1);
  const ranges = Array.from({ length: count }, () => rangeFrom(random));
  const stores = [ours(length), vscode()];
  const bytes = stores.map((store) => {
    const before = heapUsed();
    for (const [start, end] of ranges) store.add(start, end);
    return (heapUsed() - before) / count;
  });
  const slow = codeMirror(length, ranges);

  const size = count.toLocaleString('en');
  const figures = Object.entries({
    query: `Query ${QUERY_LENGTH.toLocaleString('en')} characters`,
    add: 'Add an overlay',
    edit: 'Insert a character',
  }).flatMap(([operation, title]) => {
    const caller = (store) => {
      const own = seeded(2);
      return () => store[operation](...rangeFrom(own));
    };
    const [mine, tree] = race(stores.map(caller), { batch: 500 });
    const [set] = race([caller(slow)], { batch: 20 });
    const measure = `${title}, among ${size}`;
    return [
      { measure, against: "VS Code's `IntervalTree`", ours: mine, theirs: tree, unit: 'µs', target: 1 },
      { measure, against: "CodeMirror's `RangeSet`", ours: mine, theirs: set, unit: 'µs' },
    ];
  });
  return [
    ...figures,
    {
      measure: `Memory per overlay, among ${size}`,
      against: "VS Code's `IntervalNode`",
      ours: bytes[0],
      theirs: bytes[1],
      unit: 'B',
      target: 1.5,
    },
  ];
}

function nestedChanges() {
  const callers = (search) =>
    [100_000, 1000].map((count) => {
      const buffer = scratch(4 * count);
      for (let depth = 0; depth < count; depth++) buffer.makeOverlay(2 * depth, 4 * count - 2 * depth);
      const random = seeded(3);
      return () => buffer[search](random(4 * count));
    });
  return Object.entries({ nextOverlayChange: 'Next', previousOverlayChange: 'Previous' }).map(([search, title]) => {
    const [many, few] = race(callers(search), { batch: 20_000 });
    return {
      measure: `${title} overlay change, among 100,000 nested`,
      against: 'The same among 1,000',
      ours: many,
      theirs: few,
      unit: 'µs',
      target: 3,
    };
  });
}

export const measure = () => [...atSize(100_000), ...atSize(1_000_000), ...nestedChanges()];
