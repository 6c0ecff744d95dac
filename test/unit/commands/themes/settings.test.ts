import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { FaceRegistry } from '../../../../src/engine/faces/registry';
import { MAX_IMPORTED_FACES, planImport } from '../../../../src/commands/themes/import-plan';
import { removeIfEmpty, setMembers } from '../../../../src/host/settings/jsonc';
import { SavedState } from '../../../../src/commands/themes/saved-state';
import {
  applyColors,
  colorsOfEntries,
  colorsOfFaces,
  undoColors,
} from '../../../../src/commands/themes/workbench-colors';

const map = (object) => new Map(Object.entries(object));

describe('editing settings.json', () => {
  it('has nothing to remove from a file that was emptied', () => {
    for (const text of ['', '// none\n']) assert.equal(removeIfEmpty(text, 'a'), text);
  });

  const original =
    '// top\n{\n\t"faces": {\n\t\t// mine\n\t\t"a": 1 // beside a\n\t},\n\t"z": "http://x" /* end */\n}\n';

  it('adds a line, keeps each comment in its place, and takes the line away again', () => {
    const added = setMembers(original, ['faces'], map({ b: { c: 2 } }));
    assert.equal(added, original.replace('1 // beside a', '1, // beside a\n\t\t"b": { "c": 2 }'));
    assert.equal(setMembers(added, ['faces'], map({ b: undefined })), original);
  });

  it('makes a setting and removes it without a trace, with CRLF and trailing commas too', () => {
    for (const text of [original, original.replaceAll('\n', '\r\n'), '{\n  "a": 1,\n}']) {
      const added = setMembers(text, ['new'], map({ b: 1, c: 2 }));
      assert.deepEqual({ ...parse(added).new }, { b: 1, c: 2 });
      assert.equal(removeIfEmpty(setMembers(added, ['new'], map({ b: undefined, c: undefined })), 'new'), text);
    }
  });

  it('keeps an object that is on one line so', () => {
    assert.equal(setMembers('{\n"s": { "a": 1 }\n}', ['s'], map({ b: 2 })), '{\n"s": { "a": 1, "b": 2 }\n}');
  });

  it('fills a file that is empty or only a comment', () => {
    assert.equal(setMembers('', ['a'], map({ b: 1 })), '{\n    "a": {\n        "b": 1\n    }\n}\n');
    assert.match(setMembers('// mine', [], map({ b: 1 })), /^\/\/ mine\n\{/);
  });

  it('refuses a file with an error, naming the line', () =>
    assert.throws(() => setMembers('{\n"a": 1\n"b": 2}', [], map({ c: 1 })), /error on line 3: CommaExpected/));

  it('gives the right values and keeps every comment, however the file is laid out', () => {
    const gap = fc.constantFrom('', ' ', '\n', '\r\n  ', ' // C, "x"\n', '/* C, */');
    const name = fc.constantFrom('a', 'b', 'c', 'd');
    const members = fc.uniqueArray(fc.tuple(name, gap, gap), { selector: ([key]) => key });
    fc.assert(
      fc.property(
        members,
        fc.boolean(),
        gap,
        fc.dictionary(name, fc.constantFrom(undefined, 2, '"//\\')),
        (old, hasComma, end, changes) => {
          const text = `{"s": {${old.map(([key, before, after]) => `${before}"${key}": 1${after}`).join(',')}${hasComma && old.length > 0 ? ',' : ''}${end}}}`;
          const [result, errors] = [setMembers(text, ['s'], map(changes)), []];
          assert.deepEqual(
            { ...parse(result, errors, { allowTrailingComma: true }).s },
            JSON.parse(JSON.stringify({ ...parse(text).s, ...changes })),
          );
          assert.deepEqual([errors, result.split(' C, ').length], [[], text.split(' C, ').length]);
        },
      ),
      { seed: 6, numRuns: 2000 },
    );
  });
});

describe('planning an import', () => {
  const red = { foreground: 'red' };
  const blue = { foreground: 'blue' };
  const file = (theme, faces) => ({ theme, faces: map(faces), skipped: [] });
  const after = (situation, source) => {
    const { added, removed, imported, skipped } = planImport(source, {
      imported: [],
      defined: ['link', 'button'],
      ...situation,
    });
    const entries = new Map([...situation.entries, ...added].filter(([name]) => !removed.includes(name)));
    return { entries, imported, skipped: skipped.map(({ what, reason }) => `${what} ${reason}`) };
  };

  it("replaces the last theme, but not the user's entries, edits or custom.el", () => {
    const first = after(
      { entries: map({ mine: red }) },
      file('one', { mine: blue, edited: red, gone: red, both: red, custom: red }),
    );
    assert.deepEqual(first.skipped, ['mine has an entry of yours, which stays']);
    first.entries.set('edited', { weight: 'bold' });
    const custom = after(first, file(undefined, { custom: { slant: 'italic' } }));
    const second = after(custom, file('two', { edited: blue, both: blue, custom: blue }));
    assert.deepEqual(
      second.entries,
      map({ mine: red, edited: { weight: 'bold' }, both: blue, custom: { slant: 'italic' } }),
    );
  });

  it('drops inheritance that is circular or from an unknown face', () => {
    const { entries, skipped } = after(
      { entries: map({}) },
      file('t', {
        a: { inherit: ['gnus', 'link'] },
        link: { inherit: 'button', ...red },
        button: { ...blue, underline: true },
      }),
    );
    assert.deepEqual(
      entries,
      map({ a: { inherit: 'link' }, link: { ...red, underline: true }, button: { ...blue, underline: true } }),
    );
    assert.match(
      skipped.join('\n'),
      /a: :inherit gnus names a face that exists only in Emacs\nlink: :inherit .* link → button → link/,
    );
  });

  it('takes from a huge theme the faces in use and their parents', () => {
    const packages = Object.fromEntries(Array.from({ length: MAX_IMPORTED_FACES }, (_, index) => [`f${index}`, red]));
    const { entries, skipped } = after({ entries: map({}) }, file('t', { ...packages, link: { inherit: 'f7' } }));
    assert.deepEqual([...entries.keys()], ['f7', 'link']);
    assert.match(skipped[0], /^999 faces/);
  });
});

describe("applying faces to VS Code's colours", () => {
  it('takes literal colours, through inheritance and inverse video', () => {
    const faces = new FaceRegistry();
    assert.equal(colorsOfFaces(faces).size, 0);
    const specs = {
      default: { foreground: 'white', background: 'black' },
      highlight: { background: 'navy' },
      'hl-line': { inherit: 'highlight' },
      region: { inverseVideo: true },
    };
    for (const [name, spec] of Object.entries(specs)) faces.add(name, 'customization', spec);
    assert.deepEqual(Object.fromEntries(colorsOfFaces(faces)), {
      'editor.foreground': '#ffffff',
      'tab.activeForeground': '#ffffff',
      'editor.background': '#000000',
      'editorStickyScroll.background': '#000000',
      'editorStickyScrollGutter.background': '#000000',
      'editorGutter.background': '#000000',
      'breadcrumb.background': '#000000',
      'tab.activeBackground': '#000000',
      'editor.selectionForeground': '#000000',
      'editor.selectionBackground': '#ffffff',
      'editor.lineHighlightBackground': '#000080',
    });
  });

  it('gives the borders between editors the colours of the dividers and the vertical border', () => {
    const borders = (entries) => {
      const { colors } = colorsOfEntries(map(entries), 'dark');
      return [colors.get('editorGroup.border'), colors.get('sideBySideEditor.horizontalBorder')];
    };
    const divider = { 'window-divider': { foreground: 'red' }, 'window-divider-last-pixel': { foreground: 'white' } };
    assert.deepEqual(borders(divider), ['#ff0000', '#ff0000']);
    assert.deepEqual(borders({ ...divider, 'vertical-border': { foreground: 'blue' } }), ['#0000ff', '#ff0000']);
  });

  it("takes a face's variant for the theme's own background, or else for the current one", () => {
    const cursor = { light: { background: 'black' }, dark: { background: 'white' } };
    const seen = (entries) => {
      const { colors, background } = colorsOfEntries(map({ cursor, bad: 1, ...entries }), 'dark');
      return [background, colors.get('editorCursor.foreground')];
    };
    assert.deepEqual(seen({ default: { background: 'ivory' } }), ['light', '#000000']);
    assert.deepEqual(seen({}), ['dark', '#ffffff']);
  });

  it("undoes two applications at once, and leaves the user's later change", () => {
    const first = applyColors(map({ a: 'mine' }), undefined, map({ a: '1', b: '1', c: '1' }));
    const second = applyColors(first.changes, first.applied, map({ a: '2', c: '2', d: '2' }));
    assert.deepEqual(second.changes, map({ a: '2', b: undefined, c: '2', d: '2' }));
    assert.deepEqual(
      undoColors(map({ a: '2', c: 'changed', d: '2' }), second.applied),
      map({ a: 'mine', d: undefined }),
    );
  });

  it('saves its state with a version, and refuses that of a later one', async () => {
    const store = new Map();
    const state = new SavedState(
      { get: (key) => store.get(key), update: (key, value) => store.set(key, value) },
      'key',
    );
    await state.set('a');
    assert.deepEqual([store.get('key'), state.get()], [{ version: 1, value: 'a' }, 'a']);
    store.set('key', { version: 2 });
    assert.throws(() => state.get(), /newer version/);
  });
});
