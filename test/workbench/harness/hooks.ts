import { wb } from '.';
import { runningWorkbenches } from './workbench';

export const mochaHooks: Mocha.RootHookObject = {
  async beforeAll(this: Mocha.Context) {
    // The first run on a machine downloads VS Code and perhaps a browser.
    this.timeout(0);
    await wb.start();
  },

  async afterEach(this: Mocha.Context) {
    // A test that will be tried again has no state yet.
    if (this.currentTest && !this.currentTest.state) console.log(`      trying again: ${this.currentTest.title}`);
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
      console.log(`      restarting the workbench: ${error.message}`);
      await wb.stop();
      await wb.start();
    });
  },

  async afterAll() {
    await Promise.all([...runningWorkbenches].map((workbench) => workbench.stop()));
  },
};
