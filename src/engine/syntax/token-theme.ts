// Chooses among a colour theme's rules as VS Code's tokenizer does. That library keeps its own matching private.

import { remember } from '../remember';
import type { FaceAttributes } from '../values/faces';
import type { Scopes } from './grammar';
import { isKindOf } from './selectors';

/** One entry of a theme's `tokenColors`. People write these, so any part may be missing or of the wrong type. */
export interface TokenColor {
  readonly scope?: unknown;
  readonly settings?: { readonly foreground?: unknown; readonly fontStyle?: unknown } | null;
}

interface Style {
  readonly foreground?: string;
  readonly fontStyle?: string;
}

interface Rule {
  /** The scopes that must lie around the rule's own, the innermost first. `>` allows none in between. */
  readonly parents: readonly string[];
  /** The number of parts in the name of its own scope. */
  readonly depth: number;
  readonly style: Style;
}

const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

function styleOf({ foreground, fontStyle }: NonNullable<TokenColor['settings']>): Style {
  return {
    ...(typeof foreground === 'string' && HEX_COLOR.test(foreground) && { foreground }),
    ...(typeof fontStyle === 'string' && { fontStyle }),
  };
}

function faceOf({ foreground, fontStyle = '' }: Style): FaceAttributes | undefined {
  const words = fontStyle.split(' ');
  const face: FaceAttributes = {
    ...(foreground && { foreground }),
    ...(words.includes('bold') && { weight: 'bold' }),
    ...(words.includes('italic') && { slant: 'italic' }),
    ...(words.includes('underline') && { underline: true }),
    ...(words.includes('strikethrough') && { strikeThrough: true }),
  };
  return Object.keys(face).length > 0 ? face : undefined;
}

/** Whether the scopes before `index` are those that a rule asks for. */
function liesInside({ parents }: Rule, scopes: Scopes, index: number): boolean {
  return parents.every((name, at) => {
    if (name === '>') return at + 1 < parents.length;
    while (--index >= 0) {
      if (isKindOf(scopes[index], name)) return true;
      if (parents[at - 1] === '>') break;
    }
    return false;
  });
}

/** A longer name of its own scope wins, then longer names of the parents, and then more parents. */
function bySpecificity(a: Rule, b: Rule): number {
  const [these, those] = [a, b].map(({ parents }) => parents.filter((name) => name !== '>'));
  const lengths = these.slice(0, those.length).map((name, at) => those[at].length - name.length);
  return b.depth - a.depth || (lengths.find(Boolean) ?? b.parents.length - a.parents.length);
}

/** The colours and font styles that a theme gives to scopes. */
export class TokenTheme {
  /** The rules by the name of their own scope, in the order in which they were written. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly faces = new Map<string, FaceAttributes | undefined>();

  constructor(entries: readonly (TokenColor | null)[]) {
    for (const entry of entries) {
      const { scope, settings } = entry ?? {};
      const selectors: unknown[] = typeof scope === 'string' ? scope.split(',') : Array.isArray(scope) ? scope : [];
      for (const selector of selectors) {
        if (typeof selector !== 'string' || !settings) continue;
        const [name, ...parents] = selector.trim().split(' ').reverse();
        remember(this.rules, name, () => []).push({ parents, depth: name.split('.').length, style: styleOf(settings) });
      }
    }
  }

  /** The face of text with these scopes, if the theme gives it any. Equal faces are one object. */
  faceOf(scopes: Scopes): FaceAttributes | undefined {
    const styles = scopes.flatMap((_, index) => this.rulesFor(scopes, index)).map(({ style }) => style);
    const style = styles.reduce((outer, inner) => ({ ...outer, ...inner }), {});
    return remember(this.faces, `${style.foreground} ${style.fontStyle}`, () => faceOf(style));
  }

  /** The most specific rule for one of the scopes, after the more general ones that supply what it leaves out. */
  private rulesFor(scopes: Scopes, index: number): Rule[] {
    const parts = scopes[index].split('.');
    const matching = parts
      .flatMap((_, last) => this.rules.get(parts.slice(0, last + 1).join('.')) ?? [])
      .filter((rule) => liesInside(rule, scopes, index));
    const plain = matching.filter(({ parents }) => parents.length === 0);
    const best = matching.toSorted(bySpecificity).at(0);
    if (!best?.parents.length) return plain;
    const alike = matching.filter(({ parents }) => parents.join() === best.parents.join());
    return [...plain.filter(({ depth }) => depth <= alike[0].depth), ...alike];
  }
}
