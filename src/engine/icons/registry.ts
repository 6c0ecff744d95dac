import { type Disposable, Emitter } from '../events';
import { remember } from '../remember';
import type { ImageSpec } from '../values/images';
import type { IconElements, IconSpec, IconType } from './icon';

export const ICON_TYPES: readonly IconType[] = ['image', 'emoji', 'symbol', 'text'];

/** A customization changes single fields of a definition, whichever came first. */
export type IconRank = 'definition' | 'customization';

interface Layer {
  readonly rank: IconRank;
  readonly spec: IconSpec;
}

const BUTTON: IconSpec = { text: 'button', face: 'icon', documentation: 'The parent of icons that can be clicked.' };

function withoutUndefined(spec: IconSpec): IconSpec {
  return Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined));
}

/** The named icons, and the order in which the user prefers their forms. */
export class IconRegistry {
  private readonly layers = new Map<string, readonly Layer[]>([['button', [{ rank: 'definition', spec: BUTTON }]]]);
  private preferences: readonly { readonly types: readonly IconType[] }[] = [{ types: ICON_TYPES }];
  /** Each image that has been chosen since the last change. It counts as usable until it fails to load. */
  private readonly trials = new Map<string | ImageSpec, { readonly image: ImageSpec; isUsable: boolean }>();
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  constructor(private readonly loadImage: (image: ImageSpec) => Promise<unknown>) {}

  get preference(): readonly IconType[] {
    return this.preferences[0].types;
  }

  names(): string[] {
    return [...this.layers.keys()].sort();
  }

  has(name: string): boolean {
    return this.layers.has(name);
  }

  /** Throws if the icon would inherit from itself. */
  add(name: string, rank: IconRank, spec: IconSpec): Disposable {
    const ancestors = spec.inherit === undefined ? [] : this.lineage(spec.inherit);
    if (ancestors.includes(name))
      throw new Error(
        `Icon "${name}" inherits from itself: ${[name, ...ancestors.slice(0, ancestors.indexOf(name) + 1)].join(' → ')}`,
      );
    const layer = { rank, spec: withoutUndefined(spec) };
    this.setLayers(name, [...(this.layers.get(name) ?? []), layer]);
    return { dispose: () => this.setLayers(name, this.layers.get(name)?.filter((each) => each !== layer) ?? []) };
  }

  /** The latest preference that is not disposed holds. */
  prefer(types: readonly IconType[]): Disposable {
    const added = { types };
    this.preferences = [added, ...this.preferences];
    this.noteChange();
    return {
      dispose: () => {
        this.preferences = this.preferences.filter((each) => each !== added);
        this.noteChange();
      },
    };
  }

  /** The icon's spec, with all that it inherits. */
  specOf(name: string): IconSpec {
    if (!this.has(name)) throw new Error(`There is no icon named "${name}"`);
    return this.lineage(name).reduce<IconSpec>((spec, each) => ({ ...this.ownSpec(each), ...spec }), {});
  }

  /** An icon with none of the preferred forms takes the plainest that it has, or else shows its name. */
  elementsOf(name: string, preference = this.preference): IconElements {
    const spec = this.specOf(name);
    const { face, helpEcho } = spec;
    const characters = (type: Exclude<IconType, 'image'>): IconElements | undefined => {
      const first = [spec[type] ?? []].flat().at(0);
      if (first === undefined) return undefined;
      return typeof first === 'string'
        ? { type, string: first, face, helpEcho }
        : { type, string: first.text, face: first.face ?? face, helpEcho };
    };
    const picture = (): IconElements | undefined => {
      const image = this.firstUsable([spec.image ?? []].flat());
      return image && { type: 'image', string: characters('text')?.string ?? name, image, face, helpEcho };
    };
    for (const type of [...preference, ...ICON_TYPES.toReversed()]) {
      const elements = type === 'image' ? picture() : characters(type);
      if (elements) return elements;
    }
    return { type: 'text', string: name, face, helpEcho };
  }

  private firstUsable(candidates: readonly (string | ImageSpec)[]): ImageSpec | undefined {
    for (const candidate of candidates) {
      const { image, isUsable } = remember(this.trials, candidate, () => {
        const trial = {
          image: { ascent: 'center', ...(typeof candidate === 'string' ? { file: candidate } : candidate) } as const,
          isUsable: true,
        };
        this.loadImage(trial.image).catch(() => {
          trial.isUsable = false;
          this.changed.fire();
        });
        return trial;
      });
      if (isUsable) return image;
    }
    return undefined;
  }

  private ownSpec(name: string): IconSpec {
    const latest = (rank: IconRank): IconSpec | undefined =>
      this.layers.get(name)?.findLast((layer) => layer.rank === rank)?.spec;
    return { ...latest('definition'), ...latest('customization') };
  }

  /** The icon, its parent, and so on. Disposing a layer can uncover a cycle, which ends the list. */
  private lineage(name: string): string[] {
    const names = new Set<string>();
    for (let each: string | undefined = name; each !== undefined && !names.has(each); each = this.ownSpec(each).inherit)
      names.add(each);
    return [...names];
  }

  private setLayers(name: string, layers: readonly Layer[]): void {
    if (layers.length > 0) this.layers.set(name, layers);
    else this.layers.delete(name);
    this.noteChange();
  }

  private noteChange(): void {
    this.trials.clear();
    this.changed.fire();
  }
}
