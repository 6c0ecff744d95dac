import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { SAMPLES } from './images/samples';

describe('icons', () => {
  let display, client;
  const shown = (name, options?) => client.iconElements(name, options).string;

  beforeEach(() => {
    display = createHeadlessDisplay({
      readImageFile: (file) => SAMPLES[file] ?? Promise.reject(new Error('not here')),
    });
    client = display.createClient('test');
    client.defineIcon('open', {
      inherit: 'button',
      image: 'png',
      emoji: '📂',
      symbol: ['▼', 'v'],
      text: { text: 'open', face: 'bold' },
      helpEcho: 'Close',
    });
  });
  afterEach(() => display.dispose());

  it('makes a string that shows the image and holds the text', () => {
    assert.deepEqual(client.iconString('open'), {
      text: 'open',
      display: { image: { file: 'png', ascent: 'center' } },
      face: 'icon',
      helpEcho: 'Close',
    });
    const buffer = client.createBuffer('a');
    buffer.makeOverlay(0, 0, { beforeString: client.iconString('open', { preference: ['symbol'] }) });
    assert.deepEqual(buffer.openTextWindow().lines(), ['▼a']);
  });

  it('follows the preference, until it is disposed', () => {
    const first = client.setIconPreference(['emoji', 'text']);
    const second = client.setIconPreference(['text']);
    assert.deepEqual(client.iconElements('open'), { type: 'text', string: 'open', face: 'bold', helpEcho: 'Close' });
    second.dispose();
    assert.equal(shown('open'), '📂');
    first.dispose();
    assert.deepEqual(client.iconPreference, ['image', 'emoji', 'symbol', 'text']);
    assert.throws(() => client.setIconPreference(['symbl']), /"symbol"/);
  });

  it('shows something readable when no preferred form is there', () => {
    client.defineIcon('dot', { emoji: '🔵', symbol: '●' });
    client.defineIcon('bare', {});
    assert.deepEqual([shown('dot', { preference: ['text'] }), shown('bare')], ['●', 'bare']);
    assert.throws(() => shown('nothing'), /no icon named "nothing"/);
  });

  it('inherits each field, from a parent that may come later', () => {
    client.defineIcon('child', { inherit: 'parent', image: [], helpEcho: undefined });
    client.defineIcon('parent', { inherit: 'open', emoji: '🧒', documentation: 'Mine' });
    assert.deepEqual(
      [client.iconString('child'), client.iconDocumentation('child')],
      [{ text: '🧒', face: 'icon', helpEcho: 'Close' }, 'Mine'],
    );
  });

  it('reports a cycle, and does not follow one that disposal uncovers', () => {
    client.defineIcon('a', { inherit: 'b', text: 'a' });
    assert.throws(() => client.defineIcon('b', { inherit: 'a' }), /"b" inherits from itself: b → a → b/);
    const cover = client.setIconSpec('a', { inherit: 'button' });
    client.defineIcon('b', { inherit: 'a' });
    cover.dispose();
    assert.equal(shown('b'), 'a');
  });

  it('lays a customization over a later definition, and over its children', () => {
    const user = display.createClient('user');
    user.setIconSpec('late', { symbol: '+' });
    client.defineIcon('late', { symbol: '-', helpEcho: 'Help' });
    client.defineIcon('child', { inherit: 'late' });
    assert.deepEqual(client.iconString('child'), { text: '+', helpEcho: 'Help' });
    user.dispose();
    assert.equal(shown('child'), '-');
  });

  it('moves on from images that fail to load, and says so', async () => {
    client.defineIcon('found', { image: ['gone', { file: 'xpm', ascent: 80 }] });
    client.defineIcon('lost', { image: { data: 'broken' }, symbol: '?' });
    const afterFailure = async (name) => {
      client.iconElements(name);
      await new Promise(client.onDidChangeIcons);
      return client.iconElements(name);
    };
    assert.deepEqual((await afterFailure('found')).image, { file: 'xpm', ascent: 80 });
    assert.equal((await afterFailure('lost')).string, '?');
  });

  it('goes with its client', () => {
    const other = display.createClient('other');
    assert.deepEqual(other.iconList(), ['button', 'open']);
    client.dispose();
    assert.equal(other.isIcon('open'), false);
  });
});
