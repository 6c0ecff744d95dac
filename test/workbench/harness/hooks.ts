import { wb } from '.';
import { installCodeServer } from '../../../scripts/code-server-install';
import { installBrowser } from './browser';
import { buildOnce } from './build';
import { runningWorkbenches } from './workbench';

/** Runs once, before the parallel jobs, which would otherwise build and install over each other. */
export async function mochaGlobalSetup(): Promise<void> {
  buildOnce();
  await Promise.all([installCodeServer(), installBrowser()]);
}

export const mochaHooks: Mocha.RootHookObject = {
  // A parallel job runs this before each of its files. Its workbench serves them all, and ends with the process.
  async beforeAll(this: Mocha.Context) {
    this.timeout(0);
    if (!runningWorkbenches.has(wb)) await wb.start();
  },

  async afterEach(this: Mocha.Context) {
    if (this.currentTest?.isFailed()) {
      const name = `failed-${this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 120)}`;
      for (const [index, workbench] of [...runningWorkbenches].entries()) {
        const file = await workbench.screenshot(index === 0 ? name : `${name}-${index}`).catch(String);
        console.log(`      screenshot: ${file}`);
      }
    }
    // A failing hook would end the whole run, so a workbench that a test has wedged is replaced.
    this.timeout(0);
    await wb.reset().catch(async (error: Error) => {
      console.log(`      restarting the workbench after "${this.currentTest?.title ?? ''}": ${error.message}`);
      await wb.screenshot('wedged').catch(String);
      await wb.stop();
      await wb.start();
    });
  },

  async afterAll() {
    for (const workbench of runningWorkbenches) if (workbench !== wb) await workbench.stop();
  },
};
