/** The harness's end of the link to ../companion, the extension that runs functions in the host. */
import net from 'node:net';
import readline from 'node:readline';
import type * as vscode from 'vscode';
import { until } from './polling';

export interface HostContext {
  vscode: typeof vscode;
  /** What Emacs Display's `activate` returned. It is undefined where the extension runs in another host, or not at all. */
  api: unknown;
  /** Keeps values from one call to the next. A reset empties it, and disposes what can be disposed. */
  state: Record<string, unknown>;
  /** A reset disposes these. */
  subscriptions: vscode.Disposable[];
  require: NodeJS.Require;
}

export type HostFunction<Argument, Result> = (context: HostContext, argument: Argument) => Result | Thenable<Result>;

interface Reply {
  id: number;
  value?: unknown;
  error?: { message: string; stack?: string };
}

/** `readline` also ends a line at these two characters, which JSON leaves as they are. */
const asLine = (message: unknown) =>
  JSON.stringify(message).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

export class Companion {
  private readonly server = net.createServer((socket) => this.accept(socket));
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private socket?: net.Socket;
  private nextId = 0;

  constructor(readonly address: string) {
    this.server.listen(address);
  }

  /** Runs `load`, and waits for the new extension host that it brings up. */
  async connectAfter(load: () => Promise<unknown>, timeout: number): Promise<void> {
    const previous = this.socket;
    await Promise.all([load(), until(() => this.socket !== previous, timeout)]);
  }

  async call<Argument, Result>(fn: HostFunction<Argument, Result>, argument?: Argument): Promise<Result> {
    const socket = this.socket;
    if (!socket?.writable) throw new Error('The extension host is not running.');
    const id = this.nextId++;
    const { value, error } = await new Promise<Reply>((resolve) => {
      this.waiting.set(id, resolve);
      socket.write(`${asLine({ id, source: fn.toString(), argument })}\n`);
    });
    this.waiting.delete(id);
    if (error) throw new Error(error.message, { cause: error.stack });
    return value as Result;
  }

  close(): void {
    this.socket?.destroy();
    this.server.close();
  }

  private accept(socket: net.Socket): void {
    this.abandonCalls();
    this.socket = socket;
    const lines = readline.createInterface({ input: socket });
    lines.on('line', (line) => {
      const reply: Reply = JSON.parse(line);
      this.waiting.get(reply.id)?.(reply);
    });
    lines.on('error', () => socket.destroy());
    socket.on('close', () => {
      if (this.socket === socket) this.abandonCalls();
    });
  }

  private abandonCalls(): void {
    for (const [id, settle] of this.waiting) settle({ id, error: { message: 'The extension host has ended.' } });
  }
}
