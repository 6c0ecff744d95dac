import * as vscode from 'vscode';
import { type Disposable, Emitter } from '../../engine/events';
import { remember } from '../../engine/remember';

/** How long a file must be left alone, in milliseconds. A save fires several events, and the first may find it half written. */
const SETTLING_TIME = 50;

interface FolderWatcher {
  readonly watcher: vscode.FileSystemWatcher;
  /** Fires with a file's URI. */
  readonly touched: Emitter<string>;
}

/** Watches files, with one of VS Code's watchers for each folder. */
export class FileWatchers {
  private readonly folders = new Map<string, FolderWatcher>();

  /** Calls back once a file that was created, changed or deleted has settled. */
  watch(file: vscode.Uri, onChange: () => void): Disposable {
    const folder = vscode.Uri.joinPath(file, '..');
    const { watcher, touched } = remember(this.folders, folder.toString(), () => watchFolder(folder));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const listener = touched.event((uri) => {
      if (uri !== file.toString()) return;
      clearTimeout(timer);
      timer = setTimeout(onChange, SETTLING_TIME);
    });
    return {
      dispose: () => {
        clearTimeout(timer);
        listener.dispose();
        if (touched.size > 0) return;
        watcher.dispose();
        this.folders.delete(folder.toString());
      },
    };
  }
}

function watchFolder(folder: vscode.Uri): FolderWatcher {
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
  const touched = new Emitter<string>();
  for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
    event((uri) => touched.fire(uri.toString()));
  return { watcher, touched };
}
