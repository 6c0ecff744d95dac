/** A source of whole numbers from 0 up to a bound, which gives the same numbers for the same seed. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * bound);
}

/** How many seeds a random test tries: `SEEDS`, which `npm run test:long` sets, or else the test's own small number. */
export const seedCount = (usual: number): number => Number(process.env.SEEDS) || usual;
