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

/** VS Code starts many of its parts, such as those that trim a file on save, only when it is idle after loading. */
async function startFully(): Promise<void> {
  await wb.start();
  await wb.page.waitForFunction(
    () => performance.getEntriesByName('code/didCreateWorkbenchContributions/3').length > 0,
    undefined,
    { polling: 100, timeout: 120_000 },
  );
}

export const mochaHooks: Mocha.RootHookObject = {
  // A parallel job runs this before each of its files. Its workbench serves them all, and ends with the process.
  async beforeAll(this: Mocha.Context) {
    this.timeout(0);
    if (!runningWorkbenches.has(wb)) await startFully();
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
      await startFully();
    });
  },

  async afterAll() {
    for (const workbench of runningWorkbenches) if (workbench !== wb) await workbench.stop();
  },
};
