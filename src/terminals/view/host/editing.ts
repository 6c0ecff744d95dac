import * as vscode from 'vscode';
import { isReadOnly } from '../../../host/buttons/clicks';
import type { Replacement } from '../../../engine/buffer/buffer';
import { PIECE_LENGTH } from '../../../engine/buffer/pieces';
import type { Window } from '../../../engine/redisplay/window';
import type { Unit } from '../protocol';
import type { Cursor } from './cursor';
import { indentationOf } from './editor-settings';
import { stepFrom } from './motion';
import { type Activity, type Travel, UndoGroups } from './undo-groups';

const TRAVELS: Readonly<Record<vscode.TextDocumentChangeReason, Travel>> = {
  [vscode.TextDocumentChangeReason.Undo]: 'undo',
  [vscode.TextDocumentChangeReason.Redo]: 'redo',
};

/** Changes a document at a view's cursor. Call one method at a time, and wait for it. */
export class Editing {
  private readonly groups = new UndoGroups();

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly window: Window,
    private readonly cursor: Cursor,
    private readonly panel: vscode.WebviewPanel,
  ) {}

  /** Whether an undo or redo has stopped inside a group. */
  get isMidGroup(): boolean {
    return this.groups.unfinished !== undefined;
  }

  insert(text: string, activity?: Activity): Promise<void> {
    return this.replaceRegion(
      () => ({ ...this.cursor.region, text: text.replace(/\r\n?|\n/g, this.lineEnding) }),
      activity,
    );
  }

  /** Deletes the region, or else one unit. */
  delete(unit: Unit, isForward: boolean): Promise<void> {
    const { start, end } = this.cursor.region;
    return this.replaceRegion(
      () => {
        const { region } = this.cursor;
        if (start < end) return { ...region, text: '' };
        const other = stepFrom(this.window.buffer.text, region.start, unit, isForward);
        return { start: Math.min(region.start, other), end: Math.max(region.start, other), text: '' };
      },
      start === end ? 'deleting' : undefined,
    );
  }

  /** The new line is indented as the old one is. */
  newline(): Promise<void> {
    const indents = vscode.workspace.getConfiguration('editor', this.document).get<string>('autoIndent') !== 'none';
    return this.replaceRegion(() => {
      const { region } = this.cursor;
      return { ...region, text: this.lineEnding + (indents ? this.indentationBefore(region.start) : '') };
    }, 'typing');
  }

  /** Types a tab, or indents the lines of a region that has several. */
  indent(): Promise<void> {
    const { tabSize, insertSpaces } = indentationOf(this.document);
    const { text } = this.window.buffer;
    const { start, end } = this.cursor.region;
    const tabAt = (column: number): string => (insertSpaces ? ' '.repeat(tabSize - (column % tabSize)) : '\t');
    if (end <= text.lineEndAt(start)) return this.insert(tabAt(start - text.lineStartAt(start)), 'typing');
    return this.changeLines((lineStart) => ({
      start: lineStart,
      end: lineStart,
      text: text.lineEndAt(lineStart) > lineStart ? tabAt(0) : '',
    }));
  }

  outdent(): Promise<void> {
    const { tabSize } = indentationOf(this.document);
    return this.changeLines((start) => ({
      start,
      end: start + (/^(?:\t| +)/.exec(this.window.buffer.text.slice(start, start + tabSize))?.[0].length ?? 0),
      text: '',
    }));
  }

  async copy(): Promise<void> {
    const { start, end } = this.cursor.region;
    if (start < end) await vscode.env.clipboard.writeText(this.window.buffer.text.slice(start, end));
  }

  /** Undoes or redoes a group, or with no direction the rest of one. VS Code's commands act on the active editor. */
  async travel(direction = this.groups.unfinished): Promise<void> {
    for (let next = direction; next && this.panel.active; next = this.groups.unfinished) {
      this.groups.unfinished = undefined;
      await vscode.commands.executeCommand(next);
    }
  }

  /** Hears of every change to the document. Says whether it moved the cursor to an undo or redo. */
  follow({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): boolean {
    if (contentChanges.length === 0) {
      // So that an undo can come back to what was saved.
      if (!document.isDirty) this.groups.close();
      return false;
    }
    const changes = contentChanges.map(({ rangeOffset, rangeLength, text }) => ({
      start: rangeOffset,
      end: rangeOffset + rangeLength,
      length: text.length,
    }));
    this.groups.follow(changes, reason && TRAVELS[reason]);
    if (!reason || !this.panel.active) return false;
    const { start, length } = changes[changes.length - 1];
    this.cursor.moveTo(start + length);
    return true;
  }

  private get lineEnding(): string {
    return this.document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  }

  private indentationBefore(position: number): string {
    const { text } = this.window.buffer;
    const start = text.lineStartAt(position);
    return /^[ \t]*/.exec(text.slice(start, Math.min(position, start + PIECE_LENGTH)))?.[0] ?? '';
  }

  private async replaceRegion(plan: () => Replacement, activity: Activity | undefined): Promise<void> {
    // From the region's end, the edit carries point to the end of the new text.
    const { start, end } = this.cursor.region;
    if (start < end) this.cursor.select({ anchor: start, head: end });
    await this.apply(() => [plan()], activity);
    this.cursor.moveTo(this.window.point);
  }

  private changeLines(change: (lineStart: number) => Replacement): Promise<void> {
    return this.apply(() => {
      const { text } = this.window.buffer;
      const { start, end } = this.cursor.region;
      const [first, last] = [text.lineNumberAt(start), text.lineNumberAt(Math.max(start, end - 1))];
      return Array.from({ length: last - first + 1 }, (_, index) => change(text.startOfLine(first + index)));
    }, undefined);
  }

  /** VS Code refuses an edit of a version that it has left. The cursor has then followed the change, so we plan again. */
  private async apply(plan: () => Replacement[], activity: Activity | undefined): Promise<void> {
    const { document } = this;
    if (isReadOnly(this.window.buffer)) return;
    for (;;) {
      const { version } = document;
      const replacements = plan().filter(({ start, end, text }) => start < end || text !== '');
      if (replacements.length === 0) return;
      const edit = new vscode.WorkspaceEdit();
      for (const { start, end, text } of replacements)
        edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
      if (await vscode.workspace.applyEdit(edit)) {
        if (replacements.length === 1) this.groups.record(replacements[0], activity, version);
        return;
      }
      if (document.version === version || !this.window.isLive)
        throw new Error('VS Code refused the change. The file may be read-only');
    }
  }
}
