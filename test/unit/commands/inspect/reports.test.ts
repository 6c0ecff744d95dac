import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../../src/api/headless';
import { windowOf } from '../../../../src/api/context';
import { plainTextOf } from '../../../../src/engine/layout/strings';
import { describeChar } from '../../../../src/commands/inspect/describe-char';
import { parseTyped, variantFor, withAttribute } from '../../../../src/commands/inspect/face-choices';
import { statisticsReport } from '../../../../src/commands/inspect/statistics';

const textOf = (report) => plainTextOf(report).replace(/ +/g, ' ').replace(/^ /gm, '');

describe('Describe Char', () => {
  function setUp(text) {
    const client = createHeadlessDisplay().createClient('mine');
    const buffer = client.createBuffer(text, { name: 'a.txt' });
    const window = buffer.openTextWindow();
    return {
      client,
      buffer,
      describeAt: (position, scopes = []) =>
        textOf(describeChar({ context: windowOf(window).context, position, scopes, customize: () => undefined })),
    };
  }

  it('lists each code point of a character, and names invisible ones', () => {
    const { describeAt } = setUp('😀e\u0301\u202e');
    assert.match(describeAt(0), /^Character 😀 at a.txt 1:1, offset 0\nU\+1F600 symbol UTF-8 F0 9F 98 80\n/);
    assert.match(describeAt(2), /U\+0065 lower-case letter UTF-8 65\nU\+0301 combining mark UTF-8 CC 81/);
    assert.match(describeAt(4), /^Character at .*\nU\+202E format control/);
    assert.match(describeAt(5), /^The end of a.txt/);
  });

  it('says who set each property, and which face gave each attribute', () => {
    const { buffer, describeAt } = setUp('abc');
    const loop = {};
    loop.self = loop;
    buffer.addTextProperties(0, 3, { face: ['italic', 'warning'], loop });
    buffer.makeOverlay(1, 2, { face: 'error', priority: 5, source: 'todo' });
    const text = describeAt(1, ['source.js', 'comment.line']);
    assert.match(
      text,
      /error sample overlay of mine \(todo\)\nitalic sample text property of mine\nwarning sample text property of mine\nfont-lock-comment-face sample font lock; not used/,
    );
    assert.match(
      text,
      /foreground "theme:editorError.foreground" from error, over warning\nslant "italic" from italic\n/,
    );
    assert.match(text, /1:2 to 1:3, set by mine \(todo\)\nface "error"\npriority 5\n/);
    assert.match(text, /loop \(object\) set by mine/);
    assert.match(text, /innermost first\ncomment.line\nsource.js/);
  });
});

describe('Show Redisplay Statistics', () => {
  it('shows the paths that cycles took and what each function cost', () => {
    const client = createHeadlessDisplay().createClient('mine');
    const buffer = client.createBuffer('a\nb', { name: 'a.txt' });
    buffer.addFontificationFunction(() => undefined, { name: 'todo' });
    const window = buffer.openTextWindow();
    window.lines();
    buffer.insert(0, 'x');
    window.lines();
    const text = textOf(statisticsReport(client.redisplayStatistics(), () => undefined));
    assert.match(text, /mine todo 2 [\d.]+ ms/);
    assert.match(text, /\nlines 1 [\d.]+ ms a.txt\nall 2 [\d.]+ ms a.txt\n$/);
  });
});

describe('Customize Face', () => {
  it('changes an attribute where the current theme would otherwise hide the change', () => {
    const spec = { weight: 'bold', light: { foreground: 'black' }, dark: { foreground: 'white' } };
    const change = (attribute, value) =>
      withAttribute(spec, variantFor(spec, attribute, { background: 'dark', contrast: 'normal' }), attribute, value);
    assert.deepEqual(change('foreground', 'red'), { ...spec, dark: { foreground: 'red' } });
    assert.deepEqual(change('slant', 'italic'), { ...spec, slant: 'italic' });
  });

  it('reads what is typed as JSON, or else as a string', () =>
    assert.deepEqual(['1.2', ' #ff0 ', '{"style": "wave"}'].map(parseTyped), [1.2, '#ff0', { style: 'wave' }]));
});
