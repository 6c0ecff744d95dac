import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { resolveColor } from '../../../../src/engine/faces/colors';
import { askEmacs } from '../../../../src/commands/themes/emacs.node';
import { decodeLisp } from '../../../../src/commands/themes/lisp/decode';
import { readThemeFile } from '../../../../src/commands/themes/theme-file';

const folder = spawnSync('emacs', ['-Q', '--batch', '--eval', '(princ (expand-file-name "themes" data-directory))'], {
  encoding: 'utf8',
}).stdout;

describe('the themes that ship with Emacs', () => {
  if (!folder) {
    it('are not checked, because Emacs is not installed');
    return;
  }
  let scratch;
  before(() => (scratch = mkdtempSync(path.join(tmpdir(), 'themes-'))));
  after(() => rmSync(scratch, { recursive: true }));

  function resolveInEmacs(theme) {
    const output = path.join(scratch, 'faces.json');
    execFileSync('emacs', ['-Q', '--batch', '-l', path.join(__dirname, 'resolve-theme.el')], {
      env: { ...process.env, THEME: theme, OUTPUT: output },
      stdio: 'pipe',
    });
    return JSON.parse(readFileSync(output, 'utf8'));
  }

  for (const name of readdirSync(folder).filter((each) => each.endsWith('-theme.el'))) {
    it(`${name} gives the colours, weights and slants that Emacs resolves`, async () => {
      const file = path.join(folder, name);
      let ours = readThemeFile(decodeLisp(readFileSync(file)));
      if (ours.faces.size === 0) {
        assert.ok(ours.skipped.some(({ needsEmacs }) => needsEmacs));
        ours = readThemeFile(await askEmacs({ emacs: 'emacs', file }));
      }
      const emacs = resolveInEmacs(name.replace('-theme.el', ''));
      const differences = Object.entries(emacs.faces).flatMap(([face, expected]) => {
        const spec = ours.faces.get(face);
        const { foreground, background, weight, slant } = { ...spec, ...spec?.[emacs.background] };
        const actual = {
          foreground: foreground && resolveColor(foreground),
          background: background && resolveColor(background),
          weight,
          slant,
        };
        // Emacs fills in all of `default`.
        const compared = Object.keys(actual).filter((attribute) => face !== 'default' || actual[attribute]);
        return compared
          .filter((attribute) => (actual[attribute] ?? null) !== expected[attribute])
          .map((attribute) => `${face} ${attribute}: ${actual[attribute]}, not ${expected[attribute]}`);
      });
      assert.ok(Object.keys(emacs.faces).length > 10);
      assert.deepEqual(differences, []);
    });
  }

  it('has Emacs mix colours as on a graphic display, for a file with an awkward name', async () => {
    const file = path.join(scratch, 'a "b" $c-theme.el');
    writeFileSync(
      file,
      `(require 'color) (deftheme mixed) (princ "noise") (custom-theme-set-faces 'mixed \`(é ((t :foreground ,(apply #'color-rgb-to-hex \`(,@(color-complement "#102030") 2))))))`,
    );
    assert.match(
      readThemeFile(await askEmacs({ emacs: 'emacs', file })).faces.get('é').foreground,
      /^#e[ef]d[ef]c[ef]$/,
    );
  });

  it('says why Emacs gave no answer', async () => {
    const file = path.join(scratch, 'needy-theme.el');
    writeFileSync(file, "(require 'no-such-package)");
    await assert.rejects(askEmacs({ emacs: 'emacs', file }), /could not load the theme: .*no-such-package/);
    await assert.rejects(
      askEmacs({ emacs: path.join(scratch, 'none'), file }),
      /was not found.*emacsDisplay\.emacsPath/,
    );
  });
});
