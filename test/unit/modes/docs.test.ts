import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { MODES } from '../../../src/modes/catalog';
import contributes from '../../../src/modes/contributes';
import { ModeSettings } from '../../../src/modes/settings';
import { settingsExamples } from '../../doc-examples';
import { eventually } from '../../workbench/harness/polling';
import { testSettings } from '../host/settings/configuration';
import { stage } from '../host/settings/stage';
import { show } from './support';

const PAGES = [
  'docs/modes.md',
  'docs/markdown-and-org.md',
  ...['faces', 'rules', 'modes', 'emacs-view'].map((step) => `media/walkthrough/${step}.md`),
];

for (const page of PAGES) {
  describe(page, () => {
    for (const { heading, settings, file, shown } of settingsExamples(page)) {
      it(`has a working example under "${heading}"`, async () => {
        const { settings: read, messages } = testSettings(settings);
        const modes = new ModeSettings(read);
        assert.deepEqual([...messages, ...stage(settings).told()], []);
        if (!file) return;
        const choices = MODES.map((mode) => [mode.name, modes.choiceOf(mode, file)] as const).filter(
          ([, { isOn }]) => isOn,
        );
        const { lines } = await show(
          file.text,
          Object.fromEntries(choices.map(([name, { options }]) => [name, options])),
          file,
        );
        await eventually(() => assert.deepEqual(lines(), shown));
      });
    }
  });
}

describe('docs/modes.md', () => {
  it('names every mode, option and command', () => {
    const page = readFileSync('docs/modes.md', 'utf8');
    const names = [
      ...MODES.flatMap(({ name, options }) => [name, ...Object.keys(options.entries)]),
      ...contributes.commands.map(({ command }) => command),
    ];
    assert.deepEqual(
      names.filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });
});
