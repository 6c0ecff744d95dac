// What a test's workbench does without, to save time. The benchmarks use VS Code as it comes.

import type { CDPSession, Page } from 'playwright-core';
import type { Settings } from './settings';

/** These settings turn off what no test looks at, and what would cost each of them time. */
export const leanSettings: Settings = {
  // A worker would compile each grammar a second time, and replace whole lines with those that it gave up on meanwhile.
  'editor.experimental.asyncTokenization': false,
  // With any other source, the server lists the machine's processes every two seconds.
  'remote.autoForwardPortsSource': 'output',
  'window.commandCenter': false,
  'workbench.editor.decorations.badges': false,
  'workbench.editor.decorations.colors': false,
  'workbench.editor.languageDetection': false,
  'workbench.experimental.modernUI': false,
  'workbench.iconTheme': null,
  'workbench.layoutControl.enabled': false,
  'workbench.localHistory.enabled': false,
  'workbench.shadows': false,
};

/** A process that lives for minutes gains less from V8's best compiler and from thrift with memory than they cost it. */
export const leanV8Flags = [
  '--no-turbofan',
  '--no-flush-bytecode',
  '--no-memory-reducer',
  '--no-parallel-scavenge',
  '--min-semi-space-size=32',
  '--initial-old-space-size=1024',
];

export const leanBrowserFlags = [
  // With processes of their own, the compositor and the network would add a hop to each frame and each message.
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  `--js-flags=${leanV8Flags.join(' ')}`,
];

/**
 * Runs in the browser. VS Code takes each message of its server as a blob, and reading that is a round trip to the
 * browser's main process. Here the messages come as bytes, and reading them only waits for the next microtask.
 */
function receiveBytes(): void {
  globalThis.WebSocket = class extends WebSocket {
    constructor(...args: ConstructorParameters<typeof WebSocket>) {
      super(...args);
      this.binaryType = 'arraybuffer';
    }
  };
  const { readAsArrayBuffer } = FileReader.prototype;
  FileReader.prototype.readAsArrayBuffer = function (data) {
    if (data instanceof Blob) return readAsArrayBuffer.call(this, data);
    Object.defineProperty(this, 'result', { value: data, configurable: true });
    queueMicrotask(() => this.dispatchEvent(new ProgressEvent('load')));
  };
}

export const shortenTransport = (page: Page) => page.addInitScript(receiveBytes);

/** The inner parts of a page of Playwright's that lead to its own link to the browser. */
interface Inner {
  _connection: { toImpl(page: Page): { delegate: { _mainFrameSession: { _client: Pick<CDPSession, 'send'> } } } };
}

/** Playwright is sent a copy of every message between the window and its server, and has no public way to decline. */
export const stopWatchingNetwork = (page: Page) =>
  (page as Page & Inner)._connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable');
