import type { Face } from '../../../engine/faces/face';
import { bottomOf } from '../../../engine/rows/sheet';
import type { Mark } from '../protocol';
import { create, place, snap } from './dom';
import type { Screen } from './view';

/** The cursor's line, if it is to be highlighted. As in the editor, it is not while text is selected. */
function highlightedLine({ sheet, content: { selection } }: Screen): { start: number; end: number } | undefined {
  const isWanted = sheet.variables.hlLineMode && selection.anchor === selection.head;
  const found = isWanted ? sheet.source.lineAt(selection.head) : undefined;
  return found && { start: found.start, end: found.start + found.line.length };
}

/** What the `hl-line` face does to the text itself. Most often that is nothing, and no row is drawn again for it. */
export function hlLineMarks(screen: Screen): Mark[] {
  const { key, background, box, extend, ...rest }: Face = screen.setup.faces.hlLine;
  const line = Object.keys(rest).length > 0 ? highlightedLine(screen) : undefined;
  return line ? [{ ...line, face: { ...rest, key: `${key}text` } }] : [];
}

/** What lies behind the text: the background and box of the cursor's line, and the fill column indicators. */
export class Backdrop {
  private readonly line: HTMLElement;
  private readonly rules: HTMLElement;
  private painted: Pick<Screen, 'layout' | 'palette'> | undefined;

  constructor(parent: HTMLElement) {
    this.line = create('div', 'hl-line', parent);
    this.rules = create('div', 'fill-columns', parent);
  }

  paint(screen: Screen): void {
    const { line, painted } = this;
    if (painted?.layout !== screen.layout || painted.palette !== screen.palette) this.restyle(screen);
    const start = highlightedLine(screen)?.start;
    const rows = screen.rows.filter(({ lineStart }) => lineStart === start);
    line.hidden = rows.length === 0;
    if (rows.length > 0) place(line, { y: rows[0].y, height: bottomOf(rows[rows.length - 1]) - rows[0].y });
  }

  private restyle({ layout, palette, fonts, setup: { faces } }: Screen): void {
    const { areas, variables } = layout.typesetter;
    const { background, box, key } = faces.hlLine;
    this.painted = { layout, palette };
    this.line.removeAttribute('style');
    place(this.line, areas.text);
    const shape = { baseline: 0, ascent: 0, descent: 0, height: 0, opensBox: true, closesBox: true };
    palette.paint(this.line, { background, box, key: `${key}backdrop` }, shape);

    const columns = variables.displayFillColumnIndicator ? [variables.displayFillColumnIndicatorColumn].flat() : [];
    const offsets = columns.map((column) => (column - variables.hscroll) * fonts.columnWidth);
    this.rules.replaceChildren();
    for (const offset of offsets.filter((each) => each >= 0 && each < areas.text.width)) {
      const rule = create('div', 'fill-column', this.rules);
      place(rule, { x: snap(areas.text.x + offset) });
      rule.style.backgroundColor = palette.inkOf(faces.fillColumn).foreground;
    }
  }
}
