import type { Buffer, Client, Disposable, FaceSpec } from '../../api/types';
import { namesIn, variantsOf } from '../../engine/faces/registry';
import { remember } from '../../engine/remember';
import type { Entry, NamedSetting } from './settings';

export interface FaceEntry {
  readonly spec: FaceSpec;
  readonly entry: Entry;
}

interface StandIn extends Disposable {
  readonly name: string;
  readonly users: Set<Buffer>;
}

/** The chain by which a face inherits from itself. Its own name in its own entry means the face as it is elsewhere. */
function cycleThrough(first: string, faces: ReadonlyMap<string, FaceEntry>): string[] | undefined {
  const chains = new Map([[first, [first]]]);
  for (const [name, chain] of chains) {
    const parents = variantsOf(faces.get(name)?.spec ?? {}).flatMap((variant) => namesIn(variant?.inherit));
    if (name !== first && parents.includes(first)) return [...chain, first];
    for (const parent of parents) if (!chains.has(parent)) chains.set(parent, [...chain, parent]);
  }
  return undefined;
}

/**
 * A face is the same in all buffers. Where a language or folder says otherwise, its buffers remap the face to a
 * stand-in, such as `todo [python]`, which lasts as long as one of them needs it.
 */
export class LocalFaces {
  /** The stand-ins, by the entry that they stand for, or by name for a face whose entry is turned off. */
  private readonly standIns = new Map<FaceEntry | string, StandIn>();

  constructor(
    private readonly client: Client,
    private readonly setting: NamedSetting<FaceEntry>,
    private readonly definitionOf: (name: string) => FaceSpec | undefined,
  ) {}

  /** The stand-in for each face that differs in the buffer. */
  remappingFor(buffer: Buffer): Record<string, string> {
    const [everywhere, here] = [this.setting.entries(), new Map(this.setting.entries(buffer))];
    const differing = [...new Set([...everywhere.keys(), ...here.keys()])].filter(
      (name) => everywhere.get(name) !== here.get(name),
    );
    for (const name of differing) {
      const cycle = cycleThrough(name, here);
      if (!cycle) continue;
      here.get(name)?.entry.report(`Face "${name}" inherits from itself: ${cycle.join(' → ')}`);
      here.delete(name);
    }
    this.release(buffer, new Set(differing.map((name) => here.get(name) ?? name)));
    return Object.fromEntries(differing.map((name) => [name, this.use(buffer, name, here.get(name))]));
  }

  release(buffer: Buffer, kept?: ReadonlySet<FaceEntry | string>): void {
    for (const [key, standIn] of this.standIns) {
      if (kept?.has(key) || !standIn.users.delete(buffer) || standIn.users.size > 0) continue;
      this.standIns.delete(key);
      standIn.dispose();
    }
  }

  private use(buffer: Buffer, face: string, local: FaceEntry | undefined): string {
    const standIn = remember(this.standIns, local ?? face, () => {
      const place = buffer.languageId ?? buffer.name;
      let name = `${face} [${place}]`;
      for (let count = 2; this.client.isFace(name); count++) name = `${face} [${place} ${count}]`;
      return { ...this.define(name, face, local), name, users: new Set<Buffer>() };
    });
    standIn.users.add(buffer);
    return standIn.name;
  }

  /** An entry that the display refuses is reported and left out, as one for all languages is. */
  private define(name: string, face: string, local: FaceEntry | undefined): Disposable {
    try {
      if (local) return this.client.defineFace(name, local.spec);
    } catch (error) {
      local?.entry.report(error);
    }
    return this.client.defineFace(name, this.definitionOf(face) ?? {});
  }
}
