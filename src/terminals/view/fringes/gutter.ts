// A fringe shows one bitmap on a row, and the left one has the problems. So breakpoints, fold marks and changes each get
// a lane of the left margin. A lane's room depends on the settings alone, and so no mark ever moves the text.

import * as vscode from 'vscode';
import type { ClickEvent, Disposable, DisplaySpec, FaceValue, Fontification, ImageSpec } from '../../../api/types';
import type { LineInfo, PropertizedString, PutOverlay, Span } from '../../../api/types';
import type { Feature } from '../host/feature';
import type { LanguageNeeds } from '../language/needs';
import type { PageMessage } from '../protocol';

/** This low priority puts the lanes before whatever else is in the margin. */
const PRIORITY = -1000;
/** The side of the square that a drawing is made in, which shows as large as the font. */
const GRID = 14;

/** What a lane shows beside one line. */
export interface Cell {
  /** An image, or a space. */
  readonly shape: DisplaySpec;
  readonly face: FaceValue;
  readonly mouseFace?: FaceValue;
  readonly helpEcho?: string;
}

export interface Lane extends Feature {
  /** Reads its settings, and returns how many columns it takes. With none it is off. */
  configure(): number;
  cellAt(line: LineInfo): Cell | undefined;
  click(line: LineInfo, event: ClickEvent): void;
}

/** A shape that takes its face's foreground. In the SVG path, a part inside another is a hole. */
export function drawing(path: string, width = GRID): { readonly image: ImageSpec } {
  const outline = `<path d="${path}" fill="currentColor" fill-rule="evenodd"/>`;
  const data = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${GRID}">${outline}</svg>`;
  return { image: { data, height: { em: 1 }, ascent: 'center' } };
}

/** The face `default` keeps the look of the line's first token out of the margin. */
const inMargin = ({ shape, face, ...rest }: Cell): PropertizedString => ({
  ...rest,
  text: ' ',
  face: [face, 'default'],
  display: { ...shape, margin: 'left' },
});

export class Gutter implements Feature {
  /** Whether the mouse is to the left of the text. */
  isHovered = false;
  /** The lanes that are on, each with the column at which it ends. */
  private placed: { readonly lane: Lane; readonly end: number }[] = [];
  private room: Disposable | undefined;
  private subscriptions: vscode.Disposable | undefined;
  private readonly painting: Fontification;

  constructor(private readonly needs: LanguageNeeds) {
    const { handle } = needs;
    this.painting = handle.buffer.addLinePainter((lines, put) => lines.forEach((line) => this.paint(line, put)));
    handle.onDidClick((event) => this.click(event));
    handle.onDidChangeVariables((names) => names.includes('leftMarginWidth') && this.flush());
  }

  /** Puts the lanes side by side, now and whenever their settings may have changed. */
  arrange(lanes: readonly Lane[]): void {
    const place = (): void => {
      const old = this.width;
      let end = 0;
      this.placed = lanes.flatMap((lane) => {
        const columns = lane.configure();
        return columns > 0 ? { lane, end: (end += columns) } : [];
      });
      this.flush();
      if (end === old) return;
      this.room?.dispose();
      this.room = this.needs.window.variables.amend(({ leftMarginWidth }) => ({
        leftMarginWidth: leftMarginWidth + end,
      }));
    };
    place();
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeConfiguration(place),
      vscode.extensions.onDidChange(place),
    );
  }

  /** Has the cells of a range, by default all, asked for again. */
  flush(range?: Span): void {
    this.painting.flush(range);
  }

  receive(message: PageMessage): void {
    if (message.kind !== 'gutter') return;
    this.isHovered = message.isHovered;
    if (this.width > 0) this.flush();
  }

  dispose(): void {
    this.subscriptions?.dispose();
  }

  private get width(): number {
    return this.placed.at(-1)?.end ?? 0;
  }

  private paint(line: LineInfo, put: PutOverlay): void {
    const { placed, width } = this;
    const { handle: window } = this.needs;
    const cells = placed.map(({ lane }) => lane.cellAt(line));
    // What others put in the margin must start after the lanes on every line.
    const isShared = width > 0 && window.getVariable('leftMarginWidth') > width;
    if (!isShared && !cells.some(Boolean)) return;
    const beforeString = cells.flatMap((cell, index) => [
      ...(cell ? [{ ...inMargin(cell), pointer: 'hand' } as const] : []),
      inMargin({ shape: { space: { alignTo: placed[index].end } }, face: [] }),
    ]);
    put(line.start, line.start, { beforeString, priority: PRIORITY, window });
  }

  private click(event: ClickEvent): void {
    const { area, column = Infinity, position, mouseButton } = event;
    if (area !== 'left-margin' || mouseButton === 'right') return;
    this.placed.find(({ end }) => column < end)?.lane.click(this.needs.handle.buffer.lineAt(position), event);
  }
}
