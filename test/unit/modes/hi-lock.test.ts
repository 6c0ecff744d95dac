import assert from 'node:assert/strict';
import { hiLock } from '../../../src/modes/hi-lock/declaration';
import { SavedStates } from '../../../src/modes/saved-states';
import { show } from './support';

describe('hi-lock', () => {
  async function found(kind: string, pattern: string, text: string, languageId = 'plaintext'): Promise<string[]> {
    const { buffer, lines } = await show(
      text,
      {
        'hi-lock': { highlights: [{ kind, text: pattern, face: 'hi-pink' }] },
      },
      { languageId },
    );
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

  it('takes a symbol to be what the language says it is', async () => {
    const text = '(max max-size $max max?)';
    const count = async (languageId) => (await found('symbol', 'max', text, languageId)).length;
    assert.deepEqual(
      [await count('clojure'), await count('css'), await count('c'), await count('shellscript')],
      [1, 3, 3, 4],
    );
  });

  it('takes Emacs regexps, also for whole lines', async () => {
    const highlights = [
      { kind: 'regexp', text: '\\<\\(err\\|warn\\)\\>', syntax: 'emacs', face: 'hi-pink' },
      { kind: 'lines', text: '\\([[:digit:]]\\)\\1$', syntax: 'emacs', face: 'hi-blue' },
    ];
    const { buffer, lines } = await show('ERR errs 12\nwarning 33\n', { 'hi-lock': { highlights } });
    lines();
    assert.deepEqual(
      buffer.overlaysIn(0, buffer.length).map(({ start, end }) => buffer.getText(start, end)),
      ['ERR', 'warning 33\n'],
    );
  });

  it('marks whole lines', async () => {
    assert.deepEqual(await found('lines', 'b|^d', 'abc\r\nx d\r\nde'), ['abc\r\n', 'de']);
  });
});

describe('saved highlights', () => {
  const one = { version: 1, highlights: [{ kind: 'symbol', text: 'a', face: 'hi-blue' }] };
  function storeOver(saved = new Map()) {
    const update = (key, value) => (value === undefined ? saved.delete(key) : saved.set(key, value));
    return {
      saved,
      store: new SavedStates(
        [hiLock],
        { keys: () => [...saved.keys()], get: (key) => saved.get(key), update },
        () => {},
      ),
    };
  }

  it('have a version, and follow a folder that is renamed or deleted', () => {
    const { saved, store } = storeOver();
    for (const uri of ['file:///a/x', 'file:///ab/x']) store.set(hiLock, uri, one);
    store.move('file:///a', 'file:///c');
    store.move('file:///ab');
    assert.deepEqual([...saved], [['hi-lock file:///c/x', one]]);
  });

  it('are left alone where a later version or damage has made them unreadable', () => {
    const { saved, store } = storeOver(
      new Map<string, unknown>([
        ['hi-lock a', { ...one, version: 2 }],
        ['hi-lock b', 'junk'],
      ]),
    );
    assert.deepEqual([store.get(hiLock, 'a'), store.get(hiLock, 'b'), saved.size], [undefined, undefined, 2]);
  });

  it('end with an untitled document', () => {
    const { saved, store } = storeOver();
    store.set(hiLock, 'untitled:Untitled-1', one);
    assert.deepEqual([store.get(hiLock, 'untitled:Untitled-1'), saved.size], [one, 0]);
    store.close('untitled:Untitled-1');
    assert.deepEqual(store.get(hiLock, 'untitled:Untitled-1'), undefined);
  });
});
