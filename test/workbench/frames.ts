// Reads a page in every frame that it paints. The functions named `…InPage`, and those that read, travel as text.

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
  await act();
  return frame.evaluate(stopInPage);
}

/** Whether a text editor shows this text. */
export function showsText(text) {
  return [...document.querySelectorAll('.view-line span span')].some(
    (span) => span.textContent.includes(text) && getComputedStyle(span).fontSize !== '0px',
  );
}
