import assert from 'node:assert/strict';
import fc from 'fast-check';
import { stage } from './stage';

const rangeOf = ({ start, end }) => [start, end];
const tagsOf = (buffer) =>
  Array.from({ length: buffer.length }, (_, at) => buffer.getTextProperty(at, 'tag') ?? '.').join('');

describe('markers', () => {
  it('go before or after text inserted at them, by their type', () => {
    const { buffer } = stage('abcd');
    const [stays, advances] = [buffer.makeMarker(2), buffer.makeMarker(2, { advances: true })];
    buffer.insert(2, 'XY');
    assert.deepEqual([stays.position, advances.position], [2, 4]);
    buffer.delete(1, 5);
    assert.deepEqual([stays.position, advances.position], [1, 1]);
    stays.dispose();
    assert.equal(stays.position, undefined);
  });
});

describe('overlays', () => {
  it('rank by priority, then nesting, then the secondary priority', () => {
    const { buffer } = stage('0123456789');
    const make = (id, start, end, priority) => buffer.makeOverlay(start, end, { id, priority });
    const top = (at) => buffer.getCharProperty(at, 'id');
    make('inner', 2, 4, [0, 1]);
    make('outer', 0, 5, [0, 9]);
    assert.equal(top(3), 'inner');
    make('crossing', 4, 8, [null, 2]);
    assert.equal(top(4), 'outer');
    make('high', 0, 10, 1);
    assert.equal(top(3), 'high');
  });

  it('take defaults from their category, also one defined later', () => {
    const { client, buffer, window } = stage('one two');
    const overlay = buffer.makeOverlay(0, 4, { category: 'gone', note: 'own' });
    const category = client.defineCategory('gone', { invisible: true, note: 'shared' });
    assert.deepEqual(
      [overlay.get('invisible'), overlay.get('note'), overlay.get('constructor')],
      [true, 'own', undefined],
    );
    assert.deepEqual(window.lines(), ['two']);
    category.dispose();
    assert.deepEqual(window.lines(), ['one two']);
  });

  it('can be limited to a window, whichever client names it', () => {
    const { display, buffer, window } = stage('text');
    const other = buffer.openTextWindow();
    const second = display.createClient('second');
    second.bufferOf(buffer).makeOverlay(0, 4, { display: 'mine', window: second.windowList()[0] });
    assert.deepEqual([window.lines(), other.lines()], [['mine'], ['text']]);
    assert.deepEqual(
      [window, other].map((each) => buffer.getCharProperty(0, 'display', each)),
      ['mine', undefined],
    );
  });

  it('move between buffers, copy, and come back after deletion', () => {
    const { client, buffer } = stage('abcdef');
    const other = client.createBuffer('xyz');
    const overlay = buffer.makeOverlay(9, 2, { face: 'bold' });
    assert.deepEqual(rangeOf(overlay), [2, 6]);
    const copy = overlay.copy();
    copy.put('face', undefined);
    overlay.delete();
    assert.deepEqual([overlay.buffer, overlay.start], [undefined, undefined]);
    overlay.move(0, 2, other);
    assert.deepEqual([other.overlaysAt(1), buffer.overlaysAt(3)], [[overlay], [copy]]);
    assert.deepEqual([overlay.properties, copy.properties], [{ face: 'bold' }, {}]);
  });

  it('stay on text that is replaced whole', () => {
    const { buffer } = stage('a old z');
    const [on, before, after] = [
      [2, 5],
      [0, 2],
      [5, 7],
    ].map(([start, end]) => buffer.makeOverlay(start, end));
    buffer.replace(2, 5, 'newer');
    assert.deepEqual([on, before, after].map(rangeOf), [
      [2, 7],
      [0, 2],
      [7, 9],
    ]);
  });

  it('run each of the three hooks before and after the edits that it is for', () => {
    const { buffer } = stage('0123456789');
    const calls = [];
    const hook = (name) => [
      (overlay, { after }) => calls.push(`${name} ${after ? 'after' : 'before'} ${overlay.buffer.length}`),
    ];
    const overlay = buffer.makeOverlay(2, 5, {
      modificationHooks: hook('in'),
      insertInFrontHooks: hook('front'),
      insertBehindHooks: hook('behind'),
    });
    buffer.insert(overlay.start, 'x');
    buffer.insert(overlay.end, 'x');
    buffer.insert(3, 'x');
    buffer.delete(0, 2);
    buffer.delete(0, 1);
    assert.deepEqual(calls, [
      'front before 10',
      'front after 11',
      'behind before 11',
      'behind after 12',
      'in before 12',
      'in after 13',
      'in before 11',
      'in after 10',
    ]);
  });

  it('keep their line and column when the line ending changes', () => {
    const { buffer, window, engine } = stage('a\r\nb\r\n<<x>>');
    const overlay = buffer.makeOverlay(6, 8, { invisible: true });
    buffer.putTextProperty(3, 4, 'tag', 't');
    assert.deepEqual(window.lines(), ['a', 'b', 'x>>']);
    engine.buffer.setLineEnding('\n');
    assert.deepEqual([rangeOf(overlay), tagsOf(buffer), window.lines()], [[4, 6], '..t......', ['a', 'b', 'x>>']]);
  });
});

describe('text properties', () => {
  it('are found by every search', () => {
    const { buffer } = stage('0123456789');
    buffer.putTextProperty(2, 6, 'tag', 'a');
    buffer.putTextProperty(4, 8, 'note', 'n');
    buffer.makeOverlay(3, 5, { tag: 'o' });
    assert.deepEqual(
      [0, 2, 4, 8].map((at) => buffer.nextPropertyChange(at)),
      [2, 4, 6, undefined],
    );
    assert.deepEqual(
      [10, 8, 3, 2].map((at) => buffer.previousPropertyChange(at)),
      [8, 6, 2, undefined],
    );
    assert.deepEqual(
      [
        buffer.nextSinglePropertyChange(2, 'tag'),
        buffer.nextSinglePropertyChange(2, 'tag', 5),
        buffer.previousSinglePropertyChange(8, 'note'),
      ],
      [6, 5, 4],
    );
    assert.deepEqual(
      [
        buffer.textPropertyAny(0, 10, 'note', 'n'),
        buffer.textPropertyAny(0, 4, 'note', 'n'),
        buffer.textPropertyNotAll(2, 10, 'tag', 'a'),
      ],
      [4, undefined, 6],
    );
    assert.deepEqual(
      [
        buffer.nextCharPropertyChange(2),
        buffer.previousCharPropertyChange(6),
        buffer.previousSingleCharPropertyChange(5, 'tag'),
      ],
      [3, 5, 3],
    );
    buffer.setTextProperties(3, 5, { note: 'only' });
    assert.deepEqual(
      [4, 5].map((at) => buffer.textPropertiesAt(at)),
      [{ note: 'only' }, { tag: 'a', note: 'n' }],
    );
  });

  it('change one part of `display` and keep the rest', () => {
    const { buffer } = stage('abcd');
    buffer.addDisplayTextProperty(0, 4, 'height', 2);
    buffer.addDisplayTextProperty(1, 3, 'raise', 0.5);
    buffer.addDisplayTextProperty(2, 4, 'height', 3);
    const parts = (at) => [buffer.getDisplayProperty(at, 'height'), buffer.getDisplayProperty(at, 'raise')];
    assert.deepEqual([0, 1, 2, 3].map(parts), [
      [2, undefined],
      [2, 0.5],
      [3, 0.5],
      [3, undefined],
    ]);
  });

  it('come back when several deletions are undone as one', () => {
    const { buffer, engine } = stage('abcdefgh');
    buffer.putTextProperty(0, 2, 'tag', 'p');
    buffer.putTextProperty(3, 5, 'tag', 'q');
    for (const at of [5, 4, 3, 2]) buffer.delete(at, at + 1);
    engine.buffer.undo([{ start: 2, end: 2, text: 'cdef' }]);
    assert.equal(tagsOf(buffer), 'pp.qq...');
  });

  it('are what they were after any edits are undone in any groups', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(4), fc.nat(2));
    fc.assert(
      fc.property(fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 5 }), (groups) => {
        const { buffer, engine } = stage('abcdefghijklmnopqrstuvwxyz');
        for (const [index, tag] of [...'1234'].entries()) buffer.putTextProperty(index * 6, index * 6 + 4, 'tag', tag);
        let fresh = 0x100;
        const history = groups.map((edits) => ({
          tags: tagsOf(buffer),
          inverses: edits
            .map(([at, deleted, inserted]) => {
              const start = at % (buffer.length + 1);
              const text = buffer.getText(start, start + deleted);
              buffer.replace(
                start,
                start + text.length,
                Array.from({ length: inserted }, () => String.fromCharCode(fresh++)).join(''),
              );
              return { start, end: start + inserted, text };
            })
            .reverse(),
        }));
        for (const { tags, inverses } of history.reverse()) {
          engine.buffer.undo(inverses);
          assert.equal(tagsOf(buffer), tags);
        }
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});

describe('a client', () => {
  it('takes all that it made with it, and nothing of any other', () => {
    const { display, client, buffer, window } = stage('one two\nthree');
    buffer.makeOverlay(0, 3, { display: '1' });
    const before = window.screen();
    const guest = display.createClient('guest');
    const own = guest.bufferOf(buffer);
    guest.defineFace('loud', { foreground: 'red' });
    guest.setFaceAttributes('default', { background: 'blue' });
    guest.setDefaultVariables({ linePrefix: '>' });
    own.makeOverlay(4, 7, { face: 'loud' });
    own.putTextProperty(8, 10, 'invisible', 'x');
    own.addToInvisibilitySpec({ name: 'x', ellipsis: true });
    own.addFaceRemapping('default', { slant: 'italic' });
    own.setVariables({ leftMarginWidth: 2 });
    own.addOverlayArrow(8);
    own.removeOverlays({ end: 4 });
    guest.windowList()[0].setVariables({ hscroll: 1 });
    const scratch = guest.createBuffer('mine');
    assert.notDeepEqual(window.screen(), before);

    guest.dispose();
    assert.deepEqual(window.screen(), before);
    assert.deepEqual([scratch.isLive, client.isFace('loud'), buffer.overlaysIn(0, 99).length], [false, false, 1]);
    assert.throws(() => own.makeOverlay(0, 1), /"guest" is disposed/);
  });

  it('has a callback that throws reported once and switched off', () => {
    const { buffer, window, problems } = stage('a');
    let calls = 0;
    buffer.addFontificationFunction(
      () => {
        throw new Error(`broken ${++calls}`);
      },
      { name: 'faulty' },
    );
    buffer.addFontificationFunction(() => void buffer.makeOverlay(0, 1, { display: 'A' }));
    window.lines();
    buffer.insert(1, 'b');
    assert.deepEqual(window.lines(), ['Ab']);
    assert.deepEqual(problems, [
      { clientName: 'test', message: 'Its fontification function "faulty" failed and is switched off: broken 1' },
    ]);
  });

  it('observes buffers until each closes', () => {
    const { client } = stage();
    const log = [];
    const observing = client.observeBuffers(
      ({ name }) => (log.push(`+${name}`), { dispose: () => log.push(`-${name}`) }),
    );
    client.createBuffer('', { name: 'b' }).dispose();
    observing.dispose();
    client.createBuffer();
    assert.deepEqual(log, ['+*scratch*', '+b', '-b', '-*scratch*']);
  });

  it('is told which offset is wrong', () => {
    const { buffer } = stage('abc');
    assert.throws(() => buffer.putTextProperty(0, 4, 'tag', 1), /Offset 4 is outside \*scratch\*, whose length is 3/);
    assert.throws(() => buffer.makeOverlay(NaN, 1), /must be an integer, not NaN/);
  });
});
