import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';

export const [RED, GREEN, BLUE, YELLOW] = ['red', 'green', 'blue', 'yellow'];

const NAMES = { '100': RED, '010': GREEN, '001': BLUE, '110': YELLOW };
/** How far JPEG and scaling may take a channel from its end. */
const TOLERANCE = 24;

/** The name of one of the samples' colours, or `.` for any other. */
function nameOf(color) {
  const level = (channel) => (channel > 255 - TOLERANCE ? '1' : channel < TOLERANCE ? '0' : '?');
  return NAMES[[...Buffer.from(color.slice(1), 'hex')].map(level).join('')] ?? '.';
}

/**
 * The patches of the samples' colours on the screen, from the top, whichever terminal drew them. Each has its place in
 * the window, its size, and the colour in the middle of each quarter.
 */
export async function patches(selector = '.editor-group-container.active > .editor-container') {
  const area = await wb.page.locator(selector).first().boundingBox();
  const pixels = await wb.pixels({ ...area, width: Math.min(area.width, 400) });
  const names = new Map(pixels.palette().map((color) => [color, nameOf(color)]));
  const colorAt = (x, y) => names.get(pixels.at(x, y));
  const isSample = (color) => names.get(color) !== '.';
  const boxes = [];
  for (let y = 0; y < pixels.height; y++) {
    const row = pixels.colors.slice(y * pixels.width, (y + 1) * pixels.width);
    const left = row.findIndex(isSample);
    if (left < 0) continue;
    if (boxes.at(-1)?.bottom !== y) boxes.push({ top: y, left: Infinity, right: 0 });
    const box = boxes.at(-1);
    Object.assign(box, {
      bottom: y + 1,
      left: Math.min(box.left, left),
      right: Math.max(box.right, row.findLastIndex(isSample) + 1),
    });
  }
  return boxes.map(({ top, bottom, left, right }) => {
    const [width, height] = [right - left, bottom - top];
    const quarters = [
      [1, 1],
      [3, 1],
      [1, 3],
      [3, 3],
    ].map(([x, y]) => colorAt(left + (width * x) / 4, top + (height * y) / 4));
    return { x: area.x + left, y: area.y + top, width, height, summary: `${width}×${height} ${quarters.join(' ')}` };
  });
}

/** Waits for patches such as `16×16 red green blue yellow`, and returns them. */
export function shows(summaries, selector?) {
  return eventually(async () => {
    const found = await patches(selector);
    assert.deepEqual(
      found.map(({ summary }) => summary),
      summaries,
    );
    return found;
  });
}

export const solid = (color, size = '16×16') => `${size} ${Array(4).fill(color).join(' ')}`;

/** Opens a document that has each overlay's properties on a line of its own, with blank lines between. */
export async function openWith(overlays) {
  await wb.open('images.txt', `\n${' x\n\n'.repeat(overlays.length)}`);
  await wb.host(({ vscode, api, state }, overlays) => {
    state.client = api.createClient('test');
    state.buffer = state.client.bufferOf(vscode.window.activeTextEditor.document);
    for (const [index, properties] of overlays.entries())
      state.buffer.makeOverlay(2 + index * 4, 3 + index * 4, properties);
  }, overlays);
}

export const openImages = (images) => openWith(images.map((image) => ({ display: { image } })));

export const pointAt = ({ x, y, width, height }) => wb.mouse.move(x + width / 2, y + height / 2, { steps: 2 });

/** The width of each file's image, or why it has none. */
export function widths(workbench, files) {
  return workbench.host(({ api, state }, files) => {
    state.client ??= api.createClient('test');
    return Promise.all(
      files.map((file) =>
        state.client.imageSize({ file }).then(
          ({ width }) => width,
          ({ message }) => message.split(': ').at(-1),
        ),
      ),
    );
  }, files);
}
