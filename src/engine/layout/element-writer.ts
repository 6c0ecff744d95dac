import type { Face } from '../faces/face';
import type { Owner } from '../owner';
import type { FaceValue } from '../values/faces';
import {
  type DisplaySpec,
  type DisplayString,
  type DisplayValue,
  type FringeSpec,
  isNil,
  type Properties,
  type Side,
} from '../values/properties';
import type { CharacterForm, Glyphs } from './character-forms';
import { activeSpecs, visibilityOf } from './concealment';
import type { LayoutContext } from './context';
import type { Content, Element, Place, Style } from './elements';
import { replacesText, segmentsOf } from './strings';

/** Each step of `height: {steps}` is this much larger, as in Emacs's text scaling. */
const HEIGHT_STEP = 1.2;

const PREFIXES = ['linePrefix', 'wrapPrefix'] as const;

type Writable<T> = { -readonly [Name in keyof T]: T[Name] };

/** Where a string or replacement comes from, and what lies beneath it. */
export interface Source {
  readonly place: Place;
  /** The buffer offset, for clients' functions. */
  readonly position: number;
  readonly owner: Owner | undefined;
  /** The face that a string's own faces go over. */
  readonly face: Face;
  /** The same for a replacement inside an overlay string, which unlike the string itself takes the overlays' faces. */
  readonly innerFace?: Face;
  /** What an ellipsis at the start of an overlay string takes. */
  readonly precedingFace?: Face;
}

/** Turns text, strings and display specs into elements. */
export class ElementWriter {
  readonly elements: Element[] = [];

  constructor(private readonly context: LayoutContext) {}

  add({ start, end, origin, style, string, overBlank }: Place, content: Content): void {
    // Most elements are text, and a literal is several times cheaper than a spread.
    if (content.kind === 'text')
      this.elements.push({ start, end, origin, style, string, overBlank, kind: 'text', text: content.text });
    else this.elements.push({ start, end, origin, style, string, overBlank, ...content });
  }

  /** The style of text with the given merged face, properties and display specs. */
  styleOf(
    face: Face,
    property: (name: string) => unknown,
    specs: readonly DisplaySpec[],
    source: Omit<Source, 'face' | 'place'> & { isPrefix?: boolean },
  ): Writable<Style> {
    const { faces, variables } = this.context;
    const style: Writable<Style> = { face, property };
    for (const { height, raise, spaceWidth } of specs) {
      if (height !== undefined)
        style.face = faces.adjust(style.face, {
          scale: typeof height === 'number' ? height : HEIGHT_STEP ** height.steps,
        });
      if (raise !== undefined) style.raise = raise;
      if (spaceWidth !== undefined) style.spaceWidth = spaceWidth;
    }
    const mouseFace = property('mouseFace') as FaceValue | undefined;
    if (mouseFace) style.mouseFace = faces.merge(style.face, mouseFace);
    const pointer = property('pointer') as Properties['pointer'];
    if (pointer) style.pointer = pointer;
    const help = property('helpEcho') as Properties['helpEcho'];
    const helpEcho =
      typeof help === 'function' ? source.owner?.call('`helpEcho` function', help, source.position) : help;
    if (helpEcho) style.helpEcho = helpEcho;
    for (const name of source.isPrefix ? [] : PREFIXES) {
      const prefix = (property(name) as DisplayValue | undefined) ?? variables[name];
      if (prefix) style[name] = this.prefix(prefix, source);
    }
    return style;
  }

  /** Writes characters, each in its form. Buffer text, and only that, moves on through the line as it goes. */
  text(place: Place, text: string): void {
    const { characters } = this.context;
    const part = (from: number, to: number): Place =>
      place.origin === 'buffer'
        ? { start: place.start + from, end: place.start + to, origin: 'buffer', style: place.style }
        : place;
    let done = 0;
    for (const { 0: found, index } of characters.candidatesIn(text)) {
      const char = found === '\r\n' ? '\n' : found;
      const entry = characters.entryFor(char, text, index);
      const isLayout = char === '\t' || char === '\n';
      const form = entry || isLayout ? undefined : characters.formOf(char, text, index);
      if (!entry && !form && !isLayout) continue;
      if (index > done) this.add(part(done, index), { kind: 'text', text: text.slice(done, index) });
      done = index + found.length;
      if (entry) this.tableEntry(part(index, done), char, entry);
      else this.character(part(index, done), char, form);
    }
    if (done < text.length) this.add(part(done, text.length), { kind: 'text', text: text.slice(done) });
  }

  /** A string's own `display` may replace parts of it, unless the string is itself a replacement. */
  string(source: Source, string: DisplayString, mayReplace: boolean): void {
    const { faces, variables, buffer } = this.context;
    let [lastFace, hasEllipsis] = [source.precedingFace ?? source.face, false];
    for (const segment of segmentsOf(string)) {
      const own = (name: string): unknown => buffer.categories.lookUp(segment, name);
      const property = (name: string): unknown => own(name) ?? source.place.style.property?.(name);
      const face = faces.merge(source.face, (own('face') ?? own('fontLockFace')) as FaceValue | undefined);
      const specs = activeSpecs(this.context, own('display'), source.position, source.owner);
      const { raise, spaceWidth } = source.place.style;
      const style = this.styleOf(face, property, [{ raise, spaceWidth }, ...specs], {
        ...source,
        isPrefix: source.place.origin === 'prefix',
      });
      style.owner = () => source.owner;
      const cursor = own('cursor') as Properties['cursor'];
      if (cursor) style.cursor = cursor;
      const place = { ...source.place, style };
      const replacement = mayReplace ? specs.find(replacesText) : undefined;
      const visibility = visibilityOf(own('invisible'), variables.invisibilitySpec);
      const first = this.elements.length;
      if (replacement)
        this.replacement({ ...source, place, face: source.innerFace ?? source.face }, replacement, segment.text);
      else if (visibility === 'visible') this.text(place, segment.text);
      else if (visibility === 'ellipsis' && !hasEllipsis)
        this.ellipsis({ ...place, style: { ...style, face: lastFace } });
      if (replacement || visibility === 'visible') [lastFace, hasEllipsis] = [face, false];
      else hasEllipsis ||= visibility === 'ellipsis';
      this.pad(place, specs, first);
    }
  }

  /** Writes what a spec puts in the place of `text`. */
  replacement(source: Source, spec: DisplaySpec, text: string): void {
    const { place } = source;
    const { pictures, buffer } = this.context;
    if (spec.leftFringe) this.fringe(place, 'left', spec.leftFringe);
    if (spec.rightFringe) this.fringe(place, 'right', spec.rightFringe);
    if (spec.margin) {
      const margin = new ElementWriter(this.context);
      margin.replacement(source, { ...spec, margin: undefined, leftFringe: undefined, rightFringe: undefined }, text);
      this.add(place, { kind: 'margin', side: spec.margin, elements: margin.elements });
    } else if (spec.string !== undefined) this.string(source, spec.string, false);
    else if (spec.space)
      this.add(place, { kind: 'space', space: spec.space, character: /^[^]/u.exec(text)?.[0] ?? ' ' });
    else if (spec.xwidget)
      this.add(place, {
        kind: 'xwidget',
        xwidget: { id: spec.xwidget.id, width: spec.xwidget.width, height: spec.xwidget.height },
      });
    else if (spec.image) {
      this.add(place, {
        kind: 'image',
        picture: pictures.pictureOf({
          image: spec.image,
          slice: spec.slice,
          face: place.style.face,
          buffer: buffer.identity,
        }),
      });
    }
  }

  ellipsis(place: Place): void {
    this.glyphs(place, segmentsOf(this.context.variables.displayTable?.ellipsis ?? '...'));
  }

  /** Pads the elements from index `first` on, if the specs ask for a least width. */
  pad(place: Place, specs: readonly DisplaySpec[], first: number): void {
    const width = specs.find(({ minWidth }) => minWidth !== undefined)?.minWidth;
    if (width !== undefined)
      this.add({ ...place, start: place.end }, { kind: 'pad', width, count: this.elements.length - first });
  }

  private prefix(value: DisplayValue, { position, owner }: Omit<Source, 'face' | 'place'>): Element[] {
    const writer = new ElementWriter(this.context);
    const face = this.context.faces.base;
    const source: Source = { place: { start: 0, end: 0, origin: 'prefix', style: { face } }, position, owner, face };
    const spec = activeSpecs(this.context, value, position, owner).find(replacesText);
    if (spec?.string !== undefined && !spec.margin) writer.string(source, spec.string, true);
    else if (spec) writer.replacement(source, spec, ' ');
    return writer.elements;
  }

  private fringe(place: Place, side: Side, { bitmap, face }: FringeSpec): void {
    const { faces, bitmaps } = this.context;
    this.add(place, {
      kind: 'fringe',
      side,
      bitmap,
      face: faces.merge(faces.merge(faces.base, 'fringe'), face ?? bitmaps.faceOf(bitmap)),
    });
  }

  private character(place: Place, char: string, form: CharacterForm | undefined): void {
    if (char === '\t') this.add(place, { kind: 'tab' });
    else if (char === '\n') this.newline(place);
    else if (!form) this.add(place, { kind: 'text', text: char });
    else if (form.kind === 'face') this.add(this.withFace(place, form.face), { kind: 'text', text: char });
    else if (form.kind === 'glyphs') this.glyphs(this.standIn(place, char), form.glyphs);
    else {
      const standIn = this.withFace(this.standIn(place, char), 'glyphless-char');
      if (form.method !== 'zero-width')
        this.add(standIn, { kind: 'glyphless', method: form.method, label: form.label });
    }
  }

  private newline(place: Place): void {
    const { lineHeight, lineSpacing } = {
      lineHeight: place.style.property?.('lineHeight'),
      lineSpacing: place.style.property?.('lineSpacing'),
    } as Properties;
    this.add(place, {
      kind: 'newline',
      ...(!isNil(lineHeight) && { lineHeight }),
      ...(!isNil(lineSpacing) && { lineSpacing }),
    });
  }

  /** An entry that ends in its own tab or newline, as those that make whitespace visible do, only adds a mark before it. */
  private tableEntry(place: Place, char: string, entry: readonly Glyphs[]): void {
    const last = entry.at(-1);
    if (last?.text.endsWith(char) && (char === '\t' || char === '\n')) {
      const mark = [...entry.slice(0, -1), { ...last, text: last.text.slice(0, -1) }];
      this.glyphs(place.origin === 'buffer' ? { ...place, end: place.start, origin: 'character' } : place, mark);
      this.character(this.withFace(place, last.face), char, undefined);
    } else this.glyphs(this.standIn(place, char), entry);
  }

  private glyphs(place: Place, glyphs: readonly Glyphs[]): void {
    for (const { text, face } of glyphs) {
      const faced = this.withFace(place, face);
      for (const part of text.match(/\P{Cc}+|\p{Cc}/gu) ?? []) {
        this.character(faced, part, /\p{Cc}/u.test(part) ? this.context.characters.formOf(part, part, 0) : undefined);
      }
    }
  }

  /** Hides a character of the buffer, and returns the place for its form. */
  private standIn(place: Place, character: string): Place {
    if (place.origin !== 'buffer') return place;
    this.add(place, { kind: 'hidden', reason: 'character', character });
    return { ...place, origin: 'character' };
  }

  private withFace(place: Place, face: FaceValue | null | undefined): Place {
    return face
      ? { ...place, style: { ...place.style, face: this.context.faces.merge(place.style.face, face) } }
      : place;
  }
}
