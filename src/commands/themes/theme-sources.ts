// Where an import takes its faces from: a file read as data, a theme that Emacs loads, or a running Emacs.

import * as vscode from 'vscode';
import { messageOf } from '../../engine/owner';
import { type Emacs, type EmacsOptions, localEmacs } from './emacs.node';
import { checkFileSize, decodeLisp } from './lisp/decode';
import { needsEmacs, readThemeFile, type ThemeFile } from './theme-file';

const ASK = 'Run It in Emacs';
const AS_READ = 'Import the Rest';

export interface ThemeSource {
  /** Completes "Imported from…". */
  readonly name: string;
  readonly file: ThemeFile;
}

/** An item of the list of themes. */
interface Choice extends vscode.QuickPickItem {
  readonly take?: () => Promise<ThemeSource | undefined>;
}

const nameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

function emacsOptions(): EmacsOptions {
  const settings = vscode.workspace.getConfiguration('emacsDisplay');
  return { emacs: settings.get<string>('emacsPath') || 'emacs', server: settings.get<string>('emacsServer') };
}

/** The user's Emacs, or the reason why it cannot be asked, which completes "It…". */
function reachEmacs(): Emacs | string {
  if (!localEmacs) return 'needs a machine that can run Emacs';
  return vscode.workspace.isTrusted ? localEmacs : 'needs a trusted workspace';
}

/** Shows progress while Emacs answers. Resolves to undefined if the user cancels. */
async function whileAsking(ask: (options: EmacsOptions) => Promise<ThemeFile>): Promise<ThemeFile | undefined> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: 'Asking Emacs', cancellable: true },
    async (_, token) => {
      const controller = new AbortController();
      token.onCancellationRequested(() => controller.abort());
      try {
        return await ask({ ...emacsOptions(), signal: controller.signal });
      } catch (error) {
        if (token.isCancellationRequested) return undefined;
        throw error;
      }
    },
  );
}

async function readAsData(uri: vscode.Uri): Promise<ThemeFile> {
  try {
    checkFileSize((await vscode.workspace.fs.stat(uri)).size);
    return readThemeFile(decodeLisp(await vscode.workspace.fs.readFile(uri)), nameOf(uri));
  } catch (error) {
    throw new Error(`${nameOf(uri)} cannot be read. ${messageOf(error)}`, { cause: error });
  }
}

/** Offers to have Emacs work out what a theme computes. Resolves to undefined if the user cancels. */
async function complete(file: ThemeFile, uri: vscode.Uri): Promise<ThemeFile | undefined> {
  const emacs = uri.scheme === 'file' ? reachEmacs() : 'needs a file on a machine that can run Emacs';
  if (typeof emacs === 'string')
    return { ...file, skipped: [...file.skipped, { what: 'Asking Emacs for the rest', reason: emacs }] };

  const hasFaces = file.faces.size > 0;
  const answer = await vscode.window.showWarningMessage(
    `${nameOf(uri)} computes ${hasFaces ? 'some of ' : ''}its faces. Ask your Emacs for them, and apply the theme?`,
    {
      modal: true,
      detail: `This runs the theme's code in "${emacsOptions().emacs}", with your installed packages but without your init file. That code can do all that you can, so agree only for a theme that you trust.`,
    },
    ASK,
    ...(hasFaces ? [AS_READ] : []),
  );
  if (answer === ASK) return whileAsking((options) => emacs.loadTheme(uri.fsPath, options));
  return answer === AS_READ ? file : undefined;
}

export async function fromFile(uri: vscode.Uri): Promise<ThemeSource | undefined> {
  const read = await readAsData(uri);
  const file = needsEmacs(read) ? await complete(read, uri) : read;
  return file && { name: nameOf(uri), file };
}

export async function fromRunningEmacs(): Promise<ThemeSource | undefined> {
  const emacs = reachEmacs();
  if (typeof emacs === 'string') throw new Error(`Taking the faces of a running Emacs ${emacs}`);
  const file = await whileAsking((options) => emacs.runningFaces(options));
  return file && { name: 'the running Emacs', file };
}

async function fromDialog(): Promise<ThemeSource | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const chosen = await vscode.window.showOpenDialog({
    title: 'Import an Emacs theme, custom.el or init file',
    openLabel: 'Import',
    defaultUri: active?.path.endsWith('.el') ? active : undefined,
  });
  return chosen?.[0] && fromFile(chosen[0]);
}

/** Lets the user choose among the themes that their Emacs knows. Without an Emacs, it asks for a file. */
export async function fromChoice(): Promise<ThemeSource | undefined> {
  const emacs = reachEmacs();
  const themes = typeof emacs === 'string' ? [] : await emacs.listThemes(emacsOptions()).catch(() => []);
  if (themes.length === 0) return fromDialog();
  const choices: Choice[] = [
    { label: 'From a file…', description: 'a theme, custom.el or init file', take: fromDialog },
    { label: 'From the running Emacs', description: 'all its faces, as they are now', take: fromRunningEmacs },
    { label: 'Themes that your Emacs knows', kind: vscode.QuickPickItemKind.Separator },
    ...themes.map(({ name, file }) => ({
      label: name,
      description: file,
      take: () => fromFile(vscode.Uri.file(file)),
    })),
  ];
  const chosen = await vscode.window.showQuickPick(choices, {
    title: 'Import Emacs Theme',
    placeHolder: 'The theme colours your code and the editor. "Remove Imported Faces" takes it all back.',
  });
  return chosen?.take?.();
}
