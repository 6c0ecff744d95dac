import { decode } from 'fast-png';

/** A rectangle, in CSS pixels from the top left of the browser's window. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A region of the browser's window. Colours are `#rrggbb`. */
export class Pixels {
  readonly width: number;
  readonly height: number;
  /** The colour of each pixel, row by row. */
  readonly colors: string[];

  constructor(png: Uint8Array) {
    const { width, height, channels, data } = decode(png);
    const names = new Map<number, string>();
    this.width = width;
    this.height = height;
    this.colors = [];
    for (let at = 0; at < data.length; at += channels) {
      const rgb = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      let name = names.get(rgb);
      if (!name) names.set(rgb, (name = `#${rgb.toString(16).padStart(6, '0')}`));
      this.colors.push(name);
    }
  }

  /** The colour at a point, counted from the region's top left. */
  at(x: number, y: number): string {
    return this.colors[Math.floor(y) * this.width + Math.floor(x)];
  }

  count(color: string): number {
    return this.colors.filter((each) => each === color).length;
  }

  /** Every colour in the region, the most frequent first. */
  palette(): string[] {
    const counts = new Map<string, number>();
    for (const color of this.colors) counts.set(color, (counts.get(color) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  }
}
