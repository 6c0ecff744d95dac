// Blanks before a cursor are not yet trailing, since the next key may put a word after them. A cursor's move redraws
// only the lines whose trailing blanks it enters or leaves.

import type { Buffer, Client, LineInfo, Marker, Span, Window } from '../../api/types';
import { textOf } from '../lines';

const BLANK = /[ \t]/;

export class TrailingBlanks {
  /** A marker for each line on which a cursor keeps some trailing blanks from being coloured. */
  private readonly spared: Marker[] = [];

  constructor(
    client: Client,
    private readonly buffer: Buffer,
    private readonly redraw: (span: Span) => void,
  ) {
    const watch = (window: Window): void => {
      window.onDidChangeSelections(() => this.followCursors());
      window.onDidClose(() => this.followCursors());
    };
    buffer.windows.forEach(watch);
    client.onDidOpenWindow((window) => {
      if (window.buffer !== buffer) return;
      watch(window);
      this.followCursors();
    });
  }

  /** The blanks to mark at the end of a line that is being painted. */
  in(line: LineInfo, text: string): Span | undefined {
    let length = 0;
    while (length < text.length && BLANK.test(text[text.length - 1 - length])) length++;
    if (length === 0) return undefined;
    const first = line.end - length;
    const start = this.cursors().reduce((last, cursor) => (cursor > last && cursor <= line.end ? cursor : last), first);
    if (start > first) this.spared.push(this.buffer.makeMarker(line.start));
    return start < line.end ? { start, end: line.end } : undefined;
  }

  private cursors(): number[] {
    return this.buffer.windows.flatMap(({ selections }) => selections.map(({ head }) => head));
  }

  private followCursors(): void {
    const { buffer } = this;
    for (const marker of this.spared.splice(0)) {
      const { position } = marker;
      if (position !== undefined) this.redraw({ start: position, end: position + 1 });
      marker.dispose();
    }
    for (const cursor of this.cursors()) {
      if (!BLANK.test(buffer.getText(cursor - 1, cursor))) continue;
      const rest = textOf(buffer, { start: cursor, end: buffer.lineAt(cursor).end });
      if (rest.trim() === '') this.redraw({ start: cursor - 1, end: cursor });
    }
  }
}
