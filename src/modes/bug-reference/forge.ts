// Finds the configuration of a file's Git repository, and in that the address of its issues.

/** Takes an absolute path, which may hold `..`. Undefined if there is no such file. */
export type ReadFile = (path: string) => Promise<string | undefined>;

const ABSOLUTE = /^(?:[a-z]:)?\//i;

const resolve = (folder: string, path: string): string => (ABSOLUTE.test(path) ? path : `${folder}/${path}`);

/**
 * In a submodule or worktree, `.git` is a file that names the real folder. A worktree's folder in turn names the one
 * that has the configuration.
 */
async function linkedConfigOf(folder: string, read: ReadFile): Promise<string | undefined> {
  const link = /^gitdir:(.+)/.exec((await read(`${folder}/.git`)) ?? '');
  if (!link) return undefined;
  const own = resolve(folder, link[1].trim());
  const shared = await read(`${own}/commondir`);
  return (await read(`${shared ? resolve(own, shared.trim()) : own}/config`)) ?? '';
}

/** The configuration of the nearest repository above a file, or nothing. */
export async function gitConfigOf(path: string, read: ReadFile): Promise<string> {
  if (!path.startsWith('/')) return '';
  for (let folder = path; folder !== '';) {
    folder = folder.slice(0, folder.lastIndexOf('/'));
    const config = (await read(`${folder}/.git/config`)) ?? (await linkedConfigOf(folder, read));
    if (config !== undefined) return config;
  }
  return '';
}

/** The `url` of the remote `upstream`, where a fork's issues are, or else of `origin`. */
function remoteOf(config: string): string | undefined {
  const sections = config.split(/^\s*(?=\[)/m);
  const urlOf = (name: string): string | undefined => {
    const section = sections.find((each) => each.startsWith(`[remote "${name}"]`));
    return /^\s*url\s*=\s*"?([^\s"]+)/m.exec(section ?? '')?.[1];
  };
  return urlOf('upstream') ?? urlOf('origin');
}

/** Matches both `scheme://user@host:port/path` and `user@host:path`. The user, which may hold a token, is left out. */
const REMOTE =
  /^(?:(?<scheme>[a-z+]+):\/\/)?(?:[^/]*@)?(?<host>[\w-]+(?:\.[\w-]+)+)(?<port>:\d+(?=\/))?[:/](?<path>[\w.~/-]+?)(?:\.git)?\/?$/;

/**
 * The address of an issue, with `$1` for its number. GitHub, GitLab, Gitea, Forgejo and Bitbucket all answer at this
 * path.
 */
export function issueUrlOf(config: string): string | undefined {
  const { scheme = '', host = '', port = '', path = '' } = REMOTE.exec(remoteOf(config) ?? '')?.groups ?? {};
  if (!host) return undefined;
  const site = scheme.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`;
  return `${site}/${path}/issues/$1`;
}
