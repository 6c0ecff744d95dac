import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkFaceSpec } from '../../../../src/api/validation/checks';
import { planImport } from '../../../../src/commands/themes/import-plan';
import { decodeLisp, MAX_FILE_BYTES } from '../../../../src/commands/themes/lisp/decode';
import { readLisp } from '../../../../src/commands/themes/lisp/reader';
import { brief, LispError } from '../../../../src/commands/themes/lisp/values';
import { needsEmacs, readThemeFile } from '../../../../src/commands/themes/theme-file';

const THEME = `;;; café-theme.el  -*- lexical-binding: t -*-
(deftheme café "A theme
of two lines.")
(defvar café-palette '((ink . "#202020") (paper . "ivory")))
(let* ((class '((class color) (min-colors 89)))
       (ink (cdr (assq 'ink café-palette)))
       (loud \`(:weight bold :foreground ,ink)))
  (custom-theme-set-faces
   'café
   \`(default ((,class (:foreground ,ink :background ,(alist-get 'paper café-palette) :family "Café Mono"))))
   \`(error ((,class ,@loud :height 1.5)))
   '(mode-line ((((type tty)) :inverse-video t) (t :box (:line-width (1 . -1) :color "grey40" :style nil))))))
(provide-theme 'café)
`;

const facesOf = (text) => Object.fromEntries(readThemeFile(text).faces);
const skippedOf = (text) => readThemeFile(text).skipped.map(({ what, reason }) => `${what} ${reason}`);
const face = (attributes) => facesOf(`(custom-set-faces '(f ((t ${attributes}))))`).f;

describe('the Lisp reader', () => {
  const read = (text) =>
    readLisp(text)
      .map(({ value }) => brief(value))
      .join(' ');

  for (const [text, expected] of [
    ['(a . (b c)) (1 . 2) (a .b) ()', '(a b c) (1 . 2) (a .b) nil'],
    ['1 1. 1.0 .5 1e2 -3 1+ \\1', '1 1 1.0 0.5 100.0 -3 1+ 1'],
    ["'a #'b `(,c)", '(quote a) (function b) (` ((…)))'],
    ['"a\\"b\\n\\x41\\ 1\\101\\u00e9\\\nz" ; ) comment', '"a\\"b\\nA1Aéz"'],
    ['(?( ?\\) ?" ?; ?\\C-x ?\\N{SPACE}) b', '(… … … … … …) b'],
    ['[a (b)] #s(x 1) #x1F #1=(a #1#) #("a" 0 1 nil) ## #&2"a" z', '… … … … … … … z'],
  ]) {
    it(`reads ${text}`, () => assert.equal(read(text), expected));
  }

  it('names the line of an error', () => {
    assert.throws(() => readLisp('(a)\n(b\n(c)'), /Line 2: This "\(" is never closed/);
    assert.throws(() => readLisp('\n\n"a'), /Line 3: This string is never closed/);
    assert.throws(() => readLisp('(a))'), /Line 1: Unexpected "\)"/);
    assert.throws(() => readLisp('#<buffer>'), /"#<" is not Lisp syntax/);
  });

  it('names the limit that a file is past', () => {
    for (const opener of ['(', "'", '#1=', '['])
      assert.throws(() => readLisp(opener.repeat(100_000)), /nested deeper than the limit of 200/);
    assert.throws(() => decodeLisp(new Uint8Array(MAX_FILE_BYTES + 1)), /limit of 4 MB/);
    assert.throws(() => readThemeFile(`(setq a '(1)) ${'(setq a (append a a))'.repeat(60)}`), /grows past the limit/);
    assert.throws(() => readThemeFile(`(setq a "x") ${'(setq a (concat a a))'.repeat(60)}`), /grows past the limit/);
    assert.throws(() => readThemeFile(`(custom-set-faces ${"'(a nil)".repeat(20_001)})`), /limit of 20,000 faces/);
  });

  it('is not slowed or overflowed by data that variables make deep and shared', () => {
    const text = `(setq a 'x) ${'(setq a (list a a))'.repeat(20_000)} (custom-set-faces \`(f ((t :inherit ,a :box ,a))) \`(g ,a) (equal a a))`;
    assert.deepEqual(facesOf(text), { f: {} });
  });
});

describe('decoding a Lisp file', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [name, bytes] of Object.entries({
    'a BOM': Buffer.from(`\ufeff${THEME}`),
    CRLF: Buffer.from(THEME.replaceAll('\n', '\r\n')),
    CR: Buffer.from(THEME.replaceAll('\n', '\r')),
    'UTF-16LE': utf16(`\ufeff${THEME}`),
    'UTF-16BE': utf16(`\ufeff${THEME}`).swap16(),
    'UTF-16 without a BOM': utf16(THEME),
    'Latin-1': Buffer.from(THEME, 'latin1'),
  })) {
    it(`reads ${name} as the clean file`, () => assert.equal(decodeLisp(bytes), THEME));
  }

  it('follows a coding line', () =>
    assert.match(decodeLisp(Buffer.from(';; -*- coding: iso-latin-2-unix -*-\n\xb3', 'latin1')), /ł$/));
  // These two bytes are a Chinese character in GBK, and by chance valid UTF-8 too.
  for (const text of [
    ';; -*- coding: gbk -*-\n"\xc4\xa3"',
    ';; -*- mode: lisp; Coding: chinese-gbk-dos; -*-\n"\xc4\xa3"',
    ';; -*- coding: cp936 -*-\n"\xc4\xa3"',
    '"\xc4\xa3"\n;; Local Variables:\n;; coding: chinese-iso-8bit\n;; End:\n',
    '\xef\xbb\xbf;; -*- coding: gbk -*-\n"\xe6\xa8\xa1"',
  ]) {
    it(`follows ${JSON.stringify(text)}`, () => assert.match(decodeLisp(Buffer.from(text, 'latin1')), /"模"/));
  }
  it('refuses what is not text', () =>
    assert.throws(() => decodeLisp(Buffer.from(';ELC\x1c\0\0\0\n;;; Compiled by somebody')), /compiled or compressed/));
});

describe('reading faces', () => {
  it('follows let, backquote and a palette', () => {
    const { theme, faces, skipped } = readThemeFile(THEME);
    assert.deepEqual([theme, skipped], ['café', []]);
    assert.deepEqual(Object.fromEntries(faces), {
      default: { foreground: '#202020', background: 'ivory', family: 'Café Mono' },
      error: { weight: 'bold', foreground: '#202020', height: 1.5 },
      'mode-line': { box: { lineWidth: [1, -1], color: 'grey40' } },
    });
  });

  it("takes the first of a theme's entries for a face, and for default what the others add", () => {
    const entries = (face) => `'(${face} ((t :foreground "red"))) '(${face} ((t :foreground "blue" :bold t)))`;
    const { faces } = readThemeFile(
      `(deftheme a) (custom-theme-set-faces 'a ${entries('default')} ${entries('link')})`,
    );
    assert.deepEqual(Object.fromEntries(faces), {
      default: { foreground: 'red', weight: 'bold' },
      link: { foreground: 'red' },
    });
  });

  it('turns display clauses into light and dark', () => {
    const spec = `'((default :weight bold) (((class color) (background dark)) :foreground "white") (((class mono)) :underline t) (t :foreground "black" :extend t))`;
    assert.deepEqual(facesOf(`(defface f ${spec} "Doc." :group 'a)`).f, {
      weight: 'bold',
      light: { foreground: 'black', extend: true },
      dark: { foreground: 'white' },
    });
  });

  it("takes Emacs's older and looser spellings", () => {
    assert.deepEqual(
      face(':bold t :italic nil :reverse-video t :foreground nil :background unspecified :inherit nil'),
      { weight: 'bold', slant: 'normal', inverseVideo: true },
    );
    assert.deepEqual(face(':weight semibold :height 120 :box 2 :foreground "rgb:f/80/0000"'), {
      weight: 'semi-bold',
      height: 120,
      box: { lineWidth: 2 },
      foreground: '#ff8000',
    });
    assert.deepEqual(face(':foreground "rgbi:1.0/0.2/0" :background " #000000"'), { foreground: '#ff3300' });
    assert.deepEqual(face(":underline (:style wave :color foreground-color) :inherit '(a nil b)"), {
      underline: { style: 'wave' },
      inherit: ['a', 'b'],
    });
  });

  it('reads an init file, in which the later and the stronger win', () => {
    const init = `(global-set-key [?\\C-x ?\\(] #'ignore)
      (set-face-attribute 'a nil :slant 'italic)
      (custom-set-faces '(a ((t :foreground "red"))))
      (when (display-graphic-p) (set-face-background 'b "blue"))
      (unless window-system (set-face-background 'b "black"))
      (use-package org :custom-face (c ((t :height 1.2))) :config (set-face-bold 'd t))
      (defface a '((t :weight bold)) "")`;
    assert.deepEqual(facesOf(init), {
      a: { foreground: 'red', slant: 'italic' },
      b: { background: 'blue' },
      c: { height: 1.2 },
      d: { weight: 'bold' },
    });
    assert.deepEqual(skippedOf(init), []);
  });

  it('keeps the rest of a face, and says what it skipped and why', () => {
    const text = `(let ((dim (color-darken-name "red" 10)) (ink "red"))
      (dolist (x y) (setq ink x))
      (custom-set-faces \`(a ((t :foreground ,dim :background ,ink :weight bold :foundry "x" :height 0 :overline "rde"))) '(b ((((type tty)) :bold t)))))
      (dolist (f faces) (set-face-bold f t))
      (if (my-test) (custom-set-faces '(c ((t)))))
      (load-theme 'wombat)`;
    assert.deepEqual(facesOf(text), { a: { weight: 'bold' } });
    assert.deepEqual(skippedOf(text), [
      'a: :foreground calls color-darken-name',
      'a: :background needs the variable ink, which is set by code',
      'a: :foundry is not an attribute that faces have here',
      'a: :height cannot be 0',
      'a: :overline cannot be "rde"',
      'b has no clause for a graphic colour display',
      'The faces in the form on line 4 is inside dolist, which is not evaluated',
      'The faces in the form on line 5 calls my-test',
      'The theme wombat is in another file, which you can import too',
    ]);
  });

  it('needs Emacs for a theme with code that may set faces, and for nothing else', () => {
    const needs = (text, name) => needsEmacs(readThemeFile(text, name));
    assert.equal(needs(THEME), false);
    assert.equal(needs(`${THEME} (my-other-faces 'café)`), true);
    assert.equal(needs("(require 'my-faces)", 'my-theme.el'), true);
    assert.equal(needs("(my-setup) (set-face-bold 'a (my-test))", 'init.el'), false);
  });

  it('gives valid faces or a LispError for a damaged file', () => {
    const junk = fc.oneof(
      fc.constantFrom(
        ...'()[]"\'`,@.#?\\;\n',
        ' nil ',
        ' . ',
        ' 0 ',
        ' t ',
        ' (car) ',
        ' (apply) ',
        ' __proto__ ',
        ' :inherit error ',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const damage = fc.array(fc.tuple(fc.nat(THEME.length), fc.nat(12), junk), { minLength: 1, maxLength: 4 });
    const outcomes = new Set();
    fc.assert(
      fc.property(damage, (changes) => {
        const text = changes.reduce(
          (each, [at, length, insert]) => each.slice(0, at) + insert + each.slice(at + length),
          THEME,
        );
        try {
          planImport(readThemeFile(decodeLisp(Buffer.from(text))), {
            entries: new Map(),
            imported: [],
            defined: [],
          }).added.forEach((spec) => checkFaceSpec(spec));
          outcomes.add('read');
        } catch (error) {
          if (!(error instanceof LispError)) throw error;
          outcomes.add('refused');
        }
      }),
      { seed: 8, numRuns: 3000 },
    );
    assert.equal(outcomes.size, 2);
  });

  it('survives any well-formed call of what it knows', () => {
    const atoms = `let let* setq if when unless cond and or apply quote \\\` \\, \\,@ list cons append concat car cdr cadr nth assq alist-get plist-get eq not defvar defconst
      version< < defface deftheme use-package :custom-face custom-set-faces custom-theme-set-faces set-face-attribute set-face-bold face-spec-set load-theme push a t nil 1 "red" :box :inherit`;
    const { form } = fc.letrec((tie) => ({
      form: fc.oneof({ maxDepth: 4 }, fc.constantFrom(...atoms.split(/\s+/)), tie('list'), tie('list')),
      list: fc
        .tuple(fc.constantFrom(...atoms.split(/\s+/)), fc.array(tie('form'), { maxLength: 3 }))
        .map(([head, rest]) => `(${head} ${rest.join(' ')})`),
    }));
    fc.assert(
      fc.property(form, (text) => readThemeFile(text).faces instanceof Map),
      { seed: 8, numRuns: 3000 },
    );
  });
});
