import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { BLUE, HOSTILE, hoverOver, looks, open, overlays, RED, select, settled } from './support';

/** Puts each word on a line of its own, with its properties. */
async function openWords(words) {
  const text = Object.keys(words).join('\n');
  await open(`\n${text}\n`);
  let start = 1;
  await overlays(
    ...Object.entries(words).map(([word, properties]) => [start, (start += word.length + 1) - 1, properties]),
  );
}

const rowEnd = ({ box }) => ({ x: box.x + 400, y: box.y + 4, width: 4, height: 4 });

describe('faces in the editor', () => {
  it('draws every attribute', async () => {
    const faces = {
      ink: { foreground: 'red', background: 'blue' },
      heavy: { weight: 'bold', slant: 'italic', width: 'condensed' },
      serif: { family: 'DejaVu Serif, serif' },
      small: { height: 0.5 },
      points: { height: 120 },
      huge: { height: 5 },
      wave: { underline: { style: 'wave', color: 'red' } },
      lines: { overline: true, strikeThrough: true },
      mixed: { underline: 'blue', strikeThrough: 'red' },
      inverse: { foreground: 'red', inverseVideo: true },
      distant: { foreground: 'blue', background: 'blue', distantForeground: 'red' },
      boxed: { box: { color: 'red', lineWidth: 2 } },
      stipple: { stipple: 'gray', foreground: 'blue' },
    };
    await openWords(Object.fromEntries(Object.entries(faces).map(([word, face]) => [word, { face }])));
    await looks('ink', { foreground: RED, background: BLUE });
    await looks('heavy', { fontWeight: '700', fontStyle: 'italic', fontStretch: '75%' });
    await looks('serif', { fontFamily: '"DejaVu Serif", serif, monospace' });
    await looks('small', { fontSize: '7px' });
    await looks('points', { fontSize: '16px' });
    await looks('huge', { fontSize: '19px' });
    await looks('wave', {
      textDecorationLine: 'underline',
      textDecorationStyle: 'wavy',
      textDecorationColor: 'rgb(255, 0, 0)',
    });
    await looks('lines', { textDecorationLine: 'overline line-through' });
    await looks('inverse', { foreground: '#1f1f1f', background: RED });
    await looks('distant', { foreground: RED });

    const pixelsOf = async (word) => wb.pixels((await wb.editor().find(word)).box);
    const [mixed, boxed, stipple] = [await pixelsOf('mixed'), await pixelsOf('boxed'), await pixelsOf('stipple')];
    assert.ok(mixed.count(RED) > 15 && mixed.count(BLUE) > 15);
    assert.ok(boxed.count(RED) > boxed.height * 2);
    assert.ok(stipple.count(BLUE) > stipple.colors.length / 4);
    await wb.screenshot('editor-faces');
  });

  it('keeps the token colours that a face leaves alone, and follows the theme', async () => {
    await open('const a = 1;', 'a.js');
    await overlays([0, 5, { face: 'bold' }], [6, 7, { face: { foreground: 'theme:editorError.foreground' } }]);
    await wb.host(({ state }) => {
      state.client.defineFace('sided', { dark: { foreground: 'red' }, light: { foreground: 'blue' } });
      state.buffer.putTextProperty(10, 11, 'face', 'sided');
    });
    await looks('const', { foreground: '#569cd6', fontWeight: '700' });
    await looks('a', { foreground: '#f14c4c' });
    await looks('1', { foreground: RED });
    await wb.theme('light');
    await looks('a', { foreground: '#e51400' });
    await looks('1', { foreground: BLUE });
  });

  it('fills the row with a face that extends, once, and beneath the selection', async () => {
    await open('whole\npart rest\nnot\nglass\n');
    const face = { background: 'blue', extend: true };
    await overlays(
      [0, 6, { face }],
      [11, 16, { face }],
      [16, 20, { face: { background: 'blue' } }],
      [20, 26, { face: { background: '#ff000080', extend: true } }],
    );
    await looks('rest', { background: BLUE });
    await settled();
    const fillAfter = async (word) => (await wb.pixels(rowEnd(await wb.editor().find(word)))).palette()[0];
    const behind = async (word) => (await wb.pixels((await wb.editor().find(word)).box)).palette()[0];
    assert.deepEqual(
      [await fillAfter('whole'), await fillAfter('rest'), await fillAfter('not'), await behind('part')],
      [BLUE, BLUE, '#1f1f1f', '#1f1f1f'],
    );
    assert.equal(await behind('glass'), await fillAfter('glass'));
    await select([0, 0, 0, 5]);
    await eventually(async () => assert.equal(await behind('whole'), '#264f78'));
  });

  it('shows the mouse face and the pointer, on text of several tokens and on a replacement', async () => {
    await open('f(1) + lambda;', 'a.js');
    const mouse = { mouseFace: { background: 'blue', foreground: 'red' }, pointer: 'hand' };
    await overlays([0, 4, mouse], [7, 13, { ...mouse, display: 'λλλ' }]);
    await looks('λλλ', { cursor: 'pointer', background: '#1f1f1f' });
    await wb.editor().hover('f');
    await looks('f(1)', { cursor: 'pointer', foreground: RED, background: BLUE });
    await wb.editor().hover('λλλ');
    await looks('λλλ', { foreground: RED, background: BLUE });
    await looks('f(1)', { background: '#1f1f1f' });
  });

  it('raises text, and changes its height and the width of its spaces', async () => {
    await open('base up big a b');
    await overlays(
      [5, 7, { display: { raise: 0.3 } }],
      [8, 11, { display: { height: 1.25 } }],
      [12, 15, { display: { spaceWidth: 3 } }],
    );
    await looks('big', { fontSize: '17.5px' });
    await settled();
    const [base, up, spaced] = await Promise.all(
      ['base', 'up', 'a b'].map(async (text) => (await wb.editor().find(text)).box),
    );
    assert.equal(Math.round(base.y - up.y), 4);
    assert.equal(Math.round(spaced.width / (base.width / 4)), 5);
  });

  it('keeps hostile text as text in a family, a string and a help text', async () => {
    const breakout = `x";}.view-line{display:none}{color:red;'\\`;
    await openWords({
      family: { face: { family: breakout } },
      string: { afterString: { text: `${HOSTILE}\f;color:red;`, face: { family: breakout } } },
      help: { helpEcho: HOSTILE },
    });
    await wb.editor().shows(['', 'family', `string${HOSTILE}␌;color:red;`, 'help', '']);
    assert.match((await looks('family', { foreground: '#cccccc' })).style.fontFamily, /display:none.*, monospace$/);
    await looks('color:red', { foreground: '#cccccc' });
    const hover = await hoverOver('help', HOSTILE);
    assert.equal(await hover.locator('a, b, .codicon').count(), 0);
  });
});
