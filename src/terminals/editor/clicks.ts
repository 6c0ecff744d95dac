// VS Code reports no clicks. For Ctrl+click we offer each button as a document link, which also works twice on one
// spot. In read-only text a plain click counts too, and we learn of it from the cursor that it moves.

import * as vscode from 'vscode';
import type { Services } from '../../api/context';
import { Marker } from '../../engine/buffer/markers';
import type { Element, Line } from '../../engine/layout/elements';
import type { Owner } from '../../engine/owner';
import type { Window } from '../../engine/redisplay/window';
import { remember } from '../../engine/remember';
import type { Span } from '../../engine/values/properties';
import { clickElement, isButton, isReadOnly, takesPlainClick } from '../../host/buttons/clicks';
import { offsetOf, positionOf } from '../../host/documents/positions';
import type { Editors } from './editors';
import { EditorTerminal } from './terminal';
import { pause, roundTrip } from './waiting';

const FOLLOW = 'emacsDisplay.followButtonLink';
/** New links make VS Code ask every link provider again, so they wait this many milliseconds for more changes. */
const RELINK_DELAY = 150;
/** A press counts as a click if no drag has begun after this many milliseconds. */
const DRAG_DELAY = 250;
/**
 * An editor keeps its old links until every provider has answered, and a language server may be slow. So a link that we
 * have replaced still works for at least this many milliseconds.
 */
const REPLACED_LINK_LIFE = 10_000;

interface ShownButton extends Span {
  readonly element: Element;
}

interface Target {
  readonly window: Window;
  readonly element: Element;
  readonly marker: Marker;
  /** When the window's links were first made without this one. */
  replacedAt?: number;
}

/** Pushes the buttons that are clicked in text editors. */
export class EditorClicks implements vscode.Disposable {
  private readonly owner: Owner;
  private readonly buttonsOfLine = new WeakMap<Line, Element[]>();
  /** The signature of each window's buttons when VS Code last asked for their links. */
  private readonly linked = new WeakMap<Window, string>();
  private readonly changed = new Set<Window>();
  private readonly targets = new Map<number, Target>();
  private readonly ids = new WeakMap<Element, number>();
  private lastId = 0;
  private provider: vscode.Disposable | undefined;
  private cancelRelink: (() => void) | undefined;
  /** A press becomes a click only if it is still the last change of the selection, and has followed no link. */
  private pendingPress: vscode.TextEditorSelectionChangeEvent | undefined;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly services: Services,
    private readonly editors: Editors,
  ) {
    this.owner = services.display.createOwner('Buttons');
    this.subscription = vscode.Disposable.from(
      services.display.scheduler.onDidPublish(
        ({ window, matrix }) => matrix.path !== 'point' && this.noteMatrix(window),
      ),
      services.display.onDidOpenWindow((window) => window.onDidClose(() => this.forget(window))),
      vscode.window.onDidChangeTextEditorSelection((event) => this.notePress(event)),
      vscode.commands.registerCommand(FOLLOW, (id: number) => this.follow(id)),
    );
  }

  dispose(): void {
    this.cancelRelink?.();
    this.pendingPress = undefined;
    this.provider?.dispose();
    this.subscription.dispose();
  }

  private buttonsIn({ terminal }: Window): ShownButton[] {
    const drawn = (element: Element): readonly Element[] => {
      if (element.kind === 'margin') return element.elements;
      return element.kind === 'hidden' ? [] : [element];
    };
    const matrix = terminal instanceof EditorTerminal ? terminal.matrix : undefined;
    return (matrix?.lines ?? []).flatMap(({ start, line }) =>
      remember(this.buttonsOfLine, line, () => line.elements.flatMap(drawn).filter(isButton)).map((element) => ({
        element,
        start: start + element.start,
        end: start + element.end,
      })),
    );
  }

  private noteMatrix(window: Window): void {
    if (window.terminal.kind !== 'editor') return;
    this.changed.add(window);
    this.cancelRelink ??= this.services.display.clock.after(RELINK_DELAY, () => this.relink());
  }

  /** Registers the provider anew if the buttons have changed, since that alone makes VS Code ask for links again. */
  private relink(): void {
    this.cancelRelink = undefined;
    const isStale = [...this.changed].some((window) => this.signatureOf(window) !== (this.linked.get(window) ?? ''));
    this.changed.clear();
    if (!isStale) return;
    this.provider?.dispose();
    this.provider = vscode.languages.registerDocumentLinkProvider('*', {
      provideDocumentLinks: (document) => this.linksOf(document),
    });
  }

  /** Identifies the buttons that a window shows. Their offsets are left out, since links follow edits by themselves. */
  private signatureOf(window: Window): string {
    return this.buttonsIn(window)
      .map(({ element }) => this.idOf(element))
      .join();
  }

  private idOf(element: Element): number {
    return remember(this.ids, element, () => ++this.lastId);
  }

  private linksOf(document: vscode.TextDocument): vscode.DocumentLink[] {
    return this.editors.terminalsOf(document).flatMap(({ window }) => {
      const { text, markers } = window.buffer;
      const now = this.services.display.clock.now();
      this.forget(window, (target) => (target.replacedAt ??= now) < now - REPLACED_LINK_LIFE);
      this.linked.set(window, this.signatureOf(window));
      return this.buttonsIn(window).map(({ element, start, end }) => {
        const id = this.idOf(element);
        const marker = this.targets.get(id)?.marker ?? new Marker(this.owner, start < end);
        markers.set(marker, start);
        this.targets.set(id, { window, element, marker });
        const range = new vscode.Range(positionOf(text, start), positionOf(text, Math.min(end, text.lineEndAt(start))));
        // The constructor refuses an empty range, which an attached string needs and the editor takes.
        const link = new vscode.DocumentLink(
          new vscode.Range(0, 0, 0, 1),
          vscode.Uri.parse(`command:${FOLLOW}?[${id}]`),
        );
        return Object.assign(link, { range, tooltip: 'Push button' });
      });
    });
  }

  private forget(window: Window, isSpent: (target: Target) => boolean = () => true): void {
    for (const [id, target] of this.targets) {
      if (target.window !== window || !isSpent(target)) continue;
      window.buffer.markers.remove(target.marker);
      this.targets.delete(id);
    }
  }

  private follow(id: number): void {
    const target = this.targets.get(id);
    const position = target?.window.buffer.markers.positionOf(target.marker);
    if (!target || position === undefined) return;
    this.pendingPress = undefined;
    // A replaced link pushes the button that now stands in its place, since its own may have been removed.
    const succeeds = ({ start, end, element }: ShownButton): boolean =>
      element.origin === target.element.origin && start <= position && position < Math.max(end, start + 1);
    const element =
      target.replacedAt === undefined ? target.element : this.buttonsIn(target.window).find(succeeds)?.element;
    if (element) clickElement(this.services, target.window, element, position);
  }

  private async notePress(event: vscode.TextEditorSelectionChangeEvent): Promise<void> {
    const { textEditor, selections, kind } = event;
    this.pendingPress = event;
    if (kind !== vscode.TextEditorSelectionChangeKind.Mouse || selections.length > 1 || !selections[0].isEmpty) return;
    const window = this.editors.windowOf(textEditor);
    if (!window) return;
    const position = offsetOf(window.buffer.text, selections[0].active);
    // A click beyond the end of a line puts the cursor at that end too, so the end counts only for a button in a string.
    const isHit = ({ start, end, element }: ShownButton): boolean =>
      start <= position && position < end + Number(element.origin !== 'buffer');
    const button = this.buttonsIn(window).find(isHit);
    if (!button || !takesPlainClick(button.element, !isReadOnly(window.buffer))) return;
    await pause(this.services.display.clock, DRAG_DELAY);
    // On a busy machine, the news of a drag may still be on its way.
    await roundTrip();
    if (this.pendingPress !== event || !window.isLive) return;
    // The cursor steps aside, or a second click on the same spot would move nothing and go unheard.
    window.terminal.moveCursor(button.end < window.buffer.length ? button.end + 1 : Math.max(button.start - 1, 0));
    clickElement(this.services, window, button.element, button.start);
  }
}
