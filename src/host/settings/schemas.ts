import * as v from 'valibot';
import { optional } from '../../api/validation/basics';
import { faceValue } from '../../api/validation/faces';
import { fringeBitmapEntries } from '../../api/validation/variables';

export const bitmapSetting = v.strictObject({
  ...fringeBitmapEntries,
  face: optional(faceValue, 'The face of the bitmap, where a display property names none.'),
});
