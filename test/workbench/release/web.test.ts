import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { looks } from '../terminals/editor/support';
import { eventually, startWorkbench } from '../harness';
import { shownView } from '../terminals/view/view';

const RED = '#ff0000';

describe('the browser build, in the web extension host', () => {
  let wb;

  before(async function () {
    this.timeout(0);
    // A grammar is seen only from its own host. With no server, as on vscode.dev, that is the web's for all.
    const kinds = { 'emacs-display.emacs-display': ['web'], 'vscode.python': ['web'] };
    wb = await startWorkbench({ lean: true, settings: { 'remote.extensionKind': kinds } });
    // The companion runs in Node's host, where it would get the API if the extension ran there.
    assert.equal(await wb.host(({ api }) => api === undefined), true);
  });
  beforeEach(() => wb.reset());
  after(() => wb?.stop());

  it('draws faces and rules, by the scopes of a grammar, while text is typed', async () => {
    await wb.settings({
      'emacsDisplay.faces': { urgent: { foreground: 'Red' } },
      'emacsDisplay.rules': {
        urgent: { pattern: 'NOW', scope: 'comment', face: 'urgent' },
        lambda: { pattern: '\\blambda\\b', scope: 'code', display: 'λ' },
      },
    });
    await wb.open('a.py', 'f = lambda: 1  # lambda NOW');
    const editor = wb.editor();
    await editor.shows(['f = λ: 1  # lambda NOW']);
    await looks('NOW', { foreground: RED }, { editor });
    await wb.keyboard.type('g = lambda: 2; ');
    await editor.shows(['g = λ: 2; f = λ: 1  # lambda NOW']);
    assert.deepEqual(await wb.notifications(), []);
  });

  it('stops a runaway pattern and names it, while the others draw', async () => {
    const face = { foreground: RED };
    await wb.settings({
      'emacsDisplay.rules': { runaway: { pattern: '^(\\w+ ?)+;', face }, good: { pattern: 'ok', face } },
    });
    await wb.open('a.txt', `ok\n${'k'.repeat(45)}`);
    await looks('ok', face, { editor: wb.editor() });
    await eventually(async () =>
      assert.match((await wb.notifications()).join('\n'), /emacsDisplay\.rules\.runaway: Stopped/),
    );
  });

  it('draws text and an image file in Emacs View, and takes typing there', async () => {
    const side = 40;
    wb.write(
      'red.png',
      encode({
        width: side,
        height: side,
        channels: 3,
        data: new Uint8Array(side * side * 3).map((_, index) => (index % 3 ? 0 : 255)),
      }),
    );
    await wb.settings({
      'emacsDisplay.rules': {
        joined: { pattern: '\\{\\n[^]*?\\}', display: '{…}', reveal: 'never' },
        picture: { pattern: 'PICTURE', display: { image: { file: 'red.png' } } },
      },
    });
    const file = await wb.open('a.txt', 'A{\n1\n}B\nPICTURE');
    await eventually(() => wb.command('emacsDisplay.openView'));
    const view = await shownView(file, wb);
    await view.shows(['A{…}B', '']);
    await eventually(async () => {
      const { x, y, height } = await view.box('.rows .row:nth-child(2) .text');
      assert.equal((await wb.pixels({ x, y, width: side, height })).at(side / 2, side / 2), RED);
    });

    await view.click('A');
    await wb.keyboard.type('typed ');
    await view.shows(['typed A{…}B', '']);
    await view.holds('typed A{\n1\n}B\nPICTURE');
    await wb.screenshot('web-emacs-view');
  });
});
