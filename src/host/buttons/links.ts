import * as vscode from 'vscode';
import type { Link } from '../../api/types';
import type { BufferIdentity } from '../../engine/buffer/buffer';
import { crossesLink, locationsOf, refusalOf } from '../files/locations';

const WEB = /^https?:\/\//i;
const OTHER_URL = /^(?:ftp:\/\/|mailto:)/i;

async function openUrl(url: string): Promise<void> {
  // The address is passed as a string, because a Uri would undo its escapes.
  if (WEB.test(url)) await vscode.commands.executeCommand('vscode.open', url);
  else if (OTHER_URL.test(url)) await vscode.env.openExternal(vscode.Uri.parse(url));
  else throw new Error(`"${url}" is not opened: a button's URL must be http, https, ftp or mailto`);
}

async function openFile(file: string, line: number | undefined, from: BufferIdentity): Promise<void> {
  const locations = locationsOf(file, from.uri);
  for (const uri of locations.filter((each) => !refusalOf(each))) {
    const stat = await vscode.workspace.fs.stat(uri).then(
      (found) => found,
      () => undefined,
    );
    if (!stat) continue;
    if (!vscode.workspace.isTrusted && (await crossesLink(uri)))
      throw new Error(`"${file}" is not opened: it lies behind a symbolic link, and this workspace is not trusted`);
    const selection = line === undefined ? undefined : new vscode.Range(line - 1, 0, line - 1, 0);
    await vscode.commands.executeCommand(
      stat.type & vscode.FileType.Directory ? 'revealInExplorer' : 'vscode.open',
      uri,
      { selection },
    );
    return;
  }
  throw new Error(`"${file}" is not opened: ${(locations[0] && refusalOf(locations[0])) ?? 'there is no such file'}`);
}

export async function followLink(link: Link, from: BufferIdentity): Promise<void> {
  if ('url' in link) return openUrl(link.url);
  if ('file' in link) return openFile(link.file, link.line, from);
  if (!vscode.workspace.isTrusted)
    throw new Error(`The command "${link.command}" is not run: this workspace is not trusted`);
  await vscode.commands.executeCommand(link.command, ...(link.args ?? []));
}
