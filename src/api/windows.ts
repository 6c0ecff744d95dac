import { getCharProperty, windowOfHandle } from '../engine/buffer/char-properties';
import { Marker } from '../engine/buffer/markers';
import { Measurer } from '../engine/redisplay/measure';
import { Navigator } from '../engine/redisplay/navigator';
import { adjustPoint } from '../engine/redisplay/point-adjustment';
import type { Window } from '../engine/redisplay/window';
import { scrollPositionOf, sheetOf } from '../engine/redisplay/window-sheet';
import { remember } from '../engine/remember';
import { stringGlyphSplit } from '../engine/rows/width';
import { TextTerminal } from '../engine/terminal/text-terminal';
import { windowButtonMethods } from './buttons';
import { checkOffset, clipOffset, clipSpan } from './offsets';
import { type BufferContext, type ClientContext, combine, Holdings } from './context';
import type * as api from './types';
import { variableMethods } from './variables';
import { checkFontSizes } from './validation/checks';

/** No grapheme cluster that a person writes is longer than this, in UTF-16 units. */
const LONGEST_CLUSTER = 32;

/** All clients share a window's navigator, since a move by one ends another's run of line moves. */
const navigators = new WeakMap<Window, Navigator>();

function checkRows<Count extends number | undefined>(count: Count): Count {
  if (count !== undefined && !Number.isInteger(count))
    throw new TypeError(`A number of rows must be an integer, not ${String(count)}`);
  return count;
}

export function createWindowHandle(client: ClientContext, window: Window): api.Window {
  const { buffer, terminal } = window;
  const context = client.inBuffer(buffer);
  const owned = new Holdings(
    client.owner,
    `Client "${client.owner.name}" is disposed, or its window on ${buffer.identity.name} is closed`,
  );
  const held = client.owned.add(() => owned);
  owned.add(() => window.onDidClose(() => held.dispose()));
  const measurer = new Measurer(window);
  const navigator = remember(navigators, window, () => new Navigator(window));

  const handle: api.Window = combine(
    variableMethods([window.variables, buffer.variables, client.services.display.variables], client.owner, owned),
    windowButtonMethods(context, window),
    {
      kind: terminal.kind,
      buffer: context.handle,
      get isLive() {
        return window.isLive;
      },
      get point() {
        return window.point;
      },
      get selections() {
        return window.selections.map(({ anchor, head }) => ({ anchor, head }));
      },
      get visibleRanges() {
        return measurer.visibleRanges();
      },
      get start() {
        return scrollPositionOf(window).start;
      },
      get hscroll() {
        return scrollPositionOf(window).hscroll;
      },
      onDidChangeSelections: owned.event('onDidChangeSelections', window.onDidChangeSelections, () => undefined),
      onDidClose: owned.event('onDidClose', window.onWillClose, () => undefined),
      onDidClick: owned.event('onDidClick', window.clicks.event, ({ element, ...click }) => ({
        ...click,
        getProperty:
          element?.style.property ?? ((name: string) => getCharProperty(buffer, click.position, name, window).value),
      })),
      gotoChar: (position) => navigator.goTo(clipOffset(buffer, position)),
      adjustPoint: (from, to) => adjustPoint(window.context, checkOffset(buffer, from), checkOffset(buffer, to)),
      nextLine: (count = 1) => navigator.lineMove(checkRows(count)),
      previousLine: (count = 1) => navigator.lineMove(-checkRows(count)),
      beginningOfVisualLine: () => navigator.toRowEdge(false),
      endOfVisualLine: () => navigator.toRowEdge(true),
      scrollUp: (count) => navigator.scrollRows(true, checkRows(count)),
      scrollDown: (count) => navigator.scrollRows(false, checkRows(count)),
      recenter: (row) => navigator.recenter(checkRows(row)),
      scrollToPoint: () => navigator.scrollToPoint(),
      cursorPlace: (position = window.point) => measurer.cursorAt(checkOffset(buffer, position)),
      posInWindow: (position) => measurer.positionOf(checkOffset(buffer, position)),
      fringeBitmapsAtPos: (position) => measurer.fringeBitmapsAt(checkOffset(buffer, position)),
      textPixelSize: (options = {}) =>
        measurer.textSize({ ...options, ...clipSpan(buffer, options.start ?? 0, options.end ?? Infinity) }),
      linePixelHeight: (position = window.point) => measurer.rowHeightAt(checkOffset(buffer, position)),
    } satisfies Omit<api.Window, keyof api.VariableMethods | keyof api.WindowButtonMethods>,
  );
  windowOfHandle.set(handle, window);
  return handle;
}

export function openTextWindow(
  { buffer, client, owned }: BufferContext,
  options: api.TextWindowOptions,
): api.TextWindow {
  for (const size of [options.width, options.height]) {
    if (size !== undefined && !(Number.isInteger(size) && size > 0))
      throw new RangeError(`A text window's size must be a positive integer, not ${size}`);
  }
  owned.checkLive();
  const { display } = client.services;
  const start = new Marker(client.owner, false);
  buffer.markers.set(start, 0);
  const view = {
    start: () => buffer.markers.positionOf(start) ?? 0,
    setStart(position: number) {
      buffer.markers.set(start, position);
      window.viewportChanged();
    },
    moveCursor: (position: number) => window.select([{ anchor: position, head: position }]),
  };
  const terminal = new TextTerminal({ ...options, fonts: options.fonts && checkFontSizes(options.fonts) }, view);
  const window: Window = display.openWindow(buffer, terminal);
  window.onDidClose(() => buffer.markers.remove(start));

  const step = (to: number): void => view.moveCursor(adjustPoint(window.context, window.point, to));
  const screen = (): api.ScreenRow[] => {
    display.scheduler.redisplay(true);
    return terminal.screen(sheetOf(window));
  };
  const members: Omit<api.TextWindow, Exclude<keyof api.Window, 'start'>> = {
    ...owned.add(() => ({ dispose: () => window.close() })),
    get start() {
      return view.start();
    },
    set start(position) {
      terminal.setScrollPosition({ ...terminal.scrollPosition, start: clipOffset(buffer, position), vscroll: 0 });
    },
    screen,
    lines: () =>
      screen().map((row) =>
        row
          .map(({ text }) => text)
          .join('')
          .trimEnd(),
      ),
    forwardChar: () =>
      step(
        window.point +
          (stringGlyphSplit(buffer.text.slice(window.point, window.point + LONGEST_CLUSTER)).at(0)?.length ?? 0),
      ),
    backwardChar: () =>
      step(
        window.point -
          (stringGlyphSplit(buffer.text.slice(window.point - LONGEST_CLUSTER, window.point)).at(-1)?.length ?? 0),
      ),
  };
  return Object.defineProperties(
    client.windowHandle(window),
    Object.getOwnPropertyDescriptors(members),
  ) as api.TextWindow;
}
