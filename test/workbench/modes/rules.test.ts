import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { cursorsAt, looks, select } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';

const RED = '#ff0000';
const red = (pattern, more = {}) => ({ pattern, face: { foreground: RED }, ...more });
const rules = (entries, more = {}) => wb.settings({ 'emacsDisplay.rules': entries, ...more });

/** Waits until these, and no other, stretches of a row are red, as `[column, text]`. */
function marked(row, expected) {
  return eventually(async () => {
    const found = [];
    let column = 0;
    let isOpen = false;
    for (const { text, foreground } of await wb.editor().runs(row)) {
      if (foreground === RED && isOpen) found.at(-1)[1] += text;
      else if (foreground === RED) found.push([column, text]);
      isOpen = foreground === RED;
      column += text.length;
    }
    assert.deepEqual(found, expected);
  });
}

const told = (...patterns) =>
  eventually(async () => {
    const messages = await wb.notifications();
    assert.equal(messages.length, patterns.length, messages.join('\n'));
    for (const pattern of patterns)
      assert.ok(
        messages.some((message) => pattern.test(message)),
        `${pattern} in ${messages.join('\n')}`,
      );
  });

/** What the statistics have charged to a rule. They outlive a test, so the rule needs a name that no other test uses. */
const costOf = (name) =>
  wb.host(
    ({ api, state }, name) =>
      (state.probe ??= api.createClient('probe')).redisplayStatistics().costs.find((cost) => cost.name === name),
    name,
  );

describe('rules', () => {
  it('draw a real source file while it is typed in', async () => {
    await rules({
      arrow: { pattern: '=>', scope: 'code', display: '⇒' },
      doc: { pattern: '/\\*\\*[^]*?\\*/', languages: ['typescript'], face: { background: RED } },
    });
    const source = readFileSync('src/engine/events.ts', 'utf8');
    const [[code], [, comment], [arrow]] = [/^\w.*/m, /\/\*\* (.*) \*\//, /^\w.*=>.*/m].map((pattern) =>
      pattern.exec(source),
    );
    await wb.open('events.ts', source);
    await eventually(() => wb.editor().find(arrow.replaceAll('=>', '⇒')));
    await looks(comment, { background: RED });
    await wb.keyboard.type("const f = () => '=>';\n");
    await eventually(async () => assert.equal((await wb.lines())[0], "const f = () ⇒ '=>';"));

    await wb.keyboard.type('/**');
    await looks(code, { background: RED });
    await wb.keyboard.type(' */');
    await looks(code, { background: '#1f1f1f' });
  });

  it('open a match under the cursor, and follow changes of the settings', async () => {
    const rule = { pattern: 'class="([^"]+)"', groups: { 1: { invisible: true } } };
    await rules({ rule });
    await wb.open('a.html', '<a class="big red">\n<b>');
    await wb.editor().shows(['<a class="">', '<b>']);
    await select([0, 4]);
    await wb.editor().shows(['<a class="big red">', '<b>']);
    await wb.settings({ 'emacsDisplay.rules': { rule: { reveal: 'never' } } }, 'workspace');
    await wb.editor().shows(['<a class="">', '<b>']);
    await wb.settings({ '[html]': { 'emacsDisplay.rules': { rule: false } } }, 'workspace');
    await wb.editor().shows(['<a class="big red">', '<b>']);
  });

  it('leave empty matches alone, find groups where they matched, and take whole characters', async () => {
    await rules({
      empty: red('(z*)'),
      group: { pattern: 'ab (ab) ab', groups: { 1: { face: { foreground: RED } } } },
      hit: red('hit'),
      half: red('^e'),
    });
    await wb.open('a.txt', 'a zz b\nab ab ab\n😀 hit\ne\u0301 hit');
    await marked(0, [[2, 'zz']]);
    await marked(1, [[3, 'ab']]);
    await marked(2, [[3, 'hit']]);
    await marked(3, [
      [0, 'e\u0301'],
      [3, 'hit'],
    ]);
  });

  it('draw the same in UTF-16, after a BOM and with mixed line ends', async () => {
    await rules({
      start: { pattern: '^<<', invisible: true, reveal: 'never' },
      end: { pattern: 'é$', display: '!' },
      across: { pattern: '(b)\\nc', groups: { 1: { display: 'B' } } },
    });
    const text = '<<a é\r\nb\nc é\r\n<<x';
    const littleEndian = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const [name, bytes] of Object.entries({
      le: littleEndian,
      be: Buffer.from(littleEndian).swap16(),
      bom: `\ufeff${text}`,
      mixed: text,
    })) {
      await wb.open(`${name}.txt`, bytes);
      await wb.editor().shows(['a !', 'B', 'c !', 'x']);
    }
    await wb.host(({ vscode }) =>
      vscode.window.activeTextEditor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.LF)),
    );
    await wb.keyboard.press('Control+End');
    await wb.keyboard.type('é ');
    await wb.editor().shows(['a !', 'B', 'c !', 'xé ']);
  });

  it('stay out of the wrong file', async () => {
    await wb.open('a.txt', 'hit seen');
    await wb.open('b.json', '"hit seen"');
    await rules({
      plain: red('hit', { languages: ['plaintext'] }),
      elsewhere: red('hit', { files: 'docs/**' }),
      witness: red('seen', { files: 'test-*/*.{json,txt}' }),
    });
    await marked(0, [[5, 'seen']]);
    await wb.command('workbench.action.previousEditor');
    await marked(0, [
      [0, 'hit'],
      [4, 'seen'],
    ]);
    await wb.host(
      async ({ vscode }) =>
        void (await vscode.languages.setTextDocumentLanguage(vscode.window.activeTextEditor.document, 'ini')),
    );
    await marked(0, [[4, 'seen']]);
  });

  it('make buttons that carry their captures', async () => {
    wb.write('other file.txt', 'one\ntwo');
    await rules({ place: { pattern: '<(.+):(\\d+)>', button: { file: '$1', line: '$2' } } });
    await wb.open('a.txt', 'see <other file.txt:2>');
    await looks('other', { textDecorationLine: 'underline' });
    await wb.page.locator('.view-line .detected-link').first().waitFor();
    await wb.editor().hover('other');
    await wb.keyboard.down('Control');
    await wb.editor().click('other');
    await wb.keyboard.up('Control');
    await wb.editor().shows(['one', 'two']);
    await cursorsAt([1, 0]);
  });

  it('stop a runaway pattern and name it, while the others draw', async () => {
    await rules({ runaway: red('^(\\w+ ?)+;'), good: red('ok') });
    await wb.open('a.txt', `ok\n${'k'.repeat(45)}`);
    await marked(0, [[0, 'ok']]);
    await told(/emacsDisplay\.rules\.runaway: Stopped in a\.txt\. The pattern takes too long/);
    await wb.keyboard.type('ok ');
    await marked(0, [
      [0, 'ok'],
      [3, 'ok'],
    ]);
    assert.equal((await costOf('runaway')).calls, 1);
  });

  it('tell once of each invalid entry, while the rest works', async () => {
    const entries = {
      open: red('('),
      unknown: { pattern: 'a', face: 'warnig' },
      colour: { pattern: 'a', face: { foreground: '[x](command:noop)' } },
      good: red('ok'),
    };
    const messages = [
      /rules\.open\.pattern: .*Unterminated group/,
      /rules\.unknown: .*"warnig".*"warning"/,
      /rules\.colour\.face\.foreground: .*command:noop.* is not a colour/,
    ];
    await rules(entries);
    await wb.open('a.txt', 'a ok');
    await marked(0, [[2, 'ok']]);
    await told(...messages);

    await wb.command('notifications.clearAll');
    await rules({ ...entries, late: { pattern: 'b', face: 'missing' } });
    await wb.open('b.py', 'a ok');
    await marked(0, [[2, 'ok']]);
    await told(/rules\.late: /);
  });

  it('do bounded work on a minified file, which ends when it closes', async () => {
    await rules({ minified: red('\\d') });
    await wb.open('min.txt', 'a=1;'.repeat(500_000));
    await looks('1', { foreground: RED });
    const count = await wb.host(({ vscode, api, state }) => {
      state.buffer = (state.client = api.createClient('test')).bufferOf(vscode.window.activeTextEditor.document);
      return state.buffer.overlaysIn(0, state.buffer.length).length;
    });
    assert.ok(count < 25_000, `${count} overlays`);
    await wb.command('workbench.action.closeActiveEditor');
    await until(() => wb.host(({ state }) => !state.buffer.isLive));
    assert.ok((await costOf('minified')).calls < 25);
  });
});
