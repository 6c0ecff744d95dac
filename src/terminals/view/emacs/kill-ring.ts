/** Emacs's `kill-ring-max`. */
const KILL_RING_MAX = 120;

export interface Kill {
  /** Its line breaks are newlines. */
  readonly text: string;
  /** Whether it is yanked as a rectangle, with a line of the text in each row. */
  readonly isRectangle?: boolean;
}

/** All that has been killed. It is a value, so that a command which runs twice kills once. */
export interface Kills {
  /** The latest kill is first. */
  readonly ring: readonly Kill[];
  /** The index of the kill that the next yank takes. */
  readonly index: number;
  /** The rows of the last killed rectangle. */
  readonly rectangle?: readonly string[];
}

export const NO_KILLS: Kills = { ring: [], index: 0 };

export const withKill = (kills: Kills, kill: Kill): Kills => ({
  ...kills,
  ring: [kill, ...kills.ring.slice(0, KILL_RING_MAX - 1)],
  index: 0,
});

export interface Clipboard {
  readText(): PromiseLike<string>;
  writeText(text: string): PromiseLike<void>;
}

/** The kills that all views share, in step with the system's clipboard. */
export class KillRing {
  kills = NO_KILLS;
  /** The text that last went to the clipboard or came from it, which is no news when it is found there. */
  private exchanged = '';
  private writing: PromiseLike<void> = Promise.resolve();

  constructor(private readonly clipboard: Clipboard) {}

  /** Takes the kills that a command has left. Keys do not wait for the clipboard to get a new one. */
  update(kills: Kills): void {
    const [latest] = kills.ring;
    const isNew = latest !== this.kills.ring[0];
    this.kills = kills;
    if (!isNew) return;
    this.exchanged = latest.text;
    this.writing = this.writing.then(() => this.clipboard.writeText(latest.text)).then(undefined, () => undefined);
  }

  /** Makes a kill of what another program has copied. A browser may refuse to tell, and the ring then works alone. */
  async readClipboard(): Promise<void> {
    await this.writing;
    const text = (await this.clipboard.readText().then(undefined, () => '')).replaceAll('\r\n', '\n');
    if (text === '' || text === this.exchanged) return;
    this.exchanged = text;
    this.kills = withKill(this.kills, { text });
  }
}
