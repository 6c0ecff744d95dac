import { Emitter } from '../events';
import type { Owner } from '../owner';
import type { DisplayString, Span } from '../values/properties';
import type { Categories } from './categories';
import type { Edit } from './edit';
import { Fontification } from './fontification';
import { type Marker, Markers } from './markers';
import { collectHooks } from './modification-hooks';
import { Overlays } from './overlays';
import { PropertyHistory } from './property-history';
import { Rope } from './rope';
import { TextProperties } from './text-properties';
import { VariableStore } from './variable-store';

/** What a buffer holds the text of. */
export interface BufferIdentity {
  readonly name: string;
  /** The document's URI, for a buffer that mirrors one. */
  readonly uri?: string;
  readonly languageId?: string;
}

export interface Replacement extends Span {
  readonly text: string;
}

export interface OverlayArrow {
  readonly marker: Marker;
  readonly bitmap?: string;
  readonly string?: DisplayString;
  /** The only window in which it shows. */
  readonly window?: object;
}

/** The blocks of the right-to-left scripts, and the marks that turn text that way. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

/** Text, and all that clients attach to it. Changes only announce damage; redisplay does the rest. */
export class Buffer {
  text: Rope;
  /** Counts edits. */
  version = 0;
  isLive = true;
  /** Whether the text has ever held right-to-left characters. If not, redisplay need not find each paragraph's direction. */
  mayHaveRightToLeft: boolean;

  private readonly edited = new Emitter<Edit>();
  private readonly changed = new Emitter<Edit>();
  private readonly damaged = new Emitter<Span>();
  private readonly killing = new Emitter();
  private readonly killed = new Emitter();
  /** Lets the engine update the offsets that it holds. It fires before clients hear of the edit, so a listener must not call a client. */
  readonly onEdit = this.edited.event;
  /** Fires once the buffer and its windows have all followed an edit. */
  readonly onDidChangeText = this.changed.event;
  /** The display may differ anywhere from `start` to `end`, both included. */
  readonly onDamage = this.damaged.event;
  /** Fires before the buffer is killed, while clients' handles for it still work. */
  readonly onWillKill = this.killing.event;
  readonly onDidKill = this.killed.event;

  readonly damage = (start: number, end: number): void => {
    if (this.damaged.size > 0) this.damaged.fire({ start, end });
  };

  readonly markers = new Markers();
  readonly overlays: Overlays;
  readonly textProperties: TextProperties;
  readonly fontification = new Fontification(this, this.damage);
  readonly variables: VariableStore;
  readonly arrows = new Set<OverlayArrow>();
  private readonly history = new PropertyHistory();
  private isEditing = false;

  constructor(
    text: string,
    readonly identity: BufferIdentity,
    readonly categories: Categories,
    defaults: VariableStore,
  ) {
    this.text = Rope.of(text);
    this.mayHaveRightToLeft = RIGHT_TO_LEFT.test(text);
    this.overlays = new Overlays(categories, this.damage);
    this.textProperties = new TextProperties(categories, this.damage);
    this.variables = new VariableStore(defaults);
  }

  get length(): number {
    return this.text.length;
  }

  replace(start: number, end: number, text: string): void {
    if (start === end && text === '') return;
    if (this.isEditing) throw new Error('A modification hook cannot change the text');
    const edit = { start, oldEnd: end, newEnd: start + text.length };
    const runHooks = collectHooks(this.overlays, edit);
    this.isEditing = true;
    runHooks(false);

    if (!this.textProperties.isEmpty || !this.history.isEmpty) {
      this.history.record(this.text, edit, start < end ? this.textProperties.stretchesIn({ start, end }) : []);
    }
    this.text = this.text.replace(start, end, text);
    this.version++;
    this.mayHaveRightToLeft ||= RIGHT_TO_LEFT.test(text);
    this.markers.applyEdit(edit);
    this.overlays.applyEdit(edit);
    this.textProperties.applyEdit(edit);
    this.fontification.applyEdit(edit);
    this.edited.fire(edit);

    runHooks(true);
    this.isEditing = false;
    this.changed.fire(edit);
  }

  /** Makes replacements, one after another, that undo or redo earlier ones. Deleted text gets its properties back. */
  undo(replacements: readonly Replacement[]): void {
    const { version } = this;
    for (const { start, end, text } of replacements) this.replace(start, end, text);
    if (this.history.isEmpty || this.version === version) return;
    for (const stretch of this.history.restore(this.text, this.version - version)) this.textProperties.set(stretch);
  }

  /** Changes every line break. All that is attached keeps its line and column. */
  setLineEnding(ending: '\n' | '\r\n'): void {
    const old = this.text;
    const text = Rope.of(old.slice().replace(/\r?\n/g, ending));
    const map = (position: number): number => {
      const line = old.lineNumberAt(position);
      return Math.min(text.startOfLine(line) + position - old.startOfLine(line), text.endOfLine(line));
    };
    this.text = text;
    this.version++;
    for (const store of [this.markers, this.overlays, this.textProperties]) store.remap(map);
    this.history.clear();
    this.fontification.flushAll();
    const edit = { start: 0, oldEnd: old.length, newEnd: text.length };
    this.edited.fire(edit);
    this.changed.fire(edit);
  }

  removeOwned(owner: Owner): void {
    if (!this.isLive) return;
    this.overlays.deleteOwned(owner);
    this.textProperties.removeOwned({ start: 0, end: this.length }, owner);
    this.history.forget(owner);
    this.markers.removeOwned(owner);
  }

  /** Lets go of everything, so that a handle that a client keeps holds no text. */
  kill(): void {
    if (!this.isLive) return;
    this.isLive = false;
    this.killing.fire();
    this.killed.fire();
    const emitters = [this.edited, this.changed, this.damaged, this.killing, this.killed];
    const stores = [this.markers, this.overlays, this.textProperties, this.fontification, this.arrows, this.history];
    for (const part of [...emitters, ...stores]) part.clear();
    this.text = Rope.of('');
  }
}
