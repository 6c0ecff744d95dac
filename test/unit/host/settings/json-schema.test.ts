import assert from 'node:assert/strict';
import { faceSpec } from '../../../../src/api/validation/faces';
import { warningLevel } from '../../../../src/api/validation/messages';
import { variables } from '../../../../src/api/validation/variables';
import { settingSchema } from '../../../../src/host/settings/json-schema';

/** Whether settings.json would leave a value alone, by the keywords that bear on keys and words. */
function passes(schema, value): boolean {
  if (schema.anyOf) return schema.anyOf.some((option) => passes(option, value));
  if (schema.enum) return schema.enum.includes(value);
  if (schema.type && ![schema.type].flat().includes(typeof value)) return false;
  if (typeof value !== 'object') return new RegExp(schema.pattern ?? '', 'u').test(value);
  return Object.entries(value).every(([key, member]) => {
    const patterned = Object.entries(schema.patternProperties ?? {}).find(([pattern]) =>
      new RegExp(pattern, 'u').test(key),
    );
    const own = schema.properties?.[key] ?? patterned?.[1] ?? schema.additionalProperties;
    return own !== false && passes(own, member);
  });
}

describe('the schema for settings.json', () => {
  const face = settingSchema(faceSpec);

  it('passes the spellings that the reader takes', () => {
    const entries = [
      ...['semi-bold', 'semibold', 'semiBold', 'semi_bold', 'Bold', "'bold"].map((weight) => ({ weight })),
      ...[':strike-through', 'strike_through', 'strikethrough', 'StrikeThrough'].map((key) => ({ [key]: true })),
      { underline: { style: 'doubleline' } },
    ];
    assert.deepEqual(
      entries.filter((entry) => !passes(face, entry)),
      [],
    );
    assert.ok(
      passes(settingSchema(variables), { glyphlessCharDisplay: { x: 'hexcode' }, fringeCursors: { hollowSmall: 'a' } }),
    );
  });

  it('underlines plain mistakes', () => {
    const entries = [{ weight: 'blod' }, { weight: 'semi-blod' }, { weight: 700 }, { strikeThru: true }];
    assert.deepEqual(
      entries.filter((entry) => passes(face, entry)),
      [],
    );
  });

  it('keeps the plain list of a setting that is one word, which the Settings editor needs for its menu', () => {
    assert.deepEqual(settingSchema(warningLevel)['enum'], ['debug', 'warning', 'error', 'emergency']);
  });
});
