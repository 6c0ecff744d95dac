import assert from 'node:assert/strict';
import { stage } from '../host/settings/stage';

const staged = (rule) => stage({ 'emacsDisplay.rules': { rule: { pattern: 'a', ...rule } } });

describe('a colour in settings', () => {
  const painted = {
    'rgba(255, 200, 0, 0.3)': '#ffc8004d',
    'RGB(100% 0% 0% / 50%)': '#ff000080',
    'hsl(120deg 100% 25%)': '#008000',
    'hwb(0.5turn 20% 40%)': '#339999',
    'lab(50 40 59.5)': '#bf5700',
    'oklch(0.7 0.1 200)': '#40b1b7',
    'color(display-p3 1 0 0)': '#ff0000',
    'rgb(0 0 255)': '#0000ff',
    rebeccapurple: '#663399',
    transparent: '#00000000',
  };
  const backgroundOf = (background) => staged({ face: { background } }).open('a').style('a').background;

  it('may be any of CSS', () => {
    assert.deepEqual(Object.keys(painted).map(backgroundOf), Object.values(painted));
  });

  it("keeps Emacs's value for a name that CSS has too", () => {
    const names = ['green', 'gray', 'maroon', 'purple'];
    assert.deepEqual(names.map(backgroundOf), ['#00ff00', '#bebebe', '#b03060', '#a020f0']);
  });

  it('is refused if it only looks like one', () => {
    for (const background of [
      'face',
      'constructor',
      'rgb(1, 2)',
      'color()',
      'color(constructor 1 1 1)',
      'rgb(0 0 0);x:url(y)',
      'var(--x)',
    ])
      assert.match(staged({ face: { background } }).told().join(), /is not a colour/, background);
  });
});

describe("another extension's key", () => {
  const advice = [
    [{ regexFlags: 'gi' }, 'Unknown key "regexFlags". Here it is called "flags".'],
    [{ color: 'red' }, 'Here it is "foreground", inside "face".'],
    [{ opacity: '0.5' }, 'Here it is "opacity", inside "face".'],
    [{ face: { backgroundColor: 'red' } }, 'Here it is called "background".'],
    [{ groups: { 0: { fontWeight: 'bold' } } }, 'Here it is "weight", inside "face".'],
    [{ afterString: { text: '', contentText: '!' } }, 'Here it is called "text".'],
    [{ overviewRulerColor: 'red' }, 'Here it is called "overviewRuler".'],
    [{ dark: {} }, 'Define a face that has "dark", and name it in "face".'],
  ] as const;
  for (const [rule, ending] of advice) {
    it(`names ours in ${JSON.stringify(rule)}`, () => {
      assert.deepEqual(
        staged(rule)
          .told()
          .map((message) => message.slice(-ending.length)),
        [ending],
      );
    });
  }
});
