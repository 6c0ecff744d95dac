import { decode } from 'fast-png';

/** A rectangle, in CSS pixels from the top left of the browser's window. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const rgbAt = (data: ArrayLike<number>, at: number) => (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];

/** A region of the browser's window. Colours are `#rrggbb`. */
export class Pixels {
  readonly width: number;
  readonly height: number;
  /** The colour of each pixel, row by row. */
  readonly colors: string[];
  private readonly counts = new Map<string, number>();

  constructor(png: Uint8Array) {
    const { width, height, channels, data } = decode(png);
    this.width = width;
    this.height = height;
    this.colors = new Array(width * height);
    // Most pixels have the colour of the one before, so each run of them is named and counted once.
    for (let start = 0, end = 0; start < this.colors.length; start = end) {
      const rgb = rgbAt(data, start * channels);
      while (end < this.colors.length && rgbAt(data, end * channels) === rgb) end++;
      const color = `#${rgb.toString(16).padStart(6, '0')}`;
      this.colors.fill(color, start, end);
      this.counts.set(color, this.count(color) + end - start);
    }
  }

  /** The colour at a point, counted from the region's top left. */
  at(x: number, y: number): string {
    return this.colors[Math.floor(y) * this.width + Math.floor(x)];
  }

  count(color: string): number {
    return this.counts.get(color) ?? 0;
  }

  /** Every colour in the region, the most frequent first. */
  palette(): string[] {
    return [...this.counts].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  }
}
