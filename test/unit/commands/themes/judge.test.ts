// Emacs judges the import of the themes that ship with it. Where THEMES is a pattern, it judges each theme that it knows
// whose path matches, on the graphic display that $DISPLAY names.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { localEmacs } from '../../../../src/commands/themes/emacs.node';
import { decodeLisp } from '../../../../src/commands/themes/lisp/decode';
import { needsEmacs, readThemeFile } from '../../../../src/commands/themes/theme-file';
import { resolveColor } from '../../../../src/engine/faces/colors';
import { hasEmacs } from './support';

const isGraphic = process.env.THEMES !== undefined;
const chosen = new RegExp(process.env.THEMES ?? 'etc.themes');
/** What a graphic Emacs fills in where a theme leaves `default` alone. In batch mode it has no colours. */
const BARE_DEFAULT = { foreground: 'black', background: 'white', weight: 'normal', slant: 'normal' };
const options = { emacs: 'emacs' };

async function importOf(file) {
  const read = readThemeFile(decodeLisp(readFileSync(file)), path.basename(file));
  return needsEmacs(read) ? localEmacs.loadTheme(file, options) : read;
}

/** Emacs has two spellings of weights such as `semi-bold`. */
const comparable = (attribute, value) =>
  value ? (attribute.endsWith('ground') ? resolveColor(value) : value.replace('-', '')) : null;

function differences({ faces }, emacs) {
  return Object.entries(emacs.faces).flatMap(([face, expected]) => {
    const spec = faces.get(face);
    const actual = { ...(face === 'default' && BARE_DEFAULT), ...spec, ...spec?.[emacs.background] };
    // A frame keeps its colour where a theme gives `default` one that does not exist.
    if (face === 'default' && isGraphic) expected.background ??= BARE_DEFAULT.background;
    return Object.keys(expected)
      .filter((attribute) => isGraphic || face !== 'default' || spec?.[attribute])
      .filter((attribute) => comparable(attribute, actual[attribute]) !== comparable(attribute, expected[attribute]))
      .map((attribute) => `${face} ${attribute}: ${actual[attribute]}, not ${expected[attribute]}`);
  });
}

(hasEmacs ? describe : describe.skip)('the themes that Emacs knows', () => {
  let scratch;
  before(() => (scratch = mkdtempSync(path.join(tmpdir(), 'themes-'))));
  after(() => rmSync(scratch, { recursive: true }));

  function resolveInEmacs(file) {
    const output = path.join(scratch, 'faces.json');
    const mode = isGraphic ? ['--no-init-file', '--no-x-resources'] : ['--quick', '--batch'];
    execFileSync('emacs', [...mode, '--load', path.join(__dirname, 'resolve-theme.el')], {
      env: { ...process.env, THEME: file, OUTPUT: output },
      stdio: 'pipe',
    });
    return JSON.parse(readFileSync(output, 'utf8'));
  }

  it('give the colours, weights and slants that Emacs resolves', async function () {
    this.timeout(0);
    const themes = (await localEmacs.listThemes(options)).filter(({ file }) => chosen.test(file));
    const [wrong, faceCounts] = [[], []];
    for (const { name, file } of themes) {
      const emacs = resolveInEmacs(file);
      if (emacs.error) {
        assert.ok(isGraphic, emacs.error);
        console.log(`Emacs cannot load ${name}: ${emacs.error}`);
        continue;
      }
      faceCounts.push(Object.keys(emacs.faces).length);
      wrong.push(...differences(await importOf(file), emacs).map((each) => `${name}: ${each}`));
    }
    const faceCount = faceCounts.reduce((sum, count) => sum + count, 0);
    if (isGraphic) console.log(`${faceCounts.length} themes, ${faceCount} faces, ${wrong.length} differences`);
    assert.ok(faceCount > 0);
    assert.deepEqual(wrong, []);
  });
});
