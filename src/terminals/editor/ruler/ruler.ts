import * as vscode from 'vscode';
import type { Meter } from '../../../engine/buffer/fontification';
import type { Display } from '../../../engine/display';
import { THEME_PREFIX } from '../../../engine/faces/colors';
import type { Window } from '../../../engine/redisplay/window';
import { remember } from '../../../engine/remember';
import type { EditorTerminal } from '../terminal';
import { findMarks, type Marks, mayHaveMarks } from './marks';

/** The ruler waits for a pause of this many milliseconds in typing. Until then VS Code moves the marks itself. */
const PAUSE = 250;

const LANES = { left: 'Left', center: 'Center', right: 'Right', full: 'Full' } as const;

function createType({ color, lane }: Marks): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    overviewRulerColor: color.startsWith(THEME_PREFIX)
      ? new vscode.ThemeColor(color.slice(THEME_PREFIX.length))
      : color,
    overviewRulerLane: vscode.OverviewRulerLane[LANES[lane]],
  });
}

/** Keeps one editor's overview ruler in step with the `overviewRuler` properties of its whole buffer. */
export class Ruler {
  /** By colour and lane: the decoration type, and the buffer's version and the lines when they were sent. */
  private readonly shown = new Map<string, { readonly type: vscode.TextEditorDecorationType; sent?: string }>();
  private cancel: (() => void) | undefined;
  private isSearching = false;
  /** Whether something has changed since the search in progress began. */
  private isStale = false;

  constructor(
    private readonly window: Window,
    private readonly terminal: Pick<EditorTerminal, 'editor' | 'isOn'>,
    private readonly display: Pick<Display, 'clock' | 'scheduler'>,
  ) {
    window.onDamage(() => this.request());
    const edits = window.buffer.onEdit(() => this.request());
    window.onDidClose(() => {
      edits.dispose();
      this.cancel?.();
      this.show(new Map());
    });
    this.request();
  }

  private request(): void {
    this.isStale = true;
    if (this.cancel || this.isSearching) return;
    const { version } = this.window.buffer;
    this.cancel = this.display.clock.after(PAUSE, () => {
      this.cancel = undefined;
      if (version !== this.window.buffer.version) this.request();
      else if (this.terminal.isOn && mayHaveMarks(this.window)) this.search();
      else this.show(new Map());
    });
  }

  private search(): void {
    const { window } = this;
    const { version } = window.buffer;
    let steps: ReturnType<typeof findMarks> | undefined;
    const step = (meter: Meter): boolean => {
      if (!window.isLive || version !== window.buffer.version) return false;
      const { isStale } = this;
      const { done, value } = (steps ??= findMarks(window, meter)).next();
      // The overlays that the search makes itself are no reason for another.
      this.isStale = isStale;
      if (done) this.show(value);
      return !done;
    };
    [this.isSearching, this.isStale] = [true, false];
    this.display.scheduler.whenIdle((meter) => {
      this.isSearching = step(meter);
      if (!this.isSearching && this.isStale && window.isLive) this.request();
      return this.isSearching;
    });
  }

  private show(wanted: ReadonlyMap<string, Marks>): void {
    for (const [key, { type }] of this.shown) if (!wanted.has(key) && this.shown.delete(key)) type.dispose();
    for (const [key, marks] of wanted) {
      const kind = remember(this.shown, key, () => ({ type: createType(marks) }));
      const content = `${this.window.buffer.version} ${marks.lines.join()}`;
      if (kind.sent === content) continue;
      kind.sent = content;
      const ranges = marks.lines.map(([first, last]) => new vscode.Range(first, 0, last, 0));
      this.terminal.editor.setDecorations(kind.type, ranges);
    }
  }
}
