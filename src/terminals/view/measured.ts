// The page measures its fonts and tells the host, so that both break lines into the same rows. A fixed-pitch font takes
// only a few numbers, since a width is sent only if it differs from the estimate.

import type { Attributes } from '../../engine/faces/face';
import { remember } from '../../engine/remember';
import type { Extent, Metrics } from '../../engine/rows/geometry';
import { clusterWidth } from '../../engine/rows/width';

/** Bounds the work on a word whose letters shape each other. */
const LONGEST_WORD = 32;
/** How many widths the page remembers for a font. */
export const MAX_WIDTHS = 20_000;

/** The scripts in which a letter's width depends on its neighbours. */
export const SHAPED = /^[\u0600-\u109f\u1780-\u18af\ua900-\ua9df]/;
/** Letters that join the next one in cursive scripts: all but those that join only the one before. */
const JOINS_NEXT = /^(?![ءآأؤإاةدذرزوٱڈڑژۀۆۇے])(?=\p{L})[\u0620-\u07ff]/u;
const JOINS_PREVIOUS = /^(?!ء)(?=\p{L})[\u0620-\u07ff]/u;
const JOINER = '\u200d';

/** What keeps two clusters in their joined forms when they are drawn or measured apart. */
export function joinerBetween(first: string | undefined, second: string | undefined): string {
  return JOINS_NEXT.test(first ?? '') && JOINS_PREVIOUS.test(second ?? '') ? JOINER : '';
}

/** The text that is measured for a cluster: itself, or in a shaped script its word so far. */
export interface Sample {
  readonly text: string;
  readonly continuesWord: boolean;
}

export function samplesOf(clusters: readonly string[]): Sample[] {
  let word: string[] = [];
  return clusters.map((cluster, index) => {
    const isShaped = SHAPED.test(cluster);
    if (word.length > 0 && (!isShaped || word.length >= LONGEST_WORD)) word = [];
    if (!isShaped) return { text: cluster, continuesWord: false };
    word.push(cluster);
    return { text: word.join('') + joinerBetween(cluster, clusters.at(index + 1)), continuesWord: word.length > 1 };
  });
}

/** The width of each cluster, from the widths of the samples. */
export function advancesOf(samples: readonly Sample[], widths: readonly number[]): number[] {
  return samples.map(({ continuesWord }, index) =>
    continuesWord ? Math.max(0, widths[index] - widths[index - 1]) : widths[index],
  );
}

/** Faces with the same key are drawn in the same font. */
export function fontKeyOf({ family, points, scale, weight, slant, width }: Attributes): string {
  return [family, points, scale, weight, slant, width].join('\n');
}

/** The width that a sample has in a fixed-pitch font. Where letters shape each other, it is only a guess. */
export function estimateOf(text: string, columnWidth: number): number {
  return (SHAPED.test(text) ? text.length : clusterWidth(text)) * columnWidth;
}

/** What the page has found out about one font. */
export interface FontNews {
  readonly key: string;
  readonly columnWidth: number;
  readonly extent: Extent;
  /** The samples that are not as wide as their estimate. */
  readonly widths: [text: string, width: number][];
}

export interface Measured {
  readonly kind: 'measured';
  /** Whether all that was measured before is void, as after a change of the font or the zoom. */
  readonly startsOver: boolean;
  readonly fonts: readonly FontNews[];
}

/** The page's fonts, as far as the host has been told of them. */
export class MeasuredFonts {
  private readonly fonts = new Map<string, Omit<FontNews, 'widths'> & { readonly widths: Map<string, number> }>();

  add({ startsOver, fonts }: Measured): void {
    if (startsOver) this.fonts.clear();
    for (const news of fonts) {
      const { widths } = remember(this.fonts, news.key, () => ({ ...news, widths: new Map<string, number>() }));
      for (const [text, width] of news.widths) {
        widths.delete(text);
        widths.set(text, width);
      }
      // The oldest widths go, which the page has forgotten too and will send again if it needs them.
      for (const text of widths.keys()) {
        if (widths.size <= 2 * MAX_WIDTHS) break;
        widths.delete(text);
      }
    }
  }

  /** @param estimate Stands in for the fonts that the page has not used yet. */
  metrics(estimate: Metrics): Metrics {
    return {
      ...estimate,
      advances: (clusters, face) => {
        const font = this.fonts.get(fontKeyOf(face));
        if (!font) return estimate.advances(clusters, face);
        const samples = samplesOf(clusters);
        const widths = samples.map(({ text }) => font.widths.get(text) ?? estimateOf(text, font.columnWidth));
        return advancesOf(samples, widths);
      },
      extent: (face) => this.fonts.get(fontKeyOf(face))?.extent ?? estimate.extent(face),
    };
  }
}
