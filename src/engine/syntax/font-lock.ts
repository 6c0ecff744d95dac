// Font lock sets no property, because its faces differ from window to window and lie beneath even the text's own.
// A fontification function has the lines tokenized before they show, and layout reads the tokens through a layer.

import { bisect } from '../bisect';
import type { Buffer } from '../buffer/buffer';
import { Fontifier } from '../buffer/fontification';
import { type FaceRegistry, namesIn } from '../faces/registry';
import type { FontLockLayer } from '../layout/context';
import type { Owner } from '../owner';
import type { Window } from '../redisplay/window';
import { remember } from '../remember';
import type { FaceValue } from '../values/faces';
import type { Span } from '../values/properties';
import type { Token } from './grammar';
import { facesOfScopes, FONT_LOCK_FACES } from './scope-faces';
import type { BufferSyntax, Syntax } from './syntax';
import type { TokenTheme } from './token-theme';

class Layer implements FontLockLayer {
  /** Equal lists of faces are kept as one object, because the face merger caches its results by identity. */
  private readonly lists = new Map<string, readonly FaceValue[]>();
  private readonly byScopes = new WeakMap<object, readonly FaceValue[]>();

  constructor(
    private readonly buffer: Buffer,
    private readonly syntax: BufferSyntax,
    private readonly shown: ReadonlySet<string>,
    private readonly theme: TokenTheme | undefined,
  ) {}

  facesAt(position: number): readonly FaceValue[] | undefined {
    const { tokens, index } = this.find(position);
    return tokens.length === 0 ? undefined : this.facesOf(tokens[index]);
  }

  nextChange(position: number): number {
    const { tokens, index, lineStart } = this.find(position);
    if (tokens.length === 0) return Infinity;
    const faces = this.facesOf(tokens[index]);
    let last = index;
    while (last + 1 < tokens.length && this.facesOf(tokens[last + 1]) === faces) last++;
    return lineStart + tokens[last].end;
  }

  private find(position: number): { tokens: readonly Token[]; index: number; lineStart: number } {
    const { text } = this.buffer;
    const line = text.lineNumberAt(position);
    const [lineStart, tokens] = [text.startOfLine(line), this.syntax.knownTokens(line) ?? []];
    return { tokens, lineStart, index: bisect(tokens, ({ end }) => lineStart + end > position) };
  }

  private facesOf({ scopes }: Token): readonly FaceValue[] {
    return remember(this.byScopes, scopes, () => {
      const named = facesOfScopes(scopes).filter((face) => this.shown.has(face));
      const faces = [...named, this.theme?.faceOf(scopes) ?? []].flat();
      return remember(this.lists, JSON.stringify(faces), () => faces);
    });
  }
}

/**
 * Gives code the `font-lock-*` faces that have been customized, over the theme's token colours. The editor draws those
 * colours itself. Emacs View takes them from here, and without a theme shows all the faces in their place.
 */
export class FontLock {
  private theme: TokenTheme | undefined;
  private readonly fontifiers = new WeakMap<Buffer, Fontifier>();
  private readonly users = new WeakSet<Window>();

  constructor(
    private readonly display: {
      readonly syntax: Syntax;
      readonly faces: FaceRegistry;
      readonly scheduler: { readonly windows: readonly Window[] };
      windowsOf(buffer: Buffer): Window[];
    },
    private readonly owner: Owner,
  ) {}

  setTheme(theme: TokenTheme | undefined): void {
    this.theme = theme;
    for (const window of this.display.scheduler.windows) if (window.terminal.kind === 'view') window.damageAll();
  }

  /** Asked whenever a window's faces or variables have changed. Undefined if it shows no such face. */
  readonly layerFor = (window: Window): FontLockLayer | undefined => {
    const { buffer } = window;
    const { faceRemapping } = window.variables.values;
    const isView = window.terminal.kind === 'view';
    const theme = isView ? this.theme : undefined;
    const shown = FONT_LOCK_FACES.filter((face) => (isView && !theme) || this.isCustomized(face, faceRemapping));
    this.users.delete(window);
    if ((shown.length === 0 && !theme) || buffer.identity.languageId === undefined) return undefined;
    this.users.add(window);
    remember(this.fontifiers, buffer, () => this.addFontifier(buffer));
    return new Layer(buffer, this.display.syntax.of(buffer), new Set(shown), theme);
  };

  private isCustomized(face: string, remapping: object): boolean {
    const { faces } = this.display;
    if (faces.isCustomized(face) || Object.hasOwn(remapping, face)) return true;
    return namesIn(faces.attributesOf(face)?.inherit).some((parent) => this.isCustomized(parent, remapping));
  }

  private addFontifier(buffer: Buffer): Fontifier {
    const syntax = this.display.syntax.of(buffer);
    const fontifier = new Fontifier(this.owner, 'tokenizer', ({ start, end }: Span) => {
      if (this.display.windowsOf(buffer).some((window) => this.users.has(window))) {
        const last = buffer.text.lineNumberAt(end - 1);
        for (let line = buffer.text.lineNumberAt(start); line <= last; line++) syntax.tokensOf(line);
      } else {
        buffer.fontification.remove(fontifier);
        this.fontifiers.delete(buffer);
      }
      return undefined;
    });
    buffer.fontification.add(fontifier);
    return fontifier;
  }
}
