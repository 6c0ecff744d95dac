import assert from 'node:assert/strict';
import { resolveColor } from '../../../src/engine/faces/colors';
import { inkOf } from '../../../src/engine/faces/face';
import { FaceMerger } from '../../../src/engine/faces/merger';
import { stage } from './stage';

/** The attributes of faces merged from the lowest up. */
function merged({ engine }, ...values) {
  const merger = new FaceMerger(engine.display.faces, {}, () => {});
  const {
    key: _key,
    extension: _extension,
    ...attributes
  } = values.reduce((face, value) => merger.merge(face, value), merger.base);
  return JSON.parse(JSON.stringify(attributes));
}

describe('faces', () => {
  it('carry every attribute in its drawn form', () => {
    const face = {
      family: 'Iosevka',
      width: 'condensed',
      height: 140,
      weight: 'semi-bold',
      slant: 'oblique',
      foreground: 'Dark Orange',
      background: '#ABC',
      distantForeground: 'theme:errorForeground',
      underline: { style: 'wave', color: 'red', position: true },
      overline: 'blue',
      strikeThrough: true,
      box: { lineWidth: -2, style: 'pressed-button' },
      inverseVideo: true,
      stipple: 'gray',
      extend: true,
    };
    assert.deepEqual(merged(stage(), face), {
      family: 'Iosevka',
      width: 'condensed',
      points: 14,
      weight: 600,
      slant: 'oblique',
      foreground: '#ff8c00',
      background: '#aabbcc',
      distantForeground: 'theme:errorForeground',
      underline: { style: 'wave', color: '#ff0000', position: 0 },
      overline: { color: '#0000ff' },
      strikeThrough: {},
      box: { lineWidth: [-2, -2], style: 'pressed-button' },
      inverseVideo: true,
      stipple: ['X.', '.X'],
      extend: true,
    });
  });

  it('multiply relative heights, until an absolute one starts anew', () => {
    assert.deepEqual(merged(stage(), { height: 2 }, { height: 1.5 }), { scale: 3 });
    assert.deepEqual(merged(stage(), { height: 2 }, { height: 100 }, { height: 1.5 }), { points: 10, scale: 1.5 });
  });

  it('go back to the default with `reset`', () => {
    const beneath = { foreground: 'red', background: 'blue', height: 2, underline: true };
    const reset = { foreground: 'reset', background: 'reset', height: 'reset' };
    assert.deepEqual(merged(stage(), beneath, reset), {
      foreground: 'theme:editor.foreground',
      underline: { style: 'line' },
    });
  });

  it('choose their clause by background, contrast and support', () => {
    const spec = {
      weight: 'bold',
      clauses: [
        { when: { supports: { slant: 'reverse-italic' } }, foreground: '#000001' },
        { when: { background: 'light', contrast: 'high' }, foreground: '#000002' },
        { when: { background: 'light' }, foreground: '#000003' },
        { foreground: '#000004' },
      ],
      dark: { weight: 'light' },
    };
    const on = (appearance) => {
      const { client } = stage('', { appearance });
      client.defineFace('f', spec);
      return Object.values(client.faceAllAttributes('f'));
    };
    assert.deepEqual([{ background: 'light', contrast: 'high' }, { background: 'light' }, {}].map(on), [
      ['bold', '#000002'],
      ['bold', '#000003'],
      ['light', '#000004'],
    ]);
  });

  it('let a customization replace the definition, whichever comes first', () => {
    const { client } = stage();
    const custom = client.setFaceSpec('f', { slant: 'italic' });
    client.defineFace('f', { weight: 'bold', documentation: 'Loud.' });
    assert.deepEqual(
      [client.faceAllAttributes('f'), client.isFaceCustomized('f'), client.faceDocumentation('f')],
      [{ slant: 'italic' }, true, 'Loud.'],
    );
    custom.dispose();
    assert.deepEqual([client.faceAllAttributes('f'), client.isFaceCustomized('f')], [{ weight: 'bold' }, false]);
  });

  it('can be read, set, copied, inverted and compared', () => {
    const { client } = stage();
    client.defineFace('base', { foreground: 'red', height: 120 });
    client.defineFace('f', { inherit: 'base', height: 1.5 });
    assert.deepEqual(
      [false, true].map((inherit) => client.faceAttribute('f', 'foreground', { inherit })),
      ['unspecified', 'red'],
    );
    assert.deepEqual(
      [
        client.faceAttribute('f', 'height', { inherit: true }),
        client.faceAttribute('f', 'weight', { inherit: 'default' }),
      ],
      [180, 'normal'],
    );
    client.copyFace('base', 'twin');
    assert.ok(client.faceEqual('base', 'twin'));
    client.invertFace('twin');
    assert.deepEqual(
      [
        client.faceAttribute('twin', 'background'),
        client.faceAttribute('twin', 'foreground'),
        client.faceEqual('base', 'twin'),
      ],
      ['red', 'unspecified', false],
    );
    client.defineFace('plain', { weight: 'normal' });
    assert.equal(client.faceDiffersFromDefault('plain'), false);
    client.setFaceAttributes('plain', { weight: 'bold' });
    assert.equal(client.faceDiffersFromDefault('plain'), true);
    assert.throws(() => client.setFaceAttributes('nope', {}), /no face named "nope"/);
  });

  it('refuse a cycle of inheritance, and name it', () => {
    const { client } = stage();
    client.defineFace('a', { inherit: 'b' });
    client.defineFace('b', { light: { inherit: ['bold', 'c'] } });
    assert.throws(() => client.defineFace('c', { inherit: 'a' }), /c → a → b → c/);
    assert.equal(client.isFace('c'), false);
  });

  it('resolve shared ancestors once', () => {
    const set = stage();
    set.client.defineFace('f0', { foreground: 'red' });
    for (let depth = 1; depth <= 50; depth++)
      set.client.defineFace(`f${depth}`, { inherit: [`f${depth - 1}`, `f${depth - 1}`] });
    assert.deepEqual(
      [merged(set, 'f50'), set.client.faceAttribute('f50', 'weight', { inherit: true })],
      [{ foreground: '#ff0000' }, 'unspecified'],
    );
  });

  it('are remapped in one buffer only', () => {
    const { client, buffer, window } = stage({ text: 'x', face: 'italic' });
    const other = client.createBuffer({ text: 'x', face: 'italic' }).openTextWindow();
    buffer.addFaceRemapping('italic', { foreground: '#123456' });
    assert.deepEqual(
      [window, other].map((each) => each.screen()[0][0]).map(({ foreground, italic }) => [foreground, italic]),
      [
        ['#123456', true],
        ['theme:editor.foreground', true],
      ],
    );
  });

  it('take the distant foreground on a background too near', () => {
    const face = { foreground: '#202020', distantForeground: '#ffffff' };
    assert.deepEqual(
      ['#101010', '#eeeeee'].map((background) => inkOf(face, { foreground: '#000000', background }).foreground),
      ['#ffffff', '#202020'],
    );
  });

  it('note an unknown name once, and draw the rest', () => {
    const { buffer, window, problems } = stage('ab');
    buffer.makeOverlay(0, 2, { face: ['nope', 'bold'] });
    assert.ok(window.screen()[0][0].bold);
    assert.deepEqual(problems, [{ message: 'There is no face named "nope"', quiet: true }]);
  });
});

describe('colours', () => {
  it('are hex, X11 names or theme ids, and nothing else', () => {
    assert.deepEqual(['#F0a', '#ffff80800000', '#11223344', ' Light Goldenrod2 ', 'theme:a.b-c'].map(resolveColor), [
      '#ff00aa',
      '#ff8000',
      '#11223344',
      '#eedc82',
      'theme:a.b-c',
    ]);
    for (const bad of ['', '#12345', 'constructor', 'red;x', 'theme:a)', 'theme:'])
      assert.equal(resolveColor(bad), undefined, bad);
  });
});
