import type { HotSpot, HotSpotArea } from '../values/images';
import type { Picture } from './picture';

/** A point is inside if a ray from it crosses an odd number of edges. */
function isInPolygon(corners: readonly number[], x: number, y: number): boolean {
  let isInside = false;
  for (let from = 0; from < corners.length; from += 2) {
    const to = (from + 2) % corners.length;
    const [x0, y0, x1, y1] = [corners[from], corners[from + 1], corners[to], corners[to + 1]];
    const spansRay = y0 > y !== y1 > y;
    if (spansRay && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) isInside = !isInside;
  }
  return isInside;
}

function holds(area: HotSpotArea, x: number, y: number): boolean {
  if ('poly' in area) return isInPolygon(area.poly, x, y);
  if ('circle' in area) {
    const [centerX, centerY, radius] = area.circle;
    return Math.hypot(x - centerX, y - centerY) <= radius;
  }
  const [left, top, right, bottom] = area.rect;
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The hot spot at a point, in pixels from the picture's top left corner. */
export function hotSpotAt({ map }: Pick<Picture, 'map'>, x: number, y: number): HotSpot | undefined {
  if (!map) return undefined;
  const [a, b, c, d, e, f] = map.fromPicture;
  return map.spots.find((spot) => holds(spot, a * x + c * y + e, b * x + d * y + f));
}
