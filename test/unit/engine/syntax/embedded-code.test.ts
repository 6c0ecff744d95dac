import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../../src/api/headless';
import { EmbeddedCode } from '../../../../src/engine/syntax/embedded-code';
import { eventually } from '../../../workbench/harness/polling';
import { testGrammars } from './grammars';

describe('code inside other text', () => {
  it('gives a fontification function the faces of each line once the grammar has loaded', async () => {
    const display = createHeadlessDisplay({ grammars: testGrammars() });
    const buffer = display.createClient('test').createBuffer('prose');
    let runs;
    buffer.addFontificationFunction(() => void (runs = buffer.fontLockLines(['let a /*', 'let'], 'javascript')));
    buffer.openTextWindow().lines();
    assert.equal(runs, undefined);
    const run = (start, end, face) => ({ start, end, faces: [`font-lock-${face}-face`] });
    await eventually(() =>
      assert.deepEqual(runs, [[run(0, 3, 'keyword'), run(6, 8, 'comment')], [run(0, 3, 'comment')]]),
    );
    assert.deepEqual(buffer.fontLockLines(['a'], 'unheard-of'), []);
    assert.throws(() => buffer.fontLockLines('a' as never, 'javascript'), /lines/);
    display.dispose();
  });

  it('goes on where time ran out, and reads again only the lines that changed', async () => {
    const grammar = await testGrammars().load('javascript');
    const read = [];
    const code = new EmbeddedCode({
      initial: grammar.initial,
      tokenize: (line, entry) => (read.push(line), grammar.tokenize(line, entry)),
    });
    const answers = [1, 2, 3].map(() => code.tokensOf(['a', 'b', 'c'], () => false)?.length);
    assert.deepEqual(answers, [undefined, undefined, 3]);
    code.tokensOf(['a', 'bx', 'c'], () => true);
    assert.deepEqual(read, ['a', 'b', 'c', 'bx']);
  });
});
