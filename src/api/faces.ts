import type { Disposable } from '../engine/events';
import { colorChannels, colorNames, resolveColor } from '../engine/faces/colors';
import { ATTRIBUTE_NAMES } from '../engine/faces/face';
import { FaceMerger } from '../engine/faces/merger';
import { mergeAttribute, supportsAttributes } from '../engine/faces/registry';
import type { ClientContext } from './context';
import type * as api from './types';
import { checkFace, checkFaceAttributes, checkFaceSpec, checkFringeBitmap } from './validation/checks';

const UNSPECIFIED: api.FaceAttributes = {
  ...Object.fromEntries(ATTRIBUTE_NAMES.map((name) => [name, 'unspecified'])),
  inherit: null,
};

export function faceMethods({ services, owned }: ClientContext): api.FaceMethods {
  const { faces } = services.display;
  const overrides = new Map<string, { readonly attributes: api.FaceAttributes; readonly held: Disposable }>();

  const attributesOf = (name: string): api.FaceAttributes => {
    const attributes = faces.attributesOf(name);
    if (!attributes) throw new Error(`There is no face named "${name}"`);
    return attributes;
  };

  const override = (name: string, changes: api.FaceAttributes): void => {
    const old = overrides.get(name);
    const attributes = { ...old?.attributes, ...changes };
    overrides.set(name, { attributes, held: owned.add(() => faces.add(name, 'override', attributes)) });
    old?.held.dispose();
  };

  const merger = (): FaceMerger => new FaceMerger(faces, {}, () => undefined);

  return {
    get appearance() {
      return { ...faces.appearance };
    },
    onDidChangeFaces: owned.event('onDidChangeFaces', faces.onDidChange, () => undefined),
    defineFace: (name, spec) => owned.add(() => faces.add(name, 'definition', checkFaceSpec(spec))),
    setFaceSpec: (name, spec) => owned.add(() => faces.add(name, 'customization', checkFaceSpec(spec))),

    setFaceAttributes(name, attributes) {
      attributesOf(name);
      override(name, checkFaceAttributes(attributes));
    },

    faceAttribute<Name extends api.AttributeName | 'inherit'>(
      face: string,
      name: Name,
      { inherit = false }: { inherit?: boolean | api.FaceValue } = {},
    ) {
      const own = attributesOf(face)[name];
      const sources = inherit === true ? face : [face, inherit || []];
      const value = inherit && name !== 'inherit' ? faces.inheritedAttribute(sources, name) : own;
      return (value ?? 'unspecified') as NonNullable<api.FaceAttributes[Name]> | 'unspecified';
    },

    faceAllAttributes: attributesOf,
    faceDocumentation: (name) => faces.documentationOf(name),
    faceList: () => faces.names(),
    isFace: (name) => faces.has(name),
    isFaceCustomized: (name) => faces.isCustomized(name),
    copyFace: (from, to) => override(to, { ...UNSPECIFIED, ...attributesOf(from) }),

    invertFace(name) {
      const own = attributesOf(name);
      const hasColor = (['foreground', 'background'] as const).some(
        (color) => mergeAttribute(color, own[color], undefined) !== undefined,
      );
      const { foreground = null, background = null } = hasColor ? own : attributesOf('default');
      override(name, { foreground: background, background: foreground });
    },

    faceEqual(first, second) {
      const each = merger();
      const [a, b] = [first, second]
        .map(attributesOf)
        .map(({ inherit, ...own }) => each.merge(each.base, own).key + JSON.stringify(inherit ?? null));
      return a === b;
    },

    faceDiffersFromDefault(name) {
      attributesOf(name);
      const each = merger();
      const { key: _key, extension: _extension, extend: _extend, ...attributes } = each.merge(each.base, name);
      const defaults: Record<string, unknown> = { ...each.defaultFace, scale: 1 };
      return Object.entries(attributes).some(
        ([attribute, value]) => JSON.stringify(value) !== JSON.stringify(defaults[attribute]),
      );
    },

    displaySupportsFaceAttributes: supportsAttributes,
    colorValues: (color) => colorChannels(resolveColor(color) ?? ''),
    definedColors: () => [...colorNames().keys()],
  };
}

export function fringeMethods({ services, owned }: ClientContext): api.FringeMethods {
  const { bitmaps } = services.display;
  return {
    defineFringeBitmap: (name, bitmap) => owned.add(() => bitmaps.define(name, checkFringeBitmap(bitmap))),
    setFringeBitmapFace(name, face) {
      if (!bitmaps.get(name)) throw new Error(`There is no fringe bitmap named "${name}"`);
      return owned.add(() => bitmaps.setFace(name, checkFace(face)));
    },
    fringeBitmapList: () => bitmaps.names(),
  };
}
