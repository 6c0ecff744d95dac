import { setTimeout as sleep } from 'node:timers/promises';

/** Only a failing test waits this long, so it can be generous. Every timeout in the harness is in milliseconds. */
export const defaultTimeout = Number(process.env.WORKBENCH_TIMEOUT) || 30_000;

const firstPause = 20;
const longestPause = 250;

/** Retries `check` until it stops throwing and returns its result. Past the timeout, throws its last error. */
export async function eventually<T>(check: () => T | Promise<T>, timeout = defaultTimeout): Promise<T> {
  const deadline = Date.now() + timeout;
  for (let pause = firstPause; ; pause = Math.min(pause * 2, longestPause)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}

/** Retries `probe` until its result is truthy, and returns that. */
export function until<T>(probe: () => T | Promise<T>, timeout = defaultTimeout): Promise<NonNullable<T>> {
  return eventually(async () => {
    const value = await probe();
    if (!value) throw new Error(`Still ${value} after ${timeout} ms: ${probe}`);
    return value;
  }, timeout);
}

/** Fails if `work` is not done in time. */
export function within<T>(timeout: number, what: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took more than ${timeout} ms.`)), timeout);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
