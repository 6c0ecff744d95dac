// From a repository's Git configuration to the address of its issues.

/** The `url` of the remote `upstream`, where a fork's issues are, or else of `origin`. */
function remoteOf(config: string): string | undefined {
  const sections = config.split(/^\s*(?=\[)/m);
  const urlOf = (name: string): string | undefined => {
    const section = sections.find((each) => each.startsWith(`[remote "${name}"]`));
    return /^\s*url\s*=\s*"?([^\s"]+)/m.exec(section ?? '')?.[1];
  };
  return urlOf('upstream') ?? urlOf('origin');
}

/** Both `scheme://user@host:port/path` and `user@host:path`. The user, which may hold a token, is left out. */
const REMOTE =
  /^(?:(?<scheme>[a-z+]+):\/\/)?(?:[^/]*@)?(?<host>[\w-]+(?:\.[\w-]+)+)(?<port>:\d+(?=\/))?[:/](?<path>[\w.~/-]+?)(?:\.git)?\/?$/;

/** With `$1` for the number. GitHub, GitLab, Gitea, Forgejo and Bitbucket all answer at this path. */
export function issueUrlOf(config: string): string | undefined {
  const { scheme = '', host = '', port = '', path = '' } = REMOTE.exec(remoteOf(config) ?? '')?.groups ?? {};
  if (!host) return undefined;
  const site = scheme.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`;
  return `${site}/${path}/issues/$1`;
}
