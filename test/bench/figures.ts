/** One of our measurements beside what it is compared with, taken in the same run. */
export interface Figure {
  measure: string;
  against: string;
  ours: number;
  theirs: number;
  unit: string;
  /** The most that ours may be: a multiple of theirs, or with `isDifference` that many units more. */
  target?: number;
  isDifference?: boolean;
  /** The most that ours may be, whatever theirs is. */
  limit?: number;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median microseconds for one call of each function. They take turns in batches, so that a change in the
 * machine's load falls on all alike. The first batches only warm up.
 */
export function race(functions, { batch, rounds = 21, warmUp = 5 }) {
  const times = functions.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    functions.forEach((call, index) => {
      const began = performance.now();
      for (let count = 0; count < batch; count++) call();
      if (round >= 0) times[index].push(((performance.now() - began) * 1000) / batch);
    });
  }
  return times.map(median);
}

const short = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

export const TABLE_HEAD = '| Measure | Ours | Against | Theirs | Result | Target |\n|---|---|---|---|---|---|';

export function tableRow({ measure, against, ours, theirs, unit, target, isDifference, limit }: Figure) {
  const amount = (value) => `${short(value)} ${unit}`.trim();
  const relative = (value) => (isDifference ? `${value < 0 ? '' : '+'}${amount(value)}` : `${short(value)}×`);
  const verdict = (bound, isMet) => `${bound}, ${isMet ? 'met' : 'missed'}`;
  const result = isDifference ? ours - theirs : ours / theirs;
  const outcome =
    limit === undefined
      ? [relative(result), target === undefined ? '' : verdict(relative(target), result <= target)]
      : ['', verdict(amount(limit), ours <= limit)];
  return `| ${[measure, amount(ours), against, amount(theirs), ...outcome].join(' | ')} |`;
}
