// VS Code does not tell extensions whether a document is read-only, and lets their edits through. So the view goes by
// the same rules as VS Code, and listens in on the commands that override them.

import * as vscode from 'vscode';
import type { Buffer } from '../../engine/buffer/buffer';
import { Emitter } from '../../engine/events';
import { isReadOnly as hasReadOnlyScheme } from '../buttons/clicks';
import { isLocked } from './file-lock.node';

const commandFor = (action: string): string => `workbench.action.files.${action}InSession`;
const [SET_READ_ONLY, SET_WRITEABLE, TOGGLE, RESET] = [
  'setActiveEditorReadonly',
  'setActiveEditorWriteable',
  'toggleActiveEditorReadonly',
  'resetActiveEditorReadonly',
].map(commandFor);

const MEND = 'To edit it anyway, run "Set Active Editor Writeable in Session".';

function isListed(document: vscode.TextDocument, setting: 'readonlyInclude' | 'readonlyExclude'): boolean {
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  const globs = vscode.workspace.getConfiguration('files', document.uri).get<object | null>(setting) ?? {};
  const matches = (pattern: vscode.GlobPattern): boolean => vscode.languages.match({ pattern }, document) > 0;
  return Object.entries(globs).some(
    ([glob, isOn]) => isOn && (matches(glob) || (folder && matches(new vscode.RelativePattern(folder, glob)))),
  );
}

async function reasonInFile({ uri }: vscode.TextDocument): Promise<string | undefined> {
  const countsLocks = vscode.workspace.getConfiguration('files').get<boolean>('readonlyFromPermissions');
  try {
    if (countsLocks && uri.scheme === 'file' && (await isLocked(uri.fsPath)))
      return `its permissions forbid writing, and files.readonlyFromPermissions is on. ${MEND}`;
    const { permissions } = await vscode.workspace.fs.stat(uri);
    return permissions === vscode.FilePermission.Readonly ? `its file system marks it so. ${MEND}` : undefined;
  } catch {
    // A document that has no file yet, or none any more, can be edited.
    return undefined;
  }
}

/** Hears a command of VS Code's and passes it on. A command of the same id hides VS Code's while it is registered. */
function listenTo(id: string, hear: () => string): vscode.Disposable {
  let registration: vscode.Disposable | undefined;
  const register = (): vscode.Disposable =>
    vscode.commands.registerCommand(id, async (...args: unknown[]) => {
      registration?.dispose();
      const done = vscode.commands.executeCommand(hear(), ...args);
      await Promise.resolve(done).finally(() => (registration &&= register()));
    });
  registration = register();
  return new vscode.Disposable(() => {
    registration?.dispose();
    registration = undefined;
  });
}

/** Whether a document that a view shows is read-only, and why. */
export class ReadOnly implements vscode.Disposable {
  private static readonly all = new Set<ReadOnly>();
  private static commands: vscode.Disposable | undefined;

  /** Why the document is read-only, worded to follow "because". It is undefined for one that can be edited. */
  reason: string | undefined;
  /** Resolves once the file itself has been looked at. */
  readonly known: Promise<void>;
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  private readonly subscription: vscode.Disposable;
  /** What a command has said for this session, over all other rules. */
  private override: boolean | undefined;
  private fileReason: string | undefined;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly panel: Pick<vscode.WebviewPanel, 'active'>,
    private readonly buffer: Buffer,
  ) {
    this.override = this.siblings.at(0)?.override;
    this.known = this.lookAtFile();
    this.subscription = vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('files') && void this.lookAtFile(),
    );
    ReadOnly.all.add(this);
    ReadOnly.commands ??= vscode.Disposable.from(
      ...[SET_READ_ONLY, SET_WRITEABLE, TOGGLE, RESET].map((id) => listenTo(id, () => ReadOnly.hear(id))),
    );
  }

  /** Why a document is read-only, if a view shows it and it is. */
  static reasonFor(document: vscode.TextDocument): string | undefined {
    return [...ReadOnly.all].find((each) => each.document === document)?.reason;
  }

  /** Notes what a command makes of the active document, and gives the command to run in its place. */
  private static hear(id: string): string {
    const active = vscode.window.activeTextEditor?.document;
    const target = [...ReadOnly.all].find(({ panel, document }) => panel.active || document === active);
    if (!target) return id;
    const isReadOnly = id === TOGGLE ? target.reason === undefined : id === SET_READ_ONLY;
    target.setInSession(id === RESET ? undefined : isReadOnly);
    // A toggle becomes one of the other two, so that VS Code and the view cannot come to differ.
    return id === TOGGLE ? (isReadOnly ? SET_READ_ONLY : SET_WRITEABLE) : id;
  }

  setInSession(isReadOnly: boolean | undefined): void {
    for (const each of this.siblings) {
      each.override = isReadOnly;
      each.update();
    }
  }

  async lookAtFile(): Promise<void> {
    this.update();
    this.fileReason = await reasonInFile(this.document);
    this.update();
  }

  dispose(): void {
    this.subscription.dispose();
    ReadOnly.all.delete(this);
    if (ReadOnly.all.size > 0) return;
    ReadOnly.commands?.dispose();
    ReadOnly.commands = undefined;
  }

  private get siblings(): ReadOnly[] {
    return [...ReadOnly.all].filter(({ document }) => document === this.document);
  }

  private findReason(): string | undefined {
    const { document, override } = this;
    const { uri } = document;
    if (hasReadOnlyScheme(this.buffer)) return `${uri.scheme}: files cannot be changed.`;
    if (override !== undefined) return override ? `it was set read-only in this session. ${MEND}` : undefined;
    const isSettings =
      uri.scheme === 'vscode-userdata' || uri.toString() === vscode.workspace.workspaceFile?.toString();
    if (isSettings || document.isUntitled) return undefined;
    if (!isListed(document, 'readonlyInclude')) return this.fileReason;
    return isListed(document, 'readonlyExclude') ? undefined : `files.readonlyInclude covers it. ${MEND}`;
  }

  private update(): void {
    if (this.reason !== (this.reason = this.findReason())) this.changed.fire();
  }
}
