// Draws glyphs where the engine has put them. Neighbours that look alike share one node, which the browser shapes.

import { type Face, fade } from '../../../engine/faces/face';
import type { Picture } from '../../../engine/images/picture';
import type { Element } from '../../../engine/layout/elements';
import { type Glyph, heightOf, type Row } from '../../../engine/rows/row';
import { endsRow } from '../../../engine/rows/row-builder';
import type { Typesetter } from '../../../engine/rows/typesetter';
import { joinerBetween } from '../measured';
import { create, place, px } from './dom';
import type { Fonts } from './fonts';
import type { Palette } from './palette';

/** More than a screen has columns. */
const MAX_SPACES = 1000;

/** What drawing takes, besides the rows. */
export interface Brush {
  readonly fonts: Fonts;
  readonly palette: Palette;
  readonly typesetter: Typesetter;
  imageOf(picture: Picture): HTMLImageElement;
}

interface Run {
  /** The run's glyphs, from left to right. */
  readonly glyphs: Glyph[];
  readonly face: Face;
  readonly family: string | undefined;
}

function continuesRun({ glyphs }: Run, glyph: Glyph): boolean {
  const last = glyphs[glyphs.length - 1];
  const followsResizedSpace = last.text === ' ' && last.element.style.spaceWidth !== undefined;
  return (
    glyph.element === last.element &&
    glyph.element.kind === 'text' &&
    glyph.level === last.level &&
    !followsResizedSpace
  );
}

function runsOf(glyphs: readonly Glyph[], faceOf: (glyph: Glyph) => Face, fonts: Fonts): Run[] {
  const runs: Run[] = [];
  for (const glyph of glyphs) {
    const [last, face, family] = [runs.at(-1), faceOf(glyph), fonts.familyFor(glyph.text)];
    if (last?.face === face && last.family === family && continuesRun(last, glyph)) last.glyphs.push(glyph);
    else runs.push({ glyphs: [glyph], face, family });
  }
  return runs;
}

/** The text of a run in logical order, with letters that a change of face has parted still joined. */
function textOf({ glyphs }: Run, left: Glyph | undefined, right: Glyph | undefined): string {
  const clusters = glyphs.map(({ text }) => text);
  if (glyphs[0].level % 2 === 0) return clusters.join('');
  clusters.reverse();
  return joinerBetween(right?.text, clusters[0]) + clusters.join('') + joinerBetween(clusters.at(-1), left?.text);
}

/** How far the baseline of an element's text is from the top of its row. */
function baselineOf({ style }: Element, row: Row, { geometry }: Typesetter): number {
  const { ascent, descent } = geometry.metrics.extent(style.face);
  return row.ascent - Math.round((style.raise ?? 0) * (ascent + descent));
}

function hasSameBox(run: Run, other: Run | undefined): boolean {
  const element = other?.glyphs[0].element;
  // A box ends with its line, but that of a mode line goes on to the window's edge.
  const isBoxed = element !== undefined && (!endsRow(element) || element.origin === 'prefix');
  return isBoxed && JSON.stringify(run.face.box) === JSON.stringify(other?.face.box);
}

/** A picture of one colour is a stencil, since only the page knows the theme's colours. */
function drawPicture(picture: Picture, face: Face, brush: Brush): HTMLElement {
  const tint = brush.palette.color(picture.tint);
  if (!tint) return brush.imageOf(picture);
  const node = create('span', 'picture');
  Object.assign(node.style, { backgroundColor: fade(tint, face), mask: `url("${picture.uri}") 0 0 / 100% 100%` });
  return node;
}

/** A node as tall as the row, so that its background is. */
function drawRun(run: Run, row: Row, brush: Brush, left?: Run, right?: Run): HTMLElement {
  const { fonts, palette, typesetter } = brush;
  const { glyphs, face, family } = run;
  const [{ element, x, level }, last] = [glyphs[0], glyphs[glyphs.length - 1]];
  const node = create('span', level % 2 === 1 ? 'run rtl' : 'run');
  const width = last.x + last.width - x;
  place(node, { x, width });
  if (endsRow(element)) {
    if (element.kind === 'newline') palette.fill(node, face);
    return node;
  }

  const [opensBox, closesBox] = [left, right].map((other) => Boolean(face.box) && !hasSameBox(run, other));
  const key = [
    face.key,
    element.style.face.key,
    element.style.raise,
    family,
    row.ascent,
    heightOf(row),
    opensBox,
    closesBox,
  ].join('\n');
  palette.classes.apply(node, key, (target) => {
    // A highlight may embolden or slant text, but the room that the text has is settled.
    const font = fonts.fontOf({ ...element.style.face, weight: face.weight, slant: face.slant }, family);
    const baseline = baselineOf(element, row, typesetter);
    const top = baseline - font.extent.ascent;
    Object.assign(target.style, font.style, top < 0 ? { marginTop: px(top) } : { paddingTop: px(top) });
    palette.paint(target, face, { baseline, ...font.extent, height: heightOf(row), opensBox, closesBox });
  });

  if (element.kind === 'text') node.textContent = textOf(run, left?.glyphs.at(-1), right?.glyphs[0]);
  else if (element.kind === 'image') {
    const image = node.appendChild(drawPicture(element.picture, face, brush));
    place(image, { x: 0, y: row.ascent - typesetter.extentOf(element).ascent, width, height: element.picture.height });
  } else if (element.kind === 'glyphless') {
    if (element.method !== 'thin-space')
      create('span', 'glyphless', node).textContent = element.method === 'empty-box' ? ' ' : element.label;
  } else {
    // Spaces carry an underline across the blank.
    node.classList.add('blank');
    node.textContent = ' '.repeat(Math.min(Math.round(width / fonts.columnWidth), MAX_SPACES));
  }
  return node;
}

export function drawGlyphs(
  glyphs: readonly Glyph[],
  row: Row,
  brush: Brush,
  faceOf: (glyph: Glyph) => Face,
): HTMLElement[] {
  return runsOf(glyphs, faceOf, brush.fonts).map((run, index, runs) =>
    drawRun(run, row, brush, runs[index - 1], runs[index + 1]),
  );
}
