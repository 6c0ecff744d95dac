import assert from 'node:assert/strict';
import { HighlightStore } from '../../../src/modes/hi-lock/patterns';
import { show } from './support';

describe('hi-lock', () => {
  async function found(kind: string, pattern: string, text: string): Promise<string[]> {
    const { buffer, lines } = await show(text, {
      'hi-lock': { highlights: [{ kind, text: pattern, face: 'hi-pink' }] },
    });
    lines();
    return buffer.overlaysIn(0, buffer.length).map(({ start, end }) => buffer.getText(start, end));
  }

  it('matches in any case unless there is a capital', async () => {
    assert.deepEqual(await found('regexp', 'err\\S', 'Err1 err2'), ['Err1', 'err2']);
    assert.deepEqual(await found('regexp', 'Err\\d', 'Err1 err2'), ['Err1']);
  });

  it('takes a phrase literally, across any blanks', async () => {
    assert.deepEqual(await found('phrase', 'a.b  c', 'A.b\n  c, axb c'), ['A.b\n  c']);
  });

  it('matches a symbol whole', async () => {
    assert.deepEqual(await found('symbol', '$é', '$é $éa a$é $É ($é)'), ['$é', '$é']);
  });

  it('marks whole lines', async () => {
    assert.deepEqual(await found('lines', 'b|^d', 'abc\r\nx d\r\nde'), ['abc\r\n', 'de']);
  });
});

describe('saved highlights', () => {
  const one = [{ kind: 'symbol', text: 'a', face: 'hi-blue' }] as const;
  function storeOver(saved = new Map()) {
    const update = (key, value) => (value === undefined ? saved.delete(key) : saved.set(key, value));
    return {
      saved,
      store: new HighlightStore({ keys: () => [...saved.keys()], get: (key) => saved.get(key), update }, () => {}),
    };
  }

  it('have a version, and follow a folder that is renamed or deleted', () => {
    const { saved, store } = storeOver();
    for (const uri of ['file:///a/x', 'file:///ab/x']) store.set(uri, one);
    store.move('file:///a', 'file:///c');
    store.move('file:///ab');
    assert.deepEqual([...saved], [['hi-lock file:///c/x', { version: 1, highlights: one }]]);
  });

  it('are left alone where a later version or damage has made them unreadable', () => {
    const { saved, store } = storeOver(
      new Map<string, unknown>([
        ['hi-lock a', { version: 2, highlights: one }],
        ['hi-lock b', 'junk'],
      ]),
    );
    assert.deepEqual([store.get('a'), store.get('b'), saved.size], [[], [], 2]);
  });

  it('end with an untitled document', () => {
    const { saved, store } = storeOver();
    store.set('untitled:Untitled-1', one);
    assert.deepEqual([store.get('untitled:Untitled-1'), saved.size], [one, 0]);
    store.close('untitled:Untitled-1');
    assert.deepEqual(store.get('untitled:Untitled-1'), []);
  });
});
