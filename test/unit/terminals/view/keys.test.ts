import assert from 'node:assert/strict';
import { builtInKeymap } from '../../../../src/terminals/view/keys/built-in';
import { meaningOf, normalized, overridden } from '../../../../src/terminals/view/keys/keymap';
import { spellingsOf } from '../../../../src/terminals/view/keys/spellings';

function event(held, key, code) {
  const [ctrlKey, shiftKey, altKey, metaKey] = ['ctrl', 'shift', 'alt', 'cmd'].map((name) => held.includes(name));
  return { key, code, ctrlKey, shiftKey, altKey, metaKey, getModifierState: (name) => held.includes(name) };
}

describe('Emacs View: keys', () => {
  for (const [layout, platform, held, key, code, expected] of [
    ['US', 'linux', 'ctrl shift', '|', 'Backslash', 'editor.action.jumpToBracket'],
    ['German', 'linux', 'ctrl shift', '/', 'Digit7', 'editor.action.commentLine'],
    ['German', 'linux', 'ctrl', '-', 'Slash', undefined],
    ['German', 'linux', 'ctrl', 'z', 'KeyY', 'undo'],
    ['German', 'windows', 'ctrl alt AltGraph', ']', 'Digit9', undefined],
    ['Russian', 'windows', 'ctrl', 'я', 'KeyZ', 'undo'],
    ['Dvorak', 'linux', 'ctrl', 'd', 'KeyH', 'editor.action.addSelectionToNextFindMatch'],
    ['US', 'mac', 'shift alt', 'Å', 'KeyA', 'editor.action.blockComment'],
    ['US', 'mac', 'cmd alt', 'ƒ', 'KeyF', 'editor.action.startFindReplaceAction'],
    ['US', 'mac', 'alt', 'Dead', 'KeyE', undefined],
    ['US', 'windows', 'shift alt', 'ArrowUp', 'ArrowUp', 'editor.action.copyLinesUpAction'],
    ['US', 'linux', 'shift alt', 'ArrowUp', 'ArrowUp', 'editor.action.insertCursorAbove'],
  ]) {
    it(`takes ${held} ${key} on a ${layout} layout on ${platform} for ${expected ?? 'no command'}`, () => {
      const spellings = spellingsOf(event(held, key, code), platform === 'mac');
      assert.equal(meaningOf(builtInKeymap('vscode', platform).bindings, '', spellings)?.binding.name, expected);
    });
  }

  it('leaves Option to type a sign that it alone gives', () => {
    assert.deepEqual(spellingsOf(event('alt', '@', 'KeyL'), true), ['@']);
    assert.ok(spellingsOf(event('alt shift', '¯', 'Comma'), true).includes('alt+<'));
  });

  it('spells each chord one way, and refuses what is no key', () => {
    const spelled = ['Alt+Ctrl+X  mod+S', 'ctrl++', 'C-x', 'hyper+a', ''].map((chord) => normalized(chord, 'mac'));
    assert.deepEqual(spelled, ['ctrl+alt+x cmd+s', 'ctrl++', undefined, undefined, undefined]);
  });

  it('lets a chord replace a key, and shares a prefix with VS Code only if a chord under it is free', () => {
    const bindings = overridden({ a: { name: 'one' } }, { 'a b': { name: 'two' }, 'c d': null });
    assert.deepEqual(meaningOf(bindings, '', ['a']), { kind: 'prefix', chord: 'a', isShared: false });
    assert.deepEqual(meaningOf(bindings, '', ['c']), { kind: 'prefix', chord: 'c', isShared: true });
    assert.equal(meaningOf(bindings, 'a', ['x', 'b']).binding.name, 'two');
  });
});
