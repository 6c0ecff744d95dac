import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { styleOf } from '../../../src/commands/other-extensions/decorations';
import { globsOf, languagesOf } from '../../../src/commands/other-extensions/filters';
import { draftFor, newEntries, OTHER_EXTENSIONS } from '../../../src/commands/other-extensions/plan';
import { filesTest } from '../../../src/modes/rules/files';
import { testGrammars } from '../engine/syntax/grammars';
import { stage } from '../host/settings/stage';

const LANGUAGES = ['javascript', 'javascriptreact', 'java', 'python', 'html', 'plaintext'];

/** Converts one extension's settings, and puts the result in force on a headless display. */
function carry(prefix, own, byLanguage = {}) {
  const extension = OTHER_EXTENSIONS.find((each) => each.prefix === prefix);
  const draft = draftFor([
    { extension, own, values: own, byLanguage: new Map(Object.entries(byLanguage)), languages: LANGUAGES },
  ]);
  const [rules, faces] = [Object.fromEntries(draft.rules), Object.fromEntries(draft.faces)];
  const { open, told } = stage(
    { 'emacsDisplay.rules': rules, 'emacsDisplay.faces': faces },
    { grammars: testGrammars() },
  );
  assert.deepEqual(told(), []);
  async function show(text, options) {
    const shown = open(`${text}\n\n`, options);
    while (shown.buffer.hasGrammar && !shown.buffer.scopesAt(0)) await setImmediate();
    const marked = () =>
      shown
        .overlays()
        .flatMap((overlay) => (overlay.get('face') ? shown.buffer.getText(overlay.start, overlay.end) : []));
    return { ...shown, marked };
  }
  return { rules, faces, show, losses: draft.losses.map(({ what, reason }) => `${what} ${reason}`) };
}

describe('a decoration as a face', () => {
  for (const [options, face, properties = {}, lost = []] of [
    [
      { color: 'green', backgroundColor: 'gold' },
      { foreground: '#008000', background: 'gold' },
    ],
    [{ color: 'theme.badge.foreground', backgroundColor: 'transparent' }, { foreground: 'theme:badge.foreground' }],
    [
      { fontWeight: 600, fontStyle: 'italic', opacity: '50%' },
      { weight: 'semi-bold', slant: 'italic', opacity: 0.5 },
    ],
    [{ textDecoration: 'underline wavy red' }, { underline: { style: 'wave', color: 'red' } }],
    [{ textDecoration: 'none; font-size: 1.5em; filter: blur(1px)' }, { height: 1.5 }, {}, ['filter: "blur(1px)"']],
    [{ border: '2px solid rgb(0, 0, 255)' }, { box: { lineWidth: -2, color: 'rgb(0, 0, 255)' } }],
    [{ border: 'none', borderRadius: '2px' }, {}, {}, ['borderRadius: "2px"']],
    [
      { dark: { color: '#fff' }, light: { color: 'purpel' } },
      { dark: { foreground: '#fff' }, light: {} },
      {},
      ['light.color: "purpel"'],
    ],
    [{ after: { contentText: '!', color: 'red' } }, {}, { afterString: { text: '!', face: { foreground: 'red' } } }],
    [{ overviewRulerColor: 'red', overviewRulerLane: 7 }, {}, { overviewRuler: { color: 'red', lane: 'full' } }],
  ]) {
    it(JSON.stringify(options), () => {
      const losses = [];
      assert.deepEqual([styleOf(options, (what) => losses.push(what)), losses], [{ face, properties }, lost]);
    });
  }
});

describe("Highlight's filters", () => {
  const paths = 'a.md a.mdx a.ts b.test.ts NEWS.md src/a.ts src/deep/a.yml lib/a.yaml spec/a.js x/spec.js'.split(' ');
  for (const filter of [
    '.*\\.md',
    '\\.md$',
    '^.*\\.(ts|js)$',
    '\\.ya?ml$',
    'spec',
    'src/',
    'src[/\\\\].*\\.yml',
    '.*(?<!NEWS.md)$',
    '^(?!.*\\.test\\.).*$',
  ]) {
    it(`${filter} chooses the same files as globs`, () =>
      assert.deepEqual(
        paths.filter(filesTest(globsOf(filter))),
        paths.filter((path) => new RegExp(filter).test(`/home/${path}`)),
      ));
  }

  it('lists the languages', () => {
    assert.deepEqual(languagesOf('javascript|elm', LANGUAGES), ['javascript', 'elm', 'javascriptreact']);
    assert.deepEqual(
      languagesOf('^(?!java|p).*', LANGUAGES),
      LANGUAGES.filter((id) => /^(?!java|p).*/.test(id)),
    );
    assert.equal(languagesOf('.*', LANGUAGES), undefined);
  });
});

describe("other extensions' settings", () => {
  it('Highlight: groups, flags, defaults, references and whole lines', async () => {
    const { show, losses } = carry('highlight', {
      decorations: { fontWeight: 'bold' },
      regexes: {
        '(sow)(:) (\\w+)': [{ color: '#ff0000' }, { color: '#00ff00' }],
        '/Reap/g': { filterLanguageRegex: 'plain', decorations: [{ color: '#0000ff' }] },
        '(#[0-9a-f]{6})': [{ backgroundColor: '$1' }],
        '\\<b\\>': [{ color: '#00ffff' }],
        '(frost)': [{ backgroundColor: '#eeeeee', isWholeLine: true }],
      },
    });
    const { marked, style } = await show('SOW: beans\nReap reap #123456\nlate frost here');
    assert.deepEqual(marked(), ['SOW', ':', 'Reap', '#123456', 'late frost here\n']);
    assert.deepEqual([style('SOW').foreground, style('SOW').bold], ['#ff0000', true]);
    assert.equal(style('#123456').background, '#123456');
    assert.deepEqual(losses, []);
  });

  it('Highlight: lists what it cannot use, and keeps the rest', () => {
    const red = [{ color: 'red' }];
    const { rules, faces, losses } = carry('highlight', {
      debugging: true,
      regexes: {
        '(open': red,
        off: { enabled: false, decorations: red },
        dated: { filterFileRegex: '\\d+', decorations: red },
        '(bad)': [{ color: 'red', hoverMessage: '$7' }],
        good: [{ color: 'red', letterSpacing: '1px' }],
      },
    });
    assert.deepEqual([Object.keys(rules), Object.keys(faces)], [['highlight-good'], ['highlight-good']]);
    assert.match(
      losses.join('\n'),
      /^\(open cannot be used.*\noff is turned off\ndated .*No glob says "\\d\+".*\n.*\(bad\) cannot be used.*\n.*letterSpacing.*\nhighlight.debugging has no/,
    );
  });

  it('TODO Highlight: built-in and own keywords, or else the pattern', async () => {
    const keywords = ['why?', { text: 'todo:', color: '#111111' }];
    const { show, rules } = carry('todohighlight', { isCaseSensitive: false, keywords });
    const { marked, style } = await show('Todo: why? wh FIXME:');
    assert.deepEqual(marked(), ['Todo:', 'why?', 'FIXME:']);
    assert.deepEqual([style('Todo:').foreground, style('Todo:').background], ['#111111', '#ffbd2a']);
    assert.deepEqual(rules['keyword-why'].overviewRuler, { color: '#ffeb3b', lane: 'right' });

    const byPattern = carry('todohighlight', { keywords, keywordsPattern: 'A|B' });
    assert.deepEqual((await byPattern.show('A b B TODO:')).marked(), ['A', 'B']);
    assert.match(byPattern.losses[0], /keywords is not used/);
  });

  it('Better Comments: tags at the start of comments only', async () => {
    const { show } = carry('better-comments', {});
    const code = `// ! hot\nf('// ! text'); // ToDo soon\n// so; ? no\n//// gone\n/** plain\n * plain\n * * star\n * ? why */ f();`;
    const { marked, style } = await show(code, { languageId: 'javascript' });
    assert.deepEqual(marked(), ['// ! hot', '// ToDo soon', '//// gone', '* star', '? why ']);
    assert.equal(style('hot').foreground, '#ff2d00');
  });

  it('Inline Fold: the group, the mask, and a language of its own', async () => {
    const python = { regex: 'key=(\\w+)', regexGroup: '1' };
    const { show, losses } = carry('inlineFold', { maskChar: '$1', unfoldedOpacity: 0.5 }, { python });
    const text = '<a class="b c" key=secret>';
    assert.deepEqual((await show(text, { languageId: 'html' })).lines(), ['<a class="$1" key=secret>']);
    assert.deepEqual((await show(text, { languageId: 'python' })).lines(), ['<a class="b c" key=$1>']);
    assert.deepEqual(losses, ['inlineFold.unfoldedOpacity has no counterpart here']);
  });

  it('Prettify Symbols Mode: guards, scopes, overlaps and globs', async () => {
    const substitutions = [
      { ugly: '=>', pretty: '⇒' },
      { ugly: '==>', pretty: '⟹' },
      { ugly: 'pi|PI', pre: '\\b', post: '\\s|$', pretty: 'π' },
      { ugly: 'return', scope: 'keyword', pretty: '↩' },
    ];
    const language = ['javascript', { pattern: '**/*.{calc}' }];
    const { show } = carry('prettifySymbolsMode', { substitutions: [{ language, substitutions }] });
    const text = 'return "return" => pi ==> api PI';
    assert.deepEqual((await show(text, { languageId: 'javascript' })).lines(), ['↩ "return" ⇒ π ⟹ api π']);
    assert.deepEqual((await show('a => b', { name: 'a.calc' })).lines(), ['a ⇒ b']);
    assert.deepEqual((await show('a => b')).lines(), ['a => b']);
  });

  it("adds nothing twice, and leaves the user's entry of the same name", () => {
    const kept = [];
    const [drafted, existing] = [
      { a: 1, b: 1, c: 1 },
      { a: 1, b: 2 },
    ].map((each) => new Map(Object.entries(each)));
    assert.deepEqual([[...newEntries(drafted, existing, (name) => kept.push(name)).keys()], kept], [['c'], ['b']]);
  });

  it('writes only what the settings accept, whatever the old ones hold', () => {
    const keys = `decorations color border before dark contentText opacity fontWeight textDecoration isWholeLine filterFileRegex
      filterLanguageRegex text tag language substitutions ugly pretty pre scope style pattern (a) overviewRulerColor`;
    const key = fc.constantFrom(...keys.split(/\s+/));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(null, true, 0, 7, '', 'red', '(a)', '(', '$2', '9999px', 'python'),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
      ),
    }));
    for (const { prefix, keys: own } of OTHER_EXTENSIONS) {
      const settings = fc.record(Object.fromEntries(own.map((name) => [name, value])), { requiredKeys: [] });
      fc.assert(
        fc.property(settings, (each) => void carry(prefix, each)),
        { seed: 15, numRuns: Number(process.env.SETTINGS_RUNS ?? 40) },
      );
    }
  });
});
