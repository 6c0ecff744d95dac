import type { Buffer } from '../buffer/buffer';
import { type Edit, mapPosition } from '../buffer/edit';
import { VariableStore } from '../buffer/variable-store';
import { DisposableSet, Emitter } from '../events';
import { FaceMerger } from '../faces/merger';
import type { FaceRegistry } from '../faces/registry';
import type { FringeBitmaps } from '../fringes/bitmaps';
import type { Picture, PictureSource } from '../images/picture';
import { picturesIn } from '../images/pictures-in';
import { CharacterForms } from '../layout/character-forms';
import type { FontLockLayer, LayoutContext } from '../layout/context';
import { isRightToLeftParagraph } from '../layout/paragraphs';
import type { Span } from '../values/properties';
import { LineCache } from './line-cache';
import type { LineWalker } from './line-walker';
import { findOpenings, NOTHING_OPEN, OpenSet } from './openings';
import type { Click, Selection, Terminal } from './terminal';

/** What the windows of one display share. */
export interface WindowNeeds {
  readonly faces: FaceRegistry;
  readonly bitmaps: FringeBitmaps;
  readonly pictures: PictureSource;
  readonly fontLockFor: (window: Window) => FontLockLayer | undefined;
  readonly reportUnknownFace: (name: string) => void;
  readonly requestRedisplay: () => void;
  readonly walkerFor: (window: Window) => LineWalker;
}

/** What has happened to a window since its last matrix. */
export interface Damage {
  all: boolean;
  lines: boolean;
  scroll: boolean;
  point: boolean;
}

/** The part of the layout context that follows from faces and variables alone, and so outlasts edits and cursor moves. */
type Derived = Pick<LayoutContext, 'variables' | 'showsImages' | 'faces' | 'fontLock' | 'characters'>;

/** A buffer on a terminal. It only records what goes out of date; the scheduler brings it up to date. */
export class Window {
  readonly variables: VariableStore;
  readonly lines = new LineCache();
  readonly damage: Damage = { all: true, lines: false, scroll: false, point: false };
  /** Counts the times that lines were dropped, so that a walk can tell whether its lines still hold. */
  generation = 0;
  /** The text that the line being laid out needs fontified. It is kept here because finding it can use up a whole slice. */
  awaited: readonly Span[] = [];
  isLive = true;

  private currentSelections: readonly Selection[] = [{ anchor: 0, head: 0 }];
  private matches: readonly Span[] = [];
  private openings = NOTHING_OPEN;
  private currentContext: LayoutContext | undefined;
  private derived: Derived | undefined;
  private readonly subscriptions = new DisposableSet();
  private readonly selected = new Emitter();
  private readonly damaged = new Emitter<Span>();
  private readonly closing = new Emitter();
  private readonly closed = new Emitter();
  /** The display may differ anywhere from `start` to `end`, both included, whether or not those lines are laid out. */
  readonly onDamage = this.damaged.event;
  readonly onDidChangeSelections = this.selected.event;
  /** The window's terminal fires this for each press of the mouse. */
  readonly clicks = new Emitter<Click>();
  /** Fires before the window closes, while clients' handles for it still work. */
  readonly onWillClose = this.closing.event;
  readonly onDidClose = this.closed.event;

  constructor(
    readonly buffer: Buffer,
    readonly terminal: Terminal,
    private readonly needs: WindowNeeds,
  ) {
    this.variables = new VariableStore(buffer.variables);
    const subscriptions = [
      buffer.onEdit((edit) => this.followEdit(edit)),
      buffer.onDamage(({ start, end }) => this.damageText(start, end)),
      buffer.onDidKill(() => this.close()),
      buffer.variables.onDidChange(() => this.damageAll()),
      this.variables.onDidChange(() => this.damageAll()),
      needs.pictures.onDidChange((pictures) => {
        if (this.lines.keep(({ line }) => !picturesIn(line.elements).some((picture) => pictures.has(picture))))
          this.note('lines');
      }),
    ];
    for (const subscription of subscriptions) this.subscriptions.add(subscription);
  }

  /** The first selection is the primary one. */
  get selections(): readonly Selection[] {
    return this.currentSelections;
  }

  /** The pictures in the lines that are laid out. */
  get pictures(): Picture[] {
    return this.lines.within({ start: 0, end: Infinity }).flatMap(({ line }) => picturesIn(line.elements));
  }

  /** Lays out any of the window's lines at once, for measuring and motion. */
  get walker(): LineWalker {
    return this.needs.walkerFor(this);
  }

  get point(): number {
    return this.currentSelections[0].head;
  }

  /**
   * @param matches Text that must show whatever hides it: what a search found, or the characters on both sides of a
   * cursor that jumped. Leave it out to keep what is open.
   */
  select(selections: readonly Selection[], matches = this.matches): void {
    const { point } = this;
    this.currentSelections = selections;
    this.matches = matches;
    this.currentContext = undefined;
    if (this.variables.values.showTrailingWhitespace) {
      for (const position of [point, this.point])
        if (this.buffer.text.lineEndAt(position) === position) this.damageText(position, position);
    }
    this.note('point');
    this.selected.fire();
  }

  viewportChanged(): void {
    this.note('scroll');
  }

  damageAll(): void {
    this.derived = undefined;
    this.currentContext = undefined;
    this.lines.clear();
    this.damaged.fire({ start: 0, end: this.buffer.length });
    this.note('all');
  }

  /** What layout needs, as things stand. Getting it drops the lines in which something has opened or closed. */
  get context(): LayoutContext {
    if (!this.currentContext) {
      const { bitmaps, pictures } = this.needs;
      const { variables, showsImages, faces, fontLock, characters } = (this.derived ??= this.derive());
      const context = {
        variables,
        showsImages,
        faces,
        fontLock,
        characters,
        buffer: this.buffer,
        window: this,
        bitmaps,
        pictures,
        point: this.point,
        openings: this.openings,
      };
      this.refreshOpenings(context);
      context.openings = this.openings;
      this.currentContext = context;
    }
    return this.currentContext;
  }

  close(): void {
    if (!this.isLive) return;
    this.isLive = false;
    this.closing.fire();
    this.subscriptions.dispose();
    this.lines.clear();
    this.closed.fire();
    for (const emitter of [this.closing, this.closed, this.selected, this.damaged, this.clicks]) emitter.clear();
  }

  private derive(): Derived {
    const { values: variables } = this.variables;
    // VS Code's editor has its own marks for these characters, which stay unless the user asks for Emacs's.
    const isOurs = this.terminal.kind !== 'editor';
    const hasMarks = Boolean(variables.displayTable?.control ?? variables.displayTable?.escape);
    const isNobreakChosen = this.variables.isSet('nobreakCharDisplay');
    const characters = new CharacterForms(variables, {
      control: isOurs || hasMarks || this.variables.isSet('ctlArrow'),
      nobreak: isOurs || isNobreakChosen,
      glyphless: isOurs,
      isNobreakChosen,
    });
    const { faces, reportUnknownFace, fontLockFor } = this.needs;
    const showsImages = this.terminal.kind !== 'text' || this.terminal.geometry().graphic;
    return {
      variables,
      showsImages,
      characters,
      faces: new FaceMerger(faces, variables.faceRemapping, reportUnknownFace),
      fontLock: fontLockFor(this),
    };
  }

  private refreshOpenings(context: LayoutContext): void {
    const [old, now] = [this.openings, findOpenings(context, this.currentSelections, this.matches)];
    this.openings = now;
    for (const [these, those] of [
      [old, now],
      [now, old],
    ]) {
      const overlays = [...these.overlays]
        .filter((overlay) => !those.hasOverlay(overlay))
        .map((overlay) => this.buffer.overlays.spanOf(overlay));
      const texts = these.texts.filter(
        ({ start, end }) => !those.texts.some((other) => other.start === start && other.end === end),
      );
      for (const span of [...overlays, ...texts]) if (span) this.damageText(span.start, span.end);
    }
  }

  private followEdit(edit: Edit): void {
    const { text } = this.buffer;
    const follow = (position: number): number => mapPosition(position, edit, true);
    const followSpan = ({ start, end }: Span): Span => ({ start: mapPosition(start, edit, false), end: follow(end) });
    this.currentSelections = this.currentSelections.map(({ anchor, head }) => ({
      anchor: follow(anchor),
      head: follow(head),
    }));
    this.matches = this.matches.map(followSpan);
    this.openings = new OpenSet(this.openings.overlays, this.openings.texts.map(followSpan));
    this.currentContext = undefined;

    this.lines.applyEdit(edit, text.lineEndAt(edit.newEnd));
    // Under selective display, a line's indentation decides how the lines around it end.
    if (typeof this.variables.values.selectiveDisplay === 'number') this.lines.clear();
    if (this.buffer.mayHaveRightToLeft && this.turnsParagraph(edit)) this.lines.clear();
    this.note('lines');
  }

  /**
   * Whether an edit changed a paragraph's direction. All lines of a paragraph share it, so the edit's neighbours are
   * enough to ask, along with the buffer's empty last line, which takes the direction of the text above it.
   */
  private turnsParagraph(edit: Edit): boolean {
    const context = { buffer: this.buffer, variables: this.variables.values };
    const lines = this.lines.within({ start: 0, end: Infinity });
    const probes = [
      lines.findLast(({ start }) => start < edit.start),
      lines.find(({ start }) => start > edit.start),
      lines.at(-1),
    ];
    return probes.some((placed) => placed && placed.line.rightToLeft !== isRightToLeftParagraph(context, placed.start));
  }

  private damageText(start: number, end: number): void {
    this.currentContext = undefined;
    if (this.damaged.size > 0) this.damaged.fire({ start, end });
    if (this.lines.damage(start, end)) this.note('lines');
  }

  private note(kind: keyof Damage): void {
    if (kind === 'lines' || kind === 'all') this.generation++;
    this.damage[kind] = true;
    this.needs.requestRedisplay();
  }
}
