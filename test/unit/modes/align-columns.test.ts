import assert from 'node:assert/strict';
import fc from 'fast-check';
import { propertyRuns } from '../../seeded';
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

  it('narrows a column to its next widest field, which may lie far below the first lines', async () => {
    const { lines, buffer, window, at } = await csv(
      `a,b\n${'c,d\n'.repeat(9000)}wider,e\n${'f,g\n'.repeat(200)}the widest,h\ni,j`,
    );
    for (const text of ['wider', 'the widest']) {
      window.start = at(text);
      lines();
    }
    buffer.insert(0, 'x,y\n');
    buffer.delete(at('the widest'), at('est,h'));
    assert.deepEqual(lines(), ['est,   h', 'i,     j']);
  });

  it('follows an edit above the screen', async () => {
    const { lines, buffer, window, at } = await csv(`a,b\n${'c,d\n'.repeat(600)}e,f`);
    window.start = at('e,f');
    assert.deepEqual(lines(), ['e, f']);
    buffer.insert(0, 'xxx');
    await eventually(() => assert.deepEqual(lines(), ['e,    f']));
  });

  it('leaves comments alone, and takes none for the header', async () => {
    const comment = '# Exported from the shed, north field, in May';
    const { lines, faced } = await csv(`${comment}\ncrop,kg,bed\nBean,12,a\n# dug,"twice\nPotato,260,b`);
    assert.deepEqual(lines(), [comment, 'crop,    kg, bed', 'Bean,    12, a', '# dug,"twice', 'Potato, 260, b']);
    assert.deepEqual(faced('align-columns-header'), ['crop', 'kg', 'bed']);
    assert.deepEqual(faced('align-columns-comment'), [comment, '# dug,"twice']);
  });

  it('finds the table below many comments', async () => {
    const { lines, window, at } = await csv(
      `${'# Taken at noon, in the shade, by hand\n'.repeat(300)}day;sky\nMonday;clear`,
    );
    window.start = at('day;');
    assert.deepEqual(lines(), ['day;    sky', 'Monday; clear']);
  });

  it('takes a line for a row if it only begins as a comment does', async () => {
    assert.deepEqual((await csv('#,name\n10,a\n')).lines(), [' #, name', '10, a']);
    assert.deepEqual((await csv('#f00;red\n#00ff00;lime\n')).lines(), ['#f00;    red', '#00ff00; lime']);
    assert.deepEqual((await csv('# x,y\n1,2\n')).faced('align-columns-header'), ['# x', 'y']);
  });

  it('takes no row of numbers for a header', async () => {
    assert.deepEqual((await csv('1,2\n3,4\n')).faced('align-columns-header'), []);
  });

  for (const [kind, text, expected] of [
    ['an escaped quote', '"a \\"b, c\\" d",2', ['"a \\"b, c\\" d"', '2']],
    ['an escaped quote before a separator', 'a,b\n"5\\", long",2\nc,d', ['a', 'b', '"5\\", long"', '2', 'c', 'd']],
    ['an escaped separator', 'a,b\nc\\,d,e\nf,g', ['a', 'b', 'c\\,d', 'e', 'f', 'g']],
    ['a path that ends in a backslash', 'a,b\n"C:\\x\\","y"\nD:\\,z', ['a', 'b', '"C:\\x\\"', '"y"', 'D:\\', 'z']],
    ['bars in quotes', 'id,comment\n1,"a|b\nc|d\ne|f"', ['id', 'comment', '1', '"a|b', 'c|d', 'e|f"']],
    [
      'commas between bars',
      'a|Lee, K|1\nb|Wu, J|2\nc|Li, M|3',
      ['a', 'Lee, K', '1', 'b', 'Wu, J', '2', 'c', 'Li, M', '3'],
    ],
    ['lists between commas', 'id,tags\n1,a;b;c\n2,d;e;f', ['id', 'tags', '1', 'a;b;c', '2', 'd;e;f']],
    ['single quotes', "a,b\n'c, d',e\n'f, g, h',i", ['a', 'b', "'c, d'", 'e', "'f, g, h'", 'i']],
    ['an apostrophe', "a,b\n'tis,c\nd,e", ['a', 'b', "'tis", 'c', 'd', 'e']],
    ['a quote that is never closed', 'a\tb\n"c\td\ne\tf', ['a', 'b', '"c', 'd', 'e', 'f']],
  ] as const) {
    it(`finds the fields despite ${kind}`, async () => {
      const { buffer, lines } = await csv(text);
      lines();
      const fields = buffer.overlaysIn(0, buffer.length).filter((overlay) => overlay.get('helpEcho'));
      assert.deepEqual(
        fields.map(({ start, end }) => buffer.getText(start, end)),
        expected,
      );
    });
  }

  it('reads the first escape of a file, however far down it lies', async () => {
    const { lines, window, at } = await csv(`${'a,b\n'.repeat(2000)}"c \\"d, e\\"",f\ng,h`);
    window.start = at('"c');
    assert.deepEqual(lines(), ['"c \\"d, e\\"", f', 'g,            h']);
  });

  it('names the column of a field on hover, and follows the header as it is edited', async () => {
    const { buffer, lines, at } = await csv('id,"the ""note""",\n1,"x\ny",z\n');
    const helps = () => (lines(), ['1', 'y', 'z'].map((text) => buffer.getCharProperty(at(text), 'helpEcho')));
    assert.deepEqual(helps(), ['Column 1: id', 'Column 2: the "note"', 'Column 3']);
    buffer.replace(0, 2, 'no');
    assert.equal(helps()[0], 'Column 1: no');
  });

  it('gives the columns colours in turn, if asked', async () => {
    const text = 'a,b,c,d,e,f,g,h,i\n1,2,3,4,5,6,7,8,9';
    const { faced } = await csv(text, { colors: true });
    assert.deepEqual(faced('align-columns-1'), ['a', 'i', '1', '9']);
    assert.deepEqual(faced('align-columns-2'), ['b', '2']);
    assert.deepEqual((await csv(text)).faced('align-columns-1'), []);
  });

  it('reads only the edited row and the screen when the widest field shrinks', async () => {
    const row = 'some text,and more,and the rest\n';
    const { buffer, window, lines, own, at } = await csv(
      `${row.repeat(600)}by far the widest,a,b\n${row.repeat(5000)}`,
    );
    window.start = at('by far');
    lines();
    const reads = countReads(own['align-columns']);
    buffer.delete(at('by far'), at('y far'));
    assert.equal(lines()[1], 'some text,        and more, and the rest');
    assert.ok(reads.characters < 4000, `read ${reads.characters}`);
  });

  it('shows after any edits what it shows when started afresh', async () => {
    const piece = fc.constantFrom('a', 'long', ',', ',', '\n', '\n', '"', '12', '', '# ', '\\', ';');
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
      propertyRuns(6, 25),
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
