import * as v from 'valibot';
import type { IconSpec, IconType } from '../../engine/icons/icon';
import { ICON_TYPES } from '../../engine/icons/registry';
import { name, optional, text } from './basics';
import { conform } from './conform';
import { faceValue } from './faces';
import { imageSpec } from './images';

const image = v.lazy(() => imageSpec);
const withFace = v.strictObject({ text, face: v.optional(faceValue) });
const characters = v.union([text, withFace, v.array(v.union([text, withFace]))]);

export const iconSpec: v.GenericSchema<IconSpec> = v.strictObject({
  inherit: optional(name, 'The icon that supplies what this one leaves out.'),
  image: optional(
    v.union([text, image, v.array(v.union([text, image]))]),
    'A file or an image, or a list of these of which the first that loads is used.',
  ),
  emoji: optional(characters, 'An emoji. [] takes this form away.'),
  symbol: optional(characters, 'A character in one colour. [] takes this form away.'),
  text: optional(characters, 'Plain words. [] takes this form away.'),
  face: optional(faceValue, 'The face of the icon.'),
  helpEcho: optional(text, 'Plain text to show on hover.'),
  documentation: optional(text, 'What the icon is for.'),
});

export const iconPreference: v.GenericSchema<readonly IconType[]> = v.array(v.picklist(ICON_TYPES));

export const checkIconSpec = (spec: IconSpec): IconSpec => conform(iconSpec, spec, { name: 'icon' });
export const checkIconPreference = (types: readonly IconType[]): IconType[] => [
  ...conform(iconPreference, types, { name: 'preference' }),
];
