import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkFace } from '../../../../src/api/validation/checks';
import { ValueError } from '../../../../src/api/validation/conform';
import { resolveColor } from '../../../../src/engine/faces/colors';
import { propertyRuns, seedCount } from '../../../seeded';
import { settingsExamples } from '../../../doc-examples';
import { testGrammars } from '../../engine/syntax/grammars';
import { stage } from './stage';

const run = (property, numRuns) => fc.assert(property, propertyRuns(1, numRuns));

const nasty = fc.constantFrom(
  '',
  '__proto__',
  'constructor',
  '$1',
  '$<',
  '";}*{',
  '\\',
  '\ud83d',
  '\0',
  '\n',
  1e308,
  99_999,
  -1,
  0.5,
  null,
  false,
  true,
  [],
  [[]],
  {},
);
const junk = fc.oneof(nasty, fc.jsonValue({ maxDepth: 2 }));
const slip = fc.record({
  at: fc.nat(),
  cut: fc.nat(2),
  text: fc.oneof(fc.string({ maxLength: 2 }), fc.constantFrom('(', '[', '\\', '*', '#', '"', ';', '}')),
});
const mistype = (word, { at, cut, text }) =>
  word.slice(0, at % (word.length + 1)) + text + word.slice((at % (word.length + 1)) + cut);

function placesIn(value) {
  return typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];
}

/** Replaces a value, mistypes a key or a string, or drops a member. */
function damage(settings, { where, how, value, typo }) {
  const places = placesIn(settings);
  if (places.length === 0) return;
  const [holder, key] = places[where % places.length];
  const old = holder[key];
  if (how === 'replace') holder[key] = structuredClone(value);
  else if (how === 'mistype' && typeof old === 'string') holder[key] = mistype(old, typo);
  else delete holder[key];
  if (how === 'rename')
    Object.defineProperty(holder, mistype(key, typo), {
      value: old,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

describe('damaged input', () => {
  it('in settings gets messages that name a setting, and never stops the display', () => {
    const examples = ['docs/settings.md', 'docs/recipes.md'].flatMap(settingsExamples);
    const blow = fc.record({
      where: fc.nat(),
      how: fc.constantFrom('replace', 'replace', 'mistype', 'rename', 'drop'),
      value: junk,
      typo: slip,
    });
    const grammars = testGrammars();
    let refused = 0;
    run(
      fc.property(fc.constantFrom(...examples), fc.array(blow, { minLength: 1, maxLength: 3 }), (example, blows) => {
        const settings = structuredClone(example.settings);
        for (const each of blows) damage(settings, each);
        const { open, set, told } = stage(
          { 'emacsDisplay.rules': { witness: { pattern: '^§', face: 'bold' } } },
          { grammars },
        );
        const { overlays } = open(`§\n${example.file?.text ?? 'a\tb'}\n`, { languageId: example.file?.languageId });
        set(JSON.parse(JSON.stringify(settings)), 'workspace');
        const rules = 'emacsDisplay.rules' in settings ? settings['emacsDisplay.rules'] : {};
        const drawn = overlays();
        if (rules?.constructor === Object && !JSON.stringify(settings).includes('"['))
          assert.ok(drawn.some((overlay) => overlay.get('source') === 'witness'));
        for (const message of told()) assert.match(message, /^emacsDisplay\.\w+.{0,200}: .{5,500}$/s);
        assert.equal(new Set(told()).size, told().length);
        refused += told().length;
      }),
      120,
    );
    assert.ok(refused > seedCount(120) / 4);
  });

  it('in a colour is refused, or is a colour that is safe in CSS', () => {
    const colours = fc.constantFrom(
      '#abc',
      '#A1B2C3',
      '#a1b2c3d4',
      'Light Goldenrod',
      'gray50',
      'theme:editor.foreground',
    );
    run(
      fc.property(colours, fc.array(slip, { maxLength: 3 }), (colour, slips) => {
        const foreground = slips.reduce(mistype, colour);
        try {
          checkFace({ foreground });
        } catch (error) {
          assert.ok(error instanceof ValueError && slips.length > 0);
          assert.match(error.message, /^face\.foreground: ".*" is not a colour\./s);
          return;
        }
        assert.match(resolveColor(foreground), /^(?:#[\da-f]{6}(?:[\da-f]{2})?|theme:[\w.-]+)$/);
      }),
      200,
    );
  });
});
