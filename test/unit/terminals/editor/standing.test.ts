import assert from 'node:assert/strict';
import { Rope } from '../../../../src/engine/buffer/rope';
import { enclosingLines } from '../../../../src/terminals/editor/standing/enclosing';
import { StandingRanges } from '../../../../src/terminals/editor/standing/ranges';
import { BUDGET, Survey } from '../../../../src/terminals/editor/standing/survey';
import { seedCount, seeded } from '../../../seeded';
import { recordingTerminal, stage } from '../../engine/stage';

const HIDDEN = { key: 'hidden' };
const SECRET = /<[a-z]+>/g;

/** A window whose survey sends to decorators that only keep what they are shown. An edit leaves them all in doubt. */
function surveyed(text) {
  const { clock, buffer, engine, problems } = stage(text, { height: 1 });
  const window = engine.display.openWindow(engine.buffer, recordingTerminal({ visible: [] }));
  const screen = { top: 0, rangesSent: 0 };
  const ranges = new StandingRanges(engine.buffer, () => ({
    coordinates: [],
    isInDoubt: false,
    show(decorations) {
      Object.assign(this, { coordinates: decorations.get(HIDDEN.key)?.coordinates ?? [], isInDoubt: false });
      screen.rangesSent += this.coordinates.length / 4;
    },
    dispose() {},
  }));
  engine.buffer.onEdit(() => ranges.decorators.forEach((decorator) => (decorator.isInDoubt = true)));
  const survey = new Survey(window, ranges, {
    display: engine.display,
    isReady: () => true,
    top: () => screen.top,
    concealersOf: ({ start, line }) =>
      line.elements
        .filter(({ kind }) => kind === 'hidden')
        .map((element) => ({ brush: HIDDEN, isLocal: false, start: start + element.start, end: start + element.end })),
    onSent() {},
  });
  /** The texts of the ranges that have been sent, by their offsets, once nothing is left to do. */
  const hidden = () => {
    survey.show([]);
    clock.settle();
    assert.deepEqual(problems, []);
    const { text } = engine.buffer;
    const numbers = ranges.decorators.flatMap(({ coordinates }) => coordinates);
    const offset = (index) => text.startOfLine(numbers[index]) + numbers[index + 1];
    return Array.from({ length: numbers.length / 4 }, (_, n) => [
      offset(4 * n),
      text.slice(offset(4 * n), offset(4 * n + 2)),
    ]);
  };
  return { buffer, screen, survey, hidden };
}

const hide = (buffer, pattern = SECRET) =>
  buffer.addRule({ pattern: pattern.source, reveal: 'never', properties: { display: '•' } });
const matchesIn = (buffer, pattern = SECRET) => [...buffer.getText().matchAll(pattern)].map((m) => [m.index, m[0]]);

describe('standing ranges', () => {
  it('are those of the whole file after random edits', () => {
    for (let seed = 1; seed <= seedCount(2); seed++) {
      const random = seeded(seed);
      const pattern = seed % 2 ? SECRET : /<[a-z\n]{1,9}>/g;
      const words = (count) =>
        Array.from({ length: count }, () => ['<ab>', '<ab>', '<', '>', 'c', ' ', '\n'][random(7)]).join('');
      const { buffer, screen, hidden } = surveyed(words(4000));
      hide(buffer, pattern);
      for (let round = 0; round < 8; round++) {
        assert.deepEqual(hidden(), matchesIn(buffer, pattern), `seed ${seed}, round ${round}`);
        for (let edits = random(3); edits >= 0; edits--) {
          const [start, size] = [random(buffer.length), random(5) === 0 ? 3000 : 4];
          buffer.replace(start, Math.min(start + random(size), buffer.length), words(random(size)));
        }
        screen.top = random(buffer.length);
      }
    }
  });

  it('run only the functions that conceal, and follow a rule that goes', () => {
    const { buffer, hidden } = surveyed('a <b>\n'.repeat(2000));
    let reached = 0;
    buffer.addFontificationFunction(({ end }) => void (reached = Math.max(reached, end)));
    const rule = hide(buffer);
    assert.equal(hidden().length, 2000);
    assert.ok(reached < 2000);
    rule.dispose();
    assert.deepEqual(hidden(), []);
  });

  it('send one band for one change', () => {
    const { buffer, screen, hidden } = surveyed('a <b>\n'.repeat(5000));
    hide(buffer);
    hidden();
    screen.rangesSent = 0;
    buffer.makeOverlay(12_000, 12_001, { invisible: true });
    assert.equal(hidden().length, 5001);
    assert.ok(screen.rangesSent <= 1000);
  });

  it('keep to the budget, around the screen', () => {
    const { buffer, screen, survey, hidden } = surveyed('a <b>\n'.repeat(1.5 * BUDGET));
    hide(buffer);
    for (const top of [0, buffer.length - 6]) {
      screen.top = top;
      survey.followJump();
      const offsets = hidden().map(([offset]) => offset);
      assert.ok(Math.abs(offsets.length - BUDGET) <= 1000, `${offsets.length} ranges`);
      assert.equal(offsets.filter((offset) => Math.abs(offset - top - 2) < 6 * 2000).length, 2000);
    }
  });

  it('are sent about once each as they are found', () => {
    const { buffer, screen, hidden } = surveyed('a <b> and some text\n'.repeat(8000));
    hide(buffer);
    assert.equal(hidden().length, 8000);
    assert.ok(screen.rangesSent < 2 * 8000, `${screen.rangesSent} ranges`);
  });

  it('send only those of the screen at once, after a jump past the budget', () => {
    const { buffer, screen, survey, hidden } = surveyed('a <b>\n'.repeat(1.5 * BUDGET));
    hide(buffer);
    for (const top of [buffer.length - 6, 0]) {
      hidden();
      Object.assign(screen, { top, rangesSent: 0 });
      const concealer = { brush: HIDDEN, isLocal: false, start: top + 2, end: top + 5 };
      survey.show([{ start: top, end: top + 6, concealers: [concealer] }]);
      assert.equal(screen.rangesSent, 1);
    }
  });
});

describe('the lines that sticky scroll may show', () => {
  const enclosing = (source, languageId?) => {
    const text = Rope.of(source);
    return enclosingLines(text, source.indexOf('TOP'), languageId).map(({ start, end }) => text.slice(start, end));
  };

  it('are those that are indented less, however far above', () => {
    const body = '    x\n\n'.repeat(10_000);
    const source = `class A\n{\n  f() {\n${body}  }\n  g(\n    a,\n  ) {\n${body}    TOP\n${body}`;
    assert.deepEqual(enclosing(source), ['class A', '  g(']);
  });

  it('take in a header that lies beneath sticky scroll', () => {
    assert.deepEqual(enclosing('a\n  TOP\n  b\n    c\n    d\n    e\n    f\n'), ['a', '  b']);
  });

  it('are the headings in Markdown', () => {
    const source = `# One\n## Two\n### Deep\n## Three\ntext\nTOP\n${'text\n'.repeat(9)}`;
    assert.deepEqual(enclosing(source, 'markdown'), ['# One', '## Three']);
    assert.deepEqual(enclosing(source, 'python'), []);
  });
});
