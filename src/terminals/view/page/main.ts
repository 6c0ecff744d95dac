// The page of Emacs View. Messages and input change the `View` at once; the DOM follows in the next animation frame.

import type { HostMessage, PageMessage, ScrollReport } from '../protocol';
import { create, PLATFORM } from './dom';
import { EchoArea } from './echo-area';
import { FindBar } from './find-bar';
import { Hover } from './hover';
import { Keyboard } from './keyboard';
import { Mouse } from './mouse';
import { Popups } from './popups';
import { Renderer } from './renderer';
import { Reporter } from './reporter';
import { restored, type SavedState, stateOf } from './saved-state';
import { StallNotice } from './stall-notice';
import { Throttle } from './throttle';
import { View } from './view';
import './view.css';

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): SavedState | undefined;
  setState(state: SavedState): void;
};

/** The least time between two reports of a scroll, in milliseconds. */
const MESSAGE_PAUSE = 80;

const vscode = acquireVsCodeApi();
const pageId = crypto.randomUUID();
// A message in every frame of a scroll would clog the way by which the next lines arrive.
const reports = new Throttle<ScrollReport>(MESSAGE_PAUSE, (report) => vscode.postMessage(report));
const states = new Throttle<SavedState>(MESSAGE_PAUSE, (state) => vscode.setState(state));
const root = create('div', 'window', document.body);
const measure = (): { width: number; height: number } => ({ width: root.clientWidth, height: root.clientHeight });
let room = measure();
let findBarHeight = 0;

const view: View = new View(post, () => ({
  width: room.width,
  height: room.height - findBarHeight - echoArea.height,
}));
const reporter = new Reporter((report) => reports.push(report));
const renderer = new Renderer(root, post);
const hover = new Hover(renderer.pane);
const popups = new Popups(renderer.pane, post);
const echoArea = new EchoArea(root);
const keyboard = new Keyboard(renderer.pane, view, {
  echoArea,
  repaint: requestPaint,
  runInPage: (name): boolean => findBar.run(name),
});
const findBar = new FindBar(root, view, focusText);
const stallNotice = new StallNotice(document.body);
let request: number | undefined;

/** The host must know what is on the screen before it acts on anything else. */
function post(message: PageMessage): void {
  reports.flush();
  vscode.postMessage(message);
  if (message.kind === 'command') stallNotice.expectAnswer();
}

function paint(): void {
  const { height } = echoArea;
  if (view.screen) echoArea.paint(view.screen);
  if (echoArea.height !== height) view.resized();
  const { screen } = view;
  if (request !== undefined) cancelAnimationFrame(request);
  request = undefined;
  if (!screen) return;
  renderer.hovered = hover.paint(screen);
  renderer.paint(screen, keyboard.hasFocus);
  popups.paint(screen);
  findBar.paint(screen);
  keyboard.paint(screen, renderer.caret.box);
}

function requestPaint(): void {
  request ??= requestAnimationFrame(paint);
}

function focusText(): void {
  findBar.hasKeys = false;
  keyboard.focus();
}

function takeFocus(): void {
  if (findBar.hasKeys) findBar.focus();
  else if (!keyboard.hasFocus) keyboard.focus();
}

function watchZoom(): void {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
    'change',
    () => {
      view.restyle();
      watchZoom();
    },
    { once: true },
  );
}

new Mouse(renderer.pane, view, {
  pressed: focusText,
  hovers(point) {
    hover.point = point;
    popups.followMouse(point, view.screen);
    requestPaint();
  },
});

let saved = '';
let wasUnfinished = false;
view.onDidChange(({ screen, isByUser }) => {
  reporter.report(screen, isByUser);
  const state = stateOf(screen, pageId, view.outbox.pending);
  if (saved !== (saved = JSON.stringify(state))) states.push(state);
  // A reload can come at any moment, so the commands that are on their way are saved without a pause.
  if (state.unfinished || wasUnfinished) states.flush();
  wasUnfinished = state.unfinished !== undefined;
  root.dataset.pending = String(view.outbox.pending.length);
  requestPaint();
});

addEventListener('message', (event: MessageEvent<HostMessage>) => {
  const { data, origin } = event;
  if (origin !== location.origin) renderer.xwidgets.receiveFromPage(event);
  else if (data.kind === 'matrix') {
    stallNotice.heardFromHost();
    reporter.receive(data);
    view.receive(data);
  } else {
    if (data.kind === 'popup') popups.receive(data);
    else renderer.xwidgets.receive(data);
    view.hasPopup = popups.takeKeys;
    requestPaint();
  }
});

// An observer is called after this frame's animation callbacks, so it paints by itself. A hidden page has no size.
const sizes = new ResizeObserver(() => {
  if (root.clientWidth === 0 || root.clientHeight === 0) return;
  [room, findBarHeight] = [measure(), findBar.node.offsetHeight];
  view.resized();
  paint();
});
for (const node of [root, findBar.node]) sizes.observe(node);
renderer.pane.dataset.vscodeContext = JSON.stringify({ webviewSection: 'text', preventDefaultContextMenuItems: true });
// VS Code gives the theme's colours as variables on the root element.
new MutationObserver(() => view.restyle()).observe(document.documentElement, { attributeFilter: ['style'] });
watchZoom();

// A mouse that only rests on the text must not raise tooltips over the typing.
addEventListener('keydown', () => (hover.point = undefined), { capture: true });
// A page can be given the focus with no event to say so. Its first key then finds no input, unless that takes it now.
addEventListener('keydown', ({ target }) => target === document.body && takeFocus(), { capture: true });
addEventListener('focus', takeFocus);
for (const kind of ['focusin', 'focusout', 'blur']) addEventListener(kind, requestPaint);
// A click beside the text, as on the mode line, leaves the keys where they are.
root.addEventListener('mousedown', (event) => {
  if (event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  takeFocus();
});
if (document.hasFocus()) takeFocus();
post({ kind: 'ready', pageId, ...restored(vscode.getState()), ...room, platform: PLATFORM });
