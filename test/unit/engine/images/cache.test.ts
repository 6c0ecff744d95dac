import assert from 'node:assert/strict';
import { SYSTEM_CLOCK } from '../../../../src/api/headless';
import { createApi } from '../../../../src/api/client';
import { contextOf } from '../../../../src/api/context';
import type { Buffer } from '../../../../src/api/types';
import { Display } from '../../../../src/engine/display';
import { EVICTION_DELAY, GRACE, ImageCache, MAX_CACHED_IMAGES } from '../../../../src/engine/images/cache';
import { embedded, load, markupOf } from './reading';
import { bytes, SAMPLES, solidPng, XBM } from './samples';

/** A display whose files, watchers and time are the test's. */
function setUp(files = {}) {
  const world = { files, reads: [], watchers: new Set<{ file: string; onChange: () => void }>(), time: 0 };
  const display = new Display(
    { ...SYSTEM_CLOCK, now: () => world.time },
    {
      async read(file, base) {
        world.reads.push(file);
        const path = (base ?? '').replace(/[^/]*$/, '') + file;
        if (!files[path]) throw new Error('there is no such file');
        return { bytes: files[path], uri: path };
      },
      watch(file, _, onChange) {
        if (file.startsWith('file:////')) throw new Error('not a URI');
        const watcher = { file, onChange };
        world.watchers.add(watcher);
        return { dispose: () => world.watchers.delete(watcher) };
      },
    },
  );
  const client = createApi({
    display,
    documents: { bufferOf: ({ uri }) => display.createBuffer('x', { name: 'a', uri }) },
  } as never).createClient('test');

  /** Shows an image, and gives a function for its picture as it is now. */
  const show = (image, properties = {}, buffer: Buffer = client.createBuffer('x')) => {
    buffer.makeOverlay(0, 1, { display: { image }, ...properties });
    const window = buffer.openTextWindow({ graphic: true });
    const now = () => {
      window.screen();
      return display.windowsOf(contextOf(buffer).buffer)[0].pictures[0];
    };
    const loaded = async () => {
      now();
      await client.findImage([image], { buffer });
      return now();
    };
    return { now, loaded, window, close: () => contextOf(buffer).buffer.kill() };
  };
  return { world, display, client, show };
}

describe('the image cache', () => {
  it('shows a hollow box for a name that cannot be watched', async () => {
    const { problem } = await setUp().show({ file: 'file:////a.png' }).loaded();
    assert.match(problem, /^Cannot show image file:/);
  });

  it('shows a blank until the image has loaded, and reads a file once', async () => {
    const { world, show } = setUp({ 'a.png': SAMPLES.png });
    const [small, large] = [show({ file: 'a.png' }), show({ file: 'a.png', scale: 2 })];
    assert.equal(small.now().isLoading, true);
    assert.deepEqual([(await small.loaded()).width, (await large.loaded()).width, world.reads], [16, 32, ['a.png']]);
  });

  it('tells files of one name in two folders apart', async () => {
    const { client, show } = setUp({ 'one/a.png': solidPng('#000000', 1), 'two/a.png': solidPng('#000000', 2) });
    const widthIn = async (uri) =>
      (await show({ file: 'a.png' }, {}, client.bufferOf({ uri, languageId: 'markdown' })).loaded()).width;
    assert.deepEqual([await widthIn('one/x.md'), await widthIn('two/x.md')], [1, 2]);
  });

  it('follows a file that appears, changes and goes, and never blinks', async () => {
    const { world, show } = setUp();
    const image = show({ file: 'a.png' });
    const change = (data) => {
      const before = image.now();
      world.files['a.png'] = data;
      for (const { onChange } of world.watchers) onChange();
      assert.equal(image.now(), before);
      return image.loaded();
    };
    assert.equal((await image.loaded()).problem, 'Cannot show image a.png: there is no such file');
    assert.equal((await change(solidPng('#000000', 3))).width, 3);
    assert.equal((await change(solidPng('#000000', 5))).width, 5);
    assert.equal(image.now(), await change(solidPng('#000000', 5)));
    assert.notEqual(image.now().uri, (await change(solidPng('#ffffff', 5))).uri);
    assert.match((await change(undefined)).problem, /no such file/);
  });

  it('paints a bitmap in the colour of its face or spec', async () => {
    const { show } = setUp();
    const inkOf = async (spec, face?) =>
      /fill="(#\w+)" mask/.exec(markupOf((await show({ data: XBM, ...spec }, { face }).loaded()).uri))[1];
    assert.equal(await inkOf({}), '#d4d4d4');
    assert.equal(await inkOf({}, { background: 'blue', inverseVideo: true }), '#0000ff');
    assert.equal(await inkOf({ foreground: 'Red' }, { foreground: 'blue' }), '#ff0000');
  });

  it("leaves a theme's colour to the terminal, for an image that has no other", async () => {
    const { show } = setUp();
    const tintOf = async (spec) => (await show(spec, { face: { foreground: 'theme:accent' } }).loaded()).tint;
    const outline = '<svg fill="none"><path stroke = "currentColor"/></svg>';
    for (const spec of [{ data: XBM }, { data: outline }, { file: 'gone' }])
      assert.equal(await tintOf(spec), 'theme:accent');
    for (const spec of [{ data: XBM, relief: 1 }, { data: outline, css: 'path { fill: red }' }, { data: SAMPLES.svg }])
      assert.equal(await tintOf(spec), undefined);
  });

  it('sizes an em by the face', async () => {
    assert.equal(
      (
        await setUp()
          .show({ data: SAMPLES.png, height: { em: 1 } }, { face: { height: 2 } })
          .loaded()
      ).height,
      28,
    );
  });

  it('shows a hollow box for an image that is scaled past the limit', async () => {
    assert.match(
      (await setUp().show({ data: SAMPLES.png, width: 16_000, scale: 2 }).loaded()).problem,
      /limit is 16384/,
    );
  });

  it('loads again what is flushed, and only that', async () => {
    const { world, client, show } = setUp({ 'a.png': SAMPLES.png, 'b.png': SAMPLES.png });
    const [a, b] = [show({ file: 'a.png' }), show({ file: 'b.png' })];
    await Promise.all([a.loaded(), b.loaded()]);
    world.files['a.png'] = solidPng('#000000', 3);
    client.imageFlush({ file: 'a.png', scale: 2 });
    assert.deepEqual(bytes(embedded((await a.loaded()).uri)[0]), world.files['a.png']);
    client.clearImageCache('b.png');
    await Promise.all([a.loaded(), b.loaded()]);
    assert.deepEqual(world.reads.toSorted(), ['a.png', 'a.png', 'b.png', 'b.png']);
    client.clearImageCache();
    assert.deepEqual([client.imageCacheSize(), world.watchers.size], [0, 0]);
  });

  it('lets go when the last buffer that showed an image closes', async () => {
    const { world, client, show } = setUp({ 'a.png': SAMPLES.png });
    const [first, second] = [show({ file: 'a.png' }), show({ file: 'a.png' })];
    await Promise.all([first.loaded(), second.loaded()]);
    first.close();
    assert.ok(client.imageCacheSize() > SAMPLES.png.length);
    second.close();
    assert.deepEqual([client.imageCacheSize(), world.watchers.size], [0, 0]);
  });

  it('evicts by age what no window shows', async () => {
    const { world, display, show } = setUp({ shown: SAMPLES.png, hidden: SAMPLES.png });
    const [shown, hidden] = [show({ file: 'shown' }), show({ file: 'hidden' })];
    await Promise.all([shown.loaded(), hidden.loaded()]);
    hidden.window.dispose();
    const keptAt = (time) => {
      world.time = time;
      display.images.sweep();
      return [...world.watchers].map(({ file }) => file);
    };
    assert.deepEqual([keptAt(EVICTION_DELAY - 1), keptAt(EVICTION_DELAY)], [['shown', 'hidden'], ['shown']]);
  });

  it('evicts the least recently used beyond its count', async () => {
    const { world, display, client } = setUp();
    await client.findImage(Array.from({ length: MAX_CACHED_IMAGES + 2 }, (_, file) => ({ file: String(file) })));
    world.time = 1;
    await client.findImage([{ file: '0' }]);
    world.time += GRACE;
    display.images.sweep();
    assert.deepEqual(
      [world.watchers.size, ...[...world.watchers].slice(0, 2).map(({ file }) => file)],
      [MAX_CACHED_IMAGES, '0', '3'],
    );
  });

  it('shrinks to its size at the next use', async () => {
    let time = 0;
    const { byteCount } = await load(SAMPLES.png);
    const host = { read: async (uri) => ({ bytes: SAMPLES.png, uri }) };
    const cache = new ImageCache(
      host,
      { clock: { ...SYSTEM_CLOCK, now: () => time }, faces: setUp().display.faces, shownPictures: () => [] },
      3.5 * byteCount,
    );
    for (const file of 'abcde') await cache.load({ file });
    assert.equal(cache.byteCount, 5 * byteCount);
    time += GRACE;
    await cache.load({ file: 'a' });
    await new Promise(setImmediate);
    assert.equal(cache.byteCount, 3 * byteCount);
  });
});
