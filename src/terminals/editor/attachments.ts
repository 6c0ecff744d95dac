import type { Picture } from '../../engine/images/picture';
import { fitPicture } from '../../engine/images/presentation';
import type { Element } from '../../engine/layout/elements';
import type { Glyph } from '../../engine/rows/row';
import { type Styling, type Declarations, SHAPES } from './css';
import type { Attachment, Brushes } from './brushes';

/** The editor cannot add rows, so this mark stands for the lines of a string after its first. */
const MORE_LINES = '⏎';
const XWIDGET_LABEL = 'Open in Emacs View';
/** The widest blank that is drawn, in columns. No editor is wider. */
const WIDEST = 1000;
/** Attached text is cut to as many characters as VS Code renders of a line by default. */
const LONGEST_TEXT = 10_000;
const CONTROL_PICTURES = 0x2400;

/** Replaces each character that would end a CSS string, or not show in one, by its symbol. */
function printable(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/[\p{Cc}\u2028\u2029]/gu, (char) =>
      char < ' ' ? String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0)) : '\ufffd',
    );
}

/** Whether two elements are parts of one string. */
export function isSameString(a: Element, b: Element): boolean {
  return a.origin === b.origin && a.start === b.start && a.string === b.string;
}

/** The element as the editor shows it, so that the row routine measures what is drawn. */
export function asShown(element: Element, rowHeight: number): Element {
  if (element.kind === 'margin')
    return { ...element, elements: element.elements.map((each) => asShown(each, rowHeight)) };
  return element.kind === 'image'
    ? { ...element, picture: { ...element.picture, ...fitPicture(element.picture, rowHeight) } }
    : element;
}

/** Makes the attachments for what is not the document's own text. */
export class Attacher {
  constructor(
    private readonly brushes: Brushes,
    private readonly columnWidth: number,
  ) {}

  /** @param width In pixels, for the kinds whose width the row routine decides. */
  element(element: Element, width: number, leads: boolean): Attachment[] {
    const { brushes } = this;
    const style = element.origin === 'prefix' ? brushes.apart(element.style) : element.style;
    const text = (content: string, shape?: Declarations): Attachment[] => [
      { text: printable(content), css: brushes.attached(style, shape), leads },
    ];
    switch (element.kind) {
      case 'text':
        return text(element.text);
      case 'newline':
        return text(MORE_LINES, SHAPES.mark);
      case 'xwidget':
        return text(XWIDGET_LABEL, SHAPES.button);
      case 'tab':
      case 'space':
      case 'pad':
        return this.blank(width, style, leads);
      case 'glyphless':
        if (element.method === 'thin-space') return this.blank(1, style, leads);
        return text(element.method === 'empty-box' ? ' ' : element.label, SHAPES.glyphless);
      case 'image':
        return [this.image(element.picture, style, leads)];
      default:
        return [];
    }
  }

  blank(pixels: number, style: Styling, leads: boolean): Attachment[] {
    const columns = Math.min(pixels / this.columnWidth, WIDEST);
    return columns > 0
      ? [{ text: ' '.repeat(Math.round(columns)), css: this.brushes.attached(style, SHAPES.blank(columns)), leads }]
      : [];
  }

  /** The glyphs of a margin, which the row routine has cut to its width. */
  margin(glyphs: readonly Glyph[], leads: boolean): Attachment[] {
    const elements = new Set(glyphs.map(({ element }) => element));
    return [...elements].flatMap((element) => {
      const own = glyphs.filter((glyph) => glyph.element === element);
      const shown = element.kind === 'text' ? { ...element, text: own.map(({ text }) => text).join('') } : element;
      return this.element({ ...shown, origin: 'prefix' }, own[0].width, leads);
    });
  }

  private image(picture: Picture, style: Styling, leads: boolean): Attachment {
    const { width, height, uri, tint, pointer = style.pointer } = picture;
    const shape = { ...SHAPES.image(width, height, this.brushes.rowHeight), ...(tint && SHAPES.tinted(uri, tint)) };
    return { image: tint ? undefined : picture, css: this.brushes.attached({ ...style, pointer }, shape), leads };
  }
}
