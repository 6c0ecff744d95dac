// Lines on their way to the page. Each line and each picture is sent once, and both ends forget it as soon as a matrix
// goes without it. A line that was laid out again and came out the same, as after most fontification, keeps its id.
// Within a message, equal styles and faces are sent once.

import type { Face } from '../../engine/faces/face';
import type { Element, Line, Style } from '../../engine/layout/elements';
import type { Picture } from '../../engine/images/picture';
import { remember } from '../../engine/remember';

/** An element with numbers in the place of its style and picture. */
interface PackedElement {
  readonly style: number;
  readonly picture?: number;
  readonly elements?: readonly PackedElement[];
}

interface PackedStyle {
  readonly face: number;
  readonly mouseFace?: number;
  readonly linePrefix?: readonly PackedElement[];
  readonly wrapPrefix?: readonly PackedElement[];
}

export interface PackedLines {
  /** The ids of the lines and pictures in use. */
  readonly lineIds: readonly number[];
  readonly pictureIds: readonly number[];
  /** The lines that the page does not have yet. */
  readonly lines: readonly (Omit<Line, 'elements'> & {
    readonly id: number;
    readonly elements: readonly PackedElement[];
  })[];
  readonly pictures: readonly Picture[];
  /** A style's prefixes use only earlier styles. */
  readonly styles: readonly PackedStyle[];
  readonly faces: readonly Face[];
}

const flattened = new WeakMap<Line, readonly Element[]>();

function flatten(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => {
    const { linePrefix = [], wrapPrefix = [] } = element.style;
    return [element, ...flatten([...('elements' in element ? element.elements : []), ...linePrefix, ...wrapPrefix])];
  });
}

/** A line's elements, with those in its margins, arrows and prefixes, in an order that both ends agree on. */
export function allElements(line: Line): readonly Element[] {
  return remember(flattened, line, () => flatten(line.elements));
}

/** Numbers values by a key, in the order in which they are first seen. */
class Table<T> {
  readonly values: T[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(key: string, value: T): number {
    return remember(this.indices, key, () => this.values.push(value) - 1);
  }
}

class StylePacker {
  readonly faces = new Table<Face>();
  readonly styles = new Table<PackedStyle>();

  elements(elements: readonly Element[]): PackedElement[] {
    return elements.map((element) => ({
      ...element,
      style: this.style(element.style),
      picture: element.kind === 'image' ? element.picture.id : undefined,
      elements: 'elements' in element ? this.elements(element.elements) : undefined,
    }));
  }

  private style({ face, mouseFace, linePrefix, wrapPrefix, property, ...rest }: Style): number {
    const packed = {
      ...rest,
      face: this.faces.indexOf(face.key, face),
      mouseFace: mouseFace && this.faces.indexOf(mouseFace.key, mouseFace),
      linePrefix: linePrefix && this.elements(linePrefix),
      wrapPrefix: wrapPrefix && this.elements(wrapPrefix),
    };
    return this.styles.indexOf(JSON.stringify(packed), packed);
  }
}

interface SentLine {
  readonly id: number;
  /** A key that is equal for lines that the page could not tell apart. */
  readonly signature: string;
  readonly pictures: readonly Picture[];
}

function signatureOf(line: Line): string {
  const packer = new StylePacker();
  return JSON.stringify([
    line.length,
    line.rightToLeft,
    packer.elements(line.elements),
    packer.styles.values,
    packer.faces.values.map(({ key }) => key),
  ]);
}

/** How many matrices the page may be behind when a click still finds what it hit. */
const CLICKABLE_MATRICES = 8;

export class LinePacker {
  private sent = new Map<Line, SentLine>();
  /** The lines of the matrices before, the latest first, which the page may still have shown when the user clicked. */
  private earlier: Map<Line, SentLine>[] = [];
  private pictureIds = new Set<number>();
  private nextId = 0;

  pack(lines: readonly Line[]): PackedLines {
    const firstNewId = this.nextId;
    const kept = new Set(lines);
    const dropped = new Map<string, SentLine[]>();
    for (const [line, sent] of this.sent) if (!kept.has(line)) remember(dropped, sent.signature, () => []).push(sent);
    this.earlier = [this.sent, ...this.earlier].slice(0, CLICKABLE_MATRICES);
    this.sent = new Map(lines.map((line) => [line, this.earlier[0].get(line) ?? this.enter(line, dropped)]));
    const added = lines.filter((line) => this.idOf(line) >= firstNewId);

    const pictures = new Map(
      [...this.sent.values()].flatMap((line) => line.pictures.map((picture) => [picture.id, picture])),
    );
    const addedPictures = [...pictures.values()].filter(({ id }) => !this.pictureIds.has(id));
    this.pictureIds = new Set(pictures.keys());

    const packer = new StylePacker();
    return {
      lineIds: lines.map((line) => this.idOf(line)),
      pictureIds: [...this.pictureIds],
      lines: added.map((line) => ({ ...line, id: this.idOf(line), elements: packer.elements(line.elements) })),
      pictures: addedPictures,
      styles: packer.styles.values,
      faces: packer.faces.values,
    };
  }

  /** The id of a line that was in the last `pack`. */
  idOf(line: Line): number {
    return this.sent.get(line)?.id ?? -1;
  }

  lineWithId(id: number): Line | undefined {
    return [this.sent, ...this.earlier].flatMap((lines) => [...lines]).find(([, sent]) => sent.id === id)?.[0];
  }

  private enter(line: Line, dropped: ReadonlyMap<string, SentLine[]>): SentLine {
    const signature = signatureOf(line);
    const picturesOf = (): Picture[] =>
      allElements(line).flatMap((element) => (element.kind === 'image' ? [element.picture] : []));
    return dropped.get(signature)?.shift() ?? { id: this.nextId++, signature, pictures: picturesOf() };
  }
}

function keepOnly(map: Map<number, unknown>, ids: readonly number[]): void {
  const kept = new Set(ids);
  for (const id of map.keys()) if (!kept.has(id)) map.delete(id);
}

export class LineUnpacker {
  private readonly lines = new Map<number, Line>();
  private readonly pictures = new Map<number, Picture>();

  unpack(packed: PackedLines): void {
    keepOnly(this.lines, packed.lineIds);
    keepOnly(this.pictures, packed.pictureIds);
    for (const picture of packed.pictures) this.pictures.set(picture.id, picture);

    const styles: Style[] = [];
    const elementsOf = (elements: readonly PackedElement[]): Element[] =>
      elements.map(
        ({ style, picture, elements: inner, ...rest }) =>
          ({
            ...rest,
            style: styles[style],
            ...(picture !== undefined && { picture: this.pictures.get(picture) }),
            ...(inner && { elements: elementsOf(inner) }),
          }) as Element,
      );
    for (const { face, mouseFace, linePrefix, wrapPrefix, ...rest } of packed.styles) {
      styles.push({
        ...rest,
        face: packed.faces[face],
        ...(mouseFace !== undefined && { mouseFace: packed.faces[mouseFace] }),
        ...(linePrefix && { linePrefix: elementsOf(linePrefix) }),
        ...(wrapPrefix && { wrapPrefix: elementsOf(wrapPrefix) }),
      });
    }
    for (const { id, elements, ...rest } of packed.lines)
      this.lines.set(id, { ...rest, elements: elementsOf(elements) });
  }

  lineWithId(id: number): Line {
    const line = this.lines.get(id);
    if (!line) throw new Error(`Line ${id} was never sent`);
    return line;
  }

  idOf(line: Line): number | undefined {
    return [...this.lines].find(([, each]) => each === line)?.[0];
  }
}
