import assert from 'node:assert/strict';
import fc from 'fast-check';
import { load } from './reading';
import { ANIMATION, bytes, SAMPLES, tiffPages } from './samples';

const RUNS = { seed: 5, numRuns: 150 };

const OURS = {
  xbm: SAMPLES.xbm,
  xpm: SAMPLES.xpm,
  'raw pbm': SAMPLES.pbm,
  'raw bitmap': bytes('P4 9 2\n', [1, 2, 3, 4]),
  'plain pbm': bytes('P3\n# two pixels\n2 1\n9\n1 2 3 4 5 6'),
  'plain bitmap': bytes('P1 3 2 1 0 1 0 1 0'),
};

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom('99999999999', '-1', '0', '"', '/*', '#', '{', '}', '\0', '1e9').map(bytes),
);

/** A few pieces cut out, put in or replaced. */
function damaged(data) {
  const edit = fc.tuple(fc.nat(data.length), fc.nat(4), insertion);
  const apply = (old, [at, cut, inserted]) => bytes(old.subarray(0, at), inserted, old.subarray(at + cut));
  const overwrite = (old, [at, value]) => old.with(at, value);
  return fc.oneof(
    fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => edits.reduce(apply, data)),
    fc
      .array(fc.tuple(fc.nat(Math.min(data.length - 1, 250)), fc.nat(255)), { minLength: 1, maxLength: 4 })
      .map((edits) => edits.reduce(overwrite, data)),
  );
}

/** A parser's own refusal, as opposed to a TypeError or the like from a bug in it. */
const isRefusal = (error) => error.constructor === Error && error.cause === undefined;

describe('damaged images', () => {
  for (const [name, data] of Object.entries(OURS)) {
    it(`refuses ${name} that is cut off anywhere`, async () => {
      const closing = { xbm: 2, xpm: 4 }[name] ?? 0;
      for (let length = 0; length < data.length - closing; length++)
        await assert.rejects(load(data.subarray(0, length)), isRefusal, `${length} bytes`);
    });

    it(`reads or refuses ${name} that is changed at random`, async () => {
      let refused = 0;
      await fc.assert(
        fc.asyncProperty(damaged(data), (each) =>
          load(each).then(
            ({ width, height }) => width > 0 && height > 0,
            (error) => ++refused > 0 && isRefusal(error),
          ),
        ),
        RUNS,
      );
      assert.ok(refused > RUNS.numRuns / 10, `only ${refused} were refused`);
    });
  }

  const { png, jpeg, gif, svg, webp, bmp, tiff } = SAMPLES;
  for (const [name, data] of Object.entries({
    png,
    jpeg,
    gif,
    svg,
    webp,
    bmp,
    tiff,
    animation: ANIMATION,
    pages: tiffPages([1, 2]),
  })) {
    it(`comes to an end on ${name} that is changed at random`, () =>
      fc.assert(
        fc.asyncProperty(damaged(data), (each) =>
          load(each, { animate: true }).then(
            ({ width }) => width > 0,
            (error) => error.message !== '',
          ),
        ),
        RUNS,
      ));
  }

  it('leaves a loop in the pages of a TIFF', async () => {
    const data = Buffer.from(tiffPages([1]));
    const first = data.readUInt32BE(4);
    data.writeUInt32BE(first, first + 2 + data.readUInt16BE(first) * 12);
    assert.equal((await load(bytes(data))).frameCount, 1);
  });

  it('refuses a megabyte of one opening token', async () => {
    for (const start of ['/* XPM */', '#define a_width 8\n', 'P1 ', 'P3 1 1 1 ', '<svg>']) {
      for (const token of ['/*', '"', '#', ' ', '<g>'])
        await assert.rejects(load(start + token.repeat(2 ** 20 / token.length)));
    }
  });
});
