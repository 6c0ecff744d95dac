export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A node, or a rule of a style sheet. */
export interface Styled {
  readonly style: CSSStyleDeclaration;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  parent?: HTMLElement,
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  parent?.append(node);
  return node;
}

export function px(pixels: number): string {
  return `${pixels}px`;
}

/** Sets what is given of a positioned node's box. */
export function place({ style }: HTMLElement, { x, y, width, height }: Partial<Box>): void {
  if (x !== undefined) style.left = px(x);
  if (y !== undefined) style.top = px(y);
  if (width !== undefined) style.width = px(width);
  if (height !== undefined) style.height = px(height);
}

/** The nearest length that is a whole number of the screen's own pixels. */
export function snap(pixels: number): number {
  return Math.round(pixels * devicePixelRatio) / devicePixelRatio;
}

export const IS_MAC = /Macintosh|iPad|iPhone/.test(navigator.userAgent);
export const PLATFORM = IS_MAC ? 'mac' : navigator.userAgent.includes('Windows') ? 'windows' : 'linux';
