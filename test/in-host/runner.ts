import Mocha from 'mocha';

/** Runs, in the extension host, the tests that `define` declares. Returns their titles, or throws the failures. */
export async function runTests(define: () => void): Promise<string[]> {
  const mocha = new Mocha({ timeout: 60_000, color: false });
  // This is how mocha provides `describe` and `it` to a file that it is about to load.
  mocha.suite.emit('pre-require', globalThis, __filename, mocha);
  define();

  const passed: string[] = [];
  const failures: string[] = [];
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => passed.push(test.fullTitle()))
      .on('fail', (test, error: Error) => failures.push(`${test.fullTitle()}\n${error.stack}`));
  });
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
  return passed;
}
