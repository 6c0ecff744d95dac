import assert from 'node:assert/strict';
import { stage } from './support';

describe('help buffers', () => {
  it('are emptied and used again, each client having its own', async () => {
    const { client, other } = stage();
    const first = await client.withHelpWindow('*Help*', (buffer) => {
      buffer.insert(0, { text: 'old', face: 'bold' });
      buffer.makeOverlay(0, 3, { afterString: '!' });
    });
    const window = first.openTextWindow({ width: 10, height: 1 });
    assert.deepEqual(window.lines(), ['old!']);
    assert.equal(await client.withHelpWindow('*Help*', 'new'), first);
    await other.withHelpWindow('*Help*', 'theirs');
    assert.deepEqual([window.lines(), window.point, first.getTextProperty(0, 'face')], [['new'], 0, undefined]);
  });

  it('keep their text when the new text is bad, and come back after being disposed', async () => {
    const { client } = stage();
    const first = await client.withHelpWindow('*Help*', 'old');
    assert.throws(() => client.withHelpWindow('*Help*', 42), TypeError);
    assert.equal(first.getText(), 'old');
    first.dispose();
    assert.equal((await client.withHelpWindow('*Help*', 'new')).getText(), 'new');
  });

  it('take a message that the echo area has no room for', async () => {
    const { client, echoes } = stage();
    await client.displayMessageOrBuffer('short\n');
    await client.displayMessageOrBuffer('two\nlines');
    assert.deepEqual(
      [
        echoes,
        client
          .bufferList()
          .find(({ name }) => name === '*Message*')
          .getText(),
      ],
      [['short'], 'two\nlines'],
    );
  });
});

describe('momentaryStringDisplay', () => {
  const inputs = {
    'a move': ({ window }) => window.forwardChar(),
    'an edit': ({ buffer }) => buffer.replace(0, 1, 'a'),
    'a dismissal': ({ engine }) => engine.messages.dismiss(),
    'its disposal': ({ shown }) => shown.dispose(),
  };
  for (const [name, act] of Object.entries(inputs)) {
    it(`lasts until ${name}`, async () => {
      const { client, buffer, engine } = stage('ab');
      const window = buffer.openTextWindow({ width: 10, height: 1 });
      const shown = buffer.momentaryStringDisplay('<>', 1, { message: 'Look' });
      window.gotoChar(0);
      assert.deepEqual([window.lines(), client.currentMessage(), buffer.getText()], [['a<>b'], 'Look', 'ab']);
      act({ window, buffer, engine, shown });
      await shown.ended;
      assert.deepEqual([window.lines(), client.currentMessage()], [['ab'], undefined]);
    });
  }

  it('ends when its buffer closes', async () => {
    const { client, buffer } = stage('ab');
    const { ended } = buffer.momentaryStringDisplay('<>', 1);
    buffer.dispose();
    await ended;
    assert.equal(client.currentMessage(), undefined);
  });
});
