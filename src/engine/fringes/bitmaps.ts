import { ownValue } from '../buffer/categories';
import { type Disposable, Emitter } from '../events';
import { Shadowing } from '../shadowing';
import type { FaceValue } from '../values/faces';
import { STANDARD_BITMAPS } from './standard-bitmaps';

export interface FringeBitmap {
  /** From the top. `X` marks a pixel. */
  readonly rows: readonly string[];
  /** Defaults to `"center"`. */
  readonly align?: 'top' | 'center' | 'bottom';
  /** Repeats the rows to fill the height of a screen row. */
  readonly periodic?: boolean;
}

/** The bitmap's pixels in a row `height` pixels high, as horizontal runs. `phase` keeps a period going from the row above. */
export function bitmapRuns(
  { rows, align = 'center', periodic }: FringeBitmap,
  height: number,
  phase = 0,
): { x: number; y: number; width: number }[] {
  const spare = height - rows.length;
  const top = { top: 0, center: Math.floor(spare / 2), bottom: spare }[align];
  const runs = [];
  for (let y = 0; y < height; y++) {
    const row = periodic ? rows[(y + phase) % rows.length] : (rows[y - top] ?? '');
    for (const run of row.matchAll(/X+/g)) runs.push({ x: run.index, y, width: run[0].length });
  }
  return runs;
}

/** The named fringe bitmaps and their faces. */
export class FringeBitmaps {
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly bitmaps = new Shadowing<FringeBitmap>(this.changed);
  private readonly faces = new Shadowing<FaceValue>(this.changed);

  get(name: string): FringeBitmap | undefined {
    return this.bitmaps.get(name) ?? ownValue(STANDARD_BITMAPS, name);
  }

  names(): string[] {
    return [...new Set([...Object.keys(STANDARD_BITMAPS), ...this.bitmaps.names()])].sort();
  }

  faceOf(name: string): FaceValue | undefined {
    return this.faces.get(name);
  }

  define(name: string, bitmap: FringeBitmap): Disposable {
    return this.bitmaps.add(name, bitmap);
  }

  setFace(name: string, face: FaceValue): Disposable {
    return this.faces.add(name, face);
  }
}
