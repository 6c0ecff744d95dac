import type { FaceAttributes, FaceSpec } from '../../engine/values/faces';
import type { LeftOut } from '../left-out';
import { convertAttributes, type OnSkip } from './attributes';
import { convertSpecs } from './face-specs';
import { Evaluator, forEachList, type EvaluatorNeeds } from './lisp/evaluator';
import { readLisp } from './lisp/reader';
import {
  brief,
  headOf,
  isList,
  type Lisp,
  LispError,
  LispSymbol,
  type List,
  NIL,
  symbolName,
  Unknown,
} from './lisp/values';

const MAX_FACES = 20_000;
/** How many of a theme's entries for `default` are merged. */
const MAX_DEFAULT_SPECS = 8;

/** A face, attribute or form that an import left out. */
export interface Skipped extends LeftOut {
  /** Whether running the file in Emacs would have given what was left out. */
  readonly needsEmacs?: boolean;
}

/** The faces that were read from a file, or that Emacs gave. */
export interface ThemeFile {
  /** The theme's name. An init file or `custom.el` has none. */
  readonly theme: string | undefined;
  readonly faces: ReadonlyMap<string, FaceSpec>;
  readonly skipped: readonly Skipped[];
}

/** Themes commonly call these functions, which set no face, so passing over them is not reported. */
const HARMLESS = new Set([
  'provide',
  'provide-theme',
  'require',
  'require-theme',
  'defun',
  'defmacro',
  'defgroup',
  'declare-function',
  'add-to-list',
  'put',
  'boundp',
  'fboundp',
  'make-obsolete',
  'custom-set-variables',
]);

const FACE_SETTERS = ['foreground', 'background', 'underline', 'bold', 'italic', 'inverse-video', 'extend'];

/** Whether the file is a theme of which running it would give more. */
export function needsEmacs({ theme, faces, skipped }: ThemeFile): boolean {
  return theme !== undefined && (faces.size === 0 || skipped.some((part) => part.needsEmacs));
}

export function skippedPart(face: string, ...[part, cause]: Parameters<OnSkip>): Skipped {
  const what = part ? `${face}: ${part}` : face;
  return cause instanceof Unknown ? { what, reason: cause.reason, needsEmacs: true } : { what, reason: cause };
}

/** Collects the faces that a file's forms set. */
class Collector implements EvaluatorNeeds {
  theme: string | undefined;
  /** The line of the top-level form that is being evaluated. */
  line = 0;
  private readonly skipped = new Map<string, Skipped>();
  /** Code that was passed over, which is reported only for a theme, or for a file that gave no face. */
  private readonly passedOver = new Map<number, string>();
  private calls = 0;
  /** The theme's entries for `default`, with the first one last. */
  private readonly defaultSpecs: Lisp[] = [];

  // These four sources of a face are listed from the weakest to the strongest, as Emacs ranks them.
  private readonly defined = new Map<string, FaceSpec>();
  private readonly themed = new Map<string, FaceSpec>();
  private readonly customized = new Map<string, FaceSpec>();
  private readonly overrides = new Map<string, FaceAttributes>();

  readonly functions = new Map<string, (args: List) => void>([
    [
      'custom-theme-set-faces',
      ([theme, ...entries]) => this.setFaces(symbolName(theme) === 'user' ? this.customized : this.themed, entries),
    ],
    ['custom-set-faces', (entries) => this.setFaces(this.customized, entries)],
    ['face-spec-set', (entry) => this.setFaces(this.customized, [entry])],
    ['set-face-attribute', ([face, , ...attributes]) => this.override(face, attributes)],
    ...FACE_SETTERS.map(
      (name) =>
        [
          `set-face-${name}`,
          ([face, value]: List) => this.override(face, [new LispSymbol(`:${name}`), value]),
        ] as const,
    ),
    [
      'load-theme',
      ([name = NIL]) =>
        this.skip({ what: `The theme ${brief(name)}`, reason: 'is in another file, which you can import too' }),
    ],
  ]);

  readonly macros = new Map<string, (args: List, evaluate: (form: Lisp) => Lisp) => void>([
    ['deftheme', ([name]) => (this.theme = symbolName(name))],
    ['defface', ([name, spec], evaluate) => this.setFaces(this.defined, [[name, evaluate(spec)]])],
    ['use-package', (args, evaluate) => this.usePackage(args, evaluate)],
    ['custom-theme-set-variables', () => this.skip({ what: "The theme's variables", reason: 'sets no face' })],
  ]);

  onSkip(form: List, reason: string): void {
    let setsFaces = false;
    forEachList(form, (list) => {
      const head = headOf(list) ?? '';
      setsFaces ||= this.functions.has(head) || head === 'defface';
      if (head === 'deftheme') this.theme ??= symbolName(list[1]);
    });
    const head = headOf(form);
    if (setsFaces)
      this.skip({
        what: `The faces in the form on line ${this.line}`,
        reason: head ? `is inside ${head}, which is not evaluated` : reason,
        needsEmacs: true,
      });
    else if (head && !HARMLESS.has(head) && !this.passedOver.has(this.line)) this.passedOver.set(this.line, reason);
  }

  result(): ThemeFile {
    const faces = new Map([...this.defined, ...this.themed, ...this.customized]);
    for (const [name, attributes] of this.overrides) faces.set(name, withAttributes(faces.get(name) ?? {}, attributes));
    if (this.theme !== undefined || faces.size === 0) {
      for (const [line, reason] of this.passedOver)
        this.skip({ what: `The form on line ${line}`, reason, needsEmacs: true });
    }
    return { theme: this.theme, faces, skipped: [...this.skipped.values()] };
  }

  private setFaces(into: Map<string, FaceSpec>, entries: List): void {
    for (const entry of entries) {
      const [face, spec = NIL] = isList(entry) ? entry : [entry];
      const name = this.nameOf(face);
      // Of a theme's two entries for one face, Emacs takes the first. Only `default` also keeps what the others add.
      const isKept = into === this.themed && name === 'default';
      if (name === undefined || (into !== this.customized && into.has(name) && !isKept)) continue;
      if (isKept) this.defaultSpecs.unshift(spec);
      const converted = convertSpecs(
        isKept ? this.defaultSpecs.slice(-MAX_DEFAULT_SPECS) : [spec],
        this.skipperFor(name),
      );
      if (converted) into.set(name, converted);
    }
  }

  private override(face: Lisp | undefined, attributes: List): void {
    const name = this.nameOf(face);
    if (name !== undefined)
      this.overrides.set(name, {
        ...this.overrides.get(name),
        ...convertAttributes(attributes, this.skipperFor(name)),
      });
  }

  private usePackage(args: List, evaluate: (form: Lisp) => Lisp): void {
    const sections = new Map<string, Lisp[]>();
    let section: Lisp[] = [];
    for (const arg of args) {
      if (arg instanceof LispSymbol && arg.name.startsWith(':'))
        sections.set(arg.name, (section = sections.get(arg.name) ?? []));
      else section.push(arg);
    }
    if (sections.has(':disabled')) return;
    this.setFaces(
      this.customized,
      (sections.get(':custom-face') ?? []).map((entry) => evaluate([new LispSymbol('`'), entry])),
    );
    for (const form of [':init', ':config'].flatMap((keyword) => sections.get(keyword) ?? [])) evaluate(form);
  }

  private nameOf(face: Lisp | undefined): string | undefined {
    if (++this.calls > MAX_FACES)
      throw new LispError(`The file sets more than the limit of ${MAX_FACES.toLocaleString('en')} faces`);
    if (face instanceof LispSymbol) return face.name;
    this.skipperFor(`A face in the form on line ${this.line}`)(
      undefined,
      face instanceof Unknown ? face : `has ${brief(face ?? NIL)} for a name`,
    );
    return undefined;
  }

  private skipperFor(face: string): OnSkip {
    return (part, cause) => this.skip(skippedPart(face, part, cause));
  }

  private skip(skipped: Skipped): void {
    this.skipped.set(skipped.what, skipped);
  }
}

/** Sets attributes in a spec so that they hold on both a light and a dark background. */
function withAttributes(spec: FaceSpec, attributes: FaceAttributes): FaceSpec {
  const { light, dark } = spec;
  return {
    ...spec,
    ...attributes,
    ...(light && { light: { ...light, ...attributes } }),
    ...(dark && { dark: { ...dark, ...attributes } }),
  };
}

/** The faces that a theme, `custom.el` or init file sets. Throws a `LispError` for one that cannot be read. */
export function readThemeFile(text: string, fileName = ''): ThemeFile {
  const collector = new Collector();
  // A theme that is defined through a macro of its own is known for one only by its file's name.
  collector.theme = /^(.+)-theme\.el$/.exec(fileName)?.[1];
  const evaluator = new Evaluator(collector);
  for (const { value, line } of readLisp(text)) {
    collector.line = line;
    evaluator.evaluate(value);
  }
  return collector.result();
}
