import { isUnfinished } from '../../../engine/layout/elements';
import { heightOf } from '../../../engine/rows/row';
import { offsetAtX } from '../../../engine/rows/screen';
import type { Command } from '../protocol';
import type { Deferred } from './outbox';
import { cursorGlyph, type Sheet, type SheetRow } from './sheet';
import type { Screen, View } from './view';

/** The rows that paging keeps on the screen, as Emacs's `next-screen-context-lines`. */
const CONTEXT_ROWS = 2;

export function selectAt({ matrix }: Screen, position: number, extend: boolean): Extract<Command, { kind: 'select' }> {
  return { kind: 'select', version: matrix.version, position, extend };
}

function xOf(placed: SheetRow, position: number): number {
  const glyph = cursorGlyph(placed, position);
  return glyph ? glyph.x + (glyph.level % 2 === 1 ? glyph.width : 0) : 0;
}

/** The first row at least that far away in which the cursor can rest. Rows of overlay strings have no offsets of their own. */
function landing(
  sheet: Sheet,
  from: SheetRow,
  distance: number,
  x: number,
): { position: number; moved: number; isShort: boolean } | undefined {
  let nearest;
  for (const placed of sheet.rowsBeyond(from, distance > 0)) {
    const position = placed.lineStart + offsetAtX(placed.row, x);
    if (sheet.rowAt(position)?.row !== placed.row) continue;
    nearest = { position, moved: placed.y - from.y, isShort: Math.abs(placed.y - from.y) < Math.abs(distance) };
    if (!nearest.isShort) break;
  }
  return nearest;
}

/** Motion by the rows that are drawn. */
export class RowMotion {
  /** The x that a run of vertical moves keeps to, and where the last of them led. */
  private goal: { readonly x: number; readonly position: number; readonly version: number } | undefined;

  constructor(private readonly view: View) {}

  /** The motion of that name, if it is one by rows. */
  named(name: string): Deferred | undefined {
    const [, page, way, select] = /^cursor(Page)?(Up|Down|Home|End)(Select)?$/.exec(name) ?? [];
    if (way === 'Home' || way === 'End') return this.toEdge(way === 'End', Boolean(select));
    return way ? this.vertical(page ? 'page' : 'row', way === 'Down', Boolean(select)) : undefined;
  }

  /** One row, or one screen, down or up. Past the first or last row it goes to the buffer's end. */
  vertical(unit: 'row' | 'page', isDown: boolean, extend: boolean): Deferred {
    return this.fromPoint((screen, from, isAsked) => {
      const {
        sheet,
        size,
        matrix: {
          version,
          bufferLength,
          selection: { head },
        },
      } = screen;
      const x = this.goal?.position === head && this.goal.version === version ? this.goal.x : xOf(from, head);
      const distance =
        unit === 'row' ? 1 : Math.max(heightOf(from.row), size.height - (CONTEXT_ROWS + 1) * size.lineHeight);
      const target = landing(sheet, from, isDown ? distance : -distance, x);
      const isAtEdge = isDown ? sheet.endsBuffer : sheet.startsBuffer;
      if (!isAtEdge && (!target || (target.isShort && !isAsked))) return undefined;

      const position = target?.position ?? (isDown ? bufferLength : 0);
      this.goal = { x, position, version };
      if (unit === 'page' && target && !(isDown && target.isShort)) this.view.scrollBy(target.moved);
      return selectAt(screen, position, extend);
    });
  }

  /** To the start or end of the row, and from there to that of its line. */
  toEdge(isEnd: boolean, extend: boolean): Deferred {
    return this.fromPoint((screen, { row, line, lineStart }) => {
      const newline = line.elements[line.elements.length - 1];
      const ofLine = isEnd ? (isUnfinished(line) ? line.length : newline.start) : 0;
      const lastStart = row.glyphs.reduce((most, { start }) => Math.max(most, start), row.start);
      // Typing at the end of a folded heading should not go into the text that it hides.
      const ellipsis = row.glyphs.find(({ element, end }) => element.origin === 'ellipsis' && end === ofLine);
      const ofRow = isEnd ? (ellipsis?.start ?? (row.isContinued ? lastStart : ofLine)) : row.start;
      return selectAt(
        screen,
        lineStart + (lineStart + ofRow === screen.matrix.selection.head ? ofLine : ofRow),
        extend,
      );
    });
  }

  private fromPoint(move: (screen: Screen, from: SheetRow, isAsked: boolean) => Command | undefined): Deferred {
    return (isAsked) => {
      const screen = this.view.currentScreen;
      const from = screen?.sheet.rowAt(screen.matrix.selection.head);
      return screen && from && move(screen, from, isAsked);
    };
  }
}
