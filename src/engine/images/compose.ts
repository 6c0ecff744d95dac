import type { ResolvedColor } from '../faces/colors';
import type { ImageSlice, ImageSpec } from '../values/images';
import type { Artwork } from './artwork';
import type { HotSpotMap, Picture } from './picture';
import { invert, place, type Placement, type Rectangle } from './placement';
import { encodeMarkup, svgUri } from './svg-uri';

/** What a picture depends on besides its artwork. */
export interface PictureOptions {
  readonly spec: ImageSpec;
  readonly slice?: ImageSlice;
  readonly fontSize: number;
  /** The two colours are in hex. */
  readonly foreground: string;
  readonly background?: string;
  /** The theme's colour that `foreground` stands in for. */
  readonly tint?: ResolvedColor;
}

const DEFAULT_ASCENT = 50;
/** Rounding to this many digits keeps the floating-point error of a rotation out of the markup. */
const MATRIX_DIGITS = 6;

const GREY = '<feColorMatrix type="saturate" values="0"/>';

function edgeDetection(kernel: string, divisor: number): string {
  return `${GREY}<feConvolveMatrix order="3" kernelMatrix="${kernel}" divisor="${divisor}" bias="0.5" preserveAlpha="true"/>`;
}

const CONVERSIONS: Readonly<Record<NonNullable<ImageSpec['conversion']>, string>> = {
  laplace: edgeDetection('1 0 0 0 0 0 0 0 -1', 2),
  emboss: edgeDetection('2 -1 0 -1 0 1 0 1 -2', 8),
  disabled: `${GREY}<feComponentTransfer><feFuncA type="linear" slope="0.5"/></feComponentTransfer>`,
};

let lastId = 0;

function rectangle({ x, y, width, height }: Rectangle, attributes: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${attributes}/>`;
}

/** Light falls from the top left. The edges are half transparent, and so suit any background. */
function reliefAround({ x, y, width, height }: Rectangle, relief: number): string {
  const size = Math.abs(relief);
  const [right, bottom] = [x + width, y + height];
  const edge = (inner: string, outer: string, isLit: boolean): string => {
    const points = `${x},${bottom} ${inner} ${right},${y} ${right + size},${y - size} ${outer} ${x - size},${bottom + size}`;
    return `<polygon points="${points}" fill="${isLit ? '#d8d8d8' : '#484848'}" fill-opacity="0.8"/>`;
  };
  return (
    edge(`${x},${y}`, `${x - size},${y - size}`, relief > 0) +
    edge(`${right},${bottom}`, `${right + size},${bottom + size}`, relief < 0)
  );
}

function hotSpotsOf({ map, originalMap }: ImageSpec, { box, toPicture }: Placement): HotSpotMap | undefined {
  if (map) return { spots: map, fromPicture: [1, 0, 0, 1, -box.x, -box.y] };
  return originalMap && { spots: originalMap, fromPicture: invert(toPicture) };
}

/** Throws if the spec makes the image too large. */
export function composePicture(
  artwork: Artwork,
  { spec, slice, fontSize, foreground, background, tint }: PictureOptions,
): Picture {
  const placement = place(artwork, spec, slice, fontSize);
  const { width, height, box, toPicture, isEnlarged } = placement;
  const { conversion, relief, transformSmoothing = !isEnlarged, ascent = DEFAULT_ASCENT, pointer } = spec;
  const matrix = toPicture.map((entry) => Number(entry.toFixed(MATRIX_DIGITS))).join(' ');
  const opening = [
    relief ? reliefAround(box, relief) : '',
    conversion
      ? `<filter id="c" x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB">${CONVERSIONS[conversion]}</filter><g filter="url(#c)">`
      : '<g>',
    background ? rectangle(box, `fill="${background}"`) : '',
    `<g transform="matrix(${matrix})" style="image-rendering:${transformSmoothing ? 'auto' : 'pixelated'}">`,
  ];
  const uri = svgUri(placement, encodeMarkup(opening.join('')) + artwork.draw(foreground) + encodeMarkup('</g></g>'));
  const isStencil = artwork.isStencil && !background && !relief && !conversion;
  return {
    id: ++lastId,
    uri,
    width,
    height,
    bottomMargin: Math.max(0, height - box.y - box.height),
    ascent,
    tint: isStencil ? tint : undefined,
    map: hotSpotsOf(spec, placement),
    pointer,
  };
}

/** A square as tall as the font: hollow if there is a problem, and otherwise blank while the image loads. */
export function composeStandIn({ fontSize, foreground, tint }: PictureOptions, problem?: string): Picture {
  const side = Math.round(fontSize);
  const size = { width: side, height: side };
  const outline = rectangle(
    { x: 0.5, y: 0.5, width: side - 1, height: side - 1 },
    `fill="none" stroke="${foreground}"`,
  );
  const uri = svgUri(size, problem === undefined ? '' : encodeMarkup(outline));
  return { id: ++lastId, uri, ...size, ascent: 'center', tint, problem, isLoading: problem === undefined };
}
