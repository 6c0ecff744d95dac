const MAX_QUOTED = 60;
/** A longer word is no slip of the finger, and costs too much to compare. */
const MAX_WORD = 100;
const MAX_LISTED = 20;

/** What all spellings of a name share: `:strike-through`, `strike_through` and `strikeThrough` have one skeleton. */
export function skeletonOf(name: string): string {
  return name.toLowerCase().replace(/^[:']|[-_ ]/g, '');
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(from: string, to: string): number {
  const table = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const [above, costs] = [table[row - 1], [row]];
    for (let column = 1; column <= to.length; column++) {
      const replacing = above[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs.push(
        Math.min(
          replacing,
          above[column] + 1,
          costs[column - 1] + 1,
          isSwap ? table[row - 2][column - 2] + 1 : Infinity,
        ),
      );
    }
    table.push(costs);
  }
  return table[from.length][to.length];
}

function nearest(word: string, names: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD) return undefined;
  const skeleton = skeletonOf(word);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(skeleton.length / 3)) + 1;
  for (const name of names) {
    const distance =
      Math.abs(name.length - word.length) > word.length ? Infinity : editDistance(skeleton, skeletonOf(name));
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** A short account of a value, for a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string')
    return value.length > MAX_QUOTED ? `${JSON.stringify(value.slice(0, MAX_QUOTED))}…` : JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** Lists choices in the form "a, b or c". */
export function either(choices: readonly string[]): string {
  const listed = choices.length > MAX_LISTED ? [...choices.slice(0, MAX_LISTED), 'others'] : choices;
  return listed.length > 1 ? `${listed.slice(0, -1).join(', ')} or ${listed[listed.length - 1]}` : listed.join('');
}

/** A sentence to append, with a space in front, or nothing if no name is near. */
export function didYouMean(word: string, names: Iterable<string>): string {
  const name = nearest(word, names);
  return name === undefined ? '' : ` Did you mean ${quote(name)}?`;
}
