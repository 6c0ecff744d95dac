import * as vscode from 'vscode';
import type { Overlay, PropertizedString, Span } from '../../../api/types';
import type { Feature } from '../host/feature';
import type { PageMessage } from '../protocol';
import { Inquiry, SILENTLY } from './inquiry';
import { jump } from './jumps';
import { type LanguageNeeds, positionIn, provide, runCommand, setting } from './needs';
import { spanWithin } from './text-edits';

/** How long typing or scrolling must pause before the providers are asked, in milliseconds. */
const DELAY = 300;
/** VS Code does not tell when a provider is ready, so one that has no hints is asked again after these pauses. */
const RETRY_DELAYS = [1000, 3000, 10_000];
/** How many characters on each side of the screen get their hints too. */
const MARGIN = 4000;

const plainTextOf = (tooltip: string | vscode.MarkdownString | undefined): string | undefined =>
  typeof tooltip === 'object' ? tooltip.value : tooltip;

const partsOf = ({ label }: vscode.InlayHint): vscode.InlayHintLabelPart[] =>
  typeof label === 'string' ? [new vscode.InlayHintLabelPart(label)] : label;

/** Shows the hints near the screen as overlay strings, which follow edits until the providers have answered them. */
export class InlayHints implements Feature {
  private readonly inquiry: Inquiry;
  private readonly subscriptions: vscode.Disposable;
  private shown: { readonly overlay: Overlay; readonly key: string }[] = [];
  /** The text whose hints are up to date. */
  private covered: Span | undefined;
  private retries = 0;

  constructor(private readonly needs: LanguageNeeds) {
    const own = needs.document.uri.toString();
    this.inquiry = new Inquiry(needs);
    this.subscriptions = vscode.Disposable.from(
      needs.window.buffer.onEdit(() => this.refresh()),
      needs.panel.onDidChangeViewState(() => this.refresh()),
      vscode.workspace.onDidChangeConfiguration(() => this.refresh()),
      // New problems are a sign that a server has understood the file anew.
      vscode.languages.onDidChangeDiagnostics(
        ({ uris }) => uris.some((uri) => uri.toString() === own) && this.refresh(),
      ),
    );
    this.refresh();
  }

  receive(message: PageMessage): void {
    const { covered } = this;
    if (message.kind !== 'scrolled' || !covered) return;
    const { start, end } = this.onScreen;
    if (start < covered.start || end > covered.end) this.refresh();
  }

  dispose(): void {
    this.inquiry.cancel();
    this.subscriptions.dispose();
  }

  private get onScreen(): Span {
    const { visibleRanges, start } = this.needs.handle;
    return { start, end: visibleRanges.at(-1)?.end ?? start };
  }

  private refresh(delay = DELAY): void {
    this.covered = undefined;
    this.inquiry.start({
      ...SILENTLY,
      delay,
      ask: () => this.ask(),
      apply: ({ span, hints }) => {
        this.show(hints ?? []);
        if (hints?.length === 0 && this.retries < RETRY_DELAYS.length) this.refresh(RETRY_DELAYS[this.retries++]);
        this.covered = span;
        // The view may have scrolled while the providers were at work.
        const { start, end } = this.onScreen;
        if (start < span.start || end > span.end) this.refresh();
      },
    });
  }

  private async ask(): Promise<{ span: Span; hints?: vscode.InlayHint[] }> {
    const { needs, onScreen } = this;
    const { length } = needs.window.buffer;
    const span = { start: Math.max(0, onScreen.start - MARGIN), end: Math.min(length, onScreen.end + MARGIN) };
    if (![true, 'on', 'onUnlessPressed'].includes(setting<boolean | string>(needs, 'inlayHints.enabled', 'on')))
      return { span: { start: 0, end: length } };
    const range = new vscode.Range(positionIn(needs, span.start), positionIn(needs, span.end));
    return { span, hints: await provide(needs, 'executeInlayHintProvider', range) };
  }

  /** A hint that has not changed keeps its overlay, so that its line is not drawn again. */
  private show(hints: readonly vscode.InlayHint[]): void {
    const { handle: window } = this.needs;
    const { text } = this.needs.window.buffer;
    const old = new Map(this.shown.map((each) => [`${each.overlay.start} ${each.overlay.end} ${each.key}`, each]));
    const stale = new Set(this.shown);
    this.shown = hints.map((hint) => {
      const { start: at } = spanWithin(text, new vscode.Range(hint.position, hint.position));
      // A hint clings to the character that it is about, and so typing at its place goes on that character's side.
      const trails = at > text.lineStartAt(at) && (at === text.lineEndAt(at) || !this.leads(hint));
      const [start, end] = trails ? [at - 1, at] : [at, Math.min(at + 1, text.lineEndAt(at))];
      const key = JSON.stringify([trails, hint.label, hint.tooltip]);
      const same = old.get(`${start} ${end} ${key}`);
      if (same && stale.delete(same)) return same;
      const properties = {
        [trails ? 'afterString' : 'beforeString']: this.stringOf(hint, trails),
        window,
        evaporate: start < end,
      };
      return { key, overlay: window.buffer.makeOverlay(start, end, properties, { rearAdvance: trails }) };
    });
    for (const { overlay } of stale) overlay.delete();
  }

  private leads({ kind, paddingLeft, paddingRight }: vscode.InlayHint): boolean {
    return kind === vscode.InlayHintKind.Parameter || (paddingRight === true && !paddingLeft);
  }

  private stringOf(hint: vscode.InlayHint, trails: boolean): PropertizedString[] {
    const { needs } = this;
    let room = setting(needs, 'inlayHints.maximumLength', 0) || Infinity;
    const parts = partsOf(hint).flatMap(({ value, tooltip = hint.tooltip, location, command }) => {
      const text = room <= 0 ? '' : value.length > room ? `${value.slice(0, room)}…` : value;
      room -= value.length;
      const act = command ? () => runCommand(needs, command) : location && (() => jump(needs, location));
      const button = act && { category: 'button', skip: true, action: () => needs.enqueue(act) };
      const helpEcho = plainTextOf(tooltip)?.slice(0, MARGIN);
      return text === '' ? [] : [{ text: text.replace(/\r?\n/g, ' '), face: 'inlay-hint', helpEcho, ...button }];
    });
    const padding = (isPadded?: boolean): PropertizedString[] => (isPadded ? [{ text: ' ', face: 'default' }] : []);
    const all = [...padding(hint.paddingLeft), ...parts, ...padding(hint.paddingRight)];
    return all.map((part, index) => (index === 0 && trails ? { ...part, cursor: true } : part));
  }
}
