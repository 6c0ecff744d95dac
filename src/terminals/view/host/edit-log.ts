import type { Buffer } from '../../../engine/buffer/buffer';
import { type Edit, mapPosition } from '../../../engine/buffer/edit';

/** A buffer's recent edits, which bring an offset from the page up to date. */
export class EditLog {
  private edits: Edit[] = [];

  constructor(private readonly buffer: Buffer) {}

  add(edit: Edit): void {
    this.edits.push(edit);
  }

  since(version: number): Edit[] {
    return this.edits.slice(Math.max(0, this.edits.length - (this.buffer.version - version)));
  }

  /** Where an offset in that version of the buffer is now. */
  follow(position: number, version: number): number {
    const followed = this.since(version).reduce((each, edit) => mapPosition(each, edit, false), position);
    return Math.min(Math.max(followed, 0), this.buffer.length);
  }

  /** Call it when the page has seen a version, and so will never speak of an earlier one. */
  forgetBefore(version: number): void {
    this.edits = this.since(version);
  }
}
