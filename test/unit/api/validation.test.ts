import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';
import {
  checkFace,
  checkFaceSpec,
  checkFringeBitmap,
  checkProperties,
  checkVariables,
} from '../../../src/api/validation/checks';
import { LIMITS } from '../../../src/api/validation/limits';
import { BASIC_FACES } from '../../../src/engine/faces/basic-faces';
import { STANDARD_BITMAPS } from '../../../src/engine/fringes/standard-bitmaps';
import { DEFAULT_VARIABLES } from '../../../src/engine/values/variables';

const refuses = (check, value, message) =>
  assert.throws(
    () => check(value),
    (error) => (assert.ok(error instanceof TypeError), assert.equal(error.message, message), true),
  );

describe('the checks of the API', () => {
  it('take null for false where that is one form among others', () => {
    assert.deepEqual(checkVariables({ cursorType: null, invisibilitySpec: null }), {
      cursorType: false,
      invisibilitySpec: false,
    });
    assert.throws(() => checkVariables({ invisibilitySpec: [null] }), /not null/);
  });

  it('take all that the engine itself defines, as it is', () => {
    for (const spec of Object.values(BASIC_FACES)) assert.equal(checkFaceSpec(spec), spec);
    for (const bitmap of Object.values(STANDARD_BITMAPS)) assert.equal(checkFringeBitmap(bitmap), bitmap);
    assert.equal(checkVariables(DEFAULT_VARIABLES), DEFAULT_VARIABLES);
  });

  it('keep the identity of canonical values, also beside one that is not', () => {
    const given = {
      face: ['bold', { foreground: 'RED' }],
      display: { space: { width: { sum: [1, { px: 2 }] } } },
      'before-string': [{ text: 'a', own: {} }],
    };
    const checked = checkProperties(given);
    assert.ok(
      checked.face === given.face &&
        checked.display === given.display &&
        checked.beforeString === given['before-string'],
    );
    assert.ok('before-string' in given);
  });

  it("leave a client's own properties, nil and undefined untouched", () => {
    const own = {
      Face: 1,
      fase: Symbol('x'),
      'my-id': new Map(),
      constructor: 2,
      face: false,
      display: null,
      invisible: undefined,
    };
    assert.deepEqual(checkProperties(own), own);
  });

  it('give the canonical form of the spellings of Emacs', () => {
    assert.deepEqual(
      checkFace({
        ':strike-through': true,
        weight: 'semibold',
        ':box': { ':line-width': 2 },
        Slant: 'Italic',
        foreground: false,
      }),
      {
        strikeThrough: true,
        weight: 'semi-bold',
        box: { lineWidth: 2 },
        slant: 'italic',
        foreground: null,
      },
    );
    assert.deepEqual(checkProperties({ 'help-echo': 'x', display: { space: { ':align-to': 'leftFringe' } } }), {
      helpEcho: 'x',
      display: { space: { alignTo: 'left-fringe' } },
    });
    assert.deepEqual(checkVariables({ 'truncate-lines': null, 'selective-display': false }), {
      truncateLines: false,
      selectiveDisplay: false,
    });
  });

  it('name the path and the cause', () => {
    refuses(
      checkProperties,
      { face: ['bold', { weight: 'blod' }] },
      'face[1].weight: "blod" is not allowed here. Did you mean "bold"?',
    );
    refuses(
      checkProperties,
      { afterString: { text: 'a', face: { underline: { color: 3 } } } },
      'afterString.face.underline.color: Expected a string, not 3.',
    );
    refuses(checkProperties, { afterString: { face: 'bold' } }, 'afterString: "text" is missing.');
    refuses(checkProperties, { display: { spcae: {} } }, 'display: Unknown key "spcae". Did you mean "space"?');
    refuses(
      checkProperties,
      { display: { space: { width: { sun: [] } } } },
      'display.space.width: Unknown key "sun". Did you mean "sum"?',
    );
    refuses(checkProperties, { display: { space: { width: { times: 2 } } } }, 'display.space.width: "of" is missing.');
    refuses(checkProperties, { priority: NaN }, 'priority: Expected a number, not NaN.');
    refuses(checkProperties, { window: {} }, 'window: Expected a window, as windowOf or selectedWindow returns.');
    refuses(checkProperties, { modificationHooks: [1] }, 'modificationHooks[0]: Expected a function, not 1.');
    refuses(checkFace, 7, 'face: Expected a string, an object or a list, not 7.');
    refuses(
      checkFace,
      { box: { style: 'x' } },
      'face.box.style: Expected "flat-button", "released-button" or "pressed-button", not "x".',
    );
    refuses(checkFringeBitmap, { rows: ['X0'] }, 'rows[0]: A row has "X" for a pixel and "." for none.');
  });

  it('name the limit that a value is beyond', () => {
    const cyclic = { text: 'a' };
    cyclic.display = cyclic;
    refuses(checkProperties, { afterString: cyclic }, 'Lists and objects are nested deeper than the limit of 32.');
    const wide = Array.from({ length: 25 }).reduce((face) => [face, face], 'bold');
    refuses(checkFace, wide, 'face: The value has more parts than the limit of 200000.');
    refuses(
      checkProperties,
      { display: 'x'.repeat(LIMITS.stringLength + 1) },
      'display: The string is longer than the limit of 100000 characters.',
    );
    refuses(
      checkVariables,
      { leftMarginWidth: 1e9 },
      'leftMarginWidth: Expected a number from 0 to 1000, not 1000000000.',
    );
  });

  it('change nothing when they refuse, and put no limit on the text of a buffer', () => {
    const client = createHeadlessDisplay().createClient('test');
    const buffer = client.createBuffer([{ text: 'x'.repeat(2 * LIMITS.stringLength), face: 'bold' }]);
    const overlay = buffer.makeOverlay(0, 1, { face: 'bold' });
    assert.throws(() => overlay.put({ priority: 1, face: 2 }), TypeError);
    assert.throws(() => buffer.makeOverlay(0, 1, { face: 2 }), TypeError);
    assert.deepEqual(
      buffer.overlaysAt(0).map(({ properties }) => properties),
      [{ face: 'bold' }],
    );
    client.dispose();
  });
});
