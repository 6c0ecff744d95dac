import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { gitConfigOf, issueUrlOf } from '../../../src/modes/bug-reference/forge';
import { paintProblems } from '../../../src/modes/diagnostics/problems';
import { eventually } from '../../workbench/harness/polling';
import { show } from './support';

describe('hl-todo', () => {
  it('finds keywords in the comments of code', async () => {
    const { faced } = await show(
      'TODO("TODO") // FIXME: TODOS, TODO.md, TODO.\n',
      { 'hl-todo': true },
      { languageId: 'javascript' },
    );
    await eventually(() => assert.deepEqual([faced('hl-todo-fixme'), faced('hl-todo')], [['FIXME'], ['TODO']]));
  });

  it('prefers the longer of two keywords that begin alike', async () => {
    const { faced } = await show('TODO! TODO', { 'hl-todo': { keywords: { 'TODO!': 'hi-pink' } } });
    assert.deepEqual([faced('hi-pink'), faced('hl-todo')], [['TODO!'], ['TODO']]);
  });

  it('finds them anywhere in prose, and takes keywords of your own', async () => {
    const { faced } = await show('TODO NOTE WIP?', { 'hl-todo': { keywords: { NOTE: false, 'WIP?': 'hi-pink' } } });
    assert.deepEqual([faced('hl-todo'), faced('hl-todo-note'), faced('hi-pink')], [['TODO'], [], ['WIP?']]);
  });
});

describe('diagnostics', () => {
  const problem = (line, message, severity = 0) => ({ range: { start: { line } }, message, severity });
  async function shownWith(problems) {
    const shown = await show('a\nb\nc', {});
    const options = { severity: 'warning', fringe: false, messages: true, maxWidth: 8 };
    paintProblems({ ...shown, options } as never)(problems);
    return { ...shown, lines: () => shown.lines().map((line) => line.replace(/ +/g, ' ').trim()) };
  }

  it('shows the first words of the worst problem, which move with its line', async () => {
    const { lines, buffer } = await shownWith([
      problem(1, 'mild', 1),
      problem(1, '\nbad\nmore'),
      problem(2, 'hint', 3),
    ]);
    assert.deepEqual(lines(), ['a', 'b bad (+1)', 'c']);
    buffer.insert(0, '\n');
    assert.deepEqual(lines(), ['', 'a', 'b bad (+1)', 'c']);
  });

  it('goes on after a huge message, or a line with thousands', async () => {
    const many = Array.from({ length: 20_000 }, () => problem(1, 'unused'));
    const { lines } = await shownWith([problem(0, 'x'.repeat(200_000)), ...many, problem(2, 'last')]);
    assert.deepEqual(lines(), ['a xxxxxxx…', 'b unused (+19999)', 'c last']);
  });
});

describe('bug-reference', () => {
  it('finds the repository of a submodule or worktree, and not the one around it', async () => {
    const files = {
      '/app/.git/config': 'app',
      '/app/lib/.git': 'gitdir: ../.git/modules/lib\n',
      '/app/.git/modules/lib/config': 'lib',
      '/fix/.git': 'gitdir: /app/.git/worktrees/fix\r\n',
      '/app/.git/worktrees/fix/commondir': '../..\n',
    };
    const read = async (path) => files[posix.normalize(path)];
    const paths = ['/app/src/a.c', '/app/lib/src/a.c', '/fix/a.c', '/other/a.c', 'Untitled-1'];
    assert.deepEqual(await Promise.all(paths.map((path) => gitConfigOf(path, read))), ['app', 'lib', 'app', '', '']);
  });

  for (const [remote, expected] of [
    ['git@example.com:team/app.git', 'https://example.com/team/app'],
    ['ssh://git@example.com:2222/group/sub/app', 'https://example.com/group/sub/app'],
    ['https://name:secret@example.com:8443/team/app.js.git/', 'https://example.com:8443/team/app.js'],
    ['../another/folder', undefined],
  ]) {
    it(`finds the issues of ${remote}`, () => {
      const config = `[core]\n\tbare = false\n[remote "mirror"]\n\turl = git@example.org:x/y\n[remote "origin"]\r\n\turl = ${remote}\r\n`;
      assert.equal(issueUrlOf(config), expected && `${expected}/issues/$1`);
    });
  }
});
