import * as vscode from 'vscode';
import type { ClickEvent, LineInfo } from '../../../../api/types';
import { LineMap } from '../../../../modes/line-map';
import { type LanguageNeeds, provide, setting } from '../../language/needs';
import type { PageMessage } from '../../protocol';
import { type Cell, drawing, type Gutter, type Lane } from '../gutter';
import { PAUSE, Survey } from '../survey';
import type { Folds } from './folds';
import { FOLD_COMMANDS, type FoldCommand, type FoldRange } from './ranges';

const OPEN: Cell = { shape: drawing('M3 5l1-1l4 4l4-4l1 1l-5 5z'), face: 'fold-mark' };
const CLOSED: Cell = { shape: drawing('M6 2l5 5l-5 5l-1-1l4-4l-4-4z'), face: 'fold-mark' };

const KINDS = {
  [vscode.FoldingRangeKind.Comment]: 'comment',
  [vscode.FoldingRangeKind.Imports]: 'imports',
  [vscode.FoldingRangeKind.Region]: 'region',
} as const;

/** VS Code does not tell when a provider is ready, so marks that always show are asked for again after these pauses. */
const RETRY_DELAYS = [1000, 3000, 10_000];
/** Longer text has no ranges, since VS Code would read all of it for them while the keys wait. */
const MAX_LENGTH = 5_000_000;

/** The fold commands, and the marks beside the lines that can be folded. */
export class Folding implements Lane {
  readonly commands = Object.fromEntries(
    Object.entries(FOLD_COMMANDS).map(([name, command]) => [name, () => this.run(command, this.cursorLines)]),
  );
  /** When the marks of open ranges show. The providers are asked only then, and for a command. */
  private controls: 'always' | 'mouseover' | 'never' = 'never';
  private readonly heads: LineMap<true>;
  private readonly survey: Survey<FoldRange[]>;
  private readonly retryDelays = [...RETRY_DELAYS];

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly gutter: Gutter,
    private readonly folds: Folds,
  ) {
    this.heads = new LineMap(needs.handle.buffer);
    this.survey = new Survey(needs, {
      isShown: () => this.showsMarks,
      ask: () => this.ask(),
      show: (ranges) => {
        this.heads.set(new Map(ranges.map(({ start }) => [start, true])), gutter);
        if (this.controls === 'always' && this.retryDelays.length > 0) this.survey.refresh(this.retryDelays.shift());
      },
    });
  }

  configure(): number {
    const { needs, folds } = this;
    this.controls = this.isOn ? setting(needs, 'showFoldingControls', 'mouseover') : 'never';
    if (!this.isOn) folds.apply(FOLD_COMMANDS['editor.unfoldAll'](folds.ranges, []));
    this.survey.forget(PAUSE);
    return this.controls === 'never' ? 0 : 2;
  }

  cellAt(line: LineInfo): Cell | undefined {
    if (this.folds.on(line)) return CLOSED;
    return this.showsMarks && this.heads.get(line.number) ? OPEN : undefined;
  }

  /** With Ctrl or the middle button, the ranges inside follow. */
  click(line: LineInfo, { mouseButton, hasModifier }: ClickEvent): void {
    const toggle = FOLD_COMMANDS[`editor.toggleFold${hasModifier || mouseButton === 'middle' ? 'Recursively' : ''}`];
    if (this.cellAt(line)) this.run(toggle, [line.number]);
  }

  receive(message: PageMessage): void {
    if (message.kind === 'gutter' && this.showsMarks) this.survey.refresh();
  }

  dispose(): void {
    this.survey.dispose();
  }

  private get isOn(): boolean {
    return setting(this.needs, 'folding', true);
  }

  private get showsMarks(): boolean {
    return this.controls === 'always' || (this.controls === 'mouseover' && this.gutter.isHovered);
  }

  private get cursorLines(): number[] {
    const { buffer, selections } = this.needs.window;
    return selections.map(({ head }) => buffer.text.lineNumberAt(head));
  }

  /** Where no provider answers, VS Code itself gives the ranges by indentation and by the language's markers. */
  private async ask(): Promise<FoldRange[]> {
    const { length, lineCount } = this.needs.handle.buffer;
    if (!this.isOn || length > MAX_LENGTH) return [];
    const ranges = (await provide<vscode.FoldingRange[]>(this.needs, 'executeFoldingRangeProvider')) ?? [];
    return ranges
      .filter(({ start, end }) => start < end && end < lineCount)
      .map(({ start, end, kind }) => ({ start, end, kind: kind && KINDS[kind], isClosed: false }));
  }

  private run(command: FoldCommand, lines: readonly number[]): void {
    const { folds, survey, needs } = this;
    survey.use((offered) => {
      const ranges = new Map(offered.map((range) => [range.start, range]));
      for (const closed of folds.ranges) ranges.set(closed.start, { ...ranges.get(closed.start), ...closed });
      const chosen = command(
        [...ranges.values()].sort((a, b) => a.start - b.start),
        lines,
      );
      if (chosen.length === 0) needs.echoArea.message(this.isOn ? 'Nothing to fold here' : 'editor.folding is off');
      folds.apply(chosen);
      // A provider may have become ready since the last answer.
      survey.refresh(PAUSE);
    });
  }
}
