import picomatch from 'picomatch/posix';
import { compilePattern, matchesStart } from '../../rules/pattern';

/** A glob becomes a regular expression that could take too long, so it runs on the matcher that counts its steps. */
function globTest(glob: string): (path: string) => boolean {
  const pattern = compilePattern(picomatch.makeRe(glob, { dot: true }).source);
  return (path) => matchesStart(pattern, glob.includes('/') ? path : path.slice(path.lastIndexOf('/') + 1));
}

/** A test for paths. A path must match one of the plain globs, if there are any, and none of those that start with `!`. */
export function filesTest(globs: readonly string[]): (path: string) => boolean {
  const included = globs.filter((glob) => !glob.startsWith('!')).map(globTest);
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => globTest(glob.slice(1)));
  return (path) =>
    (included.length === 0 || included.some((test) => test(path))) && !excluded.some((test) => test(path));
}
