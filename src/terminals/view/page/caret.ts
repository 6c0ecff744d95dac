import { cursorBitmap } from '../../../engine/fringes/indicators';
import { type Glyph, heightOf } from '../../../engine/rows/row';
import { endsRow } from '../../../engine/rows/row-builder';
import type { SheetRow } from '../../../engine/rows/sheet';
import type { CursorType } from '../../../engine/values/variables';
import { joinerBetween } from '../measured';
import type { PageSetup } from '../protocol';
import { type Box, create, place, snap } from './dom';
import type { FringeCell } from './fringes';
import type { Tools } from './row-renderer';

/** The thickness of a bar cursor, in pixels. */
const THICKNESS = 2;

export interface CaretState {
  /** The cursor's row, or undefined if point is off the screen. */
  readonly row: SheetRow | undefined;
  readonly glyph: Glyph | undefined;
  readonly point: number;
  readonly hasFocus: boolean;
  readonly setup: PageSetup;
}

function shapeOf(type: CursorType, { element }: Glyph, hasFocus: boolean): CursorType {
  const wouldHideContent = element.kind === 'image' || element.kind === 'xwidget';
  return type === 'box' && (!hasFocus || wouldHideContent) ? 'hollow' : type;
}

/** The cursor, as it is drawn. */
export class Caret {
  /** The box of the glyph that the cursor is on, or was on last. */
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly node: HTMLElement;
  private point = -1;

  constructor(parent: HTMLElement) {
    this.node = create('div', 'caret', parent);
  }

  /** Returns the cursor's bitmap if it belongs in the fringe, after a line that fills its row. */
  paint({ row: placed, glyph, point, hasFocus, setup }: CaretState, tools: Tools): FringeCell | undefined {
    const { node } = this;
    const { text } = tools.typesetter.areas;
    const { type, blinks } = setup.cursor;
    node.hidden = true;
    if (!placed || !glyph || !type) return undefined;

    const { row, y } = placed;
    const { ascent, descent } = tools.typesetter.extentOf(glyph.element);
    const width =
      glyph.element.kind === 'text' || glyph.element.kind === 'image' ? glyph.width : tools.fonts.columnWidth;
    const isRightToLeft = endsRow(glyph.element) ? row.rightToLeft : glyph.level % 2 === 1;
    this.box = {
      x: text.x + glyph.x + (isRightToLeft ? glyph.width - width : 0),
      y: y + row.ascent - ascent,
      width,
      height: ascent + descent,
    };
    const shape = shapeOf(type, glyph, hasFocus);
    const color = tools.palette.color(setup.faces.cursor.background) ?? tools.palette.ink.foreground;
    if (
      endsRow(glyph.element) &&
      (row.rightToLeft ? glyph.x + glyph.width / 2 < 0 : glyph.x + glyph.width / 2 > text.width)
    ) {
      const bitmap = cursorBitmap(setup.variables, shape);
      return bitmap
        ? { side: row.rightToLeft ? 'left' : 'right', bitmap, y, height: heightOf(row), over: color }
        : undefined;
    }

    node.hidden = false;
    node.className = ['caret', shape, hasFocus ? blinks && 'blinking' : 'unfocused'].filter(Boolean).join(' ');
    node.style.setProperty('--caret', color);
    place(node, this.boxFor(shape, isRightToLeft));
    this.drawText(shape === 'box' ? glyph : undefined, placed, tools);
    // A cursor that has moved shows at once, wherever it was in its blink.
    if (point !== this.point) for (const animation of this.animations) animation.currentTime = 0;
    this.point = point;
    return undefined;
  }

  dispose(): void {
    this.node.remove();
  }

  private get animations(): Animation[] {
    return this.node.classList.contains('blinking') ? this.node.getAnimations() : [];
  }

  private boxFor(shape: CursorType, isRightToLeft: boolean): Box {
    const { x, y, width, height } = this.box;
    if (shape === 'bar') return { x: snap(isRightToLeft ? x + width - THICKNESS : x), y, width: THICKNESS, height };
    return shape === 'hbar' ? { x, y: y + height - THICKNESS, width, height: THICKNESS } : this.box;
  }

  /** A box shows the character beneath it in the background's colour. */
  private drawText(glyph: Glyph | undefined, { row: { glyphs } }: SheetRow, { fonts, palette }: Tools): void {
    const { node } = this;
    node.textContent = '';
    if (!glyph) return;
    const {
      text,
      level,
      element: {
        style: { face },
      },
    } = glyph;
    const index = glyphs.indexOf(glyph);
    Object.assign(node.style, fonts.fontOf(face, fonts.familyFor(text)).style, {
      color: palette.ink.background,
      direction: level % 2 === 1 ? 'rtl' : 'ltr',
    });
    node.textContent =
      joinerBetween(glyphs[index + 1]?.text, text) + text + joinerBetween(text, glyphs[index - 1]?.text);
  }
}
