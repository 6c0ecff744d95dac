import type { Travel } from '../editing/history';
import { Signal } from './draft';
import type { EmacsNeeds } from './needs';

/** In Emacs an undo is a change like any other, so a new run of undos first takes back the runs before it. */
export class Undo {
  /** The travels through VS Code's history since the last edit. */
  private trail: Travel[] = [];
  /** How many of those the current run has yet to take back. */
  private left = 0;
  private isTravelling = false;

  constructor(private readonly needs: EmacsNeeds) {}

  followEdit(): void {
    if (!this.isTravelling) [this.trail, this.left] = [[], 0];
  }

  async undo(continuesRun: boolean): Promise<void> {
    if (!continuesRun) this.left = this.trail.length;
    const direction = this.left > 0 && this.trail[--this.left] === 'undo' ? 'redo' : 'undo';
    await this.travel(direction);
    this.trail.push(direction);
  }

  async redo(): Promise<void> {
    await this.travel('redo');
    this.followEdit();
  }

  private async travel(direction: Travel): Promise<void> {
    const { editing, buffer, echoArea } = this.needs;
    await editing.putBack();
    const { text } = buffer;
    this.isTravelling = true;
    await editing.travel(direction).finally(() => (this.isTravelling = false));
    if (buffer.text === text) throw new Signal(`No further ${direction} information`);
    echoArea.message(direction === 'undo' ? 'Undo' : 'Redo');
  }
}
