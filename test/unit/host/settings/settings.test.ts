import assert from 'node:assert/strict';
import { testSettings } from './configuration';
import { stage } from './stage';

const FACES = 'emacsDisplay.faces';
const VARIABLES = 'emacsDisplay.variables';
const MARK = { 'emacsDisplay.rules': { mark: { pattern: 'hit', face: 'mark' } } };
const python = { languageId: 'python' };

describe('a setting of named entries', () => {
  const number = (value) => (typeof value === 'number' ? { value } : assert.fail('Not a number.'));

  it('applies and disposes only the entries that change', () => {
    const { settings, set } = testSettings({ 'emacsDisplay.n': { a: 1, b: 2, c: 3 } });
    const log = [];
    const following = settings
      .named('n', number)
      .follow(
        undefined,
        ({ value }, { name }) => (log.push(`+${name}${value}`), { dispose: () => log.push(`-${name}`) }),
      );
    set({ 'emacsDisplay.n': { b: 5, c: false } }, 'workspace');
    following.dispose();
    assert.deepEqual(log, ['+a1', '+b2', '+c3', '-b', '-c', '+b5', '-a', '-b']);
  });

  it('tells of a bad entry once, and again only if it was mended in between', () => {
    const { settings, set, messages } = testSettings({ 'emacsDisplay.n': { bad: 'x', good: 1 } });
    const setting = settings.named('n', number);
    for (const languageId of ['c', 'python']) assert.deepEqual([...setting.entries({ languageId }).keys()], ['good']);
    for (const good of [2, 3, 4]) set({ 'emacsDisplay.n': { bad: `x${good}`, good } });
    assert.deepEqual(messages, ['emacsDisplay.n.bad: Not a number.']);
    set({ 'emacsDisplay.n': { bad: 1 } });
    set({ 'emacsDisplay.n': { bad: 'x' } });
    assert.equal(messages.length, 2);
  });

  it('tells of a bad entry for a language that has no file open', () => {
    const { settings, messages } = testSettings({ '[go]': { 'emacsDisplay.n': { bad: 'x' } } });
    settings.named('n', number);
    assert.equal(messages.length, 1);
  });

  it('refuses what is no object, and entries beyond its limit', () => {
    const { settings, set, messages } = testSettings({ 'emacsDisplay.n': [1] });
    const setting = settings.named('n', number, { maxEntries: 2 });
    set({ 'emacsDisplay.n': { a: 1, b: 2, c: 3 } });
    assert.deepEqual([...setting.entries().keys()], ['a', 'b']);
    assert.deepEqual(messages, [
      'emacsDisplay.n: Expected an object with a name for each entry, not a list.',
      'emacsDisplay.n: There are more entries than the limit of 2. The rest are left out.',
    ]);
  });

  it('reads a setting that is one value the same way', () => {
    const { settings, messages } = testSettings({ 'emacsDisplay.n': 1, '[c]': { 'emacsDisplay.n': 'x' } });
    const setting = settings.single('n', number);
    assert.deepEqual(
      [setting.get(), setting.get({ languageId: 'c' }), messages],
      [{ value: 1 }, undefined, ['emacsDisplay.n: Not a number.']],
    );
  });
});

describe('emacsDisplay.faces', () => {
  it('reports every unknown name, but looks for a near one only for the first few', () => {
    const faces = Array.from({ length: 200 }, (_, index) => [`f${index}`, { inherit: 'warnign' }]);
    const messages = stage({ [FACES]: Object.fromEntries(faces) }).told();
    assert.deepEqual([messages.length, messages.filter((each) => each.includes('Did you mean')).length], [200, 50]);
  });

  it("leaves out a language's face that inherits too far, and keeps the language's other settings", () => {
    const chain = Array.from({ length: 64 }, (_, index) => [
      `f${index}`,
      index > 0 ? { inherit: `f${index - 1}` } : {},
    ]);
    const { open, told } = stage({
      [FACES]: Object.fromEntries(chain),
      '[python]': { [FACES]: { last: { inherit: 'f63' } }, 'emacsDisplay.variables': { tabWidth: 3 } },
    });
    assert.equal(open('', { languageId: 'python' }).buffer.getVariable('tabWidth'), 3);
    assert.match(told().join('\n'), /^emacsDisplay\.faces\.last: .*more than 64 faces$/);
  });

  it('defines, merges, changes and takes back faces', () => {
    const { open, set, told } = stage({
      ...MARK,
      [FACES]: { mark: { foreground: 'Red', ':weight': 'Bold', dark: { background: '#00F' } } },
    });
    const { style } = open('a hit');
    assert.deepEqual(style('hit'), {
      text: 'hit',
      foreground: '#ff0000',
      background: '#0000ff',
      bold: true,
      italic: false,
      underline: false,
    });
    set({ [FACES]: { mark: { foreground: 'green' } } }, 'workspace');
    assert.deepEqual([style('hit').foreground, style('hit').bold, told()], ['#00ff00', true, []]);
    set({ [FACES]: { mark: false } }, 'workspace');
    assert.deepEqual(style('hit'), style('a'));
  });

  it('gives a language its own look for a face, for as long as it has a buffer', () => {
    const { open, set, client } = stage({
      ...MARK,
      [FACES]: { mark: { foreground: 'red', weight: 'bold' } },
      '[python]': { [FACES]: { mark: { foreground: 'blue' } } },
    });
    const [plain, first, second] = [open('a hit'), open('a hit', python), open('a hit', python)];
    assert.deepEqual(
      [plain, first, second].map(({ style }) => [style('hit').foreground, style('hit').bold]),
      [
        ['#ff0000', true],
        ['#0000ff', true],
        ['#0000ff', true],
      ],
    );
    set({ '[python]': { [FACES]: { mark: { foreground: 'green' } } } });
    first.buffer.dispose();
    assert.equal(second.style('hit').foreground, '#00ff00');
    second.buffer.dispose();
    assert.deepEqual(
      client.faceList().filter((name) => name.startsWith('mark')),
      ['mark'],
    );
  });

  it('gives a language the built-in look where it turns an entry off', () => {
    const { open } = stage({
      'emacsDisplay.rules': { r: { pattern: 'hit', face: 'bold' } },
      [FACES]: { bold: { foreground: 'red' } },
      '[python]': { [FACES]: { bold: false } },
    });
    const [plain, own] = [open('a hit').style('hit'), open('a hit', python).style('hit')];
    assert.deepEqual(
      [plain.foreground, plain.bold, own.foreground, own.bold],
      ['#ff0000', false, 'theme:editor.foreground', true],
    );
  });

  it('knows a face that only a language defines', () => {
    const { open, told } = stage({ ...MARK, '[python]': { [FACES]: { mark: { foreground: 'blue' } } } });
    assert.deepEqual([told(), open('a hit', python).style('hit').foreground], [[], '#0000ff']);
  });

  for (const [faces, message] of [
    [
      { mark: { foreground: 'purpel' } },
      'emacsDisplay.faces.mark.foreground: "purpel" is not a colour. Did you mean "purple"?',
    ],
    [
      { mark: { dark: { forground: 'red' } } },
      'emacsDisplay.faces.mark.dark: Unknown key "forground". Did you mean "foreground"?',
    ],
    [{ mark: 'red' }, 'emacsDisplay.faces.mark: Expected an object, not "red".'],
    [
      { mark: { inherit: 'warnign' } },
      'emacsDisplay.faces.mark: There is no face named "warnign". Did you mean "warning"?',
    ],
    [
      { mark: { inherit: 'b' }, b: { inherit: ['bold', 'mark'] } },
      'emacsDisplay.faces.b: Face "b" inherits from itself: b → mark → b',
    ],
  ]) {
    it(`says only ${message}`, () => {
      const { open, set, told } = stage({
        'emacsDisplay.rules': { ...MARK['emacsDisplay.rules'], ok: { pattern: 'ok', face: 'good' } },
        [FACES]: { ...faces, good: { foreground: 'red' } },
      });
      assert.equal(open('hit ok').style('ok').foreground, '#ff0000');
      set({ [FACES]: { other: {} } }, 'workspace');
      open('hit', python).lines();
      assert.deepEqual(told(), [message]);
    });
  }

  it('applies a face once its cycle is broken elsewhere', () => {
    const { open, set } = stage({
      ...MARK,
      [FACES]: { a: { inherit: 'mark' }, mark: { inherit: 'a', foreground: 'red' } },
    });
    set({ [FACES]: { a: {}, mark: { inherit: 'a', foreground: 'red' } } });
    assert.equal(open('a hit').style('hit').foreground, '#ff0000');
  });

  it('reports a cycle that only a language has', () => {
    const { open, told } = stage({
      ...MARK,
      [FACES]: { mark: { inherit: 'b' }, b: {} },
      '[python]': { [FACES]: { b: { inherit: 'mark' } } },
    });
    open('hit', python).lines();
    assert.deepEqual(told(), ['emacsDisplay.faces.b: Face "b" inherits from itself: b → mark → b']);
  });

  it('does not call a face unknown that an extension defines soon after', () => {
    const { client, told } = stage(MARK);
    client.defineFace('mark', {});
    assert.deepEqual(told(), []);
  });
});

describe('emacsDisplay.variables', () => {
  it('sets defaults, and what a language has of its own', () => {
    const { open, set, client } = stage({
      [VARIABLES]: { 'tab-width': 2, ctlArrow: false },
      '[python]': { [VARIABLES]: { ctlArrow: true } },
    });
    const [plain, own] = [open('\ta\x01'), open('\ta\x01', python)];
    assert.deepEqual([plain.lines(), own.lines(), client.getDefaultVariable('tabWidth')], [['  a\\001'], ['  a^A'], 2]);
    set({ [VARIABLES]: { ctlArrow: false }, '[python]': {} });
    assert.deepEqual(own.lines(), ['        a\\001']);
  });

  it('keeps a remapping beside the faces of a language', () => {
    const { open } = stage({
      'emacsDisplay.rules': { ...MARK['emacsDisplay.rules'], ok: { pattern: 'ok', face: 'bold' } },
      [VARIABLES]: { faceRemapping: { bold: { foreground: 'red' } } },
      '[python]': { [FACES]: { mark: { foreground: 'blue' } } },
    });
    const { style } = open('hit ok', python);
    assert.deepEqual([style('hit').foreground, style('ok').foreground], ['#0000ff', '#ff0000']);
  });

  it('leaves out only the bad ones', () => {
    const { client, told } = stage({
      [VARIABLES]: { wordWrapp: true, tabWidth: 0, truncateLines: true, displayTable: { chars: { ab: 'x' } } },
    });
    assert.equal(client.getDefaultVariable('truncateLines'), true);
    assert.deepEqual(told(), [
      'emacsDisplay.variables.wordWrapp: Unknown key "wordWrapp". Did you mean "wordWrap"?',
      'emacsDisplay.variables.tabWidth: Expected a number from 1 to 1000, not 0.',
      'emacsDisplay.variables.displayTable.chars: The key "ab" is not one character.',
    ]);
  });
});

describe('emacsDisplay.fringeBitmaps', () => {
  it('defines bitmaps for rules, and names one that is missing', () => {
    const mark = (bitmap) => ({ pattern: 'hit', beforeString: { text: '!', display: { leftFringe: { bitmap } } } });
    const { open, set, client, told } = stage({
      'emacsDisplay.fringeBitmaps': { pin: { rows: ['XX', 'X.'], face: 'error' } },
      'emacsDisplay.rules': { mark: mark('pin') },
    });
    assert.deepEqual([open('a hit', { graphic: true }).window.fringeBitmapsAtPos(0).left, told()], ['pin', []]);
    set({ 'emacsDisplay.fringeBitmaps': {}, 'emacsDisplay.rules': { mark: mark('right-arow') } });
    assert.ok(!client.fringeBitmapList().includes('pin'));
    assert.deepEqual(told(), [
      'emacsDisplay.rules.mark: There is no fringe bitmap named "right-arow". Did you mean "right-arrow"?',
    ]);
  });
});
