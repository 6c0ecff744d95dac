import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SYSTEM_CLOCK } from '../../../../src/api/headless';
import { Display } from '../../../../src/engine/display';
import { scrollToShow } from '../../../../src/engine/motion/scrolling';
import { sheetOf } from '../../../../src/engine/redisplay/window-sheet';
import { cellMetrics } from '../../../../src/engine/rows/geometry';
import { TextTerminal } from '../../../../src/engine/terminal/text-terminal';
import { ROW_COMMANDS } from '../../../../src/terminals/view/editing/row-motion';
import { stepOf } from '../../../../src/terminals/view/editing/step';
import { Cursor } from '../../../../src/terminals/view/host/cursor';
import { fontKeyOf, MeasuredFonts } from '../../../../src/terminals/view/measured';
import { echo } from '../../../../src/terminals/view/page/echo';
import { echoNeeds } from './pages';
import { marked, stateOf } from './states';

/** The text with its cursors after each command. */
function trail(start, ...names) {
  let state = start;
  return names.map((name) => marked((state = stepOf(state, ROW_COMMANDS[name]).after)));
}

describe('Motion by rows in Emacs View', () => {
  let display;
  beforeEach(() => (display = new Display(SYSTEM_CLOCK)));
  afterEach(() => display.dispose());

  /** A state whose text is shown in a window of 10 columns and 5 rows. */
  function shownIn(source, variables = {}) {
    const state = stateOf(source);
    let start = 0;
    const view = { start: () => start, setStart: (position) => (start = position), moveCursor() {} };
    const terminal = new TextTerminal({ width: 10, height: 5, graphic: true }, view);
    const window = display.openWindow(display.createBuffer(state.text.slice(), { name: 'a.txt' }), terminal);
    window.variables.set(display.createOwner('test'), variables);
    return { window, state: { ...state, shown: new Cursor(window) } };
  }

  it('keeps a goal column over short lines and past the ends, and lands at the nearest edge of a tab', () => {
    assert.deepEqual(
      trail(stateOf('abc|d\r\n\r\n\tx'), 'cursorDown', 'cursorDown', 'cursorDown', 'cursorUp', 'cursorUp'),
      ['abcd\r\n|\r\n\tx', 'abcd\r\n\r\n\t|x', 'abcd\r\n\r\n\tx|', 'abcd\r\n|\r\n\tx', 'abc|d\r\n\r\n\tx'],
    );
    assert.deepEqual(
      trail(stateOf('ab|\ncde'), 'cursorUp', 'cursorDown', 'cursorUp', 'cursorUp', 'cursorUp', 'cursorDown'),
      ['|ab\ncde', 'ab\ncd|e', 'ab|\ncde', '|ab\ncde', '|ab\ncde', 'ab\n|cde'],
    );
  });

  it('gives each cursor a goal of its own, and leaves a selection from the side that it moves to', () => {
    const two = { ...stateOf('|abc\nabc\n\n\nabc\nabc'), selections: [1, 7].map((head) => ({ anchor: head, head })) };
    assert.equal(trail(two, ...Array(4).fill('cursorDown'))[3], 'abc\nabc\n\n\na|bc\nabc|');
    assert.deepEqual(trail(stateOf('abc\na|bc\nab«c\nabc'), 'cursorDown'), ['abc\nabc\nabc\nab|c']);
    assert.deepEqual(trail(stateOf('abc\na«bc\nab|c'), 'cursorUp'), ['a|bc\nabc\nabc']);
    assert.deepEqual(trail(stateOf('abc\na|bc'), 'cursorUpSelect', 'cursorEndSelect'), ['a|bc\na«bc', 'abc|\na«bc']);
  });

  it('goes to the edges of the row and then of the line, with the indentation first', () => {
    const { state } = shownIn('  one two three fo|ur five six', { wordWrap: true });
    assert.deepEqual(trail(state, 'cursorEnd', 'cursorEnd', ...Array(4).fill('cursorHome')), [
      '  one two three four five| six',
      '  one two three four five six|',
      '  one two three four five |six',
      '  |one two three four five six',
      '|  one two three four five six',
      '  |one two three four five six',
    ]);
    const long = shownIn(` ${'x'.repeat(5005)}|${'x'.repeat(5000)}\n`).state;
    const heads = trail(long, 'cursorEnd', 'cursorEnd', 'cursorHome', 'cursorHome').map((text) => text.indexOf('|'));
    assert.deepEqual([heads[1], heads[3]], [10_006, 1]);
  });

  it('echoes in the page what the host goes on to do', () => {
    const line = fc.stringMatching(/^[ab \t漢]{0,25}$/);
    const names = fc.array(fc.constantFrom(...Object.keys(ROW_COMMANDS)), { maxLength: 12 });
    fc.assert(
      fc.property(fc.array(line, { maxLength: 9 }), names, (lines, names) => {
        const { window, state: start } = shownIn(`|${lines.join('\n')}`, { wordWrap: true, scrollMargin: 1 });
        const { terminal, buffer } = window;
        const sent = {
          lines: [...window.walker.linesIn({ start: 0, end: Infinity })],
          selection: start.selections[0],
          bufferLength: buffer.length,
          top: terminal.scrollPosition,
        };
        const commands = names.map((name) => ({ kind: 'named', name }));
        const echoed = echo(sent, commands, echoNeeds(window));
        let state = start;
        for (const name of names) {
          const { top, after } = stepOf(state, ROW_COMMANDS[name]);
          state = after;
          state.shown.scrollTo(top ?? scrollToShow(sheetOf(window), terminal.scrollPosition, after.selections[0].head));
        }
        assert.deepEqual([echoed.selection, echoed.top.start], [state.selections[0], terminal.scrollPosition.start]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('does not echo a move to a line that the page lacks', () => {
    const { window } = shownIn('|a\nb\nc');
    const lines = [...window.walker.linesIn({ start: 0, end: 2 })];
    const sent = { lines, selection: { anchor: 0, head: 0 }, bufferLength: 5, top: { start: 0, vscroll: 0 } };
    const downs = Array(2).fill({ kind: 'named', name: 'cursorDown' });
    assert.equal(echo(sent, downs, echoNeeds(window)).selection.head, 2);
  });

  it('measures in the host with the widths that the page has sent, and else by estimate', () => {
    const fonts = new MeasuredFonts();
    const metrics = fonts.metrics(cellMetrics(8, 20));
    const font = {
      key: fontKeyOf({ weight: 700 }),
      columnWidth: 9,
      extent: { ascent: 3, descent: 4 },
      widths: [['i', 4]],
    };
    fonts.add({ startsOver: true, fonts: [font] });
    const widths = () => [{ weight: 700 }, {}].map((face) => metrics.advances(['i', 'x', '漢'], face).join());
    assert.deepEqual([widths(), metrics.extent({ weight: 700 })], [['4,9,18', '8,8,16'], font.extent]);
    fonts.add({ startsOver: true, fonts: [] });
    assert.deepEqual(widths(), ['8,8,16', '8,8,16']);
  });
});
