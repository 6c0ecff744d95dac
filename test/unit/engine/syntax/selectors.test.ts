import assert from 'node:assert/strict';
import { BASIC_FACES } from '../../../../src/engine/faces/basic-faces';
import { facesOfScopes, FONT_LOCK_FACES } from '../../../../src/engine/syntax/scope-faces';
import { parseScopeSelector } from '../../../../src/engine/syntax/selectors';

describe('scope selectors', () => {
  for (const [selector, scopes, expected] of [
    ['comment', 'source.js comment.line', true],
    ['comment', 'source.js commentary', false],
    ['comment', 'source.python string.quoted.docstring.multi', true],
    ['string', 'source.js string.template meta.template.expression variable', false],
    ['code', 'source.js string.template meta.template.expression variable', true],
    ['string', 'source.js string.template meta.template.expression string.quoted', true],
    ['code', 'source.js string.quoted', false],
    ['comment, string', 'source.js string.quoted', true],
    ['source.js keyword - keyword.operator', 'source.js meta.block keyword.control', true],
    ['source.js keyword - keyword.operator', 'source.js keyword.operator', false],
    ['keyword source.js', 'source.js keyword', false],
    ['(meta.a | meta.b) & meta.function-call', 'meta.function-call meta.b', true],
    ['-comment', 'source.js', true],
    ['source.cpp comment', 'source.js comment', false],
    ['meta.*.js', 'meta.block.js', true],
  ]) {
    it(`${selector} ${expected ? 'matches' : 'does not match'} ${scopes}`, () =>
      assert.equal(parseScopeSelector(selector)(scopes.split(' ')), expected));
  }

  it('names what is wrong with a malformed one', () => {
    assert.throws(() => parseScopeSelector(''), /expected a scope name but found the end/);
    assert.throws(() => parseScopeSelector('(a'), /expected "\)"/);
    assert.throws(() => parseScopeSelector('a > b'), /found ">"/);
    assert.throws(() => parseScopeSelector('('.repeat(100_000)), /at most 1000 characters/);
  });
});

describe('faces of scopes', () => {
  for (const [scopes, expected] of [
    ['source.js storage.type.js', 'keyword'],
    ['source.js keyword.operator.assignment', 'operator'],
    ['source.js string.quoted constant.character.escape', 'escape string'],
    ['source.js string.template meta.template.expression constant.numeric', 'number'],
    ['source.js comment.block.documentation storage.type.class.jsdoc', 'doc-markup doc comment'],
    ['source.js meta.function-call entity.name.function', 'function-call'],
    ['source.js meta.definition.variable variable.other.constant', 'variable-name'],
    ['source.json string.json support.type.property-name', 'property-name'],
  ]) {
    it(`gives ${scopes} ${expected}`, () =>
      assert.deepEqual(
        facesOfScopes(scopes.split(' ')),
        expected.split(' ').map((name) => `font-lock-${name}-face`),
      ));
  }

  it('uses only faces that exist', () =>
    assert.deepEqual(
      FONT_LOCK_FACES.filter((face) => !(face in BASIC_FACES)),
      [],
    ));
});
