import assert from 'node:assert/strict';
import fc from 'fast-check';
import { statusText, withoutLinks } from '../../../../src/host/messages/plain-text';
import { stage } from './support';

describe('the echo area', () => {
  it('shows the latest message until its time is up', () => {
    const { client, clock, echoes } = stage();
    client.message('one');
    clock.advance(4000);
    client.message([{ text: 't', face: 'bold' }, 'wo']);
    clock.advance(4999);
    assert.equal(client.currentMessage(), 'two');
    clock.advance(1);
    assert.deepEqual(echoes, ['one', 'two', undefined]);
  });

  it('keeps a message with no timeout until it is cleared', () => {
    const { client, clock, messages } = stage();
    client.message('stays', { timeout: 0 });
    clock.advance(1e9);
    assert.equal(client.currentMessage(), 'stays');
    client.message(null);
    assert.deepEqual([client.currentMessage(), messages()], [undefined, ['stays']]);
  });

  it('can leave out the log or the echo', () => {
    const { client, echoes, messages } = stage();
    client.message('echoed', { log: false });
    client.message('logged', { echo: false });
    assert.deepEqual([echoes, messages()], [['echoed'], ['logged']]);
  });

  it('restores what was there after a temporary message, however the work ends', async () => {
    const { client, echoes } = stage();
    client.message('before');
    assert.equal(
      client.withTempMessage('returns', () => 7),
      7,
    );
    assert.throws(() => client.withTempMessage('throws', () => assert.fail('no')), /no/);
    await assert.rejects(
      client.withTempMessage('rejects', () => Promise.reject(new Error('no'))),
      /no/,
    );
    assert.deepEqual(echoes, ['before', 'returns', 'before', 'throws', 'before', 'rejects', 'before']);
  });

  it('lets temporary messages end in any order', async () => {
    const { client, echoes } = stage();
    const ends = [];
    const works = ['a', 'b'].map((text) =>
      client.withTempMessage(text, () => new Promise((resolve) => ends.push(resolve))),
    );
    ends[0]();
    await works[0];
    assert.equal(client.currentMessage(), 'b');
    ends[1]();
    await works[1];
    assert.deepEqual(echoes, ['a', 'b', undefined]);
  });

  it('shows a delayed message only for slow work', async () => {
    const { client, clock, echoes, messages } = stage();
    const work = (text, time) =>
      client.withDelayedMessage(100, text, () => Promise.resolve().then(() => clock.advance(time)));
    await work('quick', 99);
    await work('slow', 100);
    assert.deepEqual([echoes, messages()], [['slow', undefined], ['slow']]);
  });

  it('stands in for boxes and tooltips where there is no workbench', () => {
    const { client, other, clock, echoes } = stage();
    const first = client.tooltipShow('first');
    client.tooltipShow('second');
    first.dispose();
    assert.deepEqual([other.tooltipHide(), client.currentMessage()], [false, 'second']);
    clock.advance(10_000);
    assert.equal(client.tooltipHide(), false);
    client.messageBox('box');
    assert.deepEqual(echoes.filter(Boolean), ['first', 'second', 'box']);
  });

  it('loses all that a disposed client showed, and only that', () => {
    const { client, other, buffer, clock, notified } = stage('text');
    other.message('theirs', { timeout: 0 });
    client.makeProgressReporter('Working');
    client.tooltipShow('tip');
    buffer.momentaryStringDisplay('!', 0);
    client.delayWarning('late', 'never');
    for (const delay of [0, 50]) client.withDelayedMessage(delay, 'held', () => new Promise(() => undefined));
    clock.advance(0);
    client.dispose();
    clock.settle();
    assert.deepEqual([other.currentMessage(), notified], ['theirs', []]);
    other.dispose();
    assert.equal(other.currentMessage(), undefined);
    for (const method of ['message', 'messageBox', 'warn', 'tooltipShow', 'makeProgressReporter', 'ding'])
      assert.throws(() => client[method]('x'), /is disposed/);
  });

  it('names what is wrong with an argument, and shows nothing', () => {
    const { client, buffer, echoes } = stage();
    const cases = [
      [() => client.message(42), /message: Expected/],
      [() => client.message('x', { timeout: -1 }), /timeout: Expected a number from 0/],
      [() => client.withTempMessage('x'), /body: Expected a function/],
      [() => client.withDelayedMessage(NaN, 'x', () => 1), /timeout/],
      [() => client.displayWarning([], 'x'), /type: A type needs a name/],
      [() => client.displayWarning('t', 'x', 'fatal'), /level: .*"fatal"/],
      [() => client.makeProgressReporter('x', { min: 5, max: 1 }), /max: Expected at least 5/],
      [() => client.withHelpWindow('', 'x'), /name: The name is empty/],
      [() => client.displayBuffer({}), /Expected a buffer/],
      [() => buffer.momentaryStringDisplay('x', 1), /Offset 1 is outside/],
    ];
    for (const [call, message] of cases) assert.throws(call, message);
    assert.deepEqual(echoes, []);
  });
});

describe('the *Messages* log', () => {
  it('merges as Emacs does', () => {
    const { client, messages } = stage();
    for (const text of 'a a a Load... Load...done Load...done Load...x b... b...1 b...12 c...c...1 c...d x xy p...long p...'.split(
      ' ',
    ))
      client.message(text);
    // What Emacs 28.2 logs for the same messages.
    assert.deepEqual(messages(), ['a [3 times]', 'Load...x', 'b...12', 'c...d', 'x', 'xy', 'p...long', 'p...']);
  });

  it('keeps the last 1,000, and cuts a huge one between characters', () => {
    const { client, messages } = stage();
    for (let count = 0; count < 1500; count++) client.message(`${count}`);
    client.message('😀'.repeat(100_000));
    assert.deepEqual([messages().length, messages()[0], messages().at(-1)], [1000, '501', `${'😀'.repeat(4999)}…`]);
  });

  it('has the same text whether its buffer is made first or last', () => {
    const step = fc.oneof(fc.constantFrom('a', 'b\nc', 'd...', 'd...done'), fc.nat(4));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
        const [early, late] = [stage(), stage()];
        early.messages();
        for (const { client, engine } of [early, late]) {
          for (const each of steps)
            if (typeof each === 'number') engine.messages.log.setLimit(each);
            else client.message(each);
        }
        assert.deepEqual(early.messages(), late.messages());
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe('progress reporters', () => {
  it('wait for the minimum change, as Emacs does', () => {
    const { client, echoes, messages } = stage();
    const reporter = client.makeProgressReporter('Work', { max: 200, minChange: 10, minTime: 0 });
    for (const value of [5, 19, 20, 30, 45, 59, 61, 70, 200]) reporter.update(value);
    reporter.done();
    reporter.forceUpdate(1);
    reporter.done();
    assert.deepEqual(echoes, ['Work...', 'Work...10%', 'Work...22%', 'Work...35%', 'Work...100%', 'Work...done']);
    assert.deepEqual(messages(), ['Work...done']);
  });

  it('wait for the minimum time, unless forced', () => {
    const { client, clock, echoes } = stage();
    const reporter = client.makeProgressReporter('Work: ', { min: 100, max: 200, current: 110 });
    for (const value of [120, 130, 140]) {
      clock.advance(100);
      reporter.update(value);
    }
    reporter.forceUpdate(999, { message: 'More', suffix: 'a.txt' });
    assert.deepEqual(echoes, ['Work: 10%', 'Work: 30%', 'More...100% a.txt']);
    assert.throws(() => reporter.update(NaN), /value: Expected a finite number/);
  });

  it('spin when there is no maximum, and uncover each other', () => {
    const { client, echoes } = stage();
    const outer = client.makeProgressReporter('Spin', { minTime: 0 });
    outer.update(undefined, 'x');
    client.makeProgressReporter('Empty', { max: 0 }).dispose();
    outer.dispose();
    assert.deepEqual(echoes, ['Spin... \\', 'Spin... | x', 'Empty...', 'Spin... | x', undefined]);
  });
});

describe("text for VS Code's surfaces", () => {
  const hostile = fc
    .array(fc.constantFrom('[', ']', '(', ')', '](', '$', '$(', '\\', 'a', 'command:x'), { maxLength: 12 })
    .map((parts) => parts.join(''));

  it('has no markup, and reads the same', () => {
    fc.assert(
      fc.property(hostile, (text) => {
        assert.ok(!withoutLinks(text).includes('](') && !statusText(text).includes('$('));
        for (const shown of [withoutLinks(text), statusText(text)]) assert.equal(shown.replaceAll('\u200b', ''), text);
      }),
      { seed: 1 },
    );
  });

  it('is one short line in the status bar', () => {
    assert.equal(statusText('a\r\n  b'), 'a b');
    assert.equal(statusText('x'.repeat(500)), `${'x'.repeat(119)}…`);
  });
});
