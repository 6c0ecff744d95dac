/** The strings, words and punctuation of C source, which is what XBM and XPM files are. Comments are left out. */
export function* tokensOf(source: string): Generator<string, undefined> {
  const start = /\/\*|\/\/|"|\w+|\S/g;
  const closers = new Map([
    ['/*', '*/'],
    ['//', '\n'],
    ['"', '"'],
  ]);
  for (let match = start.exec(source); match; match = start.exec(source)) {
    const [token] = match;
    const closer = closers.get(token);
    if (closer === undefined) {
      yield token;
      continue;
    }
    const end = source.indexOf(closer, start.lastIndex);
    if (end < 0) return;
    start.lastIndex = end + closer.length;
    if (token === '"') yield source.slice(match.index, end + 1);
  }
}

/** A piece of a file, short enough for a message. */
export function excerpt(text: string): string {
  const longest = 20;
  return JSON.stringify(text.length > longest ? `${text.slice(0, longest)}…` : text);
}
