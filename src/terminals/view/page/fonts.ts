// Text is measured in the DOM, in the very style that it is drawn in, so that the two agree at any zoom.

import { type Attributes, layOver } from '../../../engine/faces/face';
import { remember } from '../../../engine/remember';
import type { Extent, Metrics } from '../../../engine/rows/geometry';
import { fontsetPattern } from '../fontset';
import type { FontSettings } from '../protocol';
import { create, px } from './dom';

const PIXELS_PER_INCH = 96;
const PIXELS_PER_POINT = PIXELS_PER_INCH / 72;
/** A cluster is measured this many times over, since the DOM rounds a width to 1/64 of a pixel. */
const REPEATS = 32;
/** Bounds the work on a word whose letters shape each other, and the widths that a font remembers. */
const LONGEST_WORD = 32;
const MAX_WIDTHS = 20_000;

const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|ui-[a-z-]+|-apple-system)$/;
/** The scripts in which a letter's width depends on its neighbours. */
const SHAPED = /^[\u0600-\u109f\u1780-\u18af\ua900-\ua9df]/;
/** Letters that join the next one in cursive scripts: all but those that join only the one before. */
const JOINS_NEXT = /^(?![ءآأؤإاةدذرزوٱڈڑژۀۆۇے])(?=\p{L})[\u0620-\u07ff]/u;
const JOINS_PREVIOUS = /^(?!ء)(?=\p{L})[\u0620-\u07ff]/u;
const JOINER = '\u200d';

const SLANTS = {
  normal: 'normal',
  italic: 'italic',
  oblique: 'oblique',
  'reverse-italic': 'oblique -14deg',
  'reverse-oblique': 'oblique -14deg',
};

/** What keeps two clusters in their joined forms when they are drawn or measured apart. */
export function joinerBetween(first: string | undefined, second: string | undefined): string {
  return JOINS_NEXT.test(first ?? '') && JOINS_PREVIOUS.test(second ?? '') ? JOINER : '';
}

/** A list of families as CSS wants it. Whatever is in a name stays in it. */
function familyList(families: readonly (string | undefined)[]): string {
  const names = families
    .flatMap((list) => list?.split(',') ?? [])
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/s, '$2'))
    .filter(Boolean);
  return names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${CSS.escape(name)}"`)).join(', ');
}

type FontStyle = Pick<
  CSSStyleDeclaration,
  | 'fontFamily'
  | 'fontSize'
  | 'fontWeight'
  | 'fontStyle'
  | 'fontStretch'
  | 'fontFeatureSettings'
  | 'letterSpacing'
  | 'lineHeight'
>;

const ruler = create('div', 'ruler', document.body);

class Font {
  private readonly widths = new Map<string, number>();
  private measuredExtent: Extent | undefined;

  constructor(
    readonly style: FontStyle,
    private readonly lineHeight: number,
  ) {}

  get extent(): Extent {
    if (!this.measuredExtent) {
      const line = this.sample('x');
      const ascent = Math.round(
        create('span', 'baseline', line).getBoundingClientRect().bottom - line.getBoundingClientRect().top,
      );
      this.measuredExtent = { ascent, descent: this.lineHeight - ascent };
      line.remove();
    }
    return this.measuredExtent;
  }

  /** Measures all that it does not know in one layout. */
  learn(texts: readonly string[]): void {
    if (this.widths.size > MAX_WIDTHS) this.widths.clear();
    const samples = [...new Set(texts.filter((text) => !this.widths.has(text)))].map((text) => {
      const repeats = text.length === 1 && !SHAPED.test(text) ? REPEATS : 1;
      return { text, repeats, node: this.sample(text.repeat(repeats)) };
    });
    for (const { text, repeats, node } of samples) this.widths.set(text, node.getBoundingClientRect().width / repeats);
    for (const { node } of samples) node.remove();
  }

  /** The usual case, in one pass: clusters that were all measured before, and that do not shape each other. */
  knownWidths(clusters: readonly string[]): number[] | undefined {
    const widths: number[] = [];
    for (const cluster of clusters) {
      const width = this.widths.get(cluster);
      if (width === undefined || SHAPED.test(cluster)) return undefined;
      widths.push(width);
    }
    return widths;
  }

  widthOf(text: string): number {
    return this.widths.get(text) ?? 0;
  }

  private sample(text: string): HTMLElement {
    const node = create('div', 'run', ruler);
    Object.assign(node.style, this.style);
    node.textContent = text;
    return node;
  }
}

/** For each cluster, the text to measure: itself, or in a shaped script its word so far. */
function samplesOf(clusters: readonly string[]): { text: string; continuesWord: boolean }[] {
  let word: string[] = [];
  return clusters.map((cluster, index) => {
    const isShaped = SHAPED.test(cluster);
    if (word.length > 0 && (!isShaped || word.length >= LONGEST_WORD)) word = [];
    if (!isShaped) return { text: cluster, continuesWord: false };
    word.push(cluster);
    return { text: word.join('') + joinerBetween(cluster, clusters.at(index + 1)), continuesWord: word.length > 1 };
  });
}

export class Fonts implements Metrics {
  readonly pixelsPerInch = PIXELS_PER_INCH;
  readonly columnWidth: number;
  readonly lineHeight: number;
  private readonly fontset: readonly { readonly pattern: RegExp | undefined; readonly family: string }[];
  private readonly fonts = new Map<string, Font>();
  private readonly fontsByFace = new WeakMap<Attributes, Font>();

  constructor(
    private readonly settings: FontSettings,
    private readonly defaults: Attributes,
  ) {
    this.fontset = Object.entries(settings.fontset).map(([key, family]) => ({ pattern: fontsetPattern(key), family }));
    [this.columnWidth] = this.advances(['0'], {});
    const { ascent, descent } = this.extent({});
    this.lineHeight = ascent + descent;
  }

  advances(clusters: readonly string[], face: Attributes): number[] {
    const plain = this.fontOf(face);
    const known = this.fontset.length === 0 ? plain.knownWidths(clusters) : undefined;
    if (known) return known;

    const samples = samplesOf(clusters);
    const fonts = clusters.map((cluster) => {
      const family = this.familyFor(cluster);
      return family === undefined ? plain : this.fontOf(face, family);
    });
    for (const font of new Set(fonts))
      font.learn(samples.filter((_, index) => fonts[index] === font).map(({ text }) => text));
    const widthAt = (index: number): number => fonts[index].widthOf(samples[index].text);
    return samples.map(({ continuesWord }, index) =>
      continuesWord ? Math.max(0, widthAt(index) - widthAt(index - 1)) : widthAt(index),
    );
  }

  extent(face: Attributes): Extent {
    return this.fontOf(face).extent;
  }

  /** The fontset's family for a cluster, if it has one. */
  familyFor(cluster: string): string | undefined {
    return this.fontset.find(({ pattern }) => pattern?.test(cluster))?.family;
  }

  /** @param preferred A family from `familyFor`. */
  fontOf(face: Attributes, preferred?: string): Font {
    const { family, points, scale, weight, slant, width } = face;
    const find = (): Font =>
      remember(this.fonts, [preferred, family, points, scale, weight, slant, width].join('\n'), () =>
        this.makeFont(face, preferred),
      );
    return preferred === undefined ? remember(this.fontsByFace, face, find) : find();
  }

  private makeFont(face: Attributes, preferred: string | undefined): Font {
    const { settings, defaults } = this;
    const { family, points, scale = 1, weight, slant = 'normal', width = 'normal' } = layOver(defaults, face);
    const size = scale * (points === undefined ? settings.size : points * PIXELS_PER_POINT);
    const lineHeight = Math.max(1, Math.round((settings.lineHeight * size) / settings.size));
    return new Font(
      {
        fontFamily: familyList([preferred, family, settings.family, 'monospace']),
        fontSize: px(size),
        // The default face's own weight is the editor's.
        fontWeight: weight === undefined || weight === 400 ? settings.weight : String(weight),
        fontStyle: SLANTS[slant],
        fontStretch: width,
        // Outside the editor's font, a ligature is seldom as wide as its letters.
        fontFeatureSettings: (preferred ?? family) === undefined ? settings.features : '"liga" 0',
        letterSpacing: px(settings.letterSpacing),
        lineHeight: px(lineHeight),
      },
      lineHeight,
    );
  }
}
