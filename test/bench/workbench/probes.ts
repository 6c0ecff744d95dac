// Times what a page paints, by its own clock. The functions named `…InPage` travel as text.

import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from '../../seeded';
import { record } from '../../workbench/frames';

const random = seeded(5);

/** Lets the last sample's work end, and starts the next at any point of a frame. */
export const rest = (milliseconds = 150) => sleep(milliseconds + random(17));

/** Milliseconds from an input event until the page has painted what it then keeps showing for `quiet` more. */
export async function timeToPaint(frame, { quiet, act, ...watch }) {
  const isStill = (quiet) => {
    const { frames } = globalThis.watch;
    const change = frames.findLast(({ value }, index) => index > 0 && value !== frames[index - 1].value);
    return change !== undefined && frames.at(-1).time - change.time > quiet;
  };
  const frames = await record(frame, {
    ...watch,
    act: () =>
      // A busy page may otherwise get the input before it has a frame to compare with.
      frame
        .waitForFunction(() => globalThis.watch.frames.length > 0)
        .then(() => rest(40))
        .then(act)
        .then(() => frame.waitForFunction(isStill, quiet, { polling: 100 })),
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
