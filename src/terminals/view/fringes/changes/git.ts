// The text that Git has staged for a document, from VS Code's own Git extension.

import * as vscode from 'vscode';
import { DisposableSet } from '../../../../engine/events';
import type { Panel } from '../../host/panel';

// These are the parts of that extension's API that are needed.
interface Repository {
  readonly state: { readonly onDidChange: vscode.Event<void> };
  show(ref: string, path: string): Promise<string>;
}

interface Git {
  readonly onDidOpenRepository: vscode.Event<unknown>;
  readonly onDidCloseRepository: vscode.Event<unknown>;
  getRepository(uri: vscode.Uri): Repository | null;
}

interface GitExtension {
  readonly enabled: boolean;
  readonly onDidChangeEnablement: vscode.Event<boolean>;
  getAPI(version: 1): Git;
}

/** For a symbolic link Git has only the path that it points to. */
async function stagedText(repository: Repository, uri: vscode.Uri): Promise<string | undefined> {
  const { type } = await vscode.workspace.fs.stat(uri);
  if (type & vscode.FileType.SymbolicLink) return undefined;
  return (await repository.show('', uri.fsPath)).replace(/^\ufeff/, '');
}

export class StagedText implements vscode.Disposable {
  private readonly subscriptions = new DisposableSet();
  private repository: Repository | undefined;
  private watching: vscode.Disposable | undefined;
  private text: string | undefined;
  private isStale = false;
  /** Counts the requests, so that only the answer to the last is taken. */
  private turn = 0;
  private isDisposed = false;

  /** @param onDidChange It gets undefined for a file that Git does not track. */
  constructor(
    private readonly uri: vscode.Uri,
    private readonly panel: Panel,
    private readonly onDidChange: (text: string | undefined) => void,
  ) {
    this.subscriptions.add(panel.onDidChangeViewState(() => this.isStale && this.read()));
    // Git's extension tells the person itself if it cannot start.
    void Promise.resolve(vscode.extensions.getExtension<GitExtension>('vscode.git')?.activate()).then(
      (extension) => extension && this.connect(extension),
      () => undefined,
    );
  }

  dispose(): void {
    this.isDisposed = true;
    this.watching?.dispose();
    this.subscriptions.dispose();
  }

  private connect(extension: GitExtension): void {
    if (this.isDisposed) return;
    if (!extension.enabled)
      return void this.subscriptions.add(extension.onDidChangeEnablement((isOn) => isOn && this.connect(extension)));
    const git = extension.getAPI(1);
    const find = (): void => {
      this.repository = git.getRepository(this.uri) ?? undefined;
      this.watching?.dispose();
      this.watching = this.repository?.state.onDidChange(() => this.read());
      void this.read();
    };
    this.subscriptions.add(git.onDidOpenRepository(find));
    this.subscriptions.add(git.onDidCloseRepository(find));
    find();
  }

  /** Each reading starts a process, so a hidden view waits until it shows. */
  private async read(): Promise<void> {
    const { repository, uri } = this;
    this.isStale = !this.panel.visible;
    if (this.isStale) return;
    const turn = ++this.turn;
    const text = repository && (await stagedText(repository, uri).catch(() => undefined));
    if (turn === this.turn && !this.isDisposed && text !== this.text) this.onDidChange((this.text = text));
  }
}
