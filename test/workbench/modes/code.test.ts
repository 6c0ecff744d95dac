import assert from 'node:assert/strict';
import { looks, select } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';
import { openView } from '../terminals/view/view';
import { hasGutterIcons, reads, turnOn } from './support';

const PLAIN = '#1f1f1f';

const ORDERS = [
  'import math',
  '',
  'def ship(orders, limit):',
  '    # TODO: retry when count != 0, see #482',
  '    heavy = filter(lambda order: order.weight >= limit, orders)',
  '    print("TODO: lambda >= limit")',
  '    return [order for order in heavy if order.state != "sent"]',
];

describe('modes for code', () => {
  it('highlight TODO in comments and name invisible characters, with no setting', async () => {
    await wb.open('orders.py', [...ORDERS, 'admin\u200b = x\u00ady\u3164 + x\ufe0f # ❤️'].join('\n'));
    await looks('TODO', { foreground: '#e9c35a', fontWeight: '700' }, { row: 3 });
    await looks('TODO', { fontWeight: '400' }, { row: 5 });
    await eventually(async () =>
      assert.match((await wb.lines())[7], /^admin.?ZWSP.? = x.?SHY.?y.?HF.? \+ x.?VS16.? # ❤️$/u),
    );
    await wb.screenshot('glyphless');
    assert.deepEqual((await wb.lines()).slice(0, 7), ORDERS);
  });

  it('prettify code but not its strings and comments, until the cursor comes', async () => {
    await wb.settings({ '[python]': { 'emacsDisplay.modes': { prettifySymbols: true } } });
    await wb.open('orders.py', ORDERS.join('\n'));
    const pretty = ORDERS.with(4, '    heavy = filter(λ order: order.weight ≥ limit, orders)').with(
      6,
      ORDERS[6].replace('!=', '≠'),
    );
    await wb.editor().shows(pretty);
    await select([4, ORDERS[4].indexOf('lambda')]);
    await wb.editor().shows(pretty.with(4, ORDERS[4].replace('>=', '≥')));
    await wb.command('emacsDisplay.prettifySymbolsMode');
    await wb.editor().shows(ORDERS);
  });

  it('mark whitespace where it is, without moving the text', async () => {
    await wb.open('Makefile', 'all: app  \n\tcc -o app  main.c\n');
    const before = (await eventually(() => wb.editor().find('main.c'))).box.x;
    await wb.command('emacsDisplay.whitespaceMode');
    await reads(['all: app··', '→ cc -o app··main.c', '']);
    await looks('·', { background: '#f0524f55' }, { row: 0 });
    assert.ok(Math.abs((await wb.editor().find('main.c')).box.x - before) < 1.5);

    await select([1, '\tcc -o app  main.c'.length]);
    await wb.keyboard.type(' -g ');
    await reads(['all: app··', '→ cc -o app··main.c -g·', '']);
    await looks('·', { background: PLAIN }, { row: 1, nth: 2 });
    await wb.keyboard.press('ArrowDown');
    await looks('·', { background: '#f0524f55' }, { row: 1, nth: 2 });
  });

  it("link a bug reference to the repository's issues", async () => {
    wb.write('.git/config', '[remote "origin"]\n\turl = git@example.com:team/shop.git\n');
    await turnOn({ 'bug-reference': true });
    await wb.open('src/orders.py', ORDERS.join('\n'));
    await looks('#482', { textDecorationLine: 'underline' });
    // VS Code drops a hover that is on its way when the line is redrawn, as it is once the link is registered.
    await eventually(async () => {
      await wb.mouse.move(0, 0);
      await wb.editor().hover('#482');
      await wb.page
        .locator('.monaco-hover', { hasText: 'https://example.com/team/shop/issues/482' })
        .waitFor({ timeout: 2000 });
    });
  });

  it('show diagnostics, which move with their lines and go when they are solved', async () => {
    await turnOn({ diagnostics: true });
    await wb.open('orders.py', ORDERS.join('\n'));
    await wb.host(({ vscode, state }) => {
      const at = (line, message, severity) =>
        new vscode.Diagnostic(new vscode.Range(line, 0, line, 3), message, severity);
      const problems = (state.problems = vscode.languages.createDiagnosticCollection());
      problems.set(vscode.window.activeTextEditor.document.uri, [
        at(0, '"math" is unused', 1),
        at(2, 'No docstring', 2),
        at(2, 'Bad <name>\nmore', 0),
        at(6, 'A hint', 3),
      ]);
    });
    const shown = ORDERS.with(0, `${ORDERS[0]} "math" is unused`).with(2, `${ORDERS[2]} Bad <name> (+1)`);
    await reads(shown);
    await looks('Bad <name>', { foreground: '#ff7b72' });
    await hasGutterIcons(2);

    await wb.keyboard.press('Enter');
    await reads(['', ...shown]);
    await wb.host(({ state }) => (state.problems as { clear(): void }).clear());
    await reads(['', ...ORDERS]);
    await hasGutterIcons(0);
  });

  it('name a misspelt mode', async () => {
    await turnOn({ whitspace: true });
    await eventually(async () =>
      assert.match((await wb.notifications()).join('\n'), /modes\.whitspace.*Did you mean "whitespace"/),
    );
  });
});

describe('hi-lock', () => {
  const LOG = [
    '09:14 INFO  cart 17 opened',
    '09:15 ERROR payment   timed out',
    '09:16 WARN  cart 170 retried',
    '09:17 INFO  cart 17 closed',
  ].join('\n');
  const [YELLOW, PINK, GREEN, BLUE] = ['#ffd63355', '#ff7ab855', '#5fd96b55', '#5cadff55'];

  it('highlights a symbol, a regexp, a phrase and lines, and takes them away', async () => {
    await wb.open('shop.txt', LOG);
    await select([0, LOG.indexOf('17')]);
    await wb.command('emacsDisplay.highlightSymbolAtPoint');
    await looks('17', { background: YELLOW }, { row: 0 });
    await looks('170', { background: PLAIN });

    const asked = wb.command('emacsDisplay.highlightRegexp');
    const input = wb.page.locator('.quick-input-box input');
    await input.fill('(open');
    await wb.page.locator('.quick-input-message', { hasText: /group/i }).waitFor();
    await input.fill('(open|clos)ed');
    await wb.page.locator('.quick-input-message', { hasText: 'Regular expression to highlight' }).waitFor();
    await wb.keyboard.press('Enter');
    await asked;
    await looks('closed', { background: PINK });

    await wb.command('emacsDisplay.highlightPhrase', 'payment timed');
    await wb.command('emacsDisplay.highlightLinesMatchingRegexp', 'warn');
    await looks('timed', { background: GREEN });
    await looks('retried', { background: BLUE });

    const removing = wb.command('emacsDisplay.unhighlightRegexp');
    await wb.page.locator('.quick-input-list .monaco-list-row', { hasText: 'payment timed' }).click();
    await removing;
    await looks('timed', { background: PLAIN });
    await looks('closed', { background: PINK });
    await wb.command('emacsDisplay.unhighlightRegexp', true);
    await looks('closed', { background: PLAIN });
  });

  it('highlights a symbol as its language has it, and takes Emacs regexps', async () => {
    await wb.open('a.clj', '(def max-size 1)\n(max 2 max-size)');
    await select([0, 6]);
    await wb.command('emacsDisplay.highlightSymbolAtPoint');
    await looks('size', { background: YELLOW }, { row: 1 });
    await looks('max', { background: PLAIN }, { row: 1 });

    const asked = wb.command('emacsDisplay.highlightRegexp');
    await wb.page.locator('.quick-input-box input').fill('\\_<max\\_>');
    await wb.page.locator('.quick-input-message', { hasText: 'set "syntax" to "emacs"' }).waitFor();
    await wb.keyboard.press('Escape');
    await asked;
    await wb.settings({ 'emacsDisplay.modes': { 'hi-lock': { syntax: 'emacs' } } });
    await wb.command('emacsDisplay.highlightRegexp', '\\_<max\\_>');
    await looks('max', { background: PINK }, { row: 1 });
    await looks('max', { background: YELLOW }, { row: 0 });
  });
});

describe('debug-arrow', () => {
  const [ARROW, FRINGE_WIDTH] = ['#ffcc00', 8];

  /** A debugger whose program stops on the third line, and on the next with each step. */
  const startDebugging = (file: string) =>
    wb.host(({ vscode, subscriptions }, path) => {
      const sent = new vscode.EventEmitter();
      let [seq, line] = [0, 3];
      const send = (message) => sent.fire({ seq: ++seq, ...message });
      const stop = () => send({ type: 'event', event: 'stopped', body: { reason: 'step', threadId: 1 } });
      const handleMessage = ({ seq: request_seq, command }) => {
        if (command === 'next') line++;
        const bodies = {
          initialize: { supportsConfigurationDoneRequest: true },
          threads: { threads: [{ id: 1, name: 'main' }] },
          stackTrace: { stackFrames: [{ id: 1, name: 'ship', line, column: 1, source: { path } }], totalFrames: 1 },
          scopes: { scopes: [] },
        };
        send({ type: 'response', request_seq, command, success: true, body: bodies[command] });
        if (command === 'initialize') send({ type: 'event', event: 'initialized' });
        if (command === 'configurationDone' || command === 'next') stop();
      };
      const adapter = { onDidSendMessage: sent.event, handleMessage, dispose() {} };
      const factory = { createDebugAdapterDescriptor: () => new vscode.DebugAdapterInlineImplementation(adapter) };
      subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory('companion', factory), {
        dispose: () => vscode.debug.stopDebugging(),
      });
      return vscode.debug.startDebugging(undefined, { type: 'companion', request: 'launch', name: 'orders' });
    }, file);

  it('follows a debug session in Emacs View, and goes with it', async () => {
    await wb.settings({
      'emacsDisplay.modes': { 'debug-arrow': true },
      'debug.openDebug': 'neverOpen',
      'debug.internalConsoleOptions': 'neverOpen',
      'debug.focusEditorOnBreak': false,
      'workbench.editorAssociations': { '*.py': 'emacsDisplay.view' },
    });
    const view = await openView('orders.py', ORDERS.join('\n'));
    const hasArrow = async (text: string) => {
      const [{ x }, { y, height }] = [await view.box('.left-fringe'), await view.find(text)];
      return (await wb.pixels({ x, y, width: FRINGE_WIDTH, height })).palette().includes(ARROW);
    };
    await startDebugging(view.file);
    await until(() => hasArrow('ship'));
    await wb.command('workbench.action.debug.stepOver');
    await until(() => hasArrow('retry'));
    assert.equal(await hasArrow('ship'), false);
    await wb.host(({ vscode }) => vscode.debug.stopDebugging());
    await until(async () => !(await hasArrow('retry')));
  });
});
