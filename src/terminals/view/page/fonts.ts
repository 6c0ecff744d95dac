// Text is measured in the DOM, in the very style that it is drawn in, so that the two agree at any zoom.

import { type Attributes, layOver } from '../../../engine/faces/face';
import type { Line } from '../../../engine/layout/elements';
import { remember } from '../../../engine/remember';
import type { Extent, Metrics } from '../../../engine/rows/geometry';
import { stringGlyphSplit } from '../../../engine/rows/width';
import { fontsetPattern } from '../fontset';
import {
  advancesOf,
  estimateOf,
  fontKeyOf,
  type FontNews,
  MAX_WIDTHS,
  type Measured,
  samplesOf,
  SHAPED,
} from '../measured';
import type { FontSettings } from '../protocol';
import { allElements } from '../wire';
import { create, px } from './dom';

const PIXELS_PER_INCH = 96;
const PIXELS_PER_POINT = PIXELS_PER_INCH / 72;
/** A cluster is measured this many times over, since the DOM rounds a width to 1/64 of a pixel. */
const REPEATS = 32;
/** These are measured as soon as a font is used, so that the host knows the widths of most text before it is drawn. */
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const NOT_ASCII = /[^ -~]/;

const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|ui-[a-z-]+|-apple-system)$/;

const SLANTS = {
  normal: 'normal',
  italic: 'italic',
  oblique: 'oblique',
  'reverse-italic': 'oblique -14deg',
  'reverse-oblique': 'oblique -14deg',
};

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
  private measuredColumn: number | undefined;

  constructor(
    readonly style: FontStyle,
    private readonly lineHeight: number,
  ) {}

  /** The width of a digit. It is measured apart from the other widths, each of which the host must hear of. */
  get columnWidth(): number {
    if (this.measuredColumn === undefined) {
      const node = this.sample('0'.repeat(REPEATS));
      this.measuredColumn = node.getBoundingClientRect().width / REPEATS;
      node.remove();
    }
    return this.measuredColumn;
  }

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

  /** Measures all that it does not know in one layout, and returns those texts. */
  learn(texts: readonly string[]): string[] {
    if (this.widths.size > MAX_WIDTHS) this.widths.clear();
    const samples = [...new Set(texts.filter((text) => !this.widths.has(text)))].map((text) => {
      const repeats = text.length === 1 && !SHAPED.test(text) ? REPEATS : 1;
      return { text, repeats, node: this.sample(text.repeat(repeats)) };
    });
    for (const { text, repeats, node } of samples) this.widths.set(text, node.getBoundingClientRect().width / repeats);
    for (const { node } of samples) node.remove();
    return samples.map(({ text }) => text);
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

export class Fonts implements Metrics {
  readonly pixelsPerInch = PIXELS_PER_INCH;
  readonly columnWidth: number;
  readonly lineHeight: number;
  private readonly fontset: readonly { readonly pattern: RegExp | undefined; readonly family: string }[];
  private readonly fonts = new Map<string, Font>();
  private readonly fontsByFace = new WeakMap<Attributes, Font>();
  /** What the host has not been told yet, by the key of each font. */
  private readonly news = new Map<string, FontNews>();
  private readonly surveyed = new WeakSet<Line | Font>();
  private isNew = true;

  constructor(
    private readonly settings: FontSettings,
    private readonly defaults: Attributes,
  ) {
    this.fontset = Object.entries(settings.fontset).map(([key, family]) => ({ pattern: fontsetPattern(key), family }));
    this.surveyFont({});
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
      this.note(face, font, font.learn(samples.filter((_, index) => fonts[index] === font).map(({ text }) => text)));
    const widths = samples.map(({ text }, index) => fonts[index].widthOf(text));
    return advancesOf(samples, widths);
  }

  /** Measures what the host needs to break a line into rows, without breaking it. */
  survey(line: Line): void {
    if (this.surveyed.has(line)) return;
    this.surveyed.add(line);
    for (const element of allElements(line)) {
      const { face } = element.style;
      this.surveyFont(face);
      if (element.kind === 'text' && NOT_ASCII.test(element.text)) this.advances(stringGlyphSplit(element.text), face);
    }
  }

  /** What has been measured since the last call, if anything. */
  takeNews(): Measured | undefined {
    if (this.news.size === 0) return undefined;
    const measured = { kind: 'measured', startsOver: this.isNew, fonts: [...this.news.values()] } as const;
    this.news.clear();
    this.isNew = false;
    return measured;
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
    const find = (): Font =>
      remember(this.fonts, `${preferred ?? ''}\n${fontKeyOf(face)}`, () => this.makeFont(face, preferred));
    return preferred === undefined ? remember(this.fontsByFace, face, find) : find();
  }

  private surveyFont(face: Attributes): void {
    const font = this.fontOf(face);
    if (this.surveyed.has(font)) return;
    this.surveyed.add(font);
    this.newsOf(face);
    this.advances(ASCII, face);
  }

  private note(face: Attributes, font: Font, texts: readonly string[]): void {
    const columnWidth = this.fontOf(face).columnWidth;
    for (const text of texts)
      if (font.widthOf(text) !== estimateOf(text, columnWidth))
        this.newsOf(face).widths.push([text, font.widthOf(text)]);
  }

  private newsOf(face: Attributes): FontNews {
    const [key, { columnWidth, extent }] = [fontKeyOf(face), this.fontOf(face)];
    return remember(this.news, key, () => ({ key, columnWidth, extent, widths: [] }));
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
