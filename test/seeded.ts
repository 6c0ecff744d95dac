/** A source of whole numbers from 0 up to a bound, which gives the same numbers for the same seed. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * bound);
}

/** How many seeds a random test tries: its usual number, or `SEEDS` if that is more. `npm run test:long` sets it. */
export const seedCount = (usual: number): number => Math.max(usual, Number(process.env.SEEDS ?? 0));

/** The settings of a fast-check property. `SEED` gives it other cases, and `SEEDS` more of them. */
export const propertyRuns = (seed: number, usual: number) => ({
  seed: Number(process.env.SEED ?? seed),
  numRuns: seedCount(usual),
});
