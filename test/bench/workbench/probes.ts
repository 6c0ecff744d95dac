// Times what a page paints, by its own clock. The functions named `…InPage` travel as text.

import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from '../../seeded';

const random = seeded(5);

/** Lets the last sample's work end, and starts the next at any point of a frame. */
export const rest = (milliseconds = 150) => sleep(milliseconds + random(17));

function watchInPage({ event, reader, argument }) {
  const read = new Function(`return ${reader}`)();
  const watch = (globalThis.watch = { began: undefined, frames: [] });
  addEventListener(event, ({ timeStamp }) => (watch.began = timeStamp), { capture: true, once: true });
  // A resize observer is called after all animation frame callbacks, so it sees what this frame will paint.
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'position: fixed; contain: strict';
  const painted = new MessageChannel();
  const unpainted = [];
  painted.port1.onmessage = () => watch.frames.push({ value: unpainted.shift(), time: performance.now() });
  new ResizeObserver(() => {
    unpainted.push(read(argument));
    painted.port2.postMessage(null);
  }).observe(probe);
  (function eachFrame() {
    if (globalThis.watch !== watch) return probe.remove();
    probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
    requestAnimationFrame(eachFrame);
  })();
}

function stopInPage() {
  const { began, frames } = globalThis.watch;
  delete globalThis.watch;
  return frames.map(({ value, time }) => ({ value, time: time - began }));
}

/**
 * What `read` gives in each frame that is painted around `act`, with the milliseconds since the first `event`.
 * @param frame A page or a frame of Playwright's.
 */
export async function record(frame, { event, read, argument, act }) {
  await frame.evaluate(watchInPage, { event, reader: read.toString(), argument });
  await rest(40);
  await act();
  return frame.evaluate(stopInPage);
}

/** Milliseconds from an input event until the page has painted what it then keeps showing for `quiet` more. */
export async function timeToPaint(frame, { quiet, act, ...watch }) {
  const isStill = (quiet) => {
    const { frames } = globalThis.watch;
    const change = frames.findLast(({ value }, index) => index > 0 && value !== frames[index - 1].value);
    return change !== undefined && frames.at(-1).time - change.time > quiet;
  };
  const frames = await record(frame, {
    ...watch,
    act: () => act().then(() => frame.waitForFunction(isStill, quiet, { polling: 100 })),
  });
  return frames[frames.findLastIndex(({ value }) => value !== frames.at(-1).value) + 1].time;
}

function scrollInPage({ target, reader, frames }) {
  const read = new Function(`return ${reader}`)();
  return new Promise((resolve, reject) => {
    const began = performance.now();
    let [moves, last] = [0, read()];
    (function eachFrame() {
      if (last !== (last = read())) moves++;
      if (moves === frames) return resolve((performance.now() - began) / frames);
      if (performance.now() - began > 30_000) return reject(new Error(`${target} scrolled only ${moves} times`));
      const wheel = new WheelEvent('wheel', { deltaY: 50, wheelDeltaY: -120, bubbles: true, cancelable: true });
      document.querySelector(target).dispatchEvent(wheel);
      requestAnimationFrame(eachFrame);
    })();
  });
}

/** Turns the wheel by a notch in every frame. Gives the mean milliseconds between the frames in which `read` changes. */
export function scrollFrameTime(frame, target, read) {
  return frame.evaluate(scrollInPage, { target, reader: read.toString(), frames: 200 });
}
