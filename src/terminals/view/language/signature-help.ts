import type * as vscode from 'vscode';
import type { Disposable } from '../../../api/types';
import type { Rope } from '../../../engine/buffer/rope';
import type { Feature } from '../host/feature';
import { CANCEL } from '../keys/names';
import type { Command, PageMessage } from '../protocol';
import { documentationOf, sections } from './documentation';
import { Inquiry, SILENTLY } from './inquiry';
import { contextAtPoint, type LanguageNeeds, nameOfCommand, positionIn, provide, setting, typedBy } from './needs';
import { Popup } from './popup';
import type { RichText } from './protocol';

/** How long typing must pause before the provider is asked, in milliseconds. */
const DELAY = 120;
/** How many characters before the cursor are searched for the bracket of a call. */
const REACH = 2000;

/** Where the innermost bracket around a position opens, if that is a parenthesis. */
function callAround(text: Rope, position: number): number | undefined {
  const before = text.slice(Math.max(0, position - REACH), position);
  for (let [index, depth] = [before.length - 1, 0]; index >= 0; index--) {
    if (')]}'.includes(before[index])) depth++;
    else if ('([{'.includes(before[index]) && depth-- === 0)
      return before[index] === '(' ? position - before.length + index : undefined;
  }
  return undefined;
}

/** A signature's label, with one parameter marked. */
function labelOf({ label, parameters }: vscode.SignatureInformation, active: number): RichText[] {
  let [start, end] = [0, label.indexOf('(') + 1];
  // A parameter that is given by its text is looked for after the one before it, whose text may hold the same.
  for (const { label: own } of parameters.slice(0, active + 1)) {
    start = typeof own === 'string' ? label.indexOf(own, end) : own[0];
    end = typeof own === 'string' ? start + own.length : own[1];
  }
  if (active < 0 || active >= parameters.length || start < 0) return [label];
  return [label.slice(0, start), { tag: 'mark', children: [label.slice(start, end)] }, label.slice(end)];
}

/** Shows the signature of the call around the cursor, from `(` or `,` until the cursor leaves the call. */
export class SignatureHelp implements Feature {
  readonly commands = { 'editor.action.triggerParameterHints': () => this.ask(true) };
  private readonly popup: Popup;
  private readonly inquiry: Inquiry;
  private readonly following: Disposable;
  /** What to show for each overload, and which of them the person has turned to. */
  private pages: readonly RichText[][] = [];
  private index = 0;
  private hasTurned = false;
  private isByKey = false;

  constructor(private readonly needs: LanguageNeeds) {
    this.popup = new Popup(needs, 'signature');
    this.inquiry = new Inquiry(needs);
    this.following = needs.window.onDidChangeSelections(() => this.isActive && this.ask());
  }

  intercept(command: Command): boolean {
    const [name, { isSeen }, { length }] = [nameOfCommand(command), this.popup, this.pages];
    if (name === CANCEL) this.close();
    if (!isSeen || length < 2 || (name !== 'cursorDown' && name !== 'cursorUp')) return isSeen && name === CANCEL;
    const index = this.index + (name === 'cursorDown' ? 1 : -1);
    [this.index, this.hasTurned] = [(index + length) % length, true];
    if (index === this.index || setting(this.needs, 'parameterHints.cycle', true)) this.show();
    else this.close();
    return true;
  }

  followCommand(command: Command): void {
    const { needs } = this;
    const opens = /[(,]/.test(typedBy(command) ?? '') && setting(needs, 'parameterHints.enabled', true);
    if (this.isActive ? command.kind === 'insert' : opens && contextAtPoint(needs) === 'other') this.ask();
  }

  receive(message: PageMessage): void {
    this.popup.receive(message);
  }

  dispose(): void {
    this.close();
    this.following.dispose();
  }

  private get isActive(): boolean {
    return this.popup.isOpen || this.inquiry.isOpen;
  }

  private close(): void {
    this.hasTurned = this.isByKey = false;
    this.inquiry.cancel();
    this.popup.hide();
  }

  /**
   * VS Code tells a provider that the person has asked, whatever the cause. TypeScript then answers anywhere inside a
   * callback, so unless the person has asked, the cursor must stand directly in the parentheses.
   */
  private ask(isByKey = false): void {
    const { needs } = this;
    const { window } = needs;
    this.isByKey = isByKey;
    if (!isByKey && callAround(window.buffer.text, window.point) === undefined) {
      this.close();
      return;
    }
    this.inquiry.start({
      ...SILENTLY,
      delay: isByKey ? 0 : DELAY,
      isAboutPoint: true,
      ask: async () => {
        const help = await provide<vscode.SignatureHelp>(needs, 'executeSignatureHelpProvider', positionIn(needs));
        const pages = await Promise.all(help?.signatures.map((each) => this.pageOf(each, help)) ?? []);
        return { pages, active: help?.activeSignature ?? 0 };
      },
      apply: ({ pages, active }) => {
        if (!this.hasTurned || pages.length !== this.pages.length) this.index = active;
        this.pages = pages;
        if (pages.length > 0) this.show();
        else this.close();
      },
      outdated: () => this.ask(this.isByKey),
    });
  }

  private async pageOf(signature: vscode.SignatureInformation, help: vscode.SignatureHelp): Promise<RichText[]> {
    const { signatures, activeParameter } = help;
    const active = signature.activeParameter ?? activeParameter;
    const count = signatures.length > 1 ? `${signatures.indexOf(signature) + 1}/${signatures.length}  ` : '';
    const [parameter, whole] = await Promise.all(
      [signature.parameters.at(active), signature].map((each) => documentationOf(this.needs, each?.documentation)),
    );
    return sections([[{ tag: 'pre', children: [count, ...labelOf(signature, active)] }], [...parameter, ...whole]]);
  }

  private show(): void {
    const { point, buffer } = this.needs.window;
    const position = Math.max(callAround(buffer.text, point) ?? point, buffer.text.lineStartAt(point));
    this.popup.show({ position, text: this.pages.at(this.index) ?? this.pages[0] });
  }
}
