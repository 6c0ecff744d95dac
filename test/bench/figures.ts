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
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Numbers below a bound, the same in every run. */
export function seeded(seed) {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * bound);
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

export function tableRow({ measure, against, ours, theirs, unit, target, isDifference }: Figure) {
  const result = isDifference ? ours - theirs : ours / theirs;
  const show = (value) => (isDifference ? `${value < 0 ? '' : '+'}${short(value)} ${unit}` : `${short(value)}×`);
  const verdict = target === undefined ? '' : `${show(target)}, ${result <= target ? 'met' : 'missed'}`;
  return `| ${[measure, `${short(ours)} ${unit}`, against, `${short(theirs)} ${unit}`, show(result), verdict].join(' | ')} |`;
}
