import { mapPosition } from '../../../engine/buffer/edit';
import type { MatrixMessage, ScrollReport } from '../protocol';
import type { Screen } from './view';

/** The host keeps edits until the page says that it has seen them, which it does at least this often. */
const MAX_UNREPORTED_EDITS = 256;

/** Tells the host what is on the screen, whenever it could not know. Typing that scrolls nothing needs no report. */
export class Reporter {
  private last: ScrollReport | undefined;

  constructor(private readonly post: (report: ScrollReport) => void) {}

  /** Follows the matrix's edits as the host has done. */
  receive({ edits, awaitsReport }: MatrixMessage): void {
    const { last } = this;
    const follow = (position: number): number => edits.reduce((each, edit) => mapPosition(each, edit, false), position);
    this.last =
      last && !awaitsReport
        ? { ...last, position: { ...last.position, start: follow(last.position.start) }, bottom: follow(last.bottom) }
        : undefined;
  }

  report({ matrix: { serial, version }, position, shown: { end: bottom }, size }: Screen, isByUser: boolean): void {
    const { last } = this;
    const isKnown =
      JSON.stringify([last?.position, last?.bottom, last?.size]) === JSON.stringify([position, bottom, size]);
    if (last && isKnown && version - last.version < MAX_UNREPORTED_EDITS) return;
    this.last = { kind: 'scrolled', serial, version, position, bottom, size, isByUser };
    this.post(this.last);
  }
}
