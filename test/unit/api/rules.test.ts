import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { REACH } from '../../../src/rules/machine';
import { propertyRuns } from '../../seeded';

describe('addRule', () => {
  let display, client, problems;
  beforeEach(() => {
    display = createHeadlessDisplay();
    client = display.createClient('test');
    problems = [];
    display.onProblem(({ message }) => problems.push(message));
  });
  afterEach(() => display.dispose());

  function show(text, rules, { height = 10, onStop } = {}) {
    const buffer = client.createBuffer(text);
    const window = buffer.openTextWindow({ width: 60, height });
    const [applied] = rules.map((rule, index) => buffer.addRule({ name: `rule${index}`, onStop, ...rule }));
    const overlays = (start = 0, end = buffer.length) => (window.screen(), buffer.overlaysIn(start, end));
    const spans = (...range) =>
      overlays(...range)
        .filter((overlay) => overlay.get('face'))
        .map(({ start, end }) => [start, end]);
    return { buffer, window, applied, overlays, spans };
  }
  const bold = (pattern) => ({ pattern, properties: { face: 'bold' } });

  it('leaves empty matches alone', () =>
    assert.deepEqual(
      show('a zz b', [bold('(z*)')])
        .overlays()
        .map(({ start, end }) => [start, end]),
      [[2, 4]],
    ));

  it('refuses a bad rule at once, and names the cause', () => {
    const buffer = client.createBuffer('a');
    const refused = [
      [{ pattern: '(' }, /SyntaxError: Invalid regular expression/],
      [{ pattern: 1 }, /pattern: Expected a string or a RegExp/],
      [{ pattern: 'a', propertes: {} }, /Did you mean "properties"/],
      [{ pattern: 'a', properties: { face: 1 } }, /properties\.face/],
      [{ pattern: '(a)', groups: { 2: {} } }, /no group "2"/],
      [{ pattern: 'a', scope: '(comment' }, /selector/i],
    ];
    for (const [rule, message] of refused) assert.throws(() => buffer.addRule(rule), message);
  });

  it("goes by its client's name, and goes with its client", () => {
    const { buffer, overlays } = show('a', []);
    const other = display.createClient('other');
    other.bufferOf(buffer).addRule(bold('a'));
    assert.deepEqual(
      overlays().map((overlay) => overlay.get('source')),
      ['other'],
    );
    other.dispose();
    assert.deepEqual(overlays(), []);
  });

  it('finds a group where it matched, not where its text first occurs', () => {
    assert.deepEqual(show('ab ab ab', [{ pattern: 'ab (ab) ab', groups: { 1: { face: 'bold' } } }]).spans(), [[3, 5]]);
  });

  it('draws a group in a lookahead, outside its match', () => {
    assert.deepEqual(show('ab cd', [{ pattern: '(?=(?<last>d))', groups: { last: { face: 'bold' } } }]).spans(), [
      [4, 5],
    ]);
  });

  it('replaces each of two neighbouring matches', () => {
    assert.equal(show('x ->->', [{ pattern: '->', properties: { display: '→' } }]).window.lines()[0], 'x →→');
  });

  it('opens all of a match with point anywhere in it', () => {
    const rule = { pattern: '(\\*)\\w+(\\*)', groups: { 1: { invisible: true }, 2: { invisible: true } } };
    const seen = (reveal, point) => {
      const { window } = show('a *bold* *b*\nc', [{ ...rule, reveal }]);
      window.gotoChar(point);
      return window.lines()[0];
    };
    assert.deepEqual(
      [seen(undefined, 0), seen(undefined, 5), seen('line', 0), seen('line', 13), seen('never', 5)],
      ['a bold b', 'a *bold* b', 'a *bold* *b*', 'a bold b', 'a bold b'],
    );
  });

  it('names its overlays and its costs after the rule', () => {
    assert.equal(
      show('a', [bold('a')])
        .overlays()[0]
        .get('source'),
      'rule0',
    );
    assert.match(JSON.stringify(client.redisplayStatistics()), /rule0/);
  });

  it('settles a tie between rules the same way whichever drew last', () => {
    const { buffer, window } = show('x ab', [
      { pattern: 'ab', properties: { display: '0' } },
      { pattern: 'a.', properties: { display: '1' } },
    ]);
    assert.equal(window.lines()[0], 'x 1');
    for (const letter of 'cb') {
      buffer.replace(3, 4, letter);
      assert.equal(window.lines()[0], 'x 1');
    }
  });

  it('computes and filters per match, and again on a flush', () => {
    let least = 2;
    const propertiesOf = ({ text }) => (Number(text) >= least ? { properties: { display: `<${text}>` } } : undefined);
    const { window, applied } = show('x 1 2 3', [{ pattern: /\d/, propertiesOf }]);
    assert.equal(window.lines()[0], 'x 1 <2> <3>');
    least = 3;
    applied.flush();
    assert.equal(window.lines()[0], 'x 1 2 <3>');
  });

  it('leaves nothing when disposed, or when the text is gone', () => {
    const rule = { pattern: 'a', properties: { afterString: '!' } };
    const { buffer, window, applied, overlays } = show('a\na', [rule]);
    assert.equal(overlays().length, 2);
    buffer.delete(2, 3);
    assert.deepEqual(window.lines().slice(0, 2), ['a!', '']);
    buffer.delete(0, 2);
    assert.deepEqual(overlays(), []);
    buffer.insert(0, 'a');
    assert.equal(overlays().length, 1);
    applied.dispose();
    assert.deepEqual(overlays(), []);
  });

  it('stops a runaway rule, and goes on with the others', () => {
    const stopped = [];
    const { spans, buffer } = show(`${'k'.repeat(45)}\nok;`, [bold('^(\\w+ ?)+;'), bold('ok')], {
      onStop: (cause) => stopped.push(cause.split('.')[0]),
    });
    assert.deepEqual(spans(), [[46, 48]]);
    buffer.insert(0, 'k');
    assert.deepEqual([spans(), stopped, problems], [[[47, 49]], ['The pattern takes too long'], []]);
  });

  it('reports a runaway rule that nobody listens for', () => {
    show('k'.repeat(45), [bold('^(\\w+ ?)+;')]).spans();
    assert.match(problems.join(), /"rule0".*takes too long/);
  });

  it('does bounded work on a minified file, and finds a match across its pieces', () => {
    const { overlays, window, spans } = show('a=1;'.repeat(500_000), [bold('\\d'), bold(';a')]);
    assert.ok(overlays().length < 25_000);
    window.start = 1_003_500;
    assert.deepEqual(spans(1_003_518, 1_003_521), [
      [1_003_518, 1_003_519],
      [1_003_519, 1_003_521],
    ]);
    assert.ok(overlays().length < 50_000);
    assert.deepEqual(problems, []);
  });

  it('lays out only the edited line, though a pattern spans lines', () => {
    const { buffer, overlays } = show('x = "a" /* b\nc */\n'.repeat(4), [
      bold('"[^"]*"'),
      bold('/\\*[^]*?\\*/'),
      bold('\\w+\\s*='),
    ]);
    const laidOut = new Set();
    const when = (position) => Boolean(laidOut.add(buffer.lineAt(position).number));
    for (let line = 0; line < 8; line++)
      buffer.makeOverlay(buffer.line(line).start, buffer.line(line).start + 1, { display: { when, raise: 0 } });
    const before = overlays();
    laidOut.clear();
    buffer.insert(buffer.line(3).start + 2, 'c');
    assert.ok(overlays().every((overlay, index) => overlay === before[index]));
    assert.deepEqual([...laidOut], [3]);
  });

  it('follows an edit inside text that a match hides', () => {
    const { buffer, window } = show('A{\n1\n2\n3\n}B', [
      { pattern: '\\{([^}]*)\\}', groups: { 1: { invisible: true } }, reveal: 'never' },
    ]);
    assert.equal(window.lines()[0], 'A{}B');
    buffer.insert(6, '}');
    assert.deepEqual(window.lines().slice(0, 3), ['A{}', '3', '}B']);
  });

  const SOURCES = [
    '"[^"]*"',
    '<[^>]*>',
    '<[^]*?>',
    'a\\s+b',
    '(?<=<\\n)a+',
    'a(?=[^"]*>)',
    '^a.*$',
    '\\bab?\\b',
    '\\n\\n+',
    '[^"]+"',
  ];

  function agreesUnderEdits({ padding, newline, numRuns }) {
    const piece = fc
      .array(fc.constantFrom('a', 'b', ' ', '"', '<', '>', newline, newline, padding), { maxLength: 6 })
      .map((parts) => parts.join(''));
    const place = fc.nat(1000).map((each) => each / 1000);
    const step = fc.record({
      at: place,
      length: fc.nat(5),
      text: piece,
      scroll: fc.option(place, { freq: 2 }),
      looks: fc.boolean(),
    });
    const property = fc.property(
      fc.constantFrom(...SOURCES),
      fc.array(piece, { maxLength: 14, size: 'max' }),
      fc.array(step, { maxLength: 8 }),
      (source, pieces, steps) => {
        const { buffer, window, spans } = show(pieces.join(''), [bold(source)], { height: 5 });
        const whole = (offset) =>
          buffer.getText(offset - 1, offset + 1) === '\r\n' ? offset + 1 : Math.min(offset, buffer.length);
        const check = () => {
          const [{ start, end }] = window.visibleRanges;
          const text = buffer.getText().replaceAll(newline, '\n');
          const offsetOf = (index) => text.slice(0, index).replaceAll('\n', newline).length;
          const matches = [...text.matchAll(new RegExp(source, 'gm'))];
          fc.pre(matches.every(([match]) => match.length < REACH));
          const shows = ([from, to]) => from < end && to > start;
          assert.deepEqual(
            spans().filter(shows),
            matches.map((match) => [offsetOf(match.index), offsetOf(match.index + match[0].length)]).filter(shows),
          );
        };
        check();
        for (const { at, length, text, scroll, looks } of steps) {
          const start = whole(Math.floor(at * buffer.length));
          buffer.replace(start, whole(start + length), text);
          if (scroll !== null) window.start = buffer.lineAt(Math.floor(scroll * buffer.length)).start;
          if (looks) check();
        }
        check();
        buffer.dispose();
      },
    );
    fc.assert(property, propertyRuns(1, numRuns));
    assert.deepEqual(problems, []);
  }

  it('shows what a search of the whole text finds, after any edits and scrolls', () =>
    agreesUnderEdits({ padding: 'x', newline: '\n', numRuns: 120 }));
  it('does so with CRLF', () => agreesUnderEdits({ padding: 'x', newline: '\r\n', numRuns: 60 }));
  it('does so in a text of many regions', () =>
    agreesUnderEdits({ padding: `${'x'.repeat(50)}\n`.repeat(12), newline: '\n', numRuns: 60 }));
});
