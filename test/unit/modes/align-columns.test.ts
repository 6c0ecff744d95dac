import assert from 'node:assert/strict';
import fc from 'fast-check';
import { eventually } from '../../workbench/harness/polling';
import { countReads, show } from './support';

const csv = (text: string, options: unknown = true, name = 'table.csv') =>
  show(text, { 'align-columns': options }, { name });

describe('align-columns', () => {
  it('lines up columns, with numbers on the right', async () => {
    const { lines, faced } = await csv('name,qty,city\nAl,1200,Oslo\nBeatrice,7,Rome\n');
    assert.deepEqual(lines(), ['name,      qty, city', 'Al,       1200, Oslo', 'Beatrice,    7, Rome']);
    assert.deepEqual(faced('align-columns-header'), ['name', 'qty', 'city']);
  });

  it('keeps quoted separators, doubled quotes and inch marks in their field', async () => {
    const { lines } = await csv('a,b\n"x, ""y""",p\n5" nail,q\n');
    assert.deepEqual(lines(), ['a,          b', '"x, ""y""", p', '5" nail,    q']);
  });

  it('resumes a quoted field of several lines in its column', async () => {
    const { lines } = await csv('id,note,by\nx,"one,\ntwo",me\ny,z,you\n');
    assert.deepEqual(lines(), ['id, note,  by', 'x,  "one,', '    two",  me', 'y,  z,     you']);
  });

  it('counts wide and combining characters by their width', async () => {
    const { lines } = await csv('a,b\n東京,x\ne\u0301,y\n');
    assert.deepEqual(lines(), ['a,    b', '東京, x', 'e\u0301,    y']);
  });

  it('finds semicolons among decimal commas, and follows a sep= line', async () => {
    assert.deepEqual((await csv('1,5;x\r\n10,25;y\r\n')).lines(), ['  1,5; x', '10,25; y']);
    assert.deepEqual((await csv('sep=:\na,b:c\nlong,er:d\n')).lines(), ['sep=:', 'a,b:     c', 'long,er: d']);
  });

  it('leaves titles and empty rows alone', async () => {
    const { lines, faced } = await csv('Stock at the end of March,\n\nitem,bin\n\nbolt cutter,A\n');
    assert.deepEqual(lines(), ['Stock at the end of March,', '', 'item,        bin', '', 'bolt cutter, A']);
    assert.deepEqual(faced('align-columns-header'), ['item', 'bin']);
  });

  it('takes a column for numbers despite a gap in them, and the header for the first full row', async () => {
    const { lines } = await csv('Exported,May\nid,sum,a,b\nx,1.5,a,b\ny,n/a,a,b\nz,12.25,a,b\n');
    assert.deepEqual(lines(), [
      'Exported,May',
      'id,   sum, a, b',
      'x,    1.5, a, b',
      'y,    n/a, a, b',
      'z,  12.25, a, b',
    ]);
  });

  it('replaces tabs, which could overshoot', async () => {
    assert.deepEqual((await csv('a\tb,c\td\nlong\t\te\n', true, 'table.TSV')).lines(), [
      'a     b,c  d',
      'long       e',
    ]);
  });

  it('lets a long field stick out, and catches up after it', async () => {
    const { lines } = await csv('a,bbbbbb,c\nabcdefg,b,c\n', { maxWidth: 6, padding: 2 });
    assert.deepEqual(lines(), ['a,       bbbbbb,  c', 'abcdefg,  b,      c']);
  });

  it('widens and narrows a column as its widest field is edited', async () => {
    const { lines, buffer } = await csv('a,b\ncc,d\n');
    buffer.insert(0, 'xxx');
    assert.deepEqual(lines(), ['xxxa, b', 'cc,   d']);
    buffer.delete(0, 3);
    assert.deepEqual(lines(), ['a,  b', 'cc, d']);
  });

  it('shows after any edits what it shows when started afresh', async () => {
    const piece = fc.constantFrom('a', 'long', ',', ',', '\n', '\n', '"', '12', '');
    const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(4), piece), { maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(edits, async (steps) => {
        const { buffer, lines } = await csv('id,name,note\n1,"a,b",c\n22,d,"e\nf"\n3,gg,h\n');
        for (const [at, length, text] of steps) {
          buffer.replace(Math.min(at, buffer.length), Math.min(at + length, buffer.length), text);
          lines();
        }
        assert.deepEqual(lines(), (await csv(buffer.getText())).lines());
      }),
      { seed: 6, numRuns: 60 },
    );
  });

  it('reads little of 100,000 lines to draw or to type, and still knows a quoted field at their end', async () => {
    const rows = 'some,"quoted, text",here\n'.repeat(100_000);
    const { buffer, window, lines, own, at } = await csv(`a,b,c\n${rows}x,"open\nin,side\nend",y\n`);
    const reads = countReads(own['align-columns']);
    lines();
    assert.ok(reads.characters < 100_000, `read ${reads.characters}`);

    window.start = at('x,"open');
    await eventually(() => assert.deepEqual(lines(), ['x,    "open', '      in,side', '      end",           y']));
    reads.characters = 0;
    buffer.insert(at('side'), '!');
    assert.equal(lines()[1], '      in,!side');
    assert.ok(reads.characters < 200, `read ${reads.characters}`);
  });
});
