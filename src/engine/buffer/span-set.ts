import type { Span } from '../values/properties';
import { type Edit, mapPosition } from './edit';

/** A set of offsets, kept as sorted spans that neither overlap nor touch. Meant for a few long spans. */
export class SpanSet {
  private spans: Span[] = [];

  add(start: number, end: number): void {
    if (start >= end) return;
    const touching = this.spans.filter((span) => span.end >= start && span.start <= end);
    const merged = {
      start: Math.min(start, touching[0]?.start ?? start),
      end: Math.max(end, touching.at(-1)?.end ?? end),
    };
    this.spans = [
      ...this.spans.filter((span) => span.end < start),
      merged,
      ...this.spans.filter((span) => span.start > end),
    ];
  }

  remove(start: number, end: number): void {
    if (start >= end) return;
    this.spans = this.spans.flatMap((span) => {
      if (span.end <= start || span.start >= end) return span;
      return [
        { start: span.start, end: start },
        { start: end, end: span.end },
      ].filter((part) => part.start < part.end);
    });
  }

  /** The first stretch outside the set that ends after `from`, cut to begin no earlier. The last ends at Infinity. */
  gapAfter(from: number): Span {
    let start = from;
    for (const span of this.spans) {
      if (span.start > start) return { start, end: span.start };
      start = Math.max(start, span.end);
    }
    return { start, end: Infinity };
  }

  /** The last stretch outside the set that starts before `until`, cut to end no later. The first starts at -Infinity. */
  gapBefore(until: number): Span {
    let end = until;
    for (const span of this.spans.toReversed()) {
      if (span.end < end) return { start: span.end, end };
      end = Math.min(end, span.start);
    }
    return { start: -Infinity, end };
  }

  /** Follows an edit. The new text is not in the set. */
  map(edit: Edit): void {
    const old = this.spans;
    this.spans = [];
    for (const span of old) this.add(mapPosition(span.start, edit, true), mapPosition(span.end, edit, false));
    this.remove(edit.start, edit.newEnd);
  }
}
