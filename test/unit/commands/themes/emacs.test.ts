import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { localEmacs } from '../../../../src/commands/themes/emacs.node';
import { hasEmacs } from './support';

const options = { emacs: 'emacs' };

(hasEmacs ? describe : describe.skip)('asking Emacs', () => {
  const environment = { ...process.env };
  let home;
  beforeEach(() => {
    process.env.HOME = home = mkdtempSync(path.join(tmpdir(), 'themes-'));
    for (const name of ['XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'EMACSDIR', 'DOOMDIR', 'DOOMLOCALDIR'])
      delete process.env[name];
  });
  afterEach(() => {
    Object.assign(process.env, environment);
    rmSync(home, { recursive: true });
  });

  function write(name, text) {
    const file = path.join(home, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  }

  const theme = (name, prelude, faces) => `${prelude} (deftheme ${name}) (custom-theme-set-faces '${name} ${faces})`;

  it('finds libraries where people keep them, and the later of two versions', async () => {
    const places = {
      beside: 'clones/fern/themes',
      above: 'clones/fern',
      neighbour: 'clones/neighbour',
      packaged: '.emacs.d/elpa/packaged-1.10',
      straight: '.emacs.d/straight/build/straight',
      elpaca: '.config/emacs/elpaca/builds/elpaca',
      doomed: '.config/emacs/.local/straight/build-29.1/doomed',
      personal: '.emacs.d/site-lisp/personal',
    };
    const library = (name, family) => `(defconst ${name}-font "${family}") (provide '${name}-font)`;
    for (const [name, folder] of Object.entries(places)) write(`${folder}/${name}-font.el`, library(name, folder));
    write('.emacs.d/elpa/packaged-1.9/packaged-font.el', library('packaged', 'old'));
    const names = Object.keys(places);
    const requires = names.map((name) => `(require '${name}-font)`).join(' ');
    const specs = names.map((name) => `\`(${name} ((t :family ,${name}-font)))`).join(' ');
    const { faces } = await localEmacs.loadTheme(
      write('clones/fern/themes/fern-theme.el', theme('fern', requires, specs)),
      options,
    );
    assert.deepEqual(Object.fromEntries([...faces].map(([name, { family }]) => [name, family])), places);
  });

  it('lists the themes in those places and its own, and runs none of them', async () => {
    const files = [
      '.doom.d/themes/moss-theme.el',
      '.emacs.d/elpa/pack-1/themes/peat-theme.el',
      '.emacs.d/reed-theme.el',
    ].map((name) => write(name, '(kill-emacs 1)'));
    const themes = await localEmacs.listThemes(options);
    assert.deepEqual(
      themes.filter(({ file }) => file.startsWith(home)),
      ['moss', 'peat', 'reed'].map((name, index) => ({ name, file: files[index] })),
    );
    assert.ok(themes.some(({ name }) => name === 'wombat'));
  });

  it("mixes colours as on a graphic display, and brings Emacs's own parents, from a file with an awkward name", async () => {
    const mixed = `\`(é ((t :inherit secondary-selection :foreground ,(apply #'color-rgb-to-hex \`(,@(color-complement "#102030") 2)))))`;
    const file = write('a "b" $c\\ [ü]/mixed-theme.el', theme('mixed', `(require 'color) (princ "noise")`, mixed));
    const { faces } = await localEmacs.loadTheme(file, options);
    assert.deepEqual([...faces.keys()], ['secondary-selection', 'é']);
    assert.match(faces.get('é').foreground, /^#e[ef]d[ef]c[ef]$/);
    assert.equal(faces.get('secondary-selection').light.background, 'yellow1');
  });

  it('says why Emacs gave no answer', async () => {
    const load = (text) => localEmacs.loadTheme(write('odd-theme.el', text), options);
    await assert.rejects(load("(require 'no-such-package)"), /the library "no-such-package" was not found/);
    await assert.rejects(load('(car 1)'), /could not load the theme: Wrong type argument/);
    await assert.rejects(load('(kill-emacs 0)'), /could not load the theme/);
    await assert.rejects(
      localEmacs.listThemes({ emacs: path.join(home, 'none') }),
      /not found.*emacsDisplay\.emacsPath/,
    );
    await assert.rejects(localEmacs.runningFaces({ ...options, server: path.join(home, 'none') }), /No Emacs server/);
  });

  it('takes the faces of a running Emacs, with all that its init file did to them', async () => {
    const server = path.join(home, 'socket');
    const init = write(
      'init.el',
      `${theme('fern', '', `'(link ((((min-colors 256)) :foreground "#112233" :weight bold)))`)} (enable-theme 'fern)
      (custom-set-faces '(link ((t :slant italic))))
      (set-face-attribute 'link nil :weight 'light)
      (setq server-name ${JSON.stringify(server)}) (server-start) (while t (accept-process-output nil 1))`,
    );
    const emacs = spawn('emacs', ['--quick', '--batch', '--load', init], { stdio: 'ignore' });
    const exit = once(emacs, 'exit');
    try {
      while (!existsSync(server) && emacs.exitCode === null) await setTimeout(20);
      const { faces } = await localEmacs.runningFaces({ ...options, server });
      assert.deepEqual(faces.get('link'), { foreground: '#112233', slant: 'italic', weight: 'light' });
      assert.equal(faces.get('font-lock-comment-face').light.foreground, 'Firebrick');
    } finally {
      emacs.kill();
      await exit;
    }
  });
});
