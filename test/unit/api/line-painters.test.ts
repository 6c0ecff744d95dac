import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';

describe('addLinePainter', () => {
  let display, buffer, window;
  beforeEach(() => {
    display = createHeadlessDisplay();
    buffer = display.createClient('test').createBuffer('a\nb\nc');
    window = buffer.openTextWindow({ height: 4 });
  });
  afterEach(() => display.dispose());

  const suffix = (text) => (lines, put) => lines.forEach(({ end }) => put(end, end, { afterString: text }));
  const shown = () => window.lines().join(' ').trim();

  it("leaves the overlays of the client's other painters alone", () => {
    const [first] = [buffer.addLinePainter(suffix('!')), buffer.addLinePainter(suffix('!'))];
    assert.equal(shown(), 'a!! b!! c!!');
    first.flush();
    assert.equal(shown(), 'a!! b!! c!!');
    first.dispose();
    assert.equal(shown(), 'a! b! c!');
  });

  it('paints a new empty last line, and leaves nothing in an empty buffer', () => {
    buffer.addLinePainter(suffix('!'));
    shown();
    buffer.insert(5, '\n');
    assert.equal(shown(), 'a! b! c! !');
    buffer.delete(0, 6);
    assert.equal(shown(), '');
  });

  it('paints an edited line with those that are joined to it, and no others', () => {
    let painted;
    buffer.addLinePainter((lines) => (painted = lines.map(({ number }) => number)), {
      isJoined: ({ number }) => number === 1,
    });
    shown();
    buffer.insert(2, 'x');
    shown();
    assert.deepEqual(painted, [0, 1]);
  });

  it('refuses bad arguments at once', () => {
    assert.throws(() => buffer.addLinePainter({}), /must be a function/);
    assert.throws(() => buffer.addLinePainter(suffix('!'), { nmae: 'x' }), /Did you mean "name"/);
  });
});
