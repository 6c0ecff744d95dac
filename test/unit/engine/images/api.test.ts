import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../../src/api/headless';
import { ANIMATION, SAMPLES, tiffPages } from './samples';

describe('the image API', () => {
  const image = { data: SAMPLES.png };
  let display, client;

  beforeEach(() => {
    display = createHeadlessDisplay({
      readImageFile: async (file) => SAMPLES[file] ?? Promise.reject(new Error('not here')),
    });
    client = display.createClient('test');
  });
  afterEach(() => display.dispose());

  it("creates images from a file, bytes or a spec, in Emacs's spelling too", () => {
    assert.deepEqual(client.createImage('a.png', { ':max-width': 3 }), { file: 'a.png', maxWidth: 3 });
    assert.deepEqual(client.createImage(SAMPLES.png), image);
    assert.deepEqual(client.createImage({ data: '<svg/>', scale: 1 }, { scale: 2 }), { data: '<svg/>', scale: 2 });
  });

  it('refuses a bad spec, and names the cause', () => {
    const causes = [
      [{}, /either "file" or "data"/],
      [{ file: 'a', data: 'b' }, /either "file" or "data"/],
      [{ file: 'a', rotaton: 90 }, /"rotation"/],
      [{ file: 'a', ascent: 101 }, /image.ascent/],
      [{ file: 'a', scale: NaN }, /image.scale/],
      [{ file: 'a', foreground: 'red"/><script>' }, /image.foreground/],
      [{ file: 'a', map: [{ id: 'a', poly: [1, 2] }] }, /three corners/],
      [{ data: 'a', dataWidth: 1 }, /go together/],
    ];
    for (const [spec, cause] of causes) assert.throws(() => client.createImage(spec), cause);
  });

  it('loads every type from a file', async () => {
    assert.deepEqual(
      await Promise.all(Object.keys(SAMPLES).map((file) => client.imageType({ file }))),
      client.imageTypes,
    );
  });

  it('finds the first image that can be shown', async () => {
    assert.deepEqual(await client.findImage([{ file: 'gone' }, { data: 'broken' }, { file: 'xpm' }, image]), {
      file: 'xpm',
    });
    assert.equal(await client.findImage([{ file: 'gone' }]), undefined);
  });

  it('measures images, and rejects with the cause', async () => {
    assert.deepEqual(await client.imageSize({ ...image, scale: 2, margin: [1, 2] }), { width: 34, height: 36 });
    assert.deepEqual(
      [await client.imageHasMask(image), await client.imageHasMask({ ...image, mask: 'heuristic' })],
      [false, true],
    );
    await assert.rejects(client.imageSize({ file: 'gone' }), { message: 'Cannot show image gone: not here' });
    await assert.rejects(createHeadlessDisplay().createClient('test').imageSize({ file: 'png' }), /reads no files/);
  });

  it('counts frames', async () => {
    assert.deepEqual(await client.imageMultiFrame({ data: ANIMATION }), { count: 3, delay: 200 });
    assert.deepEqual(await client.imageMultiFrame({ data: tiffPages([1, 2]) }), { count: 2, delay: undefined });
    assert.equal(await client.imageMultiFrame(image), undefined);
  });

  it('puts images in front of text, and removes only those', async () => {
    const buffer = client.createBuffer('abc');
    const window = buffer.openTextWindow({ graphic: true });
    const other = buffer.makeOverlay(1, 1);
    await client.imageSize(image);
    buffer.putImage(image, 1);
    buffer.putImage(image, 2, { slice: { width: 0.5 } });
    buffer.putImage(image, 2, { margin: 'left' });
    assert.deepEqual([buffer.getText(), window.textPixelSize().width], ['abc', 30 + 16 + 8]);
    buffer.removeImages({ end: 2 });
    assert.equal(window.textPixelSize().width, 30 + 8);
    buffer.removeImages();
    assert.deepEqual(buffer.overlaysIn(0, 3), [other]);
  });

  it('inserts images, whole and in slices', async () => {
    const buffer = client.createBuffer('ab');
    buffer.insertImage(1, image, { string: 'logo' });
    assert.deepEqual([buffer.getText(), buffer.imageAt(0), buffer.imageAt(4)], ['alogob', undefined, image]);

    const sliced = client.createBuffer();
    const large = { ...image, scale: 10, ascent: 'center' };
    await client.imageSize(large);
    sliced.insertSlicedImage(0, large, { rows: 2, columns: 4 });
    assert.equal(sliced.getText(), '    \n    \n');
    assert.deepEqual(sliced.openTextWindow({ graphic: true }).textPixelSize({ end: 9 }), { width: 160, height: 160 });
    assert.throws(() => sliced.insertSlicedImage(0, image, { rows: 0 }), /whole numbers from 1/);
  });
});
