import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { loadWASM } from 'vscode-textmate/wasm';
import { TokenTheme } from '../../../../src/engine/syntax/token-theme';
import { customTokenColors, tokenColorsIn } from '../../../../src/host/grammars/theme-file';
import { propertyRuns } from '../../../seeded';

const NAMES = ['a', 'a.x', 'a.x.y', 'bb', 'bb.x', 'ccccc'];
const DEFAULT_COLOR = '#000000';

/** The colour and font style that VS Code's tokenizer gives to a character with these scopes. */
async function judge(library, rules, scopes) {
  const grammar = { scopeName: 'root', patterns: [{ match: 'x', name: scopes.join(' ') }] };
  const theme = { settings: [{ settings: { foreground: DEFAULT_COLOR } }, ...rules] };
  const registry = new library.Registry({ theme, loadGrammar: () => Promise.resolve(grammar) });
  const [, bits] = (await registry.loadGrammar('root')).tokenizeLine2('x', library.INITIAL).tokens;
  const foreground = registry.getColorMap()[(bits >>> 15) & 511].toLowerCase();
  registry.dispose();
  return { foreground, isItalic: Boolean(bits & (1 << 11)), isBold: Boolean(bits & (2 << 11)) };
}

const fileIn = (files, path) => ({
  path,
  read: () => Promise.resolve(files[path]),
  beside: (other) => fileIn(files, other),
});

describe("a theme's token colours", () => {
  it("are those that VS Code's tokenizer chooses", async () => {
    const library = await loadWASM(readFileSync(require.resolve('vscode-textmate/release/wasm/vscode-textmate.wasm')));
    const name = fc.constantFrom(...NAMES);
    const selector = fc.oneof(
      name,
      fc.array(name, { minLength: 2, maxLength: 3 }).map((names) => names.join(' ')),
      fc.tuple(name, name).map((names) => names.join(' > ')),
    );
    const settings = fc.record(
      {
        foreground: fc.integer({ min: 100, max: 999 }).map((digits) => `#aaa${digits}`),
        fontStyle: fc.constantFrom('', 'bold', 'italic', 'bold italic'),
      },
      { requiredKeys: [] },
    );
    const theme = fc.array(fc.record({ scope: selector, settings }), { maxLength: 12, size: 'max' });
    await fc.assert(
      fc.asyncProperty(theme, fc.array(name, { minLength: 1, maxLength: 4 }), async (rules, scopes) => {
        const { foreground = DEFAULT_COLOR, slant, weight } = new TokenTheme(rules).faceOf(['root', ...scopes]) ?? {};
        assert.deepEqual(
          { foreground, isItalic: slant === 'italic', isBold: weight === 'bold' },
          await judge(library, rules, scopes),
        );
      }),
      propertyRuns(1, 300),
    );
  });

  it('come from included files and property lists, under the customizations for the theme', async () => {
    const entry = (key, value) => `<key>${key}</key>${value}`;
    const rule = entry('scope', '<string>comment, string</string>');
    const style = entry('settings', `<dict>${entry('foreground', '<string>#111111</string>')}</dict>`);
    const files = {
      'theme.json': `// A comment\n{ "include": "base.json", "tokenColors": [null, { "scope": 3 },
        { "scope": ["string"], "settings": { "foreground": "red;}", "fontStyle": "italic" } },], }`,
      'base.json': '{ "tokenColors": "old.tmTheme" }',
      'old.tmTheme': `<?xml version="1.0"?><plist><dict>${entry('settings', `<array><dict>${rule}${style}</dict></array>`)}</dict></plist>`,
    };
    const custom = {
      numbers: '#222222',
      types: '#333333',
      '[Other][*Dark*]': { textMateRules: [{ scope: 'constant.numeric', settings: { foreground: '#444444' } }] },
      '[Dark]': { types: '#555555' },
    };
    const theme = new TokenTheme([
      ...(await tokenColorsIn(fileIn(files, 'theme.json'))),
      ...customTokenColors(custom, 'My Dark One'),
    ]);
    assert.deepEqual(
      ['comment', 'string', 'constant.numeric', 'support.type', 'keyword'].map((scope) => theme.faceOf([scope])),
      [
        { foreground: '#111111' },
        { foreground: '#111111', slant: 'italic' },
        { foreground: '#444444' },
        { foreground: '#333333' },
        undefined,
      ],
    );
  });

  it('name the file that is broken or includes itself', async () => {
    const files = { 'a.json': '{ "include": "a.json" }', 'b.json': '{ "tokenColors": [' };
    await assert.rejects(tokenColorsIn(fileIn(files, 'a.json')), /a\.json includes itself/);
    await assert.rejects(tokenColorsIn(fileIn(files, 'b.json')), /b\.json is not valid JSON/);
  });
});
