import assert from 'node:assert/strict';
import { foldsOver, makeRoom } from '../../../../src/terminals/editor/folding/fold';

describe('folds', () => {
  it('join blank lines that touch, and leave the first line', () => {
    const blanks = [
      { first: 0, last: 0 },
      { first: 1, last: 2 },
      { first: 3, last: 3 },
      { first: 5, last: 5 },
    ];
    assert.deepEqual(foldsOver(blanks), [
      { header: 0, last: 3 },
      { header: 4, last: 5 },
    ]);
  });

  it("make a language's ranges nest with them", () => {
    const ranges = [
      [0, 20],
      [2, 6],
      [5, 7],
      [7, 12],
      [13, 15],
    ].map(([start, end]) => ({ start, end }));
    const nested = makeRoom(ranges, [{ header: 5, last: 9 }]).map(({ start, end }) => [start, end]);
    assert.deepEqual(nested, [
      [0, 20],
      [2, 9],
      [7, 9],
      [13, 15],
    ]);
  });
});
