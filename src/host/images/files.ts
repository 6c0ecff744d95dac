import * as vscode from 'vscode';
import type { ImageFile, ImageFiles } from '../../engine/images/files';
import { checkByteCount } from '../../engine/images/limits';
import { crossesLink, locationsOf, refusalOf } from '../files/locations';
import { FileWatchers } from './watchers';

const { workspace } = vscode;

function isMissing(error: unknown): boolean {
  return error instanceof vscode.FileSystemError && ['FileNotFound', 'FileNotADirectory'].includes(error.code);
}

async function readAt(uri: vscode.Uri): Promise<ImageFile> {
  if (!workspace.isTrusted && (await crossesLink(uri)))
    throw new Error('it lies behind a symbolic link, and this workspace is not trusted');
  const { type, size } = await workspace.fs.stat(uri);
  if (!(type & vscode.FileType.File)) throw new Error('it is not a file');
  checkByteCount(size);
  return { bytes: await workspace.fs.readFile(uri), uri: uri.toString() };
}

async function read(file: string, base: string | undefined): Promise<ImageFile> {
  const locations = locationsOf(file, base);
  for (const uri of locations.filter((each) => !refusalOf(each))) {
    try {
      return await readAt(uri);
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
  }
  throw new Error((locations[0] && refusalOf(locations[0])) ?? 'there is no such file');
}

/** Images from VS Code's file systems. */
export function createImageFiles(): ImageFiles {
  const watchers = new FileWatchers();
  return {
    read,
    watch(file, base, onChange) {
      const allowed = locationsOf(file, base).filter((uri) => !refusalOf(uri));
      return vscode.Disposable.from(...allowed.map((uri) => watchers.watch(uri, onChange)));
    },
    fontSize: () => workspace.getConfiguration('editor').get('fontSize'),
  };
}
