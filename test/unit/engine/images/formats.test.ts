import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
import { encode } from 'fast-png';
import { bitsOf, embedded, framesOf, load, markupOf, pixelsOf } from './reading';
import { ANIMATION, bytes, gif, PIXELS, QUARTERS, SAMPLES, SVG, tiffPages, XBM, XPM } from './samples';

const [RED, GREEN, BLUE] = QUARTERS;
const svgOf = async (data, options?) => embedded((await load(data, options)).draw('#123456'))[0].toString();

describe('image formats', () => {
  for (const [type, data] of Object.entries(SAMPLES)) {
    it(`tells ${type} and its size from the data, and refuses half of it`, async () => {
      const artwork = await load(data);
      assert.deepEqual([artwork.type, artwork.width, artwork.height, artwork.frameCount], [type, 16, 16, 1]);
      await assert.rejects(load(data.subarray(0, data.length / 2)));
    });
  }

  it('decodes the formats that a browser lacks or would animate', async () => {
    for (const type of ['gif', 'tiff', 'xpm', 'pbm']) assert.deepEqual(await pixelsOf(SAMPLES[type]), PIXELS, type);
  });

  it('hands the others to the browser as they are', async () => {
    for (const type of ['png', 'jpeg', 'webp', 'bmp'])
      assert.deepEqual(bytes(embedded((await load(SAMPLES[type])).draw(RED))[0]), SAMPLES[type]);
  });

  it('reads data URIs', async () => {
    assert.equal((await load(`data:image/png;base64,${Buffer.from(SAMPLES.png).toString('base64')}`)).type, 'png');
    assert.match(
      await svgOf('data:image/svg+xml,%3Csvg width="100%"><text>%CE%BB</text></svg>'),
      /width="100%"><text>λ/,
    );
    const escaped = Buffer.from(SAMPLES.png).toString('hex').replace(/../g, '%$&');
    assert.equal((await load(`data:image/png,${escaped}`)).type, 'png');
    await assert.rejects(load('data:image/png;base64,***'), /data URI is damaged/);
  });

  it('reads text formats with a byte order mark, in UTF-16 and with any line ends', async () => {
    for (const text of [XBM, XPM, SVG, 'P2\n# grey\n2 1\n3\n0 3\n']) {
      const drawn = async (data) =>
        embedded((await load(data)).draw(RED))[0]
          .toString('latin1')
          .replace(/\r\n?/g, '\n');
      const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
      for (const variant of [
        `\ufeff${text}`,
        bytes(utf16),
        bytes(Buffer.from(utf16).swap16()),
        text.replaceAll('\n', '\r\n'),
        text.replaceAll('\n', '\r'),
      ]) {
        assert.equal(await drawn(variant), await drawn(text));
      }
    }
  });

  it('names the cause', async () => {
    const flipped = SAMPLES.png.with(45, SAMPLES.png[45] ^ 1);
    const causes = [
      ['', /it is empty/],
      ['just words', /no known image format/],
      [flipped, /damaged/],
      [SAMPLES.png.subarray(0, -4), /ends too soon/],
      [XPM.replace('Yellow', 'yelow'), /"yelow" is not a colour/],
      [XPM.replace('"0000', '"7000'), /row 1 uses "7"/],
      [XBM.replace('0xff', '0x1ff'), /"0x1ff" is not a number of 8 bits/],
      ['P2 1 1 3 4', /sample 4, above its largest of 3/],
      ['<svg><g></svg>', /not well-formed XML: .*line 1/],
      ['<?xml version="1.0" encoding="ANSI"?><svg/>', /its encoding "ANSI" is not known/],
      ['<html/>', /root element is not svg/],
    ] as const;
    for (const [data, cause] of causes) await assert.rejects(load(data), cause);
    await assert.rejects(load(SAMPLES.gif, { type: 'png' }), /its type is gif, not png/);
  });

  it('refuses an oversized image by its header alone', async () => {
    const png = Buffer.from(SAMPLES.png.subarray(0, 33));
    png.writeUInt32BE(9000, 16);
    png.writeUInt32BE(9000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    await assert.rejects(load(bytes(png)), /9000 × 9000 pixels, and the limit is 64 million/);
    await assert.rejects(load(gif([], 5000)), /limit is 16 million/);
    for (const header of [
      'P4 20000 1 ',
      '/* XPM */ "20000 1 1 1"',
      '#define a_width 20000\n#define a_height 1\n{',
      '<svg width="20000" height="1"/>',
    ]) {
      await assert.rejects(load(header), /20000 × 1 pixels, and the limit is 16384 a side/);
    }
    await assert.rejects(load(`data:;base64,${'*'.repeat(24 * 2 ** 20)}`), /18.0 MiB, and the limit is 16 MiB/);
    await assert.rejects(load(new Uint8Array(17 * 2 ** 20)), /17.0 MiB, and the limit is 16 MiB/);
  });

  describe('XBM', () => {
    it('pads rows, and skips comments and hot spots', async () => {
      const source =
        '/* { */\n#define a_width 10\n#define a_height 2\n#define a_x_hot 1\nchar a_bits[] = { 0x01, 2, // 9\n 06, 0X01, };';
      assert.deepEqual(await bitsOf(source), ['X........X', '.XX.....X.']);
    });

    it('reads X10 shorts and bare bits', async () => {
      assert.deepEqual(await bitsOf('#define a_width 10\n#define a_height 1\nstatic short a_bits[] = {0x0201};'), [
        'X........X',
      ]);
      assert.deepEqual(await bitsOf(bytes([1, 6]), { dataWidth: 3, dataHeight: 2 }), ['X..', '.XX']);
    });
  });

  describe('XPM', () => {
    const source =
      '/* XPM */ char *a[] = { "4 1 4 2 0 0", "   c None", "/* m white c light blue", "c  s accent c red", "gg g gray50", "  /*c gg" };';

    it('reads codes of several characters, transparency and every kind of colour', async () => {
      assert.deepEqual(await pixelsOf(source), ['.', '#add8e6', RED, '#7f7f7f']);
      assert.equal((await load(source)).hasMask, true);
    });

    it('takes colours for its symbols', async () =>
      assert.equal((await pixelsOf(source, { colorSymbols: { accent: 'blue' } }))[2], BLUE));
    it('keeps codes in Latin-1 apart', async () => {
      const file = Buffer.from('/* XPM */ "2 1 2 1", "é c red", "è c blue", "éè"', 'latin1');
      assert.deepEqual(await pixelsOf(bytes(file)), [RED, BLUE]);
    });

    it('reads version 2', async () =>
      assert.deepEqual(await pixelsOf('! XPM2\n2 1 2 1\na c red\nb c blue\nab\n'), [RED, BLUE]));
  });

  describe('PBM', () => {
    it('reads bitmaps', async () => {
      assert.deepEqual(await bitsOf('P1 # a\n3 2\n101\n0 1 0'), ['X.X', '.X.']);
      assert.deepEqual(await bitsOf(bytes('P4\n3 2\n', [0xa0, 0x40])), ['X.X', '.X.']);
    });

    it('tells a header that ends in CRLF from data that starts with a line feed', async () => {
      assert.deepEqual(await pixelsOf(bytes('P6\r\n1 1\r\n255\r\n', [1, 2, 3])), ['#010203']);
      assert.deepEqual(await pixelsOf(bytes('P6\r1 1\r255\r', [0x0a, 2, 3])), ['#0a0203']);
    });

    it('scales grey and colour samples of any depth', async () => {
      assert.deepEqual(await pixelsOf('P2 2 1 5 1 5'), ['#333333', '#ffffff']);
      assert.deepEqual(await pixelsOf('P3 1 1 15 1 2 3'), ['#112233']);
      assert.deepEqual(await pixelsOf(bytes('P5 2 1 255\n', [0x0a, 0x23])), ['#0a0a0a', '#232323']);
      assert.deepEqual(await pixelsOf(bytes('P6 1 1 65535\n', [255, 255, 0x80, 0x80, 0, 0])), ['#ff8000']);
    });
  });

  describe('SVG', () => {
    it('finds its size from units or the view box', async () => {
      const sizes = {
        'width="1in" height="12pt"': [96, 16],
        'viewBox="0,0,30,10"': [30, 10],
        'height="20" width="100%" viewBox="0 0 30 10"': [60, 20],
        '': [300, 150],
      };
      for (const [attributes, size] of Object.entries(sizes)) {
        const { width, height } = await load(`<?xml version="1.0"?>\n<!-- <svg width="1"> --><svg ${attributes}/>`);
        assert.deepEqual([width, height], size);
      }
    });

    it('adds the namespace and colours that it lacks, and no others', async () => {
      assert.match(
        await svgOf('<!-- 😀 --><svg fill="none"/>'),
        /--><svg xmlns="[^"]+" xmlns:xlink="[^"]+" color="#123456" fill="none"\/>/,
      );
      assert.equal((await svgOf('<svg xmlns="a" xmlns:xlink="b"/>')).match(/xmlns/g).length, 2);
    });

    it('keeps a style sheet as text', async () => {
      assert.match(
        await svgOf('<svg><g></g></svg>', { css: 'a>b{}</style>&' }),
        /<\/g><style>a&#62;b\{\}&#60;\/style&#62;&#38;<\/style><\/svg>$/,
      );
    });

    it('follows a declared encoding', async () => {
      assert.match(
        await svgOf(bytes(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><svg>é</svg>', 'latin1'))),
        /^<svg[^>]*>é/,
      );
    });
  });

  describe('masks', () => {
    const without = (color) => PIXELS.map((pixel) => (pixel === color ? '.' : pixel));

    it('clears a given colour, or that of the corners', async () => {
      for (const type of ['png', 'gif', 'bmp', 'tiff', 'xpm', 'pbm']) {
        assert.deepEqual(await pixelsOf(SAMPLES[type], { mask: { heuristic: 'blue' } }), without(BLUE), type);
      }
      assert.deepEqual(await pixelsOf('P2 2 2 1  0 1 1 1', { mask: 'heuristic' }), ['#000000', '.', '.', '.']);
      assert.equal((await pixelsOf(SAMPLES.jpeg, { mask: 'heuristic' })).filter((pixel) => pixel === '.').length, 64);
    });

    it('removes transparency', async () => {
      const data = encode({ width: 2, height: 1, channels: 2, data: Uint8Array.of(0x11, 0, 0x22, 255) });
      assert.deepEqual(
        [(await load(data)).hasMask, (await load(data, { mask: false })).hasMask, (await load(SAMPLES.png)).hasMask],
        [true, false, false],
      );
      assert.deepEqual(await pixelsOf(data, { mask: false }), ['#111111', '#222222']);
    });
  });

  describe('frames', () => {
    it('lays each frame of a GIF over what the last one left', async () => {
      const dot = (x, color, disposal) => ({ x, width: 1, pixels: [color], disposal });
      const data = gif(
        [{ pixels: [0, 0, 0] }, dot(0, 1, 3), dot(1, 2, 2), { pixels: [3, 3, 1], transparent: 3 }],
        3,
        1,
      );
      const frames = [
        [RED, RED, RED],
        [GREEN, RED, RED],
        [RED, BLUE, RED],
        [RED, '.', GREEN],
      ];
      assert.deepEqual(await framesOf(data, { animate: true }), frames);
      assert.deepEqual(await framesOf(data, { index: 2 }), [frames[2]]);
      await assert.rejects(load(data, { index: 4 }), /no frame 4; the last is 3/);
    });

    it('decodes a GIF whose code table fills up', async () => {
      const pixels = Array.from({ length: 200 * 200 }, (_, index) => (crc32(String(index)) % 251) % 4);
      assert.deepEqual(
        await pixelsOf(gif([{ pixels }], 200)),
        pixels.map((color) => QUARTERS[color]),
      );
    });

    it('times an animation by its start, speed and limit', async () => {
      const timing = async (options) => markupOf((await load(ANIMATION, options)).draw(RED));
      const starts = async (options) =>
        [...(await timing(options)).matchAll(/keyTimes="0;([\d.]+)/g)].map(([, time]) => Math.round(Number(time) * 3));
      assert.deepEqual(await starts({ animate: true, index: 1 }), [2, 0, 1]);
      assert.deepEqual(await starts({ animate: true, speed: -1 }), [0, 2, 1]);
      assert.match(await timing({ animate: 'once', speed: 2 }), /dur="300ms" repeatCount="1"/);
      assert.match(await timing({ animate: 5000 }), /dur="600ms" repeatDur="5000ms"/);
    });

    it('shows a page of a TIFF', async () => {
      const data = tiffPages([0x11, 0x22]);
      assert.deepEqual([(await load(data)).frameCount, await pixelsOf(data, { index: 1 })], [2, ['#222222']]);
    });
  });
});
