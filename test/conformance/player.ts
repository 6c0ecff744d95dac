// Plays a scene through the public API. It has no display logic of its own.

import { createHeadlessDisplay } from '../../src/api/headless';
import { DEFAULT_FACE } from './screen.mjs';

const triples = (overlays) =>
  overlays
    .map((overlay) => [overlay.get('id'), overlay.start, overlay.end])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);

const extent = (button) => button && [button.start, button.end];

function actions({ client, buffer, window }) {
  const overlays = new Map();
  let arrow;
  return {
    set({ variables: { windowStart, overlayArrowPosition, ...variables } }) {
      buffer.setVariables(variables);
      if (windowStart !== undefined) window.gotoChar((window.start = windowStart));
      if (overlayArrowPosition === undefined) return;
      arrow?.dispose();
      arrow = buffer.addOverlayArrow(overlayArrowPosition);
    },
    insert: ({ at, text }) => buffer.insert(at, text),
    delete: ({ start, end }) => buffer.delete(start, end),
    makeOverlay: ({ id, start, end, props, frontAdvance, rearAdvance }) =>
      overlays.set(id, buffer.makeOverlay(start, end, { id, ...props }, { frontAdvance, rearAdvance })),
    overlayPut: ({ id, props }) => overlays.get(id).put(props),
    moveOverlay: ({ id, start, end }) => overlays.get(id).move(start, end),
    deleteOverlay: ({ id }) => overlays.get(id).delete(),
    removeOverlays: ({ start, end, name, value }) => buffer.removeOverlays({ start, end, name, value }),
    addTextProperties: ({ start, end, props }) => buffer.addTextProperties(start, end, props),
    removeTextProperty: ({ start, end, name }) => buffer.removeTextProperties(start, end, [name]),
    addFaceTextProperty: ({ start, end, face, append }) => buffer.addFaceTextProperty(start, end, face, { append }),
    defineButtonType: ({ name, props }) => client.defineButtonType(name, props),
    makeButton: ({ start, end, props }) => buffer.makeButton(start, end, props),
    makeTextButton: ({ start, end, props }) => buffer.makeTextButton(start, end, props),
    gotoChar: ({ at }) => window.gotoChar(at),
    scrollUp: ({ count }) => window.scrollUp(count),
    scrollDown: ({ count }) => window.scrollDown(count),
    recenter: ({ row }) => window.recenter(row),
  };
}

function queries({ client, buffer, window }) {
  return {
    screen: () =>
      window
        .screen()
        .map((row) =>
          row.map(({ text, foreground, background, ...style }) => [text, { fg: foreground, bg: background, ...style }]),
        ),
    overlays: () => triples(buffer.overlaysIn(0, buffer.length)),
    overlaysIn: ({ start, end }) => triples(buffer.overlaysIn(start, end)),
    overlaysAt: ({ at }) => buffer.overlaysAt(at).map((overlay) => overlay.get('id')),
    nextOverlayChange: ({ at }) => buffer.nextOverlayChange(at),
    previousOverlayChange: ({ at }) => buffer.previousOverlayChange(at),
    getCharProperty: ({ at, name }) => buffer.getCharProperty(at, name),
    nextSingleCharPropertyChange: ({ at, name }) => buffer.nextSingleCharPropertyChange(at, name),
    textPropertyRuns({ name }) {
      const runs = [];
      for (let start = 0, end; start < buffer.length; start = end) {
        end = buffer.nextSinglePropertyChange(start, name, buffer.length);
        runs.push([start, end, buffer.getTextProperty(start, name)]);
      }
      return runs.filter(([, , value]) => value != null && value !== false);
    },
    forwardChar: () => (window.forwardChar(), window.point),
    backwardChar: () => (window.backwardChar(), window.point),
    nextLine: ({ count }) => (window.nextLine(count), window.point),
    previousLine: ({ count }) => (window.previousLine(count), window.point),
    beginningOfVisualLine: () => (window.beginningOfVisualLine(), window.point),
    endOfVisualLine: () => (window.endOfVisualLine(), window.point),
    cursor() {
      const place = window.cursorPlace();
      return place && [place.x, place.row];
    },
    redisplay() {
      window.scrollToPoint();
      return { start: window.start, point: window.point, hscroll: window.hscroll };
    },
    stringWidth: ({ text }) => client.stringWidth(text, buffer),
    truncateStringToWidth: ({ text, width, startColumn, padding, ellipsis }) =>
      client.truncateStringToWidth(text, width, { startColumn, padding, ellipsis, buffer }),
    buttonAt: ({ at }) => extent(buffer.buttonAt(at)),
    nextButton: ({ at, countCurrent }) => extent(buffer.nextButton(at, { countCurrent })),
    previousButton: ({ at, countCurrent }) => extent(buffer.previousButton(at, { countCurrent })),
    forwardButton: ({ count, wrap }) => extent(window.forwardButton(count, { wrap })),
    buttonGet: ({ at, name }) => buffer.buttonAt(at)?.get(name),
    fringeBitmapsAtPos({ at }) {
      const found = window.fringeBitmapsAtPos(at);
      return found && [found.left, found.right, found.hasOverlayArrow];
    },
    pixelX: ({ at }) => window.posInWindow(at)?.x,
    rowHeights() {
      const starts = [0, ...Array.from(buffer.getText().matchAll(/\n/g), ({ index }) => index + 1)];
      return starts.map((start) => window.linePixelHeight(start));
    },
    imageY: ({ at }) => window.cursorPlace(at)?.y,
  };
}

/** The answers to the scene's queries, in order. */
export async function play({ text, width, height, graphic, fonts, faces, steps }) {
  const display = createHeadlessDisplay();
  try {
    const client = display.createClient('scene');
    for (const [name, spec] of Object.entries({ ...faces, default: DEFAULT_FACE })) client.setFaceSpec(name, spec);
    const buffer = client.createBuffer(text);
    const stage = { client, buffer, window: buffer.openTextWindow({ width, height, graphic, fonts }) };
    buffer.setVariables({ autoHscrollMode: false });
    const [act, ask] = [actions(stage), queries(stage)];
    const answers = [];
    for (const step of steps) {
      // Emacs loads an image as it draws it, but here a blank stands in until it has loaded.
      if (step.props?.display?.image) await client.imageSize(step.props.display.image);
      if (step.op in act) act[step.op](step);
      else if (step.op in ask) answers.push(ask[step.op](step) ?? null);
      else throw new Error(`Unknown op ${step.op}`);
    }
    return answers;
  } finally {
    display.dispose();
  }
}
