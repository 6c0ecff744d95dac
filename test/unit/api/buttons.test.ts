import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { stage } from '../engine/stage';

describe('buttons', () => {
  it('take their properties from their type and its supertypes', () => {
    const { client, buffer } = stage('one two');
    client.defineButtonType('base', { helpEcho: 'help', face: 'bold' });
    client.defineButtonType('derived', { supertype: 'base', face: 'italic' });
    const button = buffer.makeButton(0, 3, { type: 'derived' });
    assert.deepEqual(
      [button.label, button.type, button.get('helpEcho'), button.get('face'), button.get('pointer')],
      ['one', 'derived', 'help', 'italic', 'hand'],
    );
    assert.deepEqual(
      ['derived', 'base', 'button'].map((type) => button.hasType(type)),
      [true, true, true],
    );
    assert.equal(client.isButtonSubtype('base', 'derived'), false);
    client.buttonTypePut('derived', 'helpEcho', 'changed');
    assert.deepEqual([button.get('helpEcho'), client.buttonTypeGet('base', 'helpEcho')], ['changed', 'help']);
    button.put('type', 'base');
    assert.deepEqual([button.type, button.get('face')], ['base', 'bold']);
    assert.throws(() => buffer.makeButton(0, 1, { type: 'nope' }), /no button type named "nope"/);
  });

  it('run their action, or their mouse action, with their data', () => {
    const { buffer, window } = stage('one two');
    const calls = [];
    const log =
      (name) =>
      ({ button, data, window: where }) =>
        calls.push([name, button.label, data, where === window]);
    const button = buffer.makeTextButton(4, 7, { action: log('key'), mouseAction: log('mouse'), buttonData: 7 });
    assert.deepEqual([window.pushButton(), window.pushButton(5)], [false, true]);
    button.activate({ useMouseAction: true });
    assert.deepEqual(calls, [
      ['key', 'two', 7, true],
      ['mouse', 'two', 7, false],
    ]);
  });

  it('stay apart side by side, and do not grow with typed text', () => {
    const { client, buffer } = stage();
    buffer.insert(0, [client.buttonize('ab', () => {}), client.buttonize('cd', () => {})]);
    buffer.insertTextButton(4, 'ef');
    buffer.insertButton(6, 'gh');
    for (const at of [8, 6, 0]) buffer.insert(at, '-');
    assert.deepEqual(
      [...buffer.getText()].map((_, at) => buffer.buttonAt(at)?.label ?? '-').join(' '),
      '- ab ab cd cd ef ef - gh gh -',
    );
  });

  it('end a search that has gone round at the first that it met, even if all are skipped', () => {
    const { buffer, window } = stage('a b c');
    for (const at of [0, 2]) buffer.makeButton(at, at + 1, { skip: true });
    assert.equal(window.backwardButton(1, { wrap: true }).label, 'b');
    buffer.makeButton(4, 5);
    assert.equal(window.backwardButton(2, { wrap: true }).label, 'a');
  });

  it('hand links to the host, and report one that fails', async () => {
    const followed = [];
    const display = createHeadlessDisplay({
      followLink: async (link) => {
        if (followed.push(link) > 1) throw new Error('no way');
      },
    });
    const problem = new Promise((resolve) => display.onProblem(resolve));
    const button = display
      .createClient('test')
      .createBuffer('x')
      .makeButton(0, 1, { action: { file: 'a.txt', line: 2 } });
    button.activate();
    button.activate();
    assert.deepEqual(
      [followed[0], await problem],
      [
        { file: 'a.txt', line: 2 },
        { clientName: 'test', message: 'no way' },
      ],
    );
  });

  it('refuse a key that cannot be bound', () => {
    assert.throws(() => stage('x').buffer.makeOverlay(0, 1, { keymap: { f13: () => {} } }), /f13/);
  });
});
