// A ring of cells, each with a marker at the start of its text, which ends where the next one's starts. Cells with no
// text share a position, so after a write the markers that the buffer could not tell apart are put right.

import type { Buffer } from '../buffer/buffer';
import { Marker } from '../buffer/markers';
import type { Owner } from '../owner';
import type { DisplayString } from '../values/properties';

export class Cell {
  previous: Cell = this;
  next: Cell = this;

  constructor(readonly marker: Marker) {}
}

/** Stretches of a buffer's text, one after another, between a header and a footer. */
export class Cells {
  readonly header: Cell;
  readonly footer: Cell;
  private readonly end: Cell;
  /** The cell that was last looked up. Searches start here, because the next cell wanted is usually near it. */
  private guess: Cell;

  constructor(
    private readonly buffer: Buffer,
    private readonly owner: Owner,
    private readonly replace: (start: number, end: number, text: DisplayString) => void,
    position: number,
  ) {
    this.end = new Cell(new Marker(owner, false));
    buffer.markers.set(this.end.marker, position);
    this.footer = this.addBefore(this.end);
    this.header = this.guess = this.addBefore(this.footer);
    // Text that others insert just before the header stays outside.
    this.header.marker.advances = true;
  }

  /** The cells between the header and the footer. */
  *body(direction: 'next' | 'previous' = 'next'): Generator<Cell> {
    const [from, to] = direction === 'next' ? [this.header, this.footer] : [this.footer, this.header];
    for (let cell = from[direction]; cell !== to; cell = cell[direction]) yield cell;
  }

  startOf(cell: Cell): number {
    return this.buffer.markers.positionOf(cell.marker) ?? 0;
  }

  /** The new cell has no text. */
  addBefore(next: Cell): Cell {
    const cell = new Cell(new Marker(this.owner, false));
    this.buffer.markers.set(cell.marker, this.startOf(next));
    [cell.previous, cell.next] = [next.previous, next];
    cell.previous.next = next.previous = cell;
    return cell;
  }

  write(cell: Cell, text: DisplayString): void {
    const { buffer, header } = this;
    const [start, end, oldLength] = [this.startOf(cell), this.startOf(cell.next), buffer.length];
    this.replace(start, Math.max(start, end), text);
    const newEnd = end + buffer.length - oldLength;
    if (this.startOf(header) > start) buffer.markers.set(header.marker, start);
    for (let later = cell.next; later !== header && this.startOf(later) < newEnd; later = later.next)
      buffer.markers.set(later.marker, newEnd);
  }

  remove(cell: Cell): void {
    this.write(cell, '');
    this.buffer.markers.remove(cell.marker);
    cell.previous.next = cell.next;
    cell.next.previous = cell.previous;
    if (this.guess === cell) this.guess = cell.previous;
  }

  /** The last cell of the body that starts at or before a position, or else the first. With no body, the footer. */
  at(position: number): Cell {
    let cell = this.guess;
    while (cell !== this.header && this.startOf(cell) > position) cell = cell.previous;
    while (cell.next !== this.footer && this.startOf(cell.next) <= position) cell = cell.next;
    this.guess = cell;
    return cell === this.header ? cell.next : cell;
  }

  /** Deletes all the text. */
  dispose(): void {
    const [start, end] = [this.startOf(this.header), this.startOf(this.end)];
    for (const { marker } of [this.header, ...this.body(), this.footer, this.end]) this.buffer.markers.remove(marker);
    if (start < end) this.replace(start, end, '');
  }
}
