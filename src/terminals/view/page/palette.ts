import { type ResolvedColor, THEME_PREFIX } from '../../../engine/faces/colors';
import { type Attributes, type Face, fade, type Ink, inkOf, layOver, type Stroke } from '../../../engine/faces/face';
import { remember } from '../../../engine/remember';
import type { PageSetup } from '../protocol';
import { Classes } from './classes';
import { px, type Styled } from './dom';

const UNDERLINE_STYLES = { line: 'solid', 'double-line': 'double', wave: 'wavy', dots: 'dotted', dashes: 'dashed' };
const RELIEF = { light: '#ffffffa0', dark: '#00000080' };
/** Where a line through text lies, as a part of the font's ascent above the baseline. */
const STRIKE_HEIGHT = 0.3;

/** Where a run of text lies in its row, and which ends of a box it has. */
export interface RunShape {
  readonly baseline: number;
  readonly ascent: number;
  readonly descent: number;
  readonly height: number;
  readonly opensBox: boolean;
  readonly closesBox: boolean;
}

function stippleImage(rows: readonly string[], color: string): string {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(1, ...rows.map(({ length }) => length)),
    height: Math.max(1, rows.length),
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = color;
  rows.forEach((row, y) => {
    for (const { index } of row.matchAll(/X/g)) context.fillRect(index, y, 1, 1);
  });
  return `url("${canvas.toDataURL()}")`;
}

/** Turns faces into the colours and lines of one theme. */
export class Palette {
  /** The window's own foreground and background. */
  readonly ink: Ink;
  readonly classes = new Classes();
  private readonly inks = new Map<string, Ink>();
  private readonly merged = new Map<string, Face>();

  constructor(private readonly setup: Pick<PageSetup, 'defaultFace' | 'faces'>) {
    const editor = {
      foreground: this.color('theme:editor.foreground') ?? 'gray',
      background: this.color('theme:editor.background') ?? 'transparent',
    };
    this.ink = this.resolve(layOver(setup.defaultFace, setup.faces.base), editor);
  }

  /** Undefined for a colour that the theme does not have. */
  color(color: ResolvedColor | undefined): string | undefined {
    if (!color?.startsWith(THEME_PREFIX)) return color;
    // VS Code replaces only the first dot of an id.
    return (
      document.documentElement.style.getPropertyValue(
        `--vscode-${color.slice(THEME_PREFIX.length).replace('.', '-')}`,
      ) || undefined
    );
  }

  inkOf(face: Face): Ink {
    return remember(this.inks, face.key, () => this.resolve(face, this.ink));
  }

  /** One face over another. Equal results are one object. */
  merge(beneath: Face, top: Face): Face {
    const key = `${beneath.key}+${top.key}`;
    return remember(this.merged, key, () => ({ ...layOver(beneath, top), key }));
  }

  /** Gives a node the face's colours. */
  fill({ style }: Styled, face: Face): void {
    const { foreground, background } = this.inkOf(face);
    style.color = fade(foreground, face);
    style.backgroundColor = background === this.ink.background ? '' : background;
  }

  /** Gives a node the face's colours, and its lines and stipple. */
  paint(node: Styled, face: Face, shape: RunShape): void {
    const { style } = node;
    const { underline, overline, strikeThrough, box, stipple } = { ...this.setup.defaultFace, ...face };
    const { foreground } = this.inkOf(face);
    const colorOf = (stroke: Stroke): string => fade(this.color(stroke.color) ?? foreground, face);
    const lineAt = (stroke: Stroke, y: number): string =>
      `linear-gradient(${colorOf(stroke)} 0 0) 0 ${px(Math.round(y))} / 100% 1px no-repeat`;

    // CSS has one colour and style for all of a text's lines, so only the underline is one of its own.
    const layers = [
      overline && lineAt(overline, shape.baseline - shape.ascent),
      strikeThrough && lineAt(strikeThrough, shape.baseline - STRIKE_HEIGHT * shape.ascent),
      stipple && stippleImage(stipple, foreground),
    ].filter(Boolean);
    if (layers.length > 0) style.background = layers.join(', ');
    this.fill(node, face);
    if (underline) {
      style.textDecoration = `underline ${UNDERLINE_STYLES[underline.style]} ${colorOf(underline)}`;
      if (underline.position !== undefined)
        style.textUnderlineOffset = px(shape.height - shape.baseline - underline.position - 1);
    }
    if (box) style.boxShadow = this.boxShadow(box, foreground, shape);
  }

  private boxShadow(
    { color, lineWidth, style }: Exclude<Attributes['box'], false | undefined>,
    foreground: string,
    { opensBox, closesBox }: RunShape,
  ): string {
    const flat = this.color(color) ?? (color ? 'transparent' : foreground);
    const edges = {
      'released-button': [RELIEF.light, RELIEF.dark],
      'pressed-button': [RELIEF.dark, RELIEF.light],
      'flat-button': [flat, flat],
    };
    const [near, far] = edges[style ?? 'flat-button'];
    const [across, down] = lineWidth.map(Math.abs);
    const shadows = [
      `0 ${px(down)} ${near}`,
      `0 ${px(-down)} ${far}`,
      opensBox && `${px(across)} 0 ${near}`,
      closesBox && `${px(-across)} 0 ${far}`,
    ];
    return shadows.flatMap((shadow) => (shadow ? [`inset ${shadow}`] : [])).join(', ');
  }

  private resolve({ foreground, background, distantForeground, inverseVideo }: Attributes, defaults: Ink): Ink {
    return inkOf(
      {
        foreground: this.color(foreground),
        background: this.color(background),
        distantForeground: this.color(distantForeground),
        inverseVideo,
      },
      defaults,
    );
  }
}
