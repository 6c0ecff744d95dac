import { type LineNumber, lineNumbersOf } from '../../../engine/rows/line-numbers';
import { heightOf, type Row } from '../../../engine/rows/row';
import type { SheetRow } from '../../../engine/rows/sheet';
import { create, place, px } from './dom';
import type { Screen } from './view';

interface Drawn {
  readonly node: HTMLElement;
  readonly key: string;
}

/** Under the editor's `interval` style, only every so many lines have a number, and the cursor's and the last. */
function isLeftOut({ text, face }: LineNumber, row: Row, interval: number): boolean {
  return Number(text) % interval !== 0 && face !== 'line-number-current-line' && !row.endsBuffer;
}

function drawNumber(text: string, { face: name }: LineNumber, row: Row, screen: Screen): HTMLElement {
  const { fonts, palette, setup } = screen;
  const face = setup.numberFaces[name];
  const height = heightOf(row);
  const node = create('span', 'run');
  node.textContent = text;
  palette.classes.apply(node, ['number', face.key, row.ascent, height].join('\n'), (target) => {
    const { style, extent } = fonts.fontOf(face);
    const top = row.ascent - extent.ascent;
    Object.assign(target.style, style, { height: px(height), paddingRight: px(fonts.columnWidth) });
    Object.assign(target.style, top < 0 ? { marginTop: px(top) } : { paddingTop: px(top) });
    palette.paint(target, face, { baseline: row.ascent, ...extent, height, opensBox: true, closesBox: true });
  });
  return node;
}

/** The column of line numbers. It stands apart from the rows, which need not be drawn again when their numbers change. */
export class LineNumbers {
  readonly node: HTMLElement;
  private drawn = new Map<Row, Drawn>();
  private palette: Screen['palette'] | undefined;

  constructor(parent: HTMLElement) {
    this.node = Object.assign(create('div', 'line-numbers', parent), { ariaHidden: 'true' });
  }

  /** @param rows The screen's rows, with their places within the column. */
  paint(screen: Screen, rows: readonly SheetRow[]): void {
    const { sheet, content, setup, palette } = screen;
    const { areas, numbersWidth } = sheet.typesetter;
    const old = this.drawn;
    this.drawn = new Map();
    place(this.node, { x: areas.text.x - numbersWidth, width: numbersWidth });
    for (const [index, number] of lineNumbersOf(sheet, screen.rows, content.selection.head).entries()) {
      const { row, y } = rows[index];
      const text = isLeftOut(number, row, setup.numberInterval) ? '' : number.text;
      const key = `${text} ${number.face}`;
      const kept = palette === this.palette && old.get(row)?.key === key ? old.get(row) : undefined;
      const node = kept?.node ?? this.node.appendChild(drawNumber(text, number, row, screen));
      if (kept) old.delete(row);
      place(node, { y });
      this.drawn.set(row, { node, key });
    }
    for (const { node } of old.values()) node.remove();
    this.palette = palette;
  }
}
