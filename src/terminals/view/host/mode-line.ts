import { ElementWriter } from '../../../engine/layout/element-writer';
import type { Line } from '../../../engine/layout/elements';
import { segmentsOf } from '../../../engine/layout/strings';
import type { Window } from '../../../engine/redisplay/window';
import type { DisplayString, PropertizedString, Span } from '../../../engine/values/properties';
import { columnAt } from '../editing/indentation';

/** What the `%`-constructs tell of a window, besides what it knows itself. */
export interface Status {
  readonly shown: Span;
  readonly path: string;
  readonly languageId: string;
  readonly isModified: boolean;
  readonly isReadOnly: boolean;
  readonly hasCrlf: boolean;
}

const CONSTRUCT = /%(\d{0,3})(.?)/gsu;
/** More than any window is wide. */
const DASHES = '-'.repeat(500);

const columnOf = ({ buffer, point, variables }: Window): number =>
  columnAt(buffer.text, point, variables.values.tabWidth, variables.values);

/** Never 100%, which would pass for the end. */
function percentage(part: number, whole: number): string {
  return `${String(Math.min(Math.ceil((100 * part) / whole), 99)).padStart(2)}%`;
}

function abbreviated(size: number): string {
  return new Intl.NumberFormat('en', { notation: 'compact' }).format(size).replace('K', 'k');
}

function valueOf(letter: string, window: Window, status: Status): string | number {
  const { buffer } = window;
  const { start, end } = status.shown;
  const bottom = end >= buffer.length && (start === 0 ? 'All' : 'Bot');
  const modified = status.isModified && '*';
  const readOnly = status.isReadOnly && '%';
  switch (letter) {
    case 'b':
      return buffer.identity.name;
    case 'f':
      return status.path;
    case 'm':
      return status.languageId;
    case 'l':
      return buffer.text.lineNumberAt(window.point) + 1;
    case 'c':
      return columnOf(window);
    case 'C':
      return columnOf(window) + 1;
    case 'i':
      return buffer.length;
    case 'I':
      return abbreviated(buffer.length);
    case 'p':
      return bottom || (start === 0 ? 'Top' : percentage(start, buffer.length));
    case 'P':
      return bottom || (start === 0 ? 'Top' : '') + percentage(end, buffer.length);
    case 'o':
      return bottom || (start === 0 ? 'Top' : percentage(start, buffer.length - (end - start)));
    case '*':
      return readOnly || modified || '-';
    case '+':
      return modified || readOnly || '-';
    case '&':
      return modified || '-';
    case 'Z':
      return status.hasCrlf ? '(DOS)' : ':';
    case '-':
      return DASHES;
    case '%':
      return '%';
    default:
      return '';
  }
}

/** Expands the `%`-constructs. A width pads a number on the left and other text on the right. */
export function formatModeLine(format: DisplayString, window: Window, status: Status): PropertizedString[] {
  const expand = (_: string, width: string, letter: string): string => {
    const value = valueOf(letter, window, status);
    return typeof value === 'number' ? String(value).padStart(Number(width)) : value.padEnd(Number(width));
  };
  return segmentsOf(format).map((segment) => ({
    ...segment,
    text: segment.text.replace(CONSTRUCT, expand).replaceAll('\n', '^J'),
  }));
}

/** A mode line or header line. It stays the same object for as long as it reads the same. */
export class StatusLine {
  private last: { readonly key: string; readonly faces: object; readonly line: Line } | undefined;

  constructor(private readonly window: Window) {}

  lineFor(format: DisplayString | null, faceName: string, status: Status): Line | undefined {
    if (format === null) return undefined;
    const string = formatModeLine(format, this.window, status);
    const key = JSON.stringify([faceName, ...string.map(({ text }) => text)]);
    // A window makes a new merger whenever a variable or a face changes.
    const { faces } = this.window.context;
    if (this.last?.key !== key || this.last.faces !== faces)
      this.last = { key, faces, line: this.layOut(string, faceName) };
    return this.last.line;
  }

  private layOut(string: DisplayString, faceName: string): Line {
    const { context } = this.window;
    const face = context.faces.merge(context.faces.base, faceName);
    const place = { start: 0, end: 0, origin: 'prefix', style: { face } } as const;
    const writer = new ElementWriter(context);
    writer.string({ place, position: context.point, owner: undefined, face }, string, true);
    writer.add(place, { kind: 'end' });
    return { length: 0, elements: writer.elements, rightToLeft: false };
  }
}
