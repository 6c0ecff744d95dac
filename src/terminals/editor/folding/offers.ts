// The one way to hide a line is to fold it, and the one way to fold chosen lines without selecting them is to provide a
// folding range. But any provided range turns off VS Code's folding by indentation. So while a document has folds of
// ours, and only then, we provide them together with the ranges that it would have without us.

import * as vscode from 'vscode';
import type { Buffer } from '../../../engine/buffer/buffer';
import { Marker } from '../../../engine/buffer/markers';
import type { Owner } from '../../../engine/owner';
import { remember } from '../../../engine/remember';
import { roundTrip } from '../waiting';
import { type Fold, makeRoom } from './fold';

const STORAGE_KEY = 'editor.folds';
const STORAGE_VERSION = 1;
const MAX_STORED_FILES = 100;
/** The language's ranges are asked for again after this many milliseconds, since its server may have started meanwhile. */
const RANGES_LIFETIME = 1000;

interface Stored {
  readonly version: number;
  /** Each file's folds by its URI, with the file that was stored last at the end. */
  readonly files: Readonly<Record<string, readonly Fold[]>>;
}

/** A fold that follows edits. It stays one object for as long as its header stays. */
export class OfferedFold implements Fold {
  private readonly markers: readonly [Marker, Marker];

  constructor(
    private readonly buffer: Buffer,
    owner: Owner,
  ) {
    this.markers = [new Marker(owner, false), new Marker(owner, true)];
  }

  get header(): number {
    return this.lineOf(this.markers[0]);
  }

  get last(): number {
    return this.lineOf(this.markers[1]);
  }

  moveTo({ header, last }: Fold): void {
    const { markers, text } = this.buffer;
    [header, last].forEach((line, index) => markers.set(this.markers[index], text.endOfLine(line)));
  }

  dispose(): void {
    for (const marker of this.markers) this.buffer.markers.remove(marker);
  }

  private lineOf(marker: Marker): number {
    return this.buffer.text.lineNumberAt(this.buffer.markers.positionOf(marker) ?? 0);
  }
}

/** The folds that may be collapsed in some editor of one document. */
export class Offer implements vscode.FoldingRangeProvider {
  folds: readonly OfferedFold[] = [];
  /** For each visible editor, the folds that are collapsed in it. */
  readonly holders = new Set<ReadonlySet<OfferedFold>>();
  private registration: vscode.Disposable | undefined;
  private language:
    { readonly version: number; readonly time: number; readonly ranges: Promise<vscode.FoldingRange[]> } | undefined;
  /** While we ask for the language's ranges, how often we have been asked ourselves. */
  private callsDeclined: number | undefined;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly buffer: Buffer,
    private readonly owner: Owner,
    readonly save: () => void,
  ) {}

  /** @param folds The folds, from top to bottom. */
  set(folds: readonly Fold[]): void {
    const old = new Map(this.folds.map((fold) => [fold.header, fold]));
    const next = folds.map(({ header, last }) => {
      const fold = old.get(header) ?? new OfferedFold(this.buffer, this.owner);
      fold.moveTo({ header, last });
      return fold;
    });
    const kept = new Set(next);
    for (const fold of this.folds) if (!kept.has(fold)) fold.dispose();
    this.folds = next;
    this.register();
  }

  /** The headers of the folds that VS Code takes as we give them. It may not: past its limit on ranges, say. */
  async accepted(): Promise<Set<number>> {
    const ends = new Map((await this.ask()).map(({ start, end }) => [start, end]));
    return new Set(this.folds.filter(({ header, last }) => ends.get(header) === last).map(({ header }) => header));
  }

  async provideFoldingRanges(document: vscode.TextDocument): Promise<vscode.FoldingRange[] | undefined> {
    if (document !== this.document) return undefined;
    if (this.callsDeclined !== undefined) {
      this.callsDeclined++;
      return undefined;
    }
    if (this.language?.version !== document.version || Date.now() - this.language.time > RANGES_LIFETIME) {
      this.language = { version: document.version, time: Infinity, ranges: this.languageRanges() };
    }
    const ranges = await this.language.ranges;
    const folds = this.folds.map(({ header, last }) => ({ header, last })).filter(({ header, last }) => header < last);
    return [
      ...folds.map(({ header, last }) => new vscode.FoldingRange(header, last)),
      ...makeRoom(ranges, folds).map(({ start, end, kind }) => new vscode.FoldingRange(start, end, kind)),
    ];
  }

  dispose(): void {
    this.registration?.dispose();
    this.registration = undefined;
  }

  /** Registering anew has the editors ask again, and ranks us above providers that came in between. */
  private register(): void {
    this.dispose();
    if (this.folds.length === 0 || !this.buffer.isLive) return;
    this.registration = vscode.languages.registerFoldingRangeProvider(
      { scheme: this.document.uri.scheme, language: this.document.languageId },
      this,
    );
  }

  private async languageRanges(): Promise<vscode.FoldingRange[]> {
    // Editors on one document ask at the same moment. This lets their calls in before ours.
    await roundTrip();
    this.callsDeclined = 0;
    const ranges = await this.ask();
    const hasDeclinedEditor = this.callsDeclined > 1;
    this.callsDeclined = undefined;
    this.language &&= { ...this.language, time: Date.now() };
    if (hasDeclinedEditor) this.register();
    return ranges;
  }

  private async ask(): Promise<vscode.FoldingRange[]> {
    const answer = vscode.commands.executeCommand<vscode.FoldingRange[] | undefined>(
      'vscode.executeFoldingRangeProvider',
      this.document.uri,
    );
    // The command fails for a document that has just closed.
    return (await answer.then(undefined, () => undefined)) ?? [];
  }
}

/** Stores each file's folds. VS Code restores folds even after a restart, and we must then know ours to undo them. */
export class FoldOffers {
  private readonly offers = new WeakMap<vscode.TextDocument, Offer>();

  constructor(private readonly storage: vscode.Memento) {}

  of(document: vscode.TextDocument, buffer: Buffer, owner: Owner): Offer {
    return remember(this.offers, document, () => {
      const uri = document.uri.toString();
      const offer: Offer = new Offer(document, buffer, owner, () => this.store(uri, offer.folds));
      offer.set(this.stored()[uri] ?? []);
      buffer.onWillKill(() => {
        offer.save();
        offer.dispose();
        this.offers.delete(document);
      });
      return offer;
    });
  }

  private stored(): Partial<Stored['files']> {
    const stored = this.storage.get<Stored>(STORAGE_KEY);
    return stored?.version === STORAGE_VERSION ? stored.files : {};
  }

  private store(uri: string, folds: readonly Fold[]): void {
    const { [uri]: old, ...others } = this.stored();
    if (!old && folds.length === 0) return;
    const own = folds.length > 0 ? [[uri, folds.map(({ header, last }) => ({ header, last }))] as const] : [];
    void this.storage.update(STORAGE_KEY, {
      version: STORAGE_VERSION,
      files: Object.fromEntries([...Object.entries(others), ...own].slice(-MAX_STORED_FILES)),
    });
  }
}
