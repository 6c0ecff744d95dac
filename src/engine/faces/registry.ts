import { type Disposable, Emitter } from '../events';
import { remember } from '../remember';
import type { AttributeName, DisplayConditions, FaceAttributes, FaceSpec, FaceValue } from '../values/faces';
import { isList } from '../values/properties';
import { BASIC_FACES } from './basic-faces';
import { resolveColor } from './colors';
import { ATTRIBUTE_NAMES, LEAST_ABSOLUTE_HEIGHT } from './face';

/** The most faces in one chain of inheritance. */
export const MAX_INHERITANCE = 64;

/** What the clauses of a face are matched against. */
export interface Appearance {
  readonly background: 'light' | 'dark';
  readonly contrast: 'normal' | 'high';
}

/** A customization replaces a definition, as the user's choice does in Emacs. An override changes single attributes. */
export type Rank = 'definition' | 'customization' | 'override';

interface Layer {
  readonly rank: Rank;
  readonly spec: FaceSpec;
}

const COLOR_ATTRIBUTES = ['foreground', 'background', 'distantForeground'] as const;

/** Whether text can be drawn with these attributes. Browsers slant text one way only. */
export function supportsAttributes(attributes: FaceAttributes): boolean {
  const isDrawable = (color?: string | null): boolean =>
    !color || color === 'reset' || color === 'unspecified' || resolveColor(color) !== undefined;
  return COLOR_ATTRIBUTES.every((name) => isDrawable(attributes[name])) && !attributes.slant?.startsWith('reverse');
}

export function namesIn(face: FaceValue | null | undefined): string[] {
  if (!face) return [];
  if (typeof face === 'string') return [face];
  return isList(face) ? face.flatMap(namesIn) : namesIn(face.inherit);
}

export function variantsOf(spec: FaceSpec): (FaceAttributes | undefined)[] {
  return [spec, spec.light, spec.dark, spec.highContrast, ...(spec.clauses ?? [])];
}

function attributesOf(variant: FaceAttributes | undefined): FaceAttributes {
  const names = [...ATTRIBUTE_NAMES, 'inherit'] as const;
  return Object.fromEntries(
    names.filter((name) => variant?.[name] !== undefined).map((name) => [name, variant?.[name]]),
  );
}

/** The named faces. */
export class FaceRegistry {
  private readonly layers = new Map<string, Layer[]>(
    Object.entries(BASIC_FACES).map(([name, spec]) => [name, [{ rank: 'definition', spec }]]),
  );
  private current: Appearance = { background: 'dark', contrast: 'normal' };
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  get appearance(): Appearance {
    return this.current;
  }

  set appearance(appearance: Appearance) {
    this.current = appearance;
    this.changed.fire();
  }

  names(): string[] {
    return [...this.layers.keys()].sort();
  }

  has(name: string): boolean {
    return this.layers.has(name);
  }

  isDefined(name: string): boolean {
    return this.layers.get(name)?.some(({ rank }) => rank === 'definition') ?? false;
  }

  /** The customization in force, or else the definition. */
  specOf(name: string): FaceSpec | undefined {
    return this.layersInForce(name)?.find(({ rank }) => rank !== 'override')?.spec;
  }

  isCustomized(name: string): boolean {
    return this.layers.get(name)?.some(({ rank }) => rank !== 'definition') ?? false;
  }

  documentationOf(name: string): string | undefined {
    return this.layers.get(name)?.findLast(({ spec }) => spec.documentation)?.spec.documentation;
  }

  /** What the face would be without its customization. */
  definitionOf(name: string): FaceSpec | undefined {
    return this.layers.get(name)?.findLast(({ rank }) => rank === 'definition')?.spec;
  }

  /** Throws, and changes nothing, if the face would inherit from itself. */
  add(name: string, rank: Rank, spec: FaceSpec): Disposable {
    this.checkInheritance(
      [name],
      variantsOf(spec).flatMap((variant) => namesIn(variant?.inherit)),
      new Set(),
    );
    const layer = { rank, spec };
    this.setLayers(name, [...(this.layers.get(name) ?? []), layer]);
    return {
      dispose: () => {
        this.setLayers(name, this.layers.get(name)?.filter((other) => other !== layer) ?? []);
      },
    };
  }

  /** A face's own attributes on this display, with nothing inherited. */
  attributesOf(name: string): FaceAttributes | undefined {
    const layers = this.layersInForce(name);
    if (!layers) return undefined;
    const own = layers.reduce<FaceAttributes>((attributes, { spec }) => ({ ...attributes, ...this.choose(spec) }), {});
    if (name !== 'default') return own;
    const specified = Object.entries(own).filter(
      ([, value]) => value !== null && value !== 'unspecified' && value !== 'reset',
    );
    return { ...attributesOf(BASIC_FACES.default), ...Object.fromEntries(specified) };
  }

  /** An attribute as it was written, looked for in the faces that `face` inherits from too. Relative heights combine. */
  inheritedAttribute(
    face: FaceValue | null | undefined,
    name: AttributeName,
    known = new Map<string, unknown>(),
  ): unknown {
    if (!face) return undefined;
    if (typeof face === 'string')
      return (
        remember(known, face, () => this.inheritedAttribute(this.attributesOf(face), name, known) ?? null) ?? undefined
      );
    const values = isList(face)
      ? face.map((each) => this.inheritedAttribute(each, name, known))
      : [face[name], this.inheritedAttribute(face.inherit, name, known)];
    return values.reduceRight((beneath, value) => mergeAttribute(name, value, beneath), undefined);
  }

  private layersInForce(name: string): Layer[] | undefined {
    const layers = this.layers.get(name);
    if (!layers) return undefined;
    const base =
      layers.findLast(({ rank }) => rank === 'customization') ?? layers.findLast(({ rank }) => rank === 'definition');
    return [...(base ? [base] : []), ...layers.filter(({ rank }) => rank === 'override')];
  }

  private choose(spec: FaceSpec): FaceAttributes {
    const { background, contrast } = this.current;
    const variants = [
      spec,
      spec.clauses?.find(({ when }) => this.matches(when)),
      spec[background],
      contrast === 'high' ? spec.highContrast : undefined,
    ];
    return variants.reduce<FaceAttributes>((chosen, variant) => ({ ...chosen, ...attributesOf(variant) }), {});
  }

  private matches({
    background = this.current.background,
    contrast = this.current.contrast,
    supports = {},
  }: DisplayConditions = {}): boolean {
    return background === this.current.background && contrast === this.current.contrast && supportsAttributes(supports);
  }

  // Throws for circular inheritance. It follows every layer and clause, so that no later change of theme or disposal
  // can reveal a cycle.
  private checkInheritance(chain: readonly string[], parents: readonly string[], cleared: Set<string>): void {
    for (const parent of parents) {
      if (parent === chain[0])
        throw new Error(`Face "${parent}" inherits from itself: ${[...chain, parent].join(' → ')}`);
      if (chain.length >= MAX_INHERITANCE)
        throw new Error(`Face "${chain[0]}" inherits through more than ${MAX_INHERITANCE} faces`);
      if (cleared.has(parent)) continue;
      cleared.add(parent);
      const variants = (this.layers.get(parent) ?? []).flatMap(({ spec }) => variantsOf(spec));
      this.checkInheritance(
        [...chain, parent],
        variants.flatMap((variant) => namesIn(variant?.inherit)),
        cleared,
      );
    }
  }

  private setLayers(name: string, layers: Layer[]): void {
    if (layers.length > 0) this.layers.set(name, layers);
    else this.layers.delete(name);
    this.changed.fire();
  }
}

/** Emacs's `merge-face-attribute`. */
export function mergeAttribute(name: AttributeName, value: unknown, beneath: unknown): unknown {
  if (value === undefined || value === null || value === 'unspecified') return beneath;
  const isFactor = name === 'height' && typeof value === 'number' && value < LEAST_ABSOLUTE_HEIGHT;
  return isFactor && typeof beneath === 'number' ? value * beneath : value;
}
