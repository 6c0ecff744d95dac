import * as vscode from 'vscode';
import type { Disposable, Span } from '../../../api/types';
import type { Feature } from '../host/feature';
import { CANCEL } from '../keys/names';
import type { Command, PageMessage } from '../protocol';
import { documentationOf, sections } from './documentation';
import { Inquiry, SILENTLY } from './inquiry';
import { type LanguageNeeds, nameOfCommand, positionIn, provide, setting } from './needs';
import { Popup } from './popup';
import { REST_TIME, type RichText } from './protocol';
import { spanWithin } from './text-edits';

const USUAL_DELAY = 300;

/** What a hover says, and the text that it is about. */
export interface Remark extends Span {
  readonly text: readonly RichText[];
}

/** Shows the problems at a place and what providers say about it. Any command closes it. */
export class Hover implements Feature {
  readonly commands = { 'editor.action.showHover': () => this.explain(this.needs.window.point, false) };
  private readonly popup: Popup;
  private readonly inquiry: Inquiry;
  private readonly following: Disposable;
  private shown: (Span & { readonly isByMouse: boolean }) | undefined;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly problemsAt: (position: number) => Remark[],
  ) {
    this.popup = new Popup(needs, 'hover');
    this.inquiry = new Inquiry(needs);
    this.following = needs.window.buffer.onEdit(() => this.close());
  }

  intercept(command: Command): boolean {
    const isCancelled = this.popup.isSeen && nameOfCommand(command) === CANCEL;
    this.close();
    return isCancelled;
  }

  receive(message: PageMessage): void {
    this.popup.receive(message);
    if (message.kind !== 'rest') return;
    const { shown, needs } = this;
    const position = message.version === needs.window.buffer.version ? message.position : undefined;
    if (position === undefined ? shown?.isByMouse === false : shown && shown.start <= position && position < shown.end)
      return;
    this.close();
    // The setting was a boolean in older versions of VS Code.
    const isEnabled = [true, 'on'].includes(setting<boolean | string>(needs, 'hover.enabled', true));
    if (position !== undefined && isEnabled) this.explain(position, true);
  }

  show(remarks: readonly Remark[], isByMouse = false): void {
    if (remarks.length === 0) return;
    const start = Math.max(...remarks.map((remark) => remark.start));
    this.shown = { start, end: Math.min(...remarks.map((remark) => remark.end)), isByMouse };
    this.popup.show({ position: start, text: sections(remarks.map((remark) => remark.text)) });
  }

  dispose(): void {
    this.close();
    this.following.dispose();
  }

  private close(): void {
    this.shown = undefined;
    this.inquiry.cancel();
    this.popup.hide();
  }

  private explain(position: number, isByMouse: boolean): void {
    const { needs } = this;
    const show = (provided: readonly Remark[]): void => {
      // A problem can span many lines, and the hover must stand by the one that was asked about.
      const lineStart = needs.window.buffer.text.lineStartAt(position);
      const remarks = [...this.problemsAt(position), ...provided];
      this.show(
        remarks.map((remark) => ({ ...remark, start: Math.max(remark.start, lineStart) })),
        isByMouse,
      );
    };
    this.inquiry.start({
      ...(isByMouse && SILENTLY),
      delay: isByMouse ? Math.max(0, setting(needs, 'hover.delay', USUAL_DELAY) - REST_TIME) : 0,
      ask: () => {
        // Problems do not wait for a slow provider.
        show([]);
        return this.provided(position);
      },
      apply: (remarks) => {
        show(remarks);
        if (!isByMouse && !this.popup.isOpen) needs.echoArea.message('Nothing is known about this place');
      },
    });
  }

  private async provided(position: number): Promise<Remark[]> {
    const { needs } = this;
    const [{ text }, at] = [needs.window.buffer, positionIn(needs, position)];
    const hovers = (await provide<vscode.Hover[]>(needs, 'executeHoverProvider', at)) ?? [];
    const remarks = hovers.map(async ({ range = new vscode.Range(at, at), contents }) => {
      // VS Code has turned the older forms of content into Markdown.
      const parts = await Promise.all(contents.map((part) => documentationOf(needs, part as vscode.MarkdownString)));
      return { ...spanWithin(text, range), text: parts.flat() };
    });
    return (await Promise.all(remarks)).filter((remark) => remark.text.length > 0);
  }
}
