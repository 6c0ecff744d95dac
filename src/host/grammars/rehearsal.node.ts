// V8 compiles each function of the tokenizer's WebAssembly on its first call, on the thread that calls it. That is most
// of what the first lines of a session cost, and it cannot be sliced. All threads of a process share the machine code,
// so a worker reads a few lines first and the extension host finds the code ready.

import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Rehearsal } from './textmate';

/** The file that `rehearsal-worker.node.ts` is built to. */
const WORKER_FILE = 'rehearsal.js';
/** The longest that a grammar waits for the worker, in milliseconds. */
const PATIENCE = 3000;

/** It never fails, since the tokenizer gives the same answers without it. */
export async function rehearse(workerData: Rehearsal): Promise<void> {
  try {
    const worker = new Worker(path.join(__dirname, WORKER_FILE), { workerData, execArgv: [] });
    await new Promise((resolve) => {
      worker.once('message', resolve).on('error', resolve);
      setTimeout(resolve, PATIENCE).unref();
    });
    void worker.terminate();
  } catch {
    // The host could not start a thread.
  }
}
