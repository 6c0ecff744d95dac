// What the conformance scenes cannot ask Emacs about.

import assert from 'node:assert/strict';
import { PIECE_LENGTH } from '../../../src/engine/buffer/pieces';
import { bitmapRuns } from '../../../src/engine/fringes/bitmaps';
import { cursorBitmap } from '../../../src/engine/fringes/indicators';
import { stage } from './stage';

const GRAPHIC = { graphic: true };

describe('display specs', () => {
  it('pad to a least width, across changes of face and in strings', () => {
    const { buffer, window } = stage('abc|\nlonger|');
    buffer.makeOverlay(0, 3, { display: { minWidth: 5 } });
    buffer.makeOverlay(1, 2, { face: 'bold' });
    buffer.makeOverlay(5, 11, {
      display: { minWidth: 5 },
      beforeString: [{ text: '1', display: { minWidth: 3 } }, '>'],
    });
    assert.deepEqual(window.lines(), ['abc  |', '1  >longer|']);
  });

  it('hold only `when` their condition does', () => {
    const { buffer, window } = stage('a b c');
    for (const at of [0, 2])
      buffer.makeOverlay(at, at + 1, { display: { string: '*', when: (position) => position > 0 } });
    buffer.makeOverlay(4, 5, { display: [{ string: 'no', when: false }, { string: 'yes' }] });
    assert.deepEqual(window.lines(), ['a * yes']);
  });

  it('leave the text under an image on a terminal that has none', () => {
    const { buffer, window } = stage('an image');
    buffer.makeOverlay(3, 8, { display: { image: { data: 'P1 1 1 1' } } });
    assert.deepEqual(window.lines(), ['an image']);
  });

  it('change the width of spaces and the height of rows', () => {
    const { buffer, window } = stage('a b\nbig\nup\ngap\n', GRAPHIC);
    buffer.makeOverlay(0, 3, { display: { spaceWidth: 2.5 } });
    buffer.makeOverlay(4, 7, { display: { height: 2 } });
    buffer.makeOverlay(8, 9, { display: { raise: 0.5 } });
    buffer.makeOverlay(11, 12, { display: { space: { width: 1, height: 3, ascent: 50 } } });
    assert.equal(window.posInWindow(2).x, 35);
    assert.deepEqual(
      [0, 4, 8, 11].map((at) => window.linePixelHeight(at)),
      [20, 40, 30, 60],
    );
  });
});

describe('line height and spacing', () => {
  it('come from the newline, or else the buffer', () => {
    const { buffer, window } = stage('a\nb\nc\nd\n', GRAPHIC);
    buffer.setVariables({ lineSpacing: { px: 3 } });
    buffer.putTextProperty(3, 4, 'lineHeight', 2);
    buffer.putTextProperty(5, 6, 'lineSpacing', 0.5);
    buffer.putTextProperty(7, 8, 'lineHeight', true);
    assert.deepEqual(
      [0, 2, 4, 6].map((at) => window.linePixelHeight(at)),
      [23, 43, 30, 20],
    );
    assert.equal(window.posInWindow(4).y, 66);
  });
});

describe('measuring', () => {
  it('gives the size of text and strings', () => {
    const { client, buffer, window } = stage(`ab\n${'x'.repeat(50)}\n漢`, GRAPHIC);
    assert.deepEqual(window.textPixelSize(), { width: 400, height: 80 });
    assert.deepEqual(window.textPixelSize({ xLimit: Infinity }), { width: 500, height: 60 });
    assert.deepEqual(window.textPixelSize({ start: 1, end: 3 }), { width: 10, height: 20 });
    assert.equal(client.stringPixelWidth(['漢', { text: 'ab', face: { height: 2 } }], window), 60);
    buffer.setVariables({ tabWidth: 3 });
    assert.deepEqual(
      ['\t', '\u0301', '漢', '\u0085'].map((char) => client.charWidth(char, buffer)),
      [3, 0, 2, 4],
    );
    assert.deepEqual(client.stringGlyphSplit('e\u0301👩‍👩‍👧x'), ['e\u0301', '👩‍👩‍👧', 'x']);
    assert.equal(client.stringWidth('👩‍👩‍👧'), 2);
  });
});

describe('characters', () => {
  it('show by each glyphless method', () => {
    const { buffer, window } = stage('a\u200bb');
    const shown = ['zero-width', 'thin-space', 'empty-box', 'acronym', 'hex-code', { text: 'Z' }].map((method) => {
      buffer.setVariables({ glyphlessCharDisplay: { '\u200b': method } });
      return window.lines()[0];
    });
    assert.deepEqual(shown, ['ab', 'a b', 'a[ ]b', 'a[ZWSP]b', 'a\\u200Bb', 'a[Z]b']);
  });

  it('belong to the glyphless groups, but for a joiner inside an emoji', () => {
    const { buffer, window } = stage('\u0001\u0085\u200e\u2060x\ufe01\u0378 👩‍👧', { width: 60 });
    const groups = ['c0-control', 'c1-control', 'format-control', 'variation-selectors', 'no-font'];
    buffer.setVariables({
      glyphlessCharDisplayControl: {
        ...Object.fromEntries(groups.map((group) => [group, 'acronym'])),
        'bidi-control': 'hex-code',
      },
    });
    assert.deepEqual(window.lines(), ['[SOH][NEL]\\u200E[WJ]x[VS2]\\u0378 👩‍👧']);
  });

  it("take the window's display table before the buffer's, and that before the default", () => {
    const { client, buffer, window } = stage('a');
    const table = (text) => ({ displayTable: { chars: { a: text } } });
    const seen = [
      () => client.setDefaultVariables(table('1')),
      () => buffer.setVariables(table('2')),
      () => window.setVariables(table('3')),
      () => window.setVariables({ displayTable: undefined }),
    ].map((change) => (change(), window.lines()[0]));
    assert.deepEqual(seen, ['1', '2', '3', '2']);
  });

  it('hide after a carriage return under explicit selective display', () => {
    const { buffer, window } = stage('head\rbody\rmore\nnext');
    assert.deepEqual(window.lines(), ['head^Mbody^Mmore', 'next']);
    buffer.setVariables({ selectiveDisplay: true });
    assert.deepEqual(window.lines(), ['head...', 'next']);
  });

  it('keep a string beside its word in a reversed run', () => {
    const { buffer, window } = stage('go אבג end');
    buffer.makeOverlay(3, 6, { beforeString: '1' });
    assert.deepEqual(window.lines(), ['go גבא1 end']);
  });

  it('wrap across the pieces of a long line', () => {
    const text = '0123456789'.repeat(PIECE_LENGTH / 4);
    const { window } = stage(text, { width: 101, height: 200 });
    assert.deepEqual(
      window.lines(),
      text.match(/.{1,100}/g).map((row) => (row.length === 100 ? `${row}\\` : row)),
    );
  });
});

describe('fringes', () => {
  it('show several overlay arrows, each following its line', () => {
    const { buffer, window } = stage('one\ntwo\nthree');
    const first = buffer.addOverlayArrow(0);
    buffer.addOverlayArrow(8, { string: '*' });
    assert.deepEqual(window.lines(), ['=>e', 'two', '*hree']);
    first.move(4);
    buffer.insert(0, 'top\n');
    assert.deepEqual(window.lines(), ['top', 'one', '=>o', '*hree']);
  });

  it('mark empty lines, and wrap a full row when newlines may not overflow', () => {
    const { buffer, window } = stage(`${'x'.repeat(40)}\n`, GRAPHIC);
    buffer.setVariables({ indicateEmptyLines: true });
    assert.deepEqual([window.fringeBitmapsAtPos(0).right, window.fringeBitmapsAtPos(41).left], [null, 'empty-line']);
    buffer.setVariables({ overflowNewlineIntoFringe: false });
    assert.equal(window.fringeBitmapsAtPos(0).right, 'right-curly-arrow');
  });

  it('take their width from the text', () => {
    const { buffer, window } = stage('x'.repeat(39), GRAPHIC);
    buffer.setVariables({ leftFringeWidth: 28 });
    assert.deepEqual(window.posInWindow(38), { x: 0, y: 20 });
  });

  it('align and repeat bitmaps', () => {
    const ys = (bitmap, phase) => bitmapRuns({ rows: ['XX', '..'], ...bitmap }, 6, phase).map(({ y }) => y);
    assert.deepEqual(
      [ys({}), ys({ align: 'top' }), ys({ align: 'bottom' }), ys({ periodic: true }, 1)],
      [[2], [0], [4], [1, 3, 5]],
    );
  });

  it('get back a standard bitmap when its redefinition is destroyed', () => {
    const { client, engine } = stage();
    const standard = engine.display.bitmaps.get('left-arrow');
    const own = client.defineFringeBitmap('left-arrow', { rows: ['X'] });
    assert.deepEqual(engine.display.bitmaps.get('left-arrow').rows, ['X']);
    own.dispose();
    assert.equal(engine.display.bitmaps.get('left-arrow'), standard);
    assert.deepEqual(
      ['box', 'bar'].map((cursor) => cursorBitmap({ fringeCursors: { bar: null } }, cursor)),
      ['filled-rectangle', null],
    );
  });
});

describe('hidden text', () => {
  it('opens by its `reveal`, in the window whose cursor reaches it', () => {
    const { buffer, window } = stage('a *b* c\nd e f');
    const other = buffer.openTextWindow();
    const mark = { invisible: true, reveal: 'point', source: 'bold' };
    buffer.makeOverlay(2, 5, { reveal: 'point', source: 'bold' });
    for (const at of [2, 4]) buffer.makeOverlay(at, at + 1, mark);
    buffer.addTextProperties(10, 11, { display: 'E', reveal: 'line' });
    const at = (position) => (window.gotoChar(position), window.lines().join('|'));
    assert.deepEqual([1, 2, 5, 6, 13].map(at), [
      'a b c|d E f',
      'a *b* c|d E f',
      'a *b* c|d E f',
      'a b c|d E f',
      'a b c|d e f',
    ]);
    assert.deepEqual(other.lines(), ['a b c', 'd E f']);
  });

  it('opens for a match, whatever hides it', () => {
    const { buffer, window, engine } = stage('a secret\ntop\n  one\n  two\nend');
    buffer.makeOverlay(2, 8, { invisible: true });
    buffer.setVariables({ selectiveDisplay: 1 });
    const find = (start, end) => (
      engine.display.scheduler.windows[0].select([{ anchor: start, head: end }], [{ start, end }]),
      window.lines().join('|')
    );
    assert.deepEqual(
      [find(3, 5), find(21, 24), find(0, 1)],
      ['a secret|top...|end', 'a|top|  one|  two|end', 'a|top...|end'],
    );
  });
});
