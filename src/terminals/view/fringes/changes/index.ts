import * as vscode from 'vscode';
import type { LineInfo, Overlay } from '../../../../api/types';
import type { Rope } from '../../../../engine/buffer/rope';
import { LineMap } from '../../../../modes/line-map';
import { cursorAt } from '../../editing/state';
import { CANCEL } from '../../keys/names';
import { type LanguageNeeds, nameOfCommand } from '../../language/needs';
import type { Command } from '../../protocol';
import { type Cell, drawing, type Gutter, type Lane } from '../gutter';
import { Survey } from '../survey';
import { StagedText } from './git';
import { type ChangeKind, type Hunk, hunksOf, kindOf, linesOf, markedLines, reversal } from './hunks';
import { oldTextOf } from './old-text';

/** A longer text, old or new, has no marks, since comparing it after each pause would hold up the next key. */
const MAX_LENGTH = 2_000_000;
/** The old text shows below its hunk, but no more than this many lines below the one that was asked about. */
const MAX_DISTANCE = 10;

const WEDGES = { deleted: drawing('M0 7l6 7h-6z', 6), deletedAbove: drawing('M0 0h6l-6 7z', 6) };

/** The hunks of one text. */
interface Diff {
  readonly text: Rope;
  readonly hunks: readonly Hunk[];
}

function cellsOf(barWidth: number): Record<ChangeKind, Cell> {
  const bar = (face: string): Cell => ({
    shape: { space: { width: { px: barWidth } } },
    face: { inherit: face, inverseVideo: true },
  });
  return {
    added: bar('change-added'),
    modified: bar('change-modified'),
    deleted: { shape: WEDGES.deleted, face: 'change-deleted' },
    deletedAbove: { shape: WEDGES.deletedAbove, face: 'change-deleted' },
  };
}

function settingsOf(document: vscode.TextDocument) {
  const get = <Value>(name: string, usual: Value): Value =>
    vscode.workspace.getConfiguration(undefined, document).get(name, usual);
  const blanks = get<string>('scm.diffDecorationsIgnoreTrimWhitespace', 'false');
  const hasGit = document.uri.scheme === 'file' && get('git.enabled', false);
  return {
    isOn: hasGit && ['all', 'gutter'].includes(get('scm.diffDecorations', 'all')),
    awaitsMouse: get<string>('scm.diffDecorationsGutterVisibility', 'always') === 'hover',
    takesClicks: get<string>('scm.diffDecorationsGutterAction', 'diff') !== 'none',
    ignoresBlanks: blanks === 'inherit' ? get('diffEditor.ignoreTrimWhitespace', true) : blanks === 'true',
    cells: cellsOf(Math.min(Math.max(Number(get<unknown>('scm.diffDecorationsGutterWidth', 3)) || 3, 1), 5)),
  };
}

function hunkAt({ hunks }: Diff, line: number): Hunk | undefined {
  return hunks.findLast((hunk) => markedLines(hunk).first <= line && line <= markedLines(hunk).last);
}

/** Marks the lines that differ from what Git has staged, shows their old text, and reverts them. */
export class Changes implements Lane {
  readonly commands = {
    'workbench.action.editor.nextChange': () => this.step(1, false),
    'workbench.action.editor.previousChange': () => this.step(-1, false),
    'editor.action.dirtydiff.next': () => this.step(1, true),
    'editor.action.dirtydiff.previous': () => this.step(-1, true),
    'git.revertSelectedRanges': () => this.revertAtPoint(),
  };
  private settings: ReturnType<typeof settingsOf>;
  private staged: StagedText | undefined;
  private oldLines: readonly string[] | undefined;
  private readonly kinds: LineMap<ChangeKind>;
  private readonly survey: Survey<Diff>;
  /** The hunk whose old text is on the screen. */
  private shown: { readonly overlay: Overlay; readonly hunk: Hunk } | undefined;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly gutter: Gutter,
  ) {
    const { buffer } = needs.handle;
    this.settings = settingsOf(needs.document);
    this.kinds = new LineMap(buffer);
    this.survey = new Survey(needs, {
      isShown: () => this.oldLines !== undefined,
      ask: () => this.compare(),
      show: (diff) => this.mark(diff.hunks),
    });
    buffer.onDidChangeText(() => this.hide());
  }

  configure(): number {
    const { document, panel } = this.needs;
    const { ignoresBlanks } = this.settings;
    const settings = (this.settings = settingsOf(document));
    if (settings.isOn) this.staged ??= new StagedText(document.uri, panel, (text) => this.compareWith(text));
    else {
      this.staged?.dispose();
      this.staged = undefined;
      this.compareWith(undefined);
    }
    if (settings.ignoresBlanks !== ignoresBlanks) this.survey.forget();
    return Number(settings.isOn);
  }

  cellAt({ number }: LineInfo): Cell | undefined {
    const { awaitsMouse, cells } = this.settings;
    const kind = this.kinds.get(number);
    return kind && (!awaitsMouse || this.gutter.isHovered) ? cells[kind] : undefined;
  }

  click({ number }: LineInfo): void {
    if (!this.settings.takesClicks) return;
    this.survey.use((diff) => {
      const hunk = hunkAt(diff, number);
      if (hunk && hunk !== this.shown?.hunk) this.show(diff, hunk, number);
      else this.hide();
    });
  }

  intercept(command: Command): boolean {
    const closes = this.shown !== undefined && nameOfCommand(command) === CANCEL;
    if (closes) this.hide();
    return closes;
  }

  dispose(): void {
    this.staged?.dispose();
    this.survey.dispose();
  }

  private get pointLine(): number {
    const { buffer, point } = this.needs.handle;
    return buffer.lineAt(point).number;
  }

  private compareWith(text: string | undefined): void {
    this.oldLines = text === undefined || text.length > MAX_LENGTH ? undefined : linesOf(text);
    if (!this.oldLines) this.mark([]);
    this.hide();
    this.survey.forget();
  }

  private async compare(): Promise<Diff> {
    const { text } = this.needs.window.buffer;
    const { oldLines, settings } = this;
    if (!oldLines || text.length > MAX_LENGTH) return { text, hunks: [] };
    return { text, hunks: await hunksOf(oldLines, linesOf(text.slice()), settings.ignoresBlanks) };
  }

  private mark(hunks: readonly Hunk[]): void {
    const kinds = new Map<number, ChangeKind>();
    for (const hunk of hunks) {
      const { first, last } = markedLines(hunk);
      for (let line = first; line <= last; line++) kinds.set(line, kindOf(hunk));
    }
    this.kinds.set(kinds, this.gutter);
  }

  private show(diff: Diff, hunk: Hunk, line: number): void {
    const { client, handle: window } = this.needs;
    const { end } = window.buffer.line(Math.min(markedLines(hunk).last, line + MAX_DISTANCE));
    const afterString = oldTextOf(hunk, [
      client.buttonize('Revert', () => this.needs.enqueue(() => this.revert(diff, hunk))),
      client.buttonize('Close', () => this.hide()),
    ]);
    this.hide();
    // The lowest priority puts the rows after all other strings at the end of the line.
    this.shown = { hunk, overlay: window.buffer.makeOverlay(end, end, { afterString, window, priority: -1000 }) };
  }

  private hide(): void {
    this.shown?.overlay.delete();
    this.shown = undefined;
  }

  /** Goes to the next hunk in a direction, and around the end of the text. */
  private step(direction: 1 | -1, shows: boolean): void {
    const { editing, echoArea } = this.needs;
    this.survey.use((diff) => {
      const [here, hunks] = [hunkAt(diff, this.pointLine), direction > 0 ? diff.hunks : diff.hunks.toReversed()];
      const isAhead = (each: Hunk): boolean =>
        each !== here && direction * (markedLines(each).first - this.pointLine) > 0;
      const hunk = shows && here && here !== this.shown?.hunk ? here : (hunks.find(isAhead) ?? hunks.at(0));
      if (!hunk) {
        echoArea.message('No changes');
        return;
      }
      const { first } = markedLines(hunk);
      editing.select([cursorAt(diff.text.startOfLine(first))]);
      this.needs.revealPoint();
      if (shows) this.show(diff, hunk, first);
    });
  }

  private revertAtPoint(): unknown {
    const { pointLine } = this;
    return this.survey.use(async (diff) => {
      const hunk = hunkAt(diff, pointLine);
      if (hunk) await this.revert(diff, hunk);
      else this.needs.echoArea.message('No change here');
    });
  }

  private async revert(diff: Diff, hunk: Hunk): Promise<void> {
    const { editing, echoArea, window } = this.needs;
    // Blanks that a save has trimmed at the cursor would come back first, and the text would then be another.
    editing.select(window.selections);
    await editing.run(({ text, selections, options }) => {
      if (!text.equals(diff.text)) {
        echoArea.message('The text has changed, so nothing was reverted');
        return { edits: [], selections };
      }
      const edit = reversal(hunk, text, options.lineEnding);
      return { edits: [edit], selections: [cursorAt(edit.start)] };
    });
  }
}
