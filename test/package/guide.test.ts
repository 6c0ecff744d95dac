import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createHeadlessDisplay } from '../../api';
import { root } from '../../scripts/paths';
import { codeBlocks } from '../doc-examples';

const GUIDE = 'docs/api.md';
const read = (file) => readFileSync(path.join(root, file), 'utf8').replaceAll('\r\n', '\n');

describe(GUIDE, () => {
  const blocks = codeBlocks(GUIDE);
  let display;
  let client;

  beforeEach(() => {
    display = createHeadlessDisplay();
    client = display.createClient('Guide');
  });
  afterEach(() => display.dispose());

  for (const { heading, code } of blocks.filter(({ language }) => language === 'js')) {
    it(`gives the values that it says under ${heading}`, async () => {
      const body = code.replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);');
      assert.notEqual(body, code);
      await new Function('assert', 'display', 'client', `return (async () => { ${body} })();`)(assert, display, client);
    });
  }

  // library.test.ts builds and tests that extension, and test/workbench/release runs it.
  it('quotes the example extension in its other blocks', () => {
    const files = ['src/extension.ts', 'src/timestamps.ts', 'test/timestamps.test.mjs'];
    assert.deepEqual(
      blocks.filter(({ language }) => language !== 'js').map(({ code }) => `${code}\n`),
      files.map((file) => read(`examples/timestamps/${file}`)),
    );
  });

  it('names only members that exist', () => {
    const buffer = client.createBuffer('text');
    const objects = {
      client,
      buffer,
      scratch: buffer,
      window: buffer.openTextWindow(),
      overlay: buffer.makeOverlay(0, 1),
      marker: buffer.makeMarker(0),
      fontification: buffer.addFontificationFunction(() => {}),
      ewoc: buffer.ewocCreate(String),
    };
    const mentions = [...read(GUIDE).matchAll(new RegExp(`\`(${Object.keys(objects).join('|')})\\.(\\w+)`, 'g'))];
    assert.notDeepEqual(mentions, []);
    for (const [mention, object, member] of mentions) assert.ok(member in objects[object], mention);
  });
});
