import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SYSTEM_CLOCK } from '../../../../src/api/headless';
import { Display } from '../../../../src/engine/display';
import { Emitter } from '../../../../src/engine/events';
import { TextTerminal } from '../../../../src/engine/terminal/text-terminal';
import { CommandQueue } from '../../../../src/terminals/view/host/command-queue';
import { formatModeLine } from '../../../../src/terminals/view/host/mode-line';
import { openerBefore, stepFrom } from '../../../../src/terminals/view/editing/units';
import { fontsetPattern } from '../../../../src/terminals/view/fontset';
import { echo } from '../../../../src/terminals/view/page/echo';
import { Outbox } from '../../../../src/terminals/view/page/outbox';
import { LinePacker, LineUnpacker } from '../../../../src/terminals/view/wire';
import { echoNeeds } from './pages';

const PICTURE = { id: 7, uri: 'data:,picture', width: 1, height: 1, ascent: 50 };
const typed = (text) => ({ kind: 'insert', text, isTyped: true });
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('Emacs View', () => {
  let display;
  beforeEach(
    () => (display = new Display(SYSTEM_CLOCK, { pictureOf: () => PICTURE, onDidChange: new Emitter().event })),
  );
  afterEach(() => display.dispose());

  function open(text) {
    const buffer = display.createBuffer(text, { name: 'a.txt' });
    const window = display.openWindow(buffer, new TextTerminal({ graphic: true }, { start: () => 0, moveCursor() {} }));
    return { buffer, window, lines: () => [...display.scheduler.walker(window).linesIn({ start: 0, end: Infinity })] };
  }

  it('sends a line or a picture only while the page lacks it', () => {
    const { buffer, window, lines } = open('same\nsame\nother');
    window.variables.set(display.createOwner('test'), {
      linePrefix: [{ image: { data: '' } }],
      wrapPrefix: { text: '>', face: 'bold' },
    });
    const [packer, unpacker] = [new LinePacker(), new LineUnpacker()];
    const send = () => {
      const sent = lines().map(({ line }) => line);
      const packed = asJson(packer.pack(sent));
      unpacker.unpack(packed);
      assert.deepEqual(
        packed.lineIds.map((id) => asJson(unpacker.lineWithId(id))),
        asJson(sent),
      );
      assert.equal(new Set(packed.lineIds).size, sent.length);
      return [packed.lines.length, packed.pictures.length];
    };
    assert.deepEqual(send(), [3, 1]);
    buffer.replace(12, 12, 'x');
    assert.deepEqual(send(), [1, 0]);
    window.damageAll();
    assert.deepEqual(send(), [0, 0]);
  });

  it('echoes typing and Backspace as the buffer will have them', () => {
    const key = fc.constantFrom(typed('a'), typed(' '), typed('😀'), { kind: 'named', name: 'deleteLeft' });
    const shape = (lines) =>
      lines.map(({ start, line }) => [
        start,
        line.length,
        line.elements.map(({ start, end, text }) => [start, end, text]),
      ]);
    fc.assert(
      fc.property(fc.constantFrom(0, 2, 3, 5, 6, 7, 8), fc.array(key, { maxLength: 8 }), (from, keys) => {
        const { buffer, window, lines } = open('ab\tcd\n\ne');
        const content = { lines: lines(), selection: { anchor: from, head: from }, bufferLength: buffer.length };
        let [point, count] = [from, 0];
        for (const { text } of keys) {
          const start = text ? point : stepFrom(buffer.text, point, 'character', false);
          if (!text && !/[^\s] *$/.test(buffer.text.slice(0, point))) break;
          buffer.replace(start, point, text ?? '');
          [point, count] = [start + (text?.length ?? 0), count + 1];
        }
        const echoed = echo({ ...content, top: { start: 0, vscroll: 0 } }, keys, echoNeeds(window));
        assert.deepEqual([shape(echoed.lines), echoed.selection.head], [shape(lines()), point], `after ${count} keys`);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('sends every command at once, and works out a click when the typing before it is done', () => {
    const sent = [];
    const outbox = new Outbox((message) => sent.push(message.command));
    const down = () => ({ kind: 'select', position: sent.length });
    outbox.defer(down);
    outbox.add(typed('a'));
    outbox.defer(down);
    outbox.add(typed('b'));
    assert.deepEqual(
      sent.map(({ text, answer }) => text ?? answer?.position),
      [0, 'a', undefined, 'b'],
    );
    outbox.acknowledge(2);
    outbox.answer(sent[2].id);
    assert.deepEqual([sent[4], outbox.pending[0].answer], Array(2).fill({ kind: 'select', position: 4 }));
  });

  it('joins keys that pile up into one edit for each word', async () => {
    const runs = [];
    const queue = new CommandQueue(async ({ text }, count) => runs.push([text, count]) > 0);
    for (const char of 'one two') queue.push(typed(char));
    await queue.drained();
    assert.deepEqual(runs, [
      ['o', 1],
      ['ne', 2],
      [' ', 1],
      ['two', 3],
    ]);
  });

  it('gives back an interrupted command, and those behind it, when the queue stops', async () => {
    const queue = new CommandQueue(async () => false);
    for (const char of 'abc') queue.push(typed(char));
    assert.deepEqual(await queue.stop(), [typed('a'), typed('bc')]);
  });

  it('moves by clusters, and finds the bracket that one closes', () => {
    const { text } = open('e\u0301👩‍👧 größe_1, (x[y)]\r\nz').buffer;
    const stops = (unit) => {
      const all = [0];
      while (all.at(-1) < text.length) all.push(stepFrom(text, all.at(-1), unit, true));
      return all.slice(1).map((end, index) => text.slice(all[index], end));
    };
    assert.deepEqual([...stops('character').slice(0, 2), stops('character').at(-2)], ['e\u0301', '👩‍👧', '\r\n']);
    assert.deepEqual(openerBefore(text, 22), { position: 19, matches: false });
    assert.deepEqual(openerBefore(open('(a(b))').buffer.text, 6), { position: 0, matches: true });
  });

  it('expands the constructs of a mode line', () => {
    const { window } = open(`a\n\t漢${'x'.repeat(1996)}`);
    window.select([{ anchor: 4, head: 4 }]);
    const status = {
      shown: { start: 500, end: 1500 },
      path: '/%b\n',
      languageId: 'org',
      isModified: true,
      isReadOnly: true,
      hasCrlf: true,
    };
    const [{ text }] = formatModeLine('%7b|%3l:%c,%C %p %P %o %i %I %*%+%& %Z %m %f 100%% %y%', window, status);
    assert.equal(text, 'a.txt  |  2:10,11 25% 75% 50% 2000 2k %** (DOS) org /%b^J 100% ');
  });

  it('reads the keys of a fontset, and refuses others', () => {
    assert.deepEqual(
      ['han', 'U+4e00-9FFF', 'U+6F22', 'Latin'].map((key) => fontsetPattern(key).test('漢')),
      [true, true, true, false],
    );
    for (const key of ['Klingon', 'U+9-1', 'U+FFFFFF', 'Han}|.', '']) assert.equal(fontsetPattern(key), undefined, key);
  });
});
