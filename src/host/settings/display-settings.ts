import type { Buffer, Client, Disposable, FaceSpec, Variables } from '../../api/types';
import { ValueError } from '../../api/validation/conform';
import { faceSpec } from '../../api/validation/faces';
import { variables as variablesSchema } from '../../api/validation/variables';
import { DisposableSet } from '../../engine/events';
import type { Clock } from '../../engine/redisplay/terminal';
import { LocalFaces } from './local-faces';
import { NameChecker } from './names';
import { bitmapSetting } from './schemas';
import type { Entry, Settings } from './settings';

type Values = Partial<Variables>;

export interface DisplaySettingsNeeds {
  readonly settings: Settings;
  readonly clock: Pick<Clock, 'after'>;
  /** What a face would be without its entry in settings. */
  readonly definitionOf: (name: string) => FaceSpec | undefined;
}

export interface DisplaySettings extends Disposable {
  /** The checker, for other settings that name faces and bitmaps. */
  readonly names: NameChecker;
}

function together(...parts: (Disposable | undefined)[]): Disposable {
  const all = new DisposableSet();
  for (const part of parts) if (part) all.add(part);
  return all;
}

function parseVariable(value: unknown, entry: Entry, names: NameChecker): Values {
  try {
    return names.conform(variablesSchema, { [entry.name]: value }, entry);
  } catch (error) {
    // The path is dropped from the error, because the entry's own report already begins with that name.
    throw error instanceof ValueError ? new ValueError(error.path.slice(1), error.reason) : error;
  }
}

const joined = (parts: Iterable<Values>): Values => Object.assign({}, ...parts) as Values;

/** Returns a function that sets only the variables that differ from its last call, and takes back those that are gone. */
function variableSetter(set: (values: Values) => void): (values: Values) => void {
  let last: Values = {};
  return (values) => {
    const names = Object.keys({ ...last, ...values }) as (keyof Variables)[];
    const changed = names.filter((name) => JSON.stringify(last[name]) !== JSON.stringify(values[name]));
    last = values;
    if (changed.length > 0) set(Object.fromEntries(changed.map((name) => [name, values[name]])));
  };
}

/** Keeps the display in step with `emacsDisplay.faces`, `.variables` and `.fringeBitmaps`. */
export function followDisplaySettings(
  client: Client,
  { settings, clock, definitionOf }: DisplaySettingsNeeds,
): DisplaySettings {
  const names: NameChecker = new NameChecker(client, clock, (kind, name) =>
    (kind === 'face' ? faces : bitmaps).mentions(name),
  );
  const faces = settings.named('faces', (value, entry) => ({ spec: names.conform(faceSpec, value, entry), entry }));
  const bitmaps = settings.named('fringeBitmaps', (value, entry) => names.conform(bitmapSetting, value, entry));
  const variables = settings.named('variables', (value, entry) => parseVariable(value, entry, names), {
    keepsFalse: true,
  });
  const localFaces = new LocalFaces(client, faces, definitionOf);

  const setDefaults = variableSetter((values) => client.setDefaultVariables(values));
  const updateDefaults = (): void => setDefaults(joined(variables.entries().values()));
  updateDefaults();

  const localValues = (buffer: Buffer): Values => {
    const [defaults, here] = [new Set(variables.entries().values()), [...variables.entries(buffer).values()]];
    const own = joined(here.filter((values) => !defaults.has(values)));
    const remapping = localFaces.remappingFor(buffer);
    return Object.keys(remapping).length > 0
      ? { ...own, faceRemapping: { ...remapping, ...joined(here).faceRemapping } }
      : own;
  };

  const followBuffer = (buffer: Buffer): Disposable => {
    const setLocals = variableSetter((values) => buffer.setVariables(values));
    const update = (): void => setLocals(localValues(buffer));
    update();
    return together(faces.onDidChange(update), variables.onDidChange(update), {
      dispose: () => localFaces.release(buffer),
    });
  };

  const following = together(
    names,
    faces.follow(undefined, ({ spec }, { name }) => client.setFaceSpec(name, spec)),
    bitmaps.follow(undefined, ({ face, ...bitmap }, { name }) =>
      together(
        client.defineFringeBitmap(name, bitmap),
        face === undefined ? undefined : client.setFringeBitmapFace(name, face),
      ),
    ),
    variables.onDidChange(updateDefaults),
    client.observeBuffers(followBuffer),
  );
  return { names, dispose: () => following.dispose() };
}
