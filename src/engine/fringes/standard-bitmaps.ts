import type { FringeBitmap } from './bitmaps';

function drawing(rows: string, options: Omit<FringeBitmap, 'rows'> = {}): FringeBitmap {
  return { rows: rows.trim().split(/\s+/), ...options };
}

function mirrored(bitmap: FringeBitmap): FringeBitmap {
  return { ...bitmap, rows: bitmap.rows.map((row) => row.split('').reverse().join('')) };
}

function upsideDown(bitmap: FringeBitmap): FringeBitmap {
  return { rows: [...bitmap.rows].reverse(), align: 'bottom' };
}

const leftArrow = drawing(`
  ...X....
  ..XX....
  .XXXXXX.
  XXXXXXX.
  .XXXXXX.
  ..XX....
  ...X....`);

const upArrow = drawing(
  `
  ...X....
  ..XXX...
  .XXXXX..
  XX.X.XX.
  ...X....
  ...X....
  ...X....`,
  { align: 'top' },
);

const leftCurlyArrow = drawing(`
  .X......
  .X......
  .X......
  .X..X...
  .X..XX..
  ..XXXXX.
  ....XX..
  ....X...`);

const rightCurlyArrow = drawing(`
  ....XX..
  ......X.
  ......X.
  ...X..X.
  ..XX..X.
  .XXXXX..
  ..XX....
  ...X....`);

const rightTriangle = drawing(`
  .X......
  .XX.....
  .XXX....
  .XXXX...
  .XXXXX..
  .XXXX...
  .XXX....
  .XX.....
  .X......`);

const questionMark = drawing(`
  ..XXX...
  .X...X..
  .....X..
  ....X...
  ...X....
  ...X....
  ........
  ...X....`);

const largeCircle = drawing(`
  ..XXX...
  .XXXXX..
  XXXXXXX.
  XXXXXXX.
  XXXXXXX.
  .XXXXX..
  ..XXX...`);

const topLeftAngle = drawing(`.XXXXX.. ${'.X...... '.repeat(5)}`, { align: 'top' });
const leftBracket = drawing(`.XXXX... ${'.X...... '.repeat(9)} .XXXX...`);
const hollowBox = (height: number): FringeBitmap => drawing(`.XXXXXX. ${'.X....X. '.repeat(height - 2)} .XXXXXX.`);

/** The bitmaps that Emacs names, in drawings of our own. */
export const STANDARD_BITMAPS: Readonly<Record<string, FringeBitmap>> = {
  'left-arrow': leftArrow,
  'right-arrow': mirrored(leftArrow),
  'up-arrow': upArrow,
  'down-arrow': upsideDown(upArrow),
  'left-curly-arrow': leftCurlyArrow,
  'right-curly-arrow': rightCurlyArrow,
  'left-triangle': mirrored(rightTriangle),
  'right-triangle': rightTriangle,
  'top-left-angle': topLeftAngle,
  'top-right-angle': mirrored(topLeftAngle),
  'bottom-left-angle': upsideDown(topLeftAngle),
  'bottom-right-angle': mirrored(upsideDown(topLeftAngle)),
  'left-bracket': leftBracket,
  'right-bracket': mirrored(leftBracket),
  'filled-rectangle': drawing('.XXXXXX. '.repeat(12)),
  'hollow-rectangle': hollowBox(12),
  'filled-square': drawing('.XXXXXX. '.repeat(6)),
  'hollow-square': hollowBox(6),
  'vertical-bar': drawing('.XX..... '.repeat(12)),
  'horizontal-bar': drawing('.XXXXXX. '.repeat(2), { align: 'bottom' }),
  'empty-line': drawing(`${'........ '.repeat(3)} ..XXX... ${'........ '.repeat(2)}`, { align: 'top', periodic: true }),
  'question-mark': questionMark,
  'exclamation-mark': drawing(`${'...XX... '.repeat(6)} ........ ...XX... ...XX...`),
  'large-circle': largeCircle,
};
