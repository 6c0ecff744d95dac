import type { Command } from '../protocol';
import { Signal } from './draft';
import type { Editor } from './editor';
import type { EmacsNeeds } from './needs';

/** `C-g` stops a macro that has run for this many milliseconds. Before that, it was typed ahead and keeps its turn. */
const QUIT_AFTER = 1000;

/** Records the commands that keys give, and runs them again. */
export class Macros {
  private recording: Command[] | undefined;
  /** How much of the recording is whole commands, with their arguments and answers. */
  private complete = 0;
  private playing: { hasFailed: boolean } | undefined;

  constructor(
    private readonly needs: EmacsNeeds,
    private readonly editor: Editor,
  ) {}

  get isRecording(): boolean {
    return this.recording !== undefined;
  }

  /** @param startsCommand Whether nothing was waiting for this key. */
  record(command: Command, startsCommand: boolean): void {
    const { recording } = this;
    if (!recording || this.playing) return;
    if (startsCommand) this.complete = recording.length;
    if (command.kind === 'named' || command.kind === 'insert') recording.push(command);
  }

  /** Notes that the current key starts a command, although it has also ended another, such as a search. */
  startCommand(): void {
    if (this.recording && !this.playing) this.complete = this.recording.length - 1;
  }

  start(): void {
    if (this.recording ?? this.playing) throw new Signal('Already defining kbd macro');
    [this.recording, this.complete] = [[], 0];
    this.needs.echoArea.message('Defining kbd macro...');
  }

  /** Keeps what came before the current command. */
  end(): void {
    if (!this.recording) throw new Signal('Not defining kbd macro');
    const macro = this.recording.slice(0, this.complete);
    this.recording = undefined;
    if (macro.length > 0) this.needs.shared.macro = macro;
    this.needs.echoArea.message(macro.length > 0 ? 'Keyboard macro defined' : 'Ignore empty macro');
  }

  /** An error stops a macro that is running, and ends one that is being defined. */
  fail(): void {
    this.interrupt();
    if (this.recording) this.end();
  }

  /** Stops a macro that is running, as a search that fails does. */
  interrupt(): void {
    if (this.playing) this.playing.hasFailed = true;
  }

  /**
   * Says whether the macro ran to its end.
   * @param count With zero, it runs until it fails or changes nothing.
   */
  async play(count: number): Promise<boolean> {
    const { needs } = this;
    const { macro } = needs.shared;
    if (!macro) throw new Signal('No kbd macro has been defined');
    const playing = (this.playing = { hasFailed: false });
    const began = performance.now();
    try {
      for (let round = 0; round < count || count <= 0; round++) {
        // A run of kills or of vertical moves goes on into a macro, but not from one round to the next.
        if (round > 0) this.editor.trace = {};
        const before = needs.editing.state;
        for (const command of macro) {
          await needs.run(command);
          if (playing.hasFailed) return false;
        }
        const { text, selections } = needs.editing.state;
        if (count <= 0 && text.equals(before.text) && selections[0].head === before.selections[0].head) break;
        if (performance.now() - began < QUIT_AFTER) continue;
        // A macro that only moves waits for nothing, and so would never let the key in.
        await new Promise((resolve) => setTimeout(resolve));
        if (needs.isQuitWaiting()) return false;
      }
      return true;
    } finally {
      this.playing = undefined;
    }
  }
}
