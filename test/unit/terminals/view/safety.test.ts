import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Rope } from '../../../../src/engine/buffer/rope';
import { History } from '../../../../src/terminals/view/editing/history';
import { fingerprintOf, replay, resume, typedText } from '../../../../src/terminals/view/editing/replay';
import { stepOf } from '../../../../src/terminals/view/editing/step';
import { addTrimmed, NOTHING_TRIMMED, putBack } from '../../../../src/terminals/view/editing/trimmed';
import { type } from '../../../../src/terminals/view/editing/typing';
import { marked, stateOf } from './states';

const typed = (text) => ({ kind: 'insert', text, isTyped: true });
const named = (name) => ({ kind: 'named', name });

describe('Emacs View: keeping what is typed', () => {
  it('tells whether two versions of a text are the same', () => {
    const edit = fc.tuple(fc.nat(5000), fc.nat(1500), fc.constantFrom('', 'a', 'ab', 'a'.repeat(1500)));
    const edited = (rope, edits) =>
      edits.reduce((each, [at, length, text]) => {
        const start = Math.min(at, each.length);
        return each.replace(start, Math.min(start + length, each.length), text.padEnd(length, 'a'));
      }, rope);
    const base = Rope.of('a'.repeat(7000));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), fc.array(edit, { maxLength: 3 }), (these, those) => {
        const [one, other] = [edited(base, these), edited(base, those)];
        assert.equal(one.equals(other), one.slice() === other.slice());
        assert.ok(one.equals(Rope.of(one.slice())));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  for (const [before, spared] of [
    ['let |\nx  \n', 'let |\nx\n'],
    ['a  |  ', 'a  |'],
    ['a«  |', 'a«  |'],
    ['a \n \n  |', 'a\n\n  |'],
    ['a\n\n|\n\n', 'a\n\n|\n'],
    ['a\n|\n', 'a\n|\n'],
    ['a|\n\n\n', 'a|\n'],
  ]) {
    it(`leaves ${JSON.stringify(before)} as the editor's automatic save does`, () => {
      let [state, trimmed] = [stateOf(before), NOTHING_TRIMMED];
      for (const pattern of [/ +$/gm, /(?<=\n)\n+$/g]) {
        for (const { 0: found, index: start } of [...state.text.slice().matchAll(pattern)].reverse()) {
          const [end, [{ anchor, head }]] = [start + found.length, state.selections];
          const follow = (position) => position - Math.min(Math.max(position - start, 0), found.length);
          const cursor = { text: state.text, selection: { anchor, head }, justTyped: '' };
          trimmed = addTrimmed(trimmed, { start, oldEnd: end, newEnd: start }, cursor);
          const selections = [{ anchor: follow(anchor), head: follow(head) }];
          state = { ...state, text: state.text.replace(start, end, ''), selections };
        }
      }
      assert.equal(marked(stepOf(state, putBack([trimmed])).after), spared);
    });
  }

  it('has nothing to put back of blanks after the cursor', () => {
    const cursor = { text: Rope.of('a  '), selection: { anchor: 1, head: 1 }, justTyped: '' };
    assert.equal(addTrimmed(NOTHING_TRIMMED, { start: 1, oldEnd: 3, newEnd: 1 }, cursor), NOTHING_TRIMMED);
  });

  it('notes the keys that a save has overwritten, and no other text', () => {
    const cursor = { text: Rope.of('let x;'), selection: { anchor: 5, head: 5 }, justTyped: 'x' };
    const taken = (start) => addTrimmed(NOTHING_TRIMMED, { start, oldEnd: 5, newEnd: start }, cursor).before;
    assert.deepEqual([4, 3, 2].map(taken), ['x', ' x', '']);
  });

  it('undoes a word at a time, restores the selection, and stops at a step of someone else', () => {
    let state = stateOf('«old|');
    const history = new History(state.text);
    for (const char of 'ab c') {
      const step = stepOf(state, type(char));
      history.addOwn(step);
      state = step.after;
    }
    history.addForeign(Rope.of('+ab c'), state.selections, state.selections);
    const travel = (direction) => (text) => {
      const selections = history.follow(direction, Rope.of(text));
      return history.unfinished ?? marked({ text: Rope.of(text), selections });
    };
    assert.deepEqual(['ab c', 'ab ', 'ab', 'a', 'old'].map(travel('undo')), ['ab c|', 'undo', 'ab|', 'undo', '«old|']);
    assert.equal(marked(history.destination('redo')), 'ab|');
    assert.deepEqual(['a', 'ab', 'ab '].map(travel('redo')), ['redo', 'ab|', 'redo']);
    assert.equal(history.follow('undo', Rope.of('from before the view')), undefined);
  });

  it('undoes and redoes a key that left the text as it was, and no other, without VS Code', () => {
    const first = stepOf(stateOf('|'), type('a'));
    const second = stepOf(stateOf('«a|'), type('a'));
    const history = new History(first.before.text);
    history.addOwn(first);
    history.pass(second);
    assert.deepEqual(
      ['undo', 'undo', 'redo', 'redo'].map((direction) => history.skip(direction)),
      [second.before.selections, undefined, second.after.selections, undefined],
    );
  });

  it('replays commands up to one that needs the page, and gives the text of the rest', () => {
    const enter = { kind: 'key', key: 'enter', usual: named('newline'), isBound: false };
    const down = { kind: 'deferred', id: 5 };
    const commands = [
      typed('ax'),
      named('deleteLeft'),
      enter,
      typed('b'),
      named('workbench.action.files.save'),
      down,
      typed('cx'),
    ];
    const { state, saves, rest } = replay(stateOf('  |'), [...commands, named('deleteLeft'), enter, typed('d')]);
    assert.deepEqual([marked(state), saves, typedText(rest)], ['  a\n  b|', true, 'c\nd']);
  });

  it('replays a move by rows only if those were the lines of the text', () => {
    const commands = [named('cursorDown'), typed('x')];
    const [known, unknown] = [true, false].map((knowsRows) => replay(stateOf('a|b\ncd'), commands, 0, knowsRows));
    assert.deepEqual(
      [marked(known.state), marked(unknown.state), typedText(unknown.rest)],
      ['ab\ncx|d', 'a|b\ncd', 'x'],
    );
  });

  it('finds how much of the typing had reached the file before a reload', () => {
    const commands = [...'abc'].map(typed);
    const unfinished = { commands, selection: { anchor: 1, head: 1 }, fingerprint: fingerprintOf(Rope.of('<>'), 1) };
    const left = (text) => resume(Rope.of(text), unfinished)?.commands.length;
    assert.deepEqual(['<>', '<a>', '<abc>', '<x>', '[]'].map(left), [3, 2, 0, undefined, undefined]);
  });
});
