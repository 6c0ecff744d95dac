// A workbench takes long to start, so one serves all the tests that need other extensions or an untrusted workspace.

import assert from 'node:assert/strict';
import { showcase } from '../../../scripts/paths';
import { until, wb, Workbench } from '../harness';
import { buildExample, testExamples } from './examples';
import { LANGUAGE_EXTENSIONS, languageNames, testOwnGrammars } from './own-grammars';
import { testRestrictedMode } from './restricted-mode';

const isTrusted = (workbench) => workbench.host(({ vscode }) => vscode.workspace.isTrusted);

describe('a second window', () => {
  const second = new Workbench({
    lean: true,
    workspaceTrust: true,
    withoutBuiltIns: LANGUAGE_EXTENSIONS,
    extensions: [languageNames(), buildExample(), showcase],
  });

  before(async function () {
    this.timeout(0);
    await second.start();
    assert.deepEqual([await isTrusted(second), await isTrusted(wb)], [false, true]);
  });
  beforeEach(() => second.reset());
  after(() => second.stop());

  describe('in Restricted Mode', () => testRestrictedMode(second));

  describe('once it is trusted,', () => {
    before(async () => {
      await second.command('workbench.trust.manage');
      await second.page
        .locator('.workspace-trust-editor')
        .getByRole('button', { name: /^Trust(?! Parent)/ })
        .click();
      await until(() => isTrusted(second));
    });

    describe('with a server that lacks the built-in languages', () => testOwnGrammars(second));
    describe('with the example extensions', () => testExamples(second));
  });
});
