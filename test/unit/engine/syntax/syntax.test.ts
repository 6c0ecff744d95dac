import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createHeadlessDisplay } from '../../../../src/api/headless';
import { MAX_LINE_LENGTH, REACH } from '../../../../src/engine/syntax/line-tokens';
import { propertyRuns } from '../../../seeded';
import { grammarFile, testGrammars } from './grammars';

/** A clock that runs only when told to, and on which a line takes `lineTime` to tokenize. */
function setUp({ grammars = testGrammars(), lineTime = 0 } = {}) {
  const queue = [];
  const counts = { loads: 0, lines: 0, longest: 0, time: 0 };
  const clock = {
    now: () => counts.time,
    defer: (callback) => queue.push(callback),
    after: (_, callback) => (queue.push(callback), () => undefined),
  };
  const loading = [];
  const load = async (languageId) => {
    counts.loads++;
    const grammar = await grammars.load(languageId);
    const tokenize = (line, state) => {
      Object.assign(counts, {
        lines: counts.lines + 1,
        longest: Math.max(counts.longest, line.length),
        time: counts.time + lineTime,
      });
      return grammar.tokenize(line, state);
    };
    return { initial: grammar.initial, tokenize };
  };
  const display = createHeadlessDisplay({
    clock,
    grammars: { has: (id) => grammars.has(id), load: (id) => loading[loading.push(load(id)) - 1] },
  });
  const problems = [];
  display.onProblem(({ message }) => problems.push(message));
  const client = display.createClient('test');
  const loaded = () => Promise.allSettled(loading).then(() => new Promise(setImmediate));
  const idle = () => {
    while (queue.length > 0) queue.shift()();
  };

  /** Shows a buffer in which each `x` in a comment is drawn as `C`. */
  const show = (text, { languageId = 'javascript', height = 10, line = 0 } = {}) => {
    const buffer = client.createBuffer(text, { languageId });
    buffer.addFontificationFunction(({ start, end }) => {
      buffer.removeOverlays({ start, end });
      for (const { index } of buffer.getText(start, end).matchAll(/x/g)) {
        if (buffer.matchesScope(start + index, 'comment'))
          buffer.makeOverlay(start + index, start + index + 1, { display: 'C' });
      }
    });
    const window = buffer.openTextWindow({ width: 60, height });
    window.start = buffer.line(line).start;
    return { buffer, window, lines: () => window.lines().filter(Boolean) };
  };
  const ready = async (...args) => {
    const shown = show(...args);
    shown.lines();
    await loaded();
    shown.lines();
    return shown;
  };
  return { client, counts, problems, loaded, idle, show, ready };
}

describe('scopes', () => {
  it('loads nothing until something asks', () => {
    const { show, counts } = setUp();
    const { buffer, lines } = show('// nothing to ask about');
    lines();
    assert.equal(buffer.hasGrammar, true);
    assert.equal(counts.loads, 0);
  });

  it('does not know at first, and calls the asker again once it does', async () => {
    const { show, loaded } = setUp();
    const { buffer, lines } = show('x // x');
    assert.deepEqual(lines(), ['x // x']);
    assert.equal(buffer.matchesScope(5, 'comment'), undefined);
    await loaded();
    assert.deepEqual(lines(), ['x // C']);
    assert.deepEqual(buffer.scopesAt(2), ['source.js', 'comment.line', 'punctuation.definition.comment']);
  });

  it('takes a language without a grammar for code', () => {
    const buffer = setUp().client.createBuffer('// x', { languageId: 'plaintext' });
    assert.deepEqual(
      [buffer.hasGrammar, buffer.matchesScope(3, 'code'), buffer.matchesScope(3, 'comment'), buffer.scopesAt(3)],
      [false, true, false, []],
    );
  });

  it('tokenizes and lays out only the edited line, in the same cycle', async () => {
    const { ready, idle, counts, client } = setUp();
    const { buffer, lines } = await ready('// x\n'.repeat(8));
    idle();
    const before = { lines: counts.lines, laidOut: client.redisplayStatistics().linesLaidOut };
    buffer.insert(9, 'x');
    assert.equal(lines()[1], '// CC');
    assert.equal(counts.lines - before.lines, 1);
    assert.equal(client.redisplayStatistics().linesLaidOut - before.laidOut, 1);
  });

  it('follows a comment that is opened and closed on a line that nobody asked about', async () => {
    const { buffer, lines } = await setUp().ready(`a\r\n${'\r\n'.repeat(30)}x`, { height: 40 });
    buffer.insert(0, '/*');
    assert.deepEqual(lines(), ['/*a', 'C']);
    buffer.insert(3, '*/');
    assert.deepEqual(lines(), ['/*a*/', 'x']);
  });

  it('guesses after a far jump, with bounded work, and corrects the guess in idle time', async () => {
    const { ready, idle, counts } = setUp();
    const { lines } = await ready(`/*\n${'x\n'.repeat(20_000)}`, { line: 10_000, height: 2 });
    assert.deepEqual(lines(), ['x', 'x']);
    assert.ok(counts.lines < 1000 + REACH, `${counts.lines} lines`);
    idle();
    assert.deepEqual(lines(), ['C', 'C']);
  });

  it('yields in slices, and shows no frame with an answer missing', async () => {
    const { show, loaded, client } = setUp({ lineTime: 1 });
    const { buffer } = show(`${'a\n'.repeat(40)}// x`, { height: 50 });
    client.redisplay();
    await loaded();
    let cycles = 1;
    while (!client.redisplay()) cycles++;
    assert.equal(buffer.overlaysIn(0, buffer.length).length, 1);
    assert.ok(cycles >= 5, `${cycles} cycles`);
    assert.ok(client.redisplayStatistics().longestStretch <= 8);
  });

  it('reads only the start of a very long line, whose last token goes on', async () => {
    const { ready, counts } = setUp();
    const { buffer } = await ready(`x = "${'a'.repeat(1_000_000)}"\n// x`);
    assert.equal(buffer.matchesScope(500_000, 'string'), true);
    assert.equal(buffer.matchesScope(buffer.length - 1, 'comment'), true);
    assert.equal(counts.longest, MAX_LINE_LENGTH);
  });

  it('tells those who ask outside fontification', async () => {
    const { client, loaded, idle } = setUp();
    const buffer = client.createBuffer('// x', { languageId: 'javascript' });
    const answers = [buffer.matchesScope(3, 'comment')];
    buffer.onDidChangeScopes(() => answers.push(buffer.matchesScope(3, 'comment')));
    await loaded();
    idle();
    assert.deepEqual(answers, [undefined, true]);
  });

  it('uses embedded and injected grammars, and survives a broken injection', async () => {
    const script = {
      begin: '<py>',
      end: '</py>',
      contentName: 'meta.embedded.block.python',
      patterns: [{ include: 'source.python' }],
    };
    const grammars = testGrammars(
      grammarFile('text.page', { patterns: [script] }, { language: 'page' }),
      grammarFile(
        'text.ticket',
        { injectionSelector: 'L:meta.embedded', patterns: [{ match: 'T-1', name: 'markup.ticket' }] },
        { injectTo: ['text'] },
      ),
      grammarFile('text.broken', {}, { injectTo: ['text.page'], read: () => Promise.resolve('{') }),
    );
    const { buffer, lines } = await setUp({ grammars }).ready('# x <py>T-1 # x', { languageId: 'page' });
    assert.deepEqual(lines(), ['# x <py>T-1 # C']);
    assert.equal(buffer.matchesScope(8, 'markup.ticket'), true);
  });

  const fail = () => assert.fail('the cause');
  for (const [fault, grammars] of Object.entries({
    'cannot be read': testGrammars(grammarFile('source.bad', {}, { language: 'bad', read: fail })),
    'fails on a line': { has: () => true, load: () => Promise.resolve({ tokenize: fail }) },
  })) {
    it(`reports a grammar that ${fault}, and goes on without it`, async () => {
      const { ready, problems } = setUp({ grammars });
      const { buffer, lines } = await ready('x', { languageId: 'bad' });
      assert.deepEqual([lines(), buffer.hasGrammar, buffer.matchesScope(0, 'code')], [['x'], false, true]);
      assert.equal(problems.length, 1);
      assert.match(problems[0], /grammar for bad cannot be used.*: the cause/);
    });
  }

  it('shows after any edits and scrolling what a fresh buffer shows', async () => {
    const text = fc
      .array(fc.constantFrom('x', 'x\n', '\n', '/*', '*/', '//', '`', '${', '}', 'x\n'.repeat(20), '\n'.repeat(70)), {
        maxLength: 8,
      })
      .map((parts) => parts.join(''));
    const edit = fc.record({ at: fc.nat(), length: fc.nat(6), text });
    const step = fc.record({
      edits: fc.array(edit, { maxLength: 3 }),
      scroll: fc.option(fc.nat()),
      rests: fc.boolean(),
    });
    const grammars = testGrammars();
    await fc.assert(
      fc.asyncProperty(text, fc.array(step, { maxLength: 10 }), async (initial, steps) => {
        const { ready, idle } = setUp({ grammars });
        const { buffer, window } = await ready(`x${initial}`);
        for (const { edits, scroll, rests } of steps) {
          for (const { at, length, text } of edits) {
            const start = at % (buffer.length + 1);
            buffer.replace(start, Math.min(start + length, buffer.length), text);
          }
          if (scroll !== null) window.start = buffer.line(scroll % buffer.lineCount).start;
          window.lines();
          if (rests) idle();
        }
        const fresh = await ready(buffer.getText());
        for (let line = 0; line < buffer.lineCount; line += 10) {
          window.start = fresh.window.start = buffer.line(line).start;
          idle();
          assert.deepEqual(window.lines(), fresh.window.lines());
        }
      }),
      propertyRuns(6, 20),
    );
  });
});

describe('font lock outside Emacs View', () => {
  const styles = (window) =>
    window
      .screen()[0]
      .filter(({ text }) => text.trim())
      .map(({ text, foreground, italic }) => [text.trim(), foreground, italic]);
  const plain = 'theme:editor.foreground';

  it('shows only customized faces and their heirs, for as long as they are customized', async () => {
    const { client, ready, loaded, counts } = setUp();
    const { window } = await ready('let a // b');
    assert.equal(counts.loads, 0);
    const custom = client.setFaceSpec('font-lock-comment-face', { slant: 'italic' });
    window.lines();
    await loaded();
    assert.deepEqual(styles(window), [
      ['let a', plain, false],
      ['// b', plain, true],
    ]);
    custom.dispose();
    assert.deepEqual(styles(window), [['let a // b', plain, false]]);
  });

  it('merges beneath text properties and overlays of any priority', async () => {
    const { client, ready } = setUp();
    client.setFaceSpec('font-lock-comment-face', { slant: 'italic', foreground: 'red' });
    const { buffer, window } = await ready('//ab');
    buffer.putTextProperty(2, 3, 'face', { foreground: 'blue' });
    buffer.makeOverlay(3, 4, { face: { foreground: 'white' }, priority: -1000 });
    assert.deepEqual(styles(window), [
      ['//', '#ff0000', true],
      ['a', '#0000ff', true],
      ['b', '#ffffff', true],
    ]);
    assert.deepEqual(buffer.textPropertiesAt(0), {});
  });
});
