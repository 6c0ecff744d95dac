const RANGE = /^U\+([\da-f]{1,6})(?:-(?:U\+)?([\da-f]{1,6}))?$/i;
const SCRIPT = /^[a-z_]+$/i;

function classOf(key: string): string | undefined {
  const range = RANGE.exec(key);
  if (range) return `[\\u{${range[1]}}-\\u{${range.at(2) ?? range[1]}}]`;
  return SCRIPT.test(key)
    ? `\\p{Script=${key.toLowerCase().replace(/(?<=^|_)./g, (letter) => letter.toUpperCase())}}`
    : undefined;
}

/** Tests whether a cluster belongs to a key of a fontset. Undefined for a key that is neither a script nor a range. */
export function fontsetPattern(key: string): RegExp | undefined {
  const characters = classOf(key);
  try {
    return characters === undefined ? undefined : new RegExp(`^${characters}`, 'u');
  } catch {
    return undefined;
  }
}
