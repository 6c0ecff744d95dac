import { ownValue } from '../buffer/categories';
import { remember } from '../remember';
import type { AttributeName, AttributeValues, FaceAttributes, FaceValue } from '../values/faces';
import { isList } from '../values/properties';
import { ATTRIBUTE_NAMES, type Attributes, type Face, type Ink, layOver, normalizeAttribute, PLAIN_FACE } from './face';
import { type FaceRegistry, MAX_INHERITANCE } from './registry';

/** Bounds the memory that a client with endless colours can take. */
const MAX_CACHED_FACES = 10_000;

/**
 * To reset one of these attributes, a face must give it a value, because the editor fills a missing one from the
 * theme's token colours.
 */
const TOKEN_ATTRIBUTES: ReadonlySet<AttributeName> = new Set(['foreground', 'weight', 'slant']);

const RESET_ALL: FaceAttributes = Object.fromEntries(ATTRIBUTE_NAMES.map((name) => [name, 'reset']));

/** The names being resolved, outermost first: those replaced by their remapping, and those by their definition. */
interface Trail {
  readonly remapped: readonly string[];
  readonly defined: readonly string[];
}

const NO_TRAIL: Trail = { remapped: [], defined: [] };

/** Merges faces for one state of the registry and one remapping. Equal results are one object. */
export class FaceMerger {
  /** The global `default` face, which supplies all that a merged face leaves out. */
  readonly defaultFace: Attributes & Ink;
  /** What text with no face has: nothing, unless `default` is remapped. */
  readonly base: Face;
  private readonly interned = new Map<string, Face>([['', PLAIN_FACE]]);
  private readonly byName = new Map<Face, Map<string, Face>>();
  private readonly extendedFaces = new WeakMap<Face, Face>();
  private readonly flattened = new Map<string, Attributes>();
  private remappingsMet = 0;
  private byObject = new WeakMap<object, Map<Face, Face>>();

  constructor(
    private readonly registry: FaceRegistry,
    private readonly remapping: Readonly<Record<string, FaceValue>>,
    private readonly onUnknownFace: (name: string) => void,
  ) {
    this.defaultFace = this.flatten(registry.attributesOf('default') ?? {}, {
      remapped: ['default'],
      defined: ['default'],
    }) as Attributes & Ink;
    const remapped = [ownValue(remapping, 'default') ?? []].flat().filter((face) => face !== 'default');
    const attributes = this.flatten(remapped, { remapped: ['default'], defined: [] });
    this.base = this.intern(attributes, remapped.length > 0 ? this.intern(attributes) : undefined);
  }

  /** Lays a face over the merge so far. */
  merge(beneath: Face, value: FaceValue | null | undefined): Face {
    if (!value) return beneath;
    if (typeof value === 'string')
      return remember(
        remember(this.byName, beneath, () => new Map()),
        value,
        () => this.compute(beneath, value),
      );
    return remember(
      remember(this.byObject, value, () => new Map()),
      beneath,
      () => this.compute(beneath, value),
    );
  }

  /** Lays attributes that are already in their drawn form over a face. */
  adjust(beneath: Face, attributes: Attributes): Face {
    return this.intern(layOver(beneath, attributes), beneath.extension);
  }

  /** The face with all of it extending, as the face beneath a replacement string does in Emacs. */
  extended(face: Face): Face {
    return face === this.base ? face : remember(this.extendedFaces, face, () => this.intern(face, this.intern(face)));
  }

  private compute(beneath: Face, value: FaceValue): Face {
    if (isList(value)) return value.reduceRight<Face>((face, each) => this.merge(face, each), beneath);
    const attributes = this.flatten(value, NO_TRAIL);
    const extension = attributes.extend
      ? this.intern(layOver(beneath.extension ?? PLAIN_FACE, attributes))
      : beneath.extension;
    return this.intern(layOver(beneath, attributes), extension);
  }

  private flatten(value: FaceValue, trail: Trail): Attributes {
    if (typeof value === 'string') return this.flattenNamed(value, trail);
    if (isList(value))
      return value.reduceRight<Attributes>((beneath, each) => layOver(beneath, this.flatten(each, trail)), {});
    let attributes = value.inherit ? this.flatten(value.inherit, trail) : {};
    for (const name of ATTRIBUTE_NAMES) {
      const own = value[name] ?? 'unspecified';
      if (own !== 'unspecified')
        attributes = layOver(attributes, own === 'reset' ? this.reset(name) : normalizeAttribute(name, own));
    }
    return attributes;
  }

  /** Faces that share ancestors would take exponential time, so a result is kept unless a remapping makes it depend on the trail. */
  private flattenNamed(name: string, trail: Trail): Attributes {
    const { remappingsMet } = this;
    if (ownValue(this.remapping, name) || trail.defined.includes(name)) this.remappingsMet++;
    if (trail.defined.includes(name) || trail.defined.length + trail.remapped.length > MAX_INHERITANCE) return {};
    const attributes = this.flattened.get(name) ?? this.resolve(name, trail);
    if (this.remappingsMet === remappingsMet) this.flattened.set(name, attributes);
    return attributes;
  }

  private resolve(name: string, { remapped, defined }: Trail): Attributes {
    const remapping = remapped.includes(name) ? undefined : ownValue(this.remapping, name);
    if (remapping) return this.flatten(remapping, { remapped: [...remapped, name], defined });
    const attributes = name === 'default' ? RESET_ALL : this.registry.attributesOf(name);
    if (!attributes) this.onUnknownFace(name);
    return this.flatten(attributes ?? {}, { remapped, defined: [...defined, name] });
  }

  private reset(name: AttributeName): Attributes {
    if (name === 'height') return { points: undefined, scale: undefined };
    const value = TOKEN_ATTRIBUTES.has(name) ? this.registry.attributesOf('default')?.[name] : undefined;
    return value ? normalizeAttribute(name, value as AttributeValues[typeof name]) : { [name]: undefined };
  }

  private intern(attributes: Attributes, extension?: Face): Face {
    const entries = Object.entries(attributes)
      .filter(([name, value]) => value !== undefined && name !== 'key' && name !== 'extension')
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const key =
      entries.map(([name, value]) => `${name}:${JSON.stringify(value)};`).join('') +
      (extension ? `(${extension.key})` : '');
    if (this.interned.size > MAX_CACHED_FACES) {
      this.interned.clear();
      this.byName.clear();
      this.byObject = new WeakMap();
    }
    return remember(this.interned, key, () => ({
      ...Object.fromEntries(entries),
      key,
      ...(extension && { extension }),
    }));
  }
}
