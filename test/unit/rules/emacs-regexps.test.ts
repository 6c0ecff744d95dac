import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { stage } from '../host/settings/stage';
import { ourAnswer, RECORDED } from './emacs-judge';

const { raw } = String;

function staged(rule, text, options?) {
  const { open, told } = stage({ 'emacsDisplay.rules': { mine: { face: 'bold', ...rule } } });
  const { buffer, window, overlays } = open(text, options);
  const found = () => overlays().map(({ start, end }) => buffer.getText(start, end));
  return { buffer, window, found, told };
}
const emacs = (pattern, text, options?) => staged({ pattern, syntax: 'emacs' }, text, options);

describe('Emacs regexps', () => {
  it("give string-match's answers on a recorded sample of random patterns", () => {
    const sample = readFileSync(RECORDED, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(
      sample.map(([question]) => [question, ourAnswer(question)]),
      sample,
    );
  });

  it("keep Emacs's group numbers in groups and references", () => {
    const rule = {
      pattern: raw`\(?2:a\)\(?:-\)\(b\)\|\(?2:c\)`,
      syntax: 'emacs',
      groups: { 2: { display: '<$2$3>' } },
    };
    assert.equal(staged(rule, 'a-b c\n').window.lines()[0], '<ab>-b <c>');
  });

  it('take a symbol to be what the language says it is', () => {
    const foundIn = (languageId) => emacs(raw`\_<max\(?:\w\|\s_\)*\_>`, 'max-size max_x a.max', { languageId }).found();
    assert.deepEqual(foundIn('clojure'), ['max-size', 'max_x']);
    assert.deepEqual(foundIn('python'), ['max', 'max_x', 'max']);
  });

  it('find the ends of the buffer, not those of a region, as edits move them', () => {
    const { buffer, found } = emacs("\\`a\\w\\|z\\w\\'", 'a1\na2 z1\nz2');
    assert.deepEqual(found(), ['a1', 'z2']);
    buffer.replace(3, 8, 'a3 z3');
    assert.deepEqual(found(), ['a1', 'z2']);
    buffer.insert(buffer.length, '\n');
    buffer.insert(0, 'a4\n');
    assert.deepEqual(found(), ['a4']);
    buffer.delete(buffer.length - 1, buffer.length);
    buffer.delete(0, 3);
    assert.deepEqual(found(), ['a1', 'z2']);
  });

  it('run under the limits of the matcher', () => {
    const { found, told } = emacs(raw`^\(\w+ ?\)+;`, 'k'.repeat(45));
    assert.deepEqual(found(), []);
    assert.match(told().join(), /rules\.mine: Stopped in a\.txt/);
    assert.match(
      emacs(raw`\(`.repeat(5000), '')
        .told()
        .join(),
      /nested deeper than the limit/,
    );
  });

  const refused = [
    [raw`a\=`, raw`\=, which matches at point, is not supported.`],
    [raw`\cg+`, raw`\cg, which matches by the category of a character, is not supported.`],
    [raw`\s<+`, raw`\s<, which matches by a mode's comment starters, is not supported.`],
    [raw`a\s+b`, raw`\s+ names no syntax class. Whitespace is \s-`],
    ['[[:digits:]]', 'There is no class [:digits:]'],
    [raw`\(a`, raw`Unmatched \(`],
  ];
  for (const [pattern, cause] of refused) {
    it(`refuse ${pattern} by name`, () => {
      const [message] = emacs(pattern, '').told();
      assert.ok(message.startsWith('emacsDisplay.rules.mine.pattern: ') && message.includes(cause), message);
    });
  }
});

describe('a pattern that looks like another dialect', () => {
  const foreign = [
    [raw`\<\(ERR\|WARN\)\>`, 'Set "syntax" to "emacs"'],
    [raw`\(ERR\|WARN\):`, 'Set "syntax" to "emacs"'],
    [raw`\s-+`, 'Set "syntax" to "emacs"'],
    [raw`\_<nil\_>`, 'Set "syntax" to "emacs"'],
    [raw`[0-9]\{4\}`, 'Set "syntax" to "emacs"'],
    ['[[:digit:]]+', 'JavaScript has no class [:digit:]'],
    ['/word/gi', 'Leave them out'],
    ['\bword\b', raw`Write "\\b"`],
    ['(?i)word', 'set "flags" to "i"'],
    ['(?P<n>a)', '(?<name>…)'],
    [raw`\Aword`, '(?<![^])'],
  ];
  for (const [pattern, mend] of foreign) {
    it(`gets one message that names the rule and the mend: ${JSON.stringify(pattern)}`, () => {
      const [message, ...others] = staged({ pattern }, '').told();
      assert.ok(message.startsWith('emacsDisplay.rules.mine.pattern: ') && message.includes(mend), message);
      assert.deepEqual(others, []);
    });
  }

  it('is still run as JavaScript, and gets no message once its syntax is set', () => {
    const [unsaid, said] = [undefined, 'javascript'].map((syntax) =>
      staged({ pattern: raw`\<b\>`, syntax }, 'a <b> b'),
    );
    assert.deepEqual([unsaid.found(), unsaid.told().length, said.found(), said.told()], [['<b>'], 1, ['<b>'], []]);
  });

  it('is not suspected in ordinary JavaScript', () => {
    const ordinary = raw`\(.*\) \|[^|]*\| /\*.*?\*/ /usr/bin/ [\s-]+ ^\s-\s \<\/div\> \<!-- =\> \<= \\<a> \{\w+\} (\(|\||\)) \\b [:alpha:]`;
    const told = ordinary.split(' ').flatMap((pattern) => staged({ pattern }, '').told());
    assert.deepEqual(told, []);
  });

  it('is reported once to a client of the API, unless it is a RegExp', () => {
    const display = createHeadlessDisplay();
    const problems = [];
    display.onProblem(({ message }) => problems.push(message));
    const client = display.createClient('test');
    for (const pattern of [raw`\s-+`, raw`\s-+`, /\S-+/]) client.createBuffer('a').addRule({ name: 'gaps', pattern });
    display.dispose();
    assert.equal(problems.length, 1);
    assert.match(problems[0], /rule "gaps".*"emacs"/);
  });
});
