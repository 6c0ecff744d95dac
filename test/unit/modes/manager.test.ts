import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { ModeManager } from '../../../src/modes/manager';
import { ModeSettings } from '../../../src/modes/settings';
import { testSettings } from '../host/settings/configuration';
import { eventually } from '../../workbench/harness/polling';
import { show } from './support';

describe('emacsDisplay.modes', () => {
  let display;
  afterEach(() => display.dispose());

  function start(values: object) {
    display = createHeadlessDisplay();
    const { settings, set, messages } = testSettings(values);
    const modeSettings = new ModeSettings(settings);
    const manager = new ModeManager(display, {
      choiceOf: (mode, buffer) => modeSettings.choiceOf(mode, buffer),
      report: (_, message) => messages.push(message),
    });
    modeSettings.onDidChange(() => manager.refresh());
    const open = (name: string, languageId = 'plaintext', text = '') =>
      manager.client.createBuffer(text, { name, languageId });
    const modesOf = (buffer) =>
      ['hl-todo', 'glyphless', 'outline', 'align-columns', 'whitespace']
        .filter((name) => manager.isOn(name, buffer))
        .join(' ');
    return { manager, set, messages, open, modesOf };
  }

  it('has only hl-todo and glyphless on at first', () => {
    const { open, modesOf } = start({});
    assert.equal(modesOf(open('a.md', 'markdown')), 'hl-todo glyphless');
  });

  it('is per language, in either spelling, and keeps a mode to the files it is for', () => {
    const { open, modesOf } = start({
      'emacsDisplay.modes': { hlTodo: false, glyphless: false, outline: true, alignColumns: true },
      '[python]': { 'emacsDisplay.modes': { 'hl-todo': true } },
    });
    const files = [
      open('a.py', 'python'),
      open('a.md', 'markdown'),
      open('a.org'),
      open('a.csv'),
      open('a.csv', 'csv (pipe)'),
      open('a.txt'),
    ];
    assert.deepEqual(files.map(modesOf), ['hl-todo', 'outline', 'outline', 'align-columns', 'align-columns', '']);
  });

  it('lays [org] over [plaintext] where no extension defines Org', () => {
    const { open, modesOf } = start({
      'emacsDisplay.modes': { glyphless: true },
      '[plaintext]': { 'emacsDisplay.modes': { glyphless: false, whitespace: true } },
      '[org]': { 'emacsDisplay.modes': { outline: true, whitespace: false } },
    });
    assert.deepEqual([open('a.org'), open('a.txt')].map(modesOf), ['hl-todo outline', 'hl-todo whitespace']);
  });

  it('names each bad entry once, and keeps the good ones', () => {
    const { open, modesOf, messages } = start({
      'emacsDisplay.modes': {
        outlnie: true,
        markup: { imgaes: false },
        'align-columns': { padding: -1 },
        bugReference: { pattern: '(' },
        whitespace: true,
      },
    });
    assert.deepEqual([open('a.csv'), open('b.csv')].map(modesOf), Array(2).fill('hl-todo glyphless whitespace'));
    assert.equal(messages.length, 4);
    assert.match(messages[0], /modes\.outlnie: .*Did you mean "outline"/);
    assert.match(messages[1], /modes\.markup: .*Did you mean "images"/);
    assert.match(messages[2], /align-columns\.padding: Expected a number from 0 to 100, not -1/);
    assert.match(messages[3], /bugReference\.pattern: .*group/i);
  });

  it('follows a change of options', async () => {
    const { open, set } = start({ 'emacsDisplay.modes': { 'align-columns': true } });
    const window = open('a.csv', 'plaintext', 'a,b').openTextWindow();
    await eventually(() => assert.equal(window.lines()[0], 'a, b'));
    set({ 'emacsDisplay.modes': { 'align-columns': { padding: 3 } } });
    await eventually(() => assert.equal(window.lines()[0], 'a,   b'));
  });

  it('lets a change of variables through the modes that add to them', async () => {
    const { open } = start({ 'emacsDisplay.modes': { whitespace: true } });
    const window = open('a', 'plaintext', 'a\u200b.\tb').openTextWindow();
    await eventually(() => assert.match(window.lines()[0], /^a\[ZWSP\]\.→/));
    display.createClient('settings').setDefaultVariables({
      displayTable: { chars: { '.': '!' } },
      glyphlessCharDisplay: { '\u200b': { text: 'Z' } },
    });
    await eventually(() => assert.match(window.lines()[0], /^a\[Z\]!→/));
  });

  it('lets a toggle hold in its own buffer, until the setting changes', async () => {
    const { open, set, manager } = start({});
    const [first, second] = [open('a'), open('b')];
    await manager.turn('whitespace', first, true);
    set({ 'emacsDisplay.modes': { glyphless: false } });
    assert.deepEqual(
      [first, second].map((buffer) => manager.isOn('whitespace', buffer)),
      [true, false],
    );
    set({ 'emacsDisplay.modes': { whitespace: true } });
    set({ 'emacsDisplay.modes': { whitespace: false } });
    assert.equal(manager.isOn('whitespace', first), false);
  });

  it('does not start a mode that was turned off while it loaded', async () => {
    const { open, manager, messages } = start({});
    const buffer = open('a', 'plaintext', '\ta');
    await Promise.all([manager.turn('whitespace', buffer, true), manager.turn('whitespace', buffer, false)]);
    assert.deepEqual([buffer.getVariable('displayTable'), messages], [null, []]);
  });
});

describe('modes together', () => {
  it('name themselves on all they make, and leave nothing when turned off', async () => {
    const text = '\n# A *b* TODO\n- c,\td\u200b  \n';
    const names = ['outline', 'markup', 'whitespace', 'glyphless', 'hl-todo', 'align-columns'];
    const { buffer, window, manager } = await show(text, Object.fromEntries(names.map((name) => [name, true])), {
      languageId: 'markdown',
    });
    window.lines();
    assert.deepEqual(
      new Set(buffer.overlaysIn(0, buffer.length).map((overlay) => overlay.get('source'))),
      new Set(names.filter((name) => name !== 'glyphless')),
    );
    for (const name of names) await manager.turn(name, buffer, false);
    assert.deepEqual(buffer.overlaysIn(0, buffer.length), []);
    assert.deepEqual(window.screen(), (await show(text, {}, { languageId: 'markdown' })).window.screen());
  });
});
