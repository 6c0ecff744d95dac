// All the CSS of the editor terminal. VS Code copies a decoration's style strings into its stylesheet as they are, so
// one of them can carry any declarations. Nothing here may pass on a user's text unescaped.

import type * as vscode from 'vscode';
import { type ResolvedColor, THEME_PREFIX } from '../../engine/faces/colors';
import { type Attributes, type Face, fade, type Ink, inkOf, type Stroke } from '../../engine/faces/face';
import { bitmapRuns, type FringeBitmap } from '../../engine/fringes/bitmaps';
import { encodeMarkup, svgUri } from '../../engine/images/svg-uri';
import type { Style } from '../../engine/layout/elements';
import { CURSORS } from '../../engine/values/pointers';

/** CSS values by the names of their properties. Undefined ones are left out. */
export type Declarations = Readonly<Record<string, string | undefined>>;

/** The part of a style that shows. */
export type Styling = Pick<Style, 'face' | 'mouseFace' | 'pointer' | 'raise' | 'spaceWidth'>;

const LINE_STYLES = { line: 'solid', 'double-line': 'double', wave: 'wavy', dots: 'dotted', dashes: 'dashed' };
const GENERIC_FAMILY =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|math|system-ui|ui-(?:serif|sans-serif|monospace|rounded))$/i;
const [LIT_EDGE, SHADED_EDGE] = ['#ffffff80', '#00000080'];
/** An image cannot read the theme's variables, so it takes this grey, which shows on light and dark alike. */
const NEUTRAL_GREY = '#808080';
/** Rows do not grow, so text may leave its own by only this part of its height. */
const MAX_RAISE = 0.5;
/** VS Code cuts text into a span for each token. The mouse face reaches this many spans to either side. */
const MOUSE_REACH = 4;
/** VS Code paints a decoration's background over the selection. This rule puts it beneath. */
const BENEATH_SELECTION = '.selected-text ~ &{z-index:-1}';

function write(declarations: Declarations, suffix = ''): string {
  return Object.entries(declarations)
    .map(([name, value]) => (value === undefined ? '' : `${name}:${value}${suffix};`))
    .join('');
}

/** The value of a style string that leaves its own property alone and adds `css`. */
function carry(css: string): string | undefined {
  return css === '' ? undefined : `;${css}`;
}

function color(resolved: ResolvedColor, fallback = 'currentcolor'): string {
  return resolved.startsWith(THEME_PREFIX)
    ? `var(--vscode-${resolved.slice(THEME_PREFIX.length).replaceAll('.', '-')},${fallback})`
    : resolved;
}

function families(list: string): string {
  const quote = (name: string): string =>
    `"${name.replace(/[^\w -]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)}"`;
  const names = list.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
  return [...names.map((name) => (GENERIC_FAMILY.test(name) ? name : quote(name))), 'monospace'].join(',');
}

/** The colours that a face changes. The others fall through to the token's. */
function inkChanges(face: Attributes, defaults: Ink): Partial<Ink> {
  const { foreground, background } = inkOf(face, defaults);
  const setsForeground =
    face.inverseVideo === true || face.foreground !== undefined || foreground !== defaults.foreground;
  return {
    foreground: setsForeground ? foreground : undefined,
    background: face.inverseVideo ? background : face.background,
  };
}

/** The declarations that can change the width of text. */
function metrics({ face: { family, width, points, scale }, spaceWidth }: Styling): Declarations {
  const size = points === undefined ? scale && `${scale}em` : `${points * (scale ?? 1)}pt`;
  return {
    'font-family': family && families(family),
    'font-stretch': width,
    'font-size': size ? `min(${size},1lh)` : undefined,
    'line-height': size ? '0' : undefined,
    'word-spacing': spaceWidth === undefined ? undefined : `${spaceWidth - 1}ch`,
  };
}

/** CSS has one colour and style for all three lines, so one that differs from the first is a thin background. */
function strokes({ underline, overline, strikeThrough }: Attributes): Declarations {
  if ([underline, overline, strikeThrough].every((stroke) => stroke === undefined)) return {};
  const all = [
    { stroke: underline, line: 'underline', at: '100%' },
    { stroke: strikeThrough, line: 'line-through', at: '55%' },
    { stroke: overline, line: 'overline', at: '0' },
  ].filter((each): each is typeof each & { stroke: Stroke } => Boolean(each.stroke));
  if (all.length === 0) return { 'text-decoration': 'none' };
  const paint = ({ stroke }: (typeof all)[number]): string => (stroke.color ? color(stroke.color) : 'currentcolor');
  const { style, position } = underline || { style: 'line' as const, position: undefined };
  const joined = all.filter((each, index) => index === 0 || (style === 'line' && paint(each) === paint(all[0])));
  const apart = all.filter((each) => !joined.includes(each));
  return {
    'text-decoration': `${joined.map(({ line }) => line).join(' ')} ${LINE_STYLES[style]} ${paint(all[0])}`,
    'text-decoration-skip-ink': 'none',
    'text-underline-offset': position === undefined ? undefined : `calc(0.5lh - 0.35em - ${position + 1}px)`,
    background:
      apart.map((each) => `linear-gradient(${paint(each)},${paint(each)}) 0 ${each.at}/100% 1px no-repeat`).join(',') ||
      undefined,
  };
}

function letters(styling: Styling, defaults: Ink): Declarations {
  const { face, pointer, raise } = styling;
  const { foreground } = inkChanges(face, defaults);
  return {
    color: foreground && color(foreground),
    opacity: face.opacity?.toString(),
    'font-weight': face.weight?.toString(),
    'font-style': face.slant?.replace('reverse-', ''),
    ...metrics(styling),
    ...strokes(face),
    ...(raise && { position: 'relative', top: `${-Math.max(-MAX_RAISE, Math.min(raise, MAX_RAISE))}em` }),
    cursor: pointer && CURSORS[pointer],
  };
}

function bitmapUrl(bitmap: FringeBitmap, height: number, fill = '#000'): string {
  const width = bitmapWidth(bitmap);
  const path = bitmapRuns(bitmap, height)
    .map((run) => `M${run.x} ${run.y}h${run.width}v1h-${run.width}z`)
    .join('');
  return `url(${svgUri({ width, height }, encodeMarkup(`<path d="${path}" fill="${fill}" shape-rendering="crispEdges"/>`))})`;
}

function bitmapWidth({ rows }: FringeBitmap): number {
  return Math.max(1, ...rows.map((row) => row.length));
}

/** A box is drawn inside the text's own room, since a row cannot grow. */
function boxShadow({ box }: Attributes, foreground: ResolvedColor): string | undefined {
  if (!box) return undefined;
  const [x, y] = box.lineWidth.map(Math.abs);
  const flat = color(box.color ?? foreground);
  const edges = {
    'flat-button': [flat, flat],
    'released-button': [LIT_EDGE, SHADED_EDGE],
    'pressed-button': [SHADED_EDGE, LIT_EDGE],
  };
  const [near, far] = edges[box.style ?? 'flat-button'];
  return `inset ${x}px ${y}px ${near},inset -${x}px -${y}px ${far}`;
}

/** The declarations for what lies behind the letters: background, stipple and box. */
function ground(face: Attributes, defaults: Ink): Declarations {
  const { foreground = defaults.foreground, background } = inkChanges(face, defaults);
  const { stipple } = face;
  const stippleColor = foreground.startsWith(THEME_PREFIX) ? NEUTRAL_GREY : foreground;
  return {
    'background-color': background && color(background, 'transparent'),
    ...(stipple && { 'background-image': bitmapUrl({ rows: stipple }, stipple.length, stippleColor) }),
    'box-shadow': boxShadow(face, foreground),
  };
}

function layer(face: Attributes, defaults: Ink): string | undefined {
  const css = write(ground(face, defaults));
  return carry(css && css + BENEATH_SELECTION);
}

function mouseRule(styling: Styling, defaults: Ink): string {
  const face = styling.mouseFace;
  if (!face) return '';
  const steps = Array.from({ length: MOUSE_REACH }, (_, index) => ' + &'.repeat(index + 1));
  const selectors = ['&:hover', ...steps.flatMap((step) => [`&:hover${step}`, `&:has(${step}:hover)`])];
  return `${selectors.join(',')}{${write({ ...letters({ ...styling, face }, defaults), ...ground(face, defaults) }, '!important')}}`;
}

/** The decoration for the document's own text, or undefined if it would change nothing. */
export function textStyle(styling: Styling, defaults: Ink): vscode.DecorationRenderOptions | undefined {
  const { color: foreground, ...rest } = letters(styling, defaults);
  const options = {
    color: foreground,
    textDecoration: carry(write(rest) + mouseRule(styling, defaults)),
    backgroundColor: layer(styling.face, defaults),
    // Only when this is set does VS Code measure the line to place the cursor, and not count its columns.
    letterSpacing: write(metrics(styling)) === '' ? undefined : 'inherit',
  };
  return Object.values(options).some(Boolean) ? options : undefined;
}

/** Hides text by its size, because VS Code does not redraw a cursor inside a range that has `display:none`. */
export const HIDDEN_STYLE: vscode.DecorationRenderOptions = {
  textDecoration: carry('font-size:0!important'),
  letterSpacing: '0',
};

/** Holds a wide character to the two columns that it counts for, whichever font it comes from. */
export const TWO_COLUMNS_STYLE: vscode.DecorationRenderOptions = {
  textDecoration: carry('display:inline-block;width:2ch'),
  letterSpacing: 'inherit',
};

/** Removes VS Code's mark from the row above collapsed lines, since the display decides whether they leave an ellipsis. */
export const FOLD_HEADER_STYLE: vscode.DecorationRenderOptions = {
  textDecoration: carry('.view-line:has(&) .inline-folded::after{content:none}'),
};

/** The decoration that fills whole rows, or undefined if the face has nothing to fill them with. */
export function rowStyle(face: Face, defaults: Ink): vscode.DecorationRenderOptions | undefined {
  const backgroundColor = layer({ ...face, box: false }, defaults);
  return backgroundColor === undefined ? undefined : { isWholeLine: true, backgroundColor };
}

/**
 * A nested rule cannot select a pseudo-element. So a variable is defined on whichever span has the mouse, and each
 * value that the mouse face changes is valid only where that variable is.
 */
function switchOnHover(plain: Declarations, hovered: Declarations): string {
  const changed = Object.keys(hovered).filter((name) => hovered[name] !== undefined && hovered[name] !== plain[name]);
  const fallback = (name: string): string => plain[name] ?? (name === 'color' ? 'currentcolor' : 'unset');
  const switches = changed.map(
    (name) => `--emacs-${name}:var(--emacs-hover) ${hovered[name]};${name}:var(--emacs-${name},${fallback(name)});`,
  );
  return `${switches.join('')}:is(&,.view-line span span:hover){--emacs-hover: }`;
}

/** The style string of something attached to a line. */
export function attachedStyle(styling: Styling, defaults: Ink, shape: Declarations = {}): string | undefined {
  const declare = (face: Face): Declarations => {
    const { opacity, ...rest } = letters({ ...styling, face }, defaults);
    // An attachment paints its own background, which must not fade with its text.
    return { ...rest, ...(opacity && { color: fade(rest.color ?? 'currentcolor', face) }), ...ground(face, defaults) };
  };
  const plain = declare(styling.face);
  // A block's background fills the row's height, as the text's does, but a block in another size would push the row down.
  const display = plain['font-size'] === undefined ? 'inline-block' : 'inline';
  const hover = styling.mouseFace ? switchOnHover(plain, declare(styling.mouseFace)) : '';
  return carry(write({ display, 'white-space': 'pre', ...plain, ...shape }) + hover);
}

/** The shapes of attached things. */
export const SHAPES = {
  /** A blank is measured in columns of the editor's font, whatever the face's font is. */
  blank: (columns: number): Declarations => ({
    display: 'inline-block',
    width: `${Number(columns.toFixed(3))}ch`,
    'overflow-x': 'clip',
    'font-family': undefined,
    'font-size': undefined,
    'line-height': undefined,
  }),
  image: (width: number, height: number, rowHeight: number): Declarations => ({
    display: 'inline-block',
    width: `${width}px`,
    height: `${height}px`,
    'line-height': '0',
    'vertical-align': 'top',
    'margin-top': `${Math.floor((rowHeight - height) / 2)}px`,
  }),
  /** This is added to `image` for a picture that takes one colour of the theme. */
  tinted: (uri: string, tint: ResolvedColor): Declarations => ({
    'background-color': color(tint),
    'mask-image': `url(${uri})`,
    'mask-size': '100% 100%',
  }),
  /** A fill reaches from the end of a line to the editor's edge, and takes no room in the line. */
  fill: { position: 'absolute', width: '100vw', height: '100%', 'z-index': '-1', 'pointer-events': 'none' },
  glyphless: { outline: '1px solid', 'outline-offset': '-1px', padding: '0 2px' },
  button: {
    color: 'var(--vscode-button-foreground)',
    'background-color': 'var(--vscode-button-background)',
    'border-radius': '3px',
    padding: '0 1ch',
    cursor: 'pointer',
  },
  mark: { opacity: '0.6' },
} as const;

/** A fringe bitmap in its colour. */
export interface Stencil {
  readonly bitmap: FringeBitmap;
  readonly color: ResolvedColor;
}

/** A mask, unlike an image, takes its colour from CSS, and so from the theme. */
function stencil({ bitmap, color: ink }: Stencil, rowHeight: number): Declarations {
  return {
    width: `${bitmapWidth(bitmap)}px`,
    height: `${rowHeight}px`,
    'background-color': color(ink),
    'mask-image': bitmapUrl(bitmap, rowHeight),
    'mask-repeat': 'no-repeat',
  };
}

/** The style string of a right fringe bitmap, which follows the line's end. */
export function rightFringeStyle(mark: Stencil, rowHeight: number): string | undefined {
  return carry(
    write({ ...stencil(mark, rowHeight), display: 'inline-block', 'vertical-align': 'top', 'margin-left': '1ch' }),
  );
}

/** The `gutterIconSize` that draws one or two bitmaps, the second over the first. */
export function gutterStyle(
  stencils: readonly Stencil[],
  background: ResolvedColor | undefined,
  rowHeight: number,
): string | undefined {
  const layers = stencils.map((each, index) => {
    const centred = `50% - ${bitmapWidth(each.bitmap) / 2}px`;
    const place = { content: '""', position: 'absolute', top: '0', left: `calc(${centred})` };
    // Desktop VS Code knows `round` from 1.95 on, and passes over it before.
    const snapped = write({ left: `round(down,${centred},1px)` });
    return `&::${index === 0 ? 'before' : 'after'}{${write({ ...place, ...stencil(each, rowHeight) })}${snapped}}`;
  });
  return carry(write({ background: background ? color(background, 'transparent') : 'none' }) + layers.join(''));
}

/** Lets lines draw a little to their left, but not while they are scrolled, when their text would show there. */
const UNCLIP =
  ':is(&,.lines-content[style*="left: 0px"],.editor-scrollable:has(>.lines-content[style*="left: 0px"]))' +
  '{overflow:clip!important;overflow-clip-margin:16px}';

/** The style strings of attachments that draw the same as `gutterStyle`, at the gutter's inner edge. */
export function gutterEdgeStyles(
  stencils: readonly Stencil[],
  background: ResolvedColor | undefined,
  rowHeight: number,
): (string | undefined)[] {
  const layers = stencils.map((each) => stencil(each, rowHeight));
  const behind = background
    ? [{ ...layers[0], 'mask-image': undefined, 'background-color': color(background, 'transparent') }]
    : [];
  return [...behind, ...layers].map((each) =>
    carry(write({ ...each, position: 'absolute', top: '0', right: '100%', 'pointer-events': 'none' }) + UNCLIP),
  );
}
