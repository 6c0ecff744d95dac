import assert from 'node:assert/strict';
import { stage } from './support';

describe('warnings', () => {
  it('are logged under their level and type, with a face on the label', () => {
    const { client, notified, warnings } = stage();
    for (const level of ['debug', 'warning', 'error', 'emergency'])
      client.displayWarning(['lint', 'style'], level, level);
    client.warn('mine');
    assert.deepEqual(warnings(), [
      'Warning (lint): warning',
      'Error (lint): error',
      'Emergency (lint): emergency',
      'Warning (test): mine',
    ]);
    assert.deepEqual(notified, ['warning', 'error', 'emergency', 'mine']);
    const log = client.warningsBuffer();
    assert.deepEqual(
      [0, 14, 15, 24].map((position) => log.getTextProperty(position, 'face')),
      ['warning', 'warning', undefined, 'error'],
    );
  });

  it('obey the minimum levels for as long as those are set', () => {
    const { client, notified, warnings } = stage();
    const options = client.setWarningOptions({ warningMinimumLevel: 'error', warningMinimumLogLevel: 'debug' });
    for (const level of ['debug', 'warning', 'error']) client.displayWarning('t', level, level);
    options.dispose();
    client.displayWarning('t', 'after');
    assert.deepEqual([warnings().length, notified], [4, ['error', 'after']]);
  });

  it('are suppressed by their type or a wider one, from all lists', () => {
    const { client, other, notified, warnings } = stage();
    client.setWarningOptions({ warningSuppressTypes: [['a', 'b']], warningSuppressLogTypes: ['c'] });
    other.setWarningOptions({ warningSuppressTypes: ['d'] });
    for (const type of ['a', 'ab', 'abc', 'ac', 'c', 'cd', 'd']) client.displayWarning([...type], type);
    assert.deepEqual(notified, ['a', 'ac']);
    assert.deepEqual(
      warnings().map((line) => line.split(' ').at(-1)),
      ['a', 'ab', 'abc', 'ac', 'd'],
    );
  });

  it('can wait until the work is over, with repeats merged', () => {
    const { client, clock, notified } = stage();
    for (const message of ['a', 'a', 'b', 'a']) client.delayWarning('t', message);
    assert.deepEqual(notified, []);
    clock.turn();
    assert.deepEqual(notified, ['a [2 times]', 'b', 'a']);
  });

  it("tell of the display's problems, the quiet ones in the log alone", () => {
    const { client, engine, notified, warnings } = stage();
    client.onDidChangeMessage(() => assert.fail('broken'));
    client.message('x');
    engine.report({ message: 'minor', quiet: true });
    const failure = 'Its onDidChangeMessage listener failed and is switched off: broken';
    assert.deepEqual(
      [notified, warnings()],
      [[failure], [`Warning (test): ${failure}`, 'Warning (emacs-display): minor']],
    );
  });

  it('survive a client that fails on hearing of a change of their log', () => {
    const { client, clock, warnings } = stage();
    const log = client.warningsBuffer();
    log.onDidChangeText(() => assert.fail('broken'));
    client.warn('first');
    clock.turn();
    assert.deepEqual(warnings(), [
      'Warning (test): first',
      'Warning (test): Its onDidChangeText listener failed and is switched off: broken',
    ]);
  });

  it('survive a modification hook that fails while their log changes', () => {
    const { client, clock, warnings } = stage();
    client.warn('first');
    const log = client.warningsBuffer();
    log.makeOverlay(0, log.length, { insertBehindHooks: [() => assert.fail('broken')] });
    client.warn('second');
    clock.turn();
    assert.deepEqual(
      warnings().map((line) => line.split(' ').at(-1)),
      ['first', 'second', 'broken'],
    );
  });

  it('keep one that is reported as the buffer of their log is made', () => {
    const { client, warnings } = stage();
    client.observeBuffers(({ name }) => assert.notEqual(name, '*Warnings*', 'broken'));
    assert.match(warnings().join(), /^Warning \(test\): Its buffer observer failed.*broken$/);
  });
});
