import * as vscode from 'vscode';

const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
const HAS_DRIVE = /^[a-z]:\//i;

function workspaceRoots(): vscode.Uri[] {
  return vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
}

/** Makes a URI for a path, on the same file system as the document, or else as the workspace. */
function onFileSystem(path: string, document: vscode.Uri | undefined): vscode.Uri {
  const roots = [...workspaceRoots(), vscode.Uri.file('/')];
  const root =
    roots.find(({ scheme, authority }) => scheme === document?.scheme && authority === document.authority) ?? roots[0];
  return vscode.Uri.joinPath(root.with({ path: '/' }), path);
}

/** The places to look for a file, in order. A notebook's cell and a diff's side count as the file that they come from. */
export function locationsOf(file: string, base: string | undefined): vscode.Uri[] {
  if (HAS_SCHEME.test(file)) {
    const uri = vscode.Uri.parse(file);
    return [uri.path === '' ? uri : vscode.Uri.joinPath(uri, '.')];
  }
  const path = file.replaceAll('\\', '/');
  if (HAS_DRIVE.test(path) || path.startsWith('//')) return [vscode.Uri.joinPath(vscode.Uri.file(path), '.')];
  const document = base === undefined ? undefined : vscode.Uri.parse(base);
  const inWorkspace = workspaceRoots().map((root) => vscode.Uri.joinPath(root, path));
  if (path.startsWith('/')) return [onFileSystem(path, document), ...inWorkspace];
  return document?.path.startsWith('/')
    ? [onFileSystem(`${document.path}/../${path}`, document), ...inWorkspace]
    : inWorkspace;
}

/** The workspace folder or installed extension that holds a location. */
function homeOf(uri: vscode.Uri): vscode.Uri | undefined {
  const homes = [...workspaceRoots(), ...vscode.extensions.all.map(({ extensionUri }) => extensionUri)];
  return homes.find((home) => uri.toString().startsWith(home.toString().replace(/\/?$/, '/')));
}

/** Why a location may not be read, if it may not. */
export function refusalOf(uri: vscode.Uri): string | undefined {
  if (homeOf(uri)) return undefined;
  const isBesideWorkspace = workspaceRoots().some(
    ({ scheme, authority }) => scheme === uri.scheme && authority === uri.authority,
  );
  if (/^https?$/i.test(uri.scheme) || (uri.authority !== '' && !isBesideWorkspace))
    return 'nothing is fetched from the network';
  return vscode.workspace.isTrusted ? undefined : 'it lies outside this workspace, which is not trusted';
}

/** Whether a path goes through a symbolic link. One can lead out of the workspace, and VS Code does not say where to. */
export async function crossesLink(uri: vscode.Uri): Promise<boolean> {
  const home = homeOf(uri) ?? uri;
  for (let part = uri; part.path.length > home.path.length; part = vscode.Uri.joinPath(part, '..')) {
    const { type } = await vscode.workspace.fs.stat(part);
    if (type & vscode.FileType.SymbolicLink) return true;
  }
  return false;
}
