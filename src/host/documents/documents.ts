import * as vscode from 'vscode';
import type { DocumentLike } from '../../api/types';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Display } from '../../engine/display';
import { Emitter } from '../../engine/events';
import { Mirror } from './mirror';

/**
 * A buffer that a read-only document shows. The document follows the buffer, whereas a file's buffer follows its
 * document.
 */
export interface Loan {
  readonly buffer: Buffer;
  /** Whether the document has yet to get the buffer's latest text. */
  isBehind(document: vscode.TextDocument): boolean;
}

/** Gives each of VS Code's documents a buffer, from the time that one is first asked for. */
export class Documents implements vscode.Disposable {
  private readonly mirrors = new Map<DocumentLike, Mirror>();
  /** The loans, by the URIs of their documents. */
  private readonly loans = new Map<string, Loan>();
  private readonly changing = new Emitter<vscode.TextDocumentChangeEvent>();
  /** Fires when a document's text has changed, just before its buffer follows. */
  readonly onWillFollowChange = this.changing.event;
  private readonly subscription = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => this.followChange(event)),
    vscode.workspace.onDidCloseTextDocument((document) => this.mirrors.get(document)?.buffer.kill()),
  );

  constructor(private readonly display: Display) {}

  bufferOf(source: DocumentLike): Buffer {
    const mirror = this.mirrors.get(source);
    if (mirror) {
      mirror.catchUp();
      return mirror.buffer;
    }
    const uri = (source as Partial<DocumentLike> | undefined)?.uri?.toString();
    if (uri === undefined) throw new TypeError('Expected a text document');
    const loan = this.loans.get(uri);
    if (loan) return loan.buffer;
    const document = vscode.workspace.textDocuments.find((each) => each === source || each.uri.toString() === uri);
    if (!document) throw new Error(`${uri} is not an open document`);
    return this.mirrors.get(document)?.buffer ?? this.createBuffer(document);
  }

  /** Returns undefined for a buffer that no open document shows. */
  documentOf(buffer: Buffer): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(
      (document) => (this.mirrors.get(document) ?? this.loanOf(document))?.buffer === buffer,
    );
  }

  /** Has the document at `uri` show a buffer that exists already. The lender keeps the document's text in step. */
  lend(uri: vscode.Uri, loan: Loan): void {
    const key = uri.toString();
    this.loans.set(key, loan);
    loan.buffer.onDidKill(() => this.loans.get(key) === loan && this.loans.delete(key));
  }

  loanOf({ uri }: vscode.TextDocument): Loan | undefined {
    return this.loans.get(uri.toString());
  }

  dispose(): void {
    this.subscription.dispose();
    for (const { buffer } of [...this.mirrors.values()]) buffer.kill();
  }

  private createBuffer(document: vscode.TextDocument): Buffer {
    const { uri, languageId } = document;
    const identity = { name: uri.path.slice(uri.path.lastIndexOf('/') + 1), uri: uri.toString(), languageId };
    return this.display.createBuffer(document.getText(), identity, (buffer) => {
      this.mirrors.set(document, new Mirror(document, buffer));
      buffer.onDidKill(() => this.mirrors.delete(document));
    });
  }

  private followChange(event: vscode.TextDocumentChangeEvent): void {
    if (event.contentChanges.length === 0) return;
    this.changing.fire(event);
    this.mirrors.get(event.document)?.follow(event);
  }
}
