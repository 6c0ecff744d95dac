import { ownValue } from '../buffer/categories';
import type { FaceValue } from '../values/faces';
import type { DisplayString } from '../values/properties';
import type { GlyphlessGroup, GlyphlessMethod, Variables } from '../values/variables';
import { acronymOf } from './acronyms';
import { INKLESS_MEMBERS, isStray, UNUSUAL_SPACE } from './inkless';
import { segmentsOf } from './strings';

/** Text with a face to lay over that of the character it stands for. */
export interface Glyphs {
  readonly text: string;
  readonly face?: FaceValue | null;
}

/** How a character is shown, when that is not simply as itself. */
export type CharacterForm =
  | { readonly kind: 'face'; readonly face: FaceValue }
  | { readonly kind: 'glyphs'; readonly glyphs: readonly Glyphs[] }
  | { readonly kind: 'glyphless'; readonly method: GlyphlessMethod; readonly label: string };

/** How a glyphless character is shown: by a method, or as text in a box. */
type Shown = GlyphlessMethod | { readonly text: string };

const GROUPS: readonly (readonly [GlyphlessGroup, RegExp])[] = [
  ['c0-control', /[^\P{Cc}\t\n\u007f-\u009f]/u],
  ['c1-control', /[\u0080-\u009f]/],
  ['bidi-control', /\p{Bidi_Control}/u],
  ['format-control', /[^\P{Cf}\u00ad]/u],
  ['variation-selectors', /[\ufe00-\ufe0f]/],
  ['no-font', /[\p{Cn}\p{Cs}]/u],
];

const DEFAULT_METHODS: Variables['glyphlessCharDisplayControl'] = {
  'format-control': 'thin-space',
  'no-font': 'hex-code',
};

const CONTROL = /\p{Cc}/u;
const FORMAT_CONTROL = /\p{Cf}/u;
const NOBREAK_HYPHEN = /[\u00ad\u2010\u2011]/;
/** A joiner inside an emoji or a cursive word shapes its neighbours, and is no character on its own. */
const SHAPING =
  /^(?:[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f]\u200d\p{Extended_Pictographic}|[^\0-\u058f][\u200c\u200d]\p{L}|[^]\p{Emoji_Component}(?<=[\u{e0020}-\u{e007f}]))/u;

function hexOf(code: number): string {
  return code
    .toString(16)
    .toUpperCase()
    .padStart(code > 0xffff ? 6 : 4, '0');
}

const isNobreak = (char: string): boolean => UNUSUAL_SPACE.test(char) || NOBREAK_HYPHEN.test(char);

function methodOfGroup(char: string, methods: Variables['glyphlessCharDisplayControl']): Shown | null | undefined {
  const group = GROUPS.find(([name, members]) => methods[name] !== undefined && members.test(char));
  return group && methods[group[0]];
}

function glyphless(method: Shown, code: number): CharacterForm {
  if (typeof method === 'object') return { kind: 'glyphless', method: 'acronym', label: method.text };
  const acronym = method === 'acronym' ? acronymOf(code) : undefined;
  if (acronym) return { kind: 'glyphless', method, label: acronym };
  return { kind: 'glyphless', method: method === 'acronym' ? 'hex-code' : method, label: hexOf(code) };
}

/** Which of Emacs's default forms a terminal wants. VS Code's editor has its own for these characters. */
export interface DefaultForms {
  readonly control: boolean;
  readonly nobreak: boolean;
  readonly glyphless: boolean;
  /** Whether a client has set `nobreakCharDisplay`, which then wins over the group `no-ink`. */
  readonly isNobreakChosen: boolean;
}

/** The forms of characters under one set of variables. */
export class CharacterForms {
  private readonly candidates: RegExp;

  constructor(
    private readonly variables: Variables,
    private readonly defaults: DefaultForms,
  ) {
    const listed = [
      ...Object.keys(variables.displayTable?.chars ?? {}),
      ...Object.keys(variables.glyphlessCharDisplay),
    ];
    const escaped = listed.map((char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`).join('');
    this.candidates = new RegExp(
      `\\r\\n|[\\p{Cc}\\p{Cf}\\p{Cn}\\p{Cs}\\u2010\\u2011${INKLESS_MEMBERS}${escaped}]|${UNUSUAL_SPACE.source}`,
      'gu',
    );
  }

  /** Every character that may not be plain text: tabs and line breaks too. */
  candidatesIn(text: string): RegExpExecArray[] {
    const found = [];
    for (let match; (match = this.candidates.exec(text));) found.push(match);
    return found;
  }

  /** The display table's entry for `char`, found at `index` in `text`. A letter with a combining mark is another character. */
  entryFor(char: string, text: string, index: number): readonly Glyphs[] | undefined {
    const entry = ownValue(this.variables.displayTable?.chars ?? {}, char);
    if (entry === undefined) return undefined;
    return !CONTROL.test(char) && /^\p{M}/u.test(text.slice(index + char.length)) ? undefined : segmentsOf(entry);
  }

  /** The form of `char`, found at `index` in `text`, apart from the display table's entries. */
  formOf(char: string, text: string, index: number): CharacterForm | undefined {
    const code = char.codePointAt(0) ?? 0;
    const method = this.glyphlessMethod(char, text, index);
    if (method) return glyphless(method, code);
    if (CONTROL.test(char)) return this.defaults.control ? this.controlForm(code) : undefined;
    return this.defaults.nobreak ? this.nobreakForm(char) : undefined;
  }

  /** The entry for the character itself comes first, then Emacs's groups, then `no-ink`, and last Emacs's defaults. */
  private glyphlessMethod(char: string, text: string, index: number): Shown | null | undefined {
    const { glyphlessCharDisplay, glyphlessCharDisplayControl: methods } = this.variables;
    const own = ownValue(glyphlessCharDisplay, char);
    let method = own === undefined ? methodOfGroup(char, methods) : own;
    if (method === undefined && methods['no-ink'] && !(this.defaults.isNobreakChosen && isNobreak(char))) {
      if (isStray(char, text, index)) return methods['no-ink'];
      // The other format controls print, or shape their neighbours.
      if (FORMAT_CONTROL.test(char)) return undefined;
    }
    if (method === undefined && this.defaults.glyphless) method = methodOfGroup(char, DEFAULT_METHODS);
    return method && SHAPING.test(lastCharacter(text, index) + text.slice(index, index + 3)) ? undefined : method;
  }

  private controlForm(code: number): CharacterForm {
    const { ctlArrow, displayTable } = this.variables;
    if (ctlArrow && code < 0x80) return escapeForm(displayTable?.control ?? '^', String.fromCharCode(code ^ 0x40));
    return escapeForm(displayTable?.escape ?? '\\', code.toString(8).padStart(3, '0'));
  }

  private nobreakForm(char: string): CharacterForm | undefined {
    const { nobreakCharDisplay, displayTable } = this.variables;
    if (!nobreakCharDisplay || !isNobreak(char)) return undefined;
    const isSpace = UNUSUAL_SPACE.test(char);
    if (nobreakCharDisplay === 'escape') return escapeForm(displayTable?.escape ?? '\\', isSpace ? ' ' : '-');
    return { kind: 'face', face: isSpace ? 'nobreak-space' : 'nobreak-hyphen' };
  }
}

function lastCharacter(text: string, end: number): string {
  return /[^]$/u.exec(text.slice(Math.max(0, end - 2), end))?.[0] ?? ' ';
}

/** The mark's face, if it has one, holds for the whole sequence. */
function escapeForm(mark: DisplayString, rest: string): CharacterForm {
  const first = segmentsOf(mark).at(0);
  return { kind: 'glyphs', glyphs: [{ text: (first?.text ?? '') + rest, face: first?.face ?? 'escape-glyph' }] };
}
