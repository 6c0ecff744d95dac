import type { DisplayString, FaceValue } from '../../api/types';
import type { Buffer } from '../../engine/buffer/buffer';
import type { PlacedOverlay } from '../../engine/buffer/overlays';
import { type Face, PLAIN_FACE } from '../../engine/faces/face';
import { namesIn } from '../../engine/faces/registry';
import type { LayoutContext } from '../../engine/layout/context';
import { type Stop, stopAt } from '../../engine/layout/stops';
import type { Owner } from '../../engine/owner';
import type { Scopes } from '../../engine/syntax/grammar';
import { facesOfScopes } from '../../engine/syntax/scope-faces';
import { isList, isNil } from '../../engine/values/properties';
import { button, dim, heading, printValue, table } from '../../host/messages/report';

/** This many UTF-16 units hold any character that people write, with its combining marks. */
const MAX_CLUSTER_LENGTH = 32;
const MAX_LISTED_OVERLAYS = 100;

const CATEGORIES: Readonly<Record<string, string>> = {
  Lu: 'upper-case letter',
  Ll: 'lower-case letter',
  L: 'letter',
  M: 'combining mark',
  Nd: 'digit',
  N: 'number',
  P: 'punctuation',
  S: 'symbol',
  Z: 'space',
  Cc: 'control character',
  Cf: 'format control',
  Cs: 'half of a surrogate pair',
  Co: 'private use',
  Cn: 'unassigned',
};

export interface CharInquiry {
  readonly context: LayoutContext;
  readonly position: number;
  readonly scopes: Scopes;
  readonly customize: (face: string) => void;
}

/** One face that goes into the merge. */
interface FaceLayer {
  readonly face: FaceValue;
  readonly origin: string;
}

function placeOf({ text }: Buffer, position: number): string {
  return `${text.lineNumberAt(position) + 1}:${position - text.lineStartAt(position) + 1}`;
}

function makerOf(owner: Owner | undefined, source: unknown): string {
  return `${owner?.name ?? 'an unknown client'}${typeof source === 'string' ? ` (${source})` : ''}`;
}

function describeCodePoint(char: string): DisplayString[] {
  const code = char.codePointAt(0) ?? 0;
  const category = Object.keys(CATEGORIES).find((name) => new RegExp(`\\p{${name}}`, 'u').test(char)) ?? 'Cn';
  const bytes = [...new TextEncoder().encode(char)].map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
  return [
    `U+${code.toString(16).toUpperCase().padStart(4, '0')}`,
    CATEGORIES[category],
    dim(`UTF-8 ${bytes.join(' ')}`),
  ];
}

function characterSection({ context: { buffer }, position }: CharInquiry): DisplayString {
  const place = `${buffer.identity.name} ${placeOf(buffer, position)}, offset ${position}`;
  const cluster = new Intl.Segmenter()
    .segment(buffer.text.slice(position, position + MAX_CLUSTER_LENGTH))
    .containing(0)?.segment;
  if (cluster === undefined) return heading(`The end of ${place}`);
  const shown = /^[\p{C}\p{Z}]/u.test(cluster) ? 'Character' : `Character ${cluster}`;
  return [heading(`${shown} at ${place}`), table(Array.from(cluster, describeCodePoint))];
}

function overlaySection({ context: { buffer }, position }: CharInquiry, stop: Stop): DisplayString {
  const empty = buffer.overlays.touching(position, position).filter(({ start, end }) => start === end);
  const overlays = [...stop.overlays, ...empty];
  const describe = ({ overlay, start, end }: PlacedOverlay): DisplayString => [
    `  ${placeOf(buffer, start)} to ${placeOf(buffer, end)}, set by ${makerOf(overlay.owner, buffer.overlays.get(overlay, 'source'))}\n`,
    table(
      Object.entries(overlay.properties)
        .filter(([name]) => name !== 'source')
        .map(([name, value]) => [name, name === 'window' ? 'this one' : printValue(value)]),
      '    ',
    ),
  ];
  const more = overlays.length > MAX_LISTED_OVERLAYS ? `  and ${overlays.length - MAX_LISTED_OVERLAYS} more\n` : '';
  return [
    heading(overlays.length > 0 ? 'Overlays, the strongest first' : 'No overlays'),
    overlays.slice(0, MAX_LISTED_OVERLAYS).map(describe),
    more,
  ];
}

function textPropertySection({ run }: Stop): DisplayString {
  const cells = [...(run?.cells ?? [])];
  const rows = cells.map(([name, { value, owner }]) => [name, printValue(value), `set by ${owner.name}`]);
  return [heading(rows.length > 0 ? 'Text properties' : 'No text properties'), table(rows)];
}

function scopeSection({ scopes }: CharInquiry): DisplayString {
  if (scopes.length === 0) return heading('No grammar');
  return [heading('Scopes, the innermost first'), table(scopes.toReversed().map((scope) => [scope]))];
}

function layersOf(face: unknown, origin: string): FaceLayer[] {
  if (isNil(face)) return [];
  return isList(face as FaceValue)
    ? (face as FaceValue[]).flatMap((each) => layersOf(each, origin))
    : [{ face, origin }];
}

/** The faces that are merged at the position, the strongest first. */
function faceLayers(
  { context: { buffer, fontLock, variables }, position }: CharInquiry,
  { overlays, run }: Stop,
): FaceLayer[] {
  const ofText = (name: string): unknown => buffer.textProperties.get(position, name);
  const property = isNil(ofText('face')) ? 'fontLockFace' : 'face';
  const owner = (run?.cells.get(property) ?? run?.cells.get('category'))?.owner;
  return [
    ...overlays.flatMap(({ overlay }) => {
      const get = (name: string): unknown => buffer.overlays.get(overlay, name);
      return layersOf(get('face') ?? get('fontLockFace'), `overlay of ${makerOf(overlay.owner, get('source'))}`);
    }),
    ...layersOf(ofText(property), `text property of ${makerOf(owner, ofText('source'))}`),
    ...(fontLock?.facesAt(position) ?? []).map((face) => ({
      face,
      origin: typeof face === 'string' ? 'font lock' : 'colour theme',
    })),
    ...layersOf(variables.faceRemapping.default, 'remapping of default').filter(({ face }) => face !== 'default'),
  ];
}

/** The report outlives the file. Made in here, its buttons do not keep the file's buffer in memory. */
function faceLabel(face: FaceValue, customize: CharInquiry['customize']): DisplayString {
  return typeof face === 'string' ? button(face, () => customize(face)) : printValue(face);
}

function faceSection(inquiry: CharInquiry, stop: Stop): DisplayString {
  const { context, position, scopes, customize } = inquiry;
  const { faces, fontLock } = context;
  const layers = faceLayers(inquiry, stop);
  const unused = facesOfScopes(scopes).filter((face) => !namesIn(fontLock?.facesAt(position)).includes(face));
  const rows = [
    ...layers.map(({ face, origin }) => [faceLabel(face, customize), { text: 'sample', face }, origin]),
    ...unused.map((face) => [
      faceLabel(face, customize),
      { text: 'sample', face },
      dim('font lock; not used here until it is customized'),
    ]),
  ];

  const { key: _key, extension: _extension, ...merged } = stop.face();
  const results = Object.entries(merged).map(([name, value]) => {
    const giving = layers
      .filter(({ face }) => faces.merge(PLAIN_FACE, face)[name as keyof Face] !== undefined)
      .map(({ face }) => (typeof face === 'string' ? face : printValue(face)));
    const [winner, ...losers] = giving;
    // Scales multiply, where any other attribute replaces those beneath.
    const origin =
      name === 'scale' ? giving.join(' × ') : winner + (losers.length > 0 ? `, over ${losers.join(', ')}` : '');
    return [[name, ' ', printValue(value), ' ', dim(`from ${origin}`)]];
  });
  return [
    heading(rows.length > 0 ? 'Faces, the strongest first' : 'No faces'),
    table(rows),
    results.length > 0 ? ['\n', heading('Merged face'), table(results)] : '',
  ];
}

/** Emacs's `describe-char`, for one window. */
export function describeChar(inquiry: CharInquiry): DisplayString {
  const stop = stopAt(inquiry.context, inquiry.position);
  const sections = [
    characterSection(inquiry),
    faceSection(inquiry, stop),
    overlaySection(inquiry, stop),
    textPropertySection(stop),
    scopeSection(inquiry),
  ];
  return sections.map((section, index) => (index > 0 ? ['\n', section] : section));
}
