/** Compares lists and plain objects by their members, and all else by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const isData = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}
