import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { LIMITS } from '../../../../src/api/validation/limits';
import { DEFAULT_VARIABLES } from '../../../../src/engine/values/variables';
import { REACH } from '../../../../src/rules/machine';
import { MAX_PATTERN_LENGTH } from '../../../../src/rules/pattern';
import { MAX_RULES, ruleSchema } from '../../../../src/modes/rules/schema';
import { MAX_ENTRIES } from '../../../../src/host/settings/settings';
import { settingsExamples } from '../../../doc-examples';
import { eventually } from '../../../workbench/harness/polling';
import { testGrammars } from '../../engine/syntax/grammars';
import { stage } from './stage';

for (const page of ['docs/settings.md', 'docs/recipes.md']) {
  describe(page, () => {
    for (const { heading, settings, file, shown } of settingsExamples(page)) {
      it(`has a working example under "${heading}"`, async () => {
        const { open, told } = stage(settings, { grammars: testGrammars() });
        if (file) {
          const { lines, overlays } = open(`${file.text}\n`, { languageId: file.languageId, graphic: true });
          await eventually(() => (shown ? assert.deepEqual(lines(), shown) : assert.notDeepEqual(overlays(), [])));
        }
        assert.deepEqual(told(), []);
      });
    }
  });
}

describe('docs/settings.md', () => {
  const page = readFileSync('docs/settings.md', 'utf8');

  it('names every variable and every key of a rule', () => {
    assert.deepEqual(
      Object.keys({ ...DEFAULT_VARIABLES, ...ruleSchema.entries }).filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });

  it('states every limit', () => {
    const table = page.slice(page.indexOf('## Limits'));
    const limits = [...Object.values(LIMITS), REACH, MAX_PATTERN_LENGTH, MAX_RULES, MAX_ENTRIES];
    assert.deepEqual(
      limits.filter((limit) => !table.includes(`| ${limit.toLocaleString('en')} |`)),
      [],
    );
  });
});
