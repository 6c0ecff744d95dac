import {
  type DisplaySpec,
  type DisplayString,
  type DisplayValue,
  isList,
  type PropertizedString,
} from '../values/properties';

/** The parts of a string, in order, with none empty. */
export function segmentsOf(string: DisplayString): PropertizedString[] {
  if (isList(string)) return string.flatMap(segmentsOf);
  const segment = typeof string === 'string' ? { text: string } : string;
  return segment.text === '' ? [] : [segment];
}

export function plainTextOf(string: DisplayString): string {
  return segmentsOf(string)
    .map(({ text }) => text)
    .join('');
}

function isString(value: DisplayValue): value is DisplayString {
  if (isList(value)) return value.length > 0 && value.every(isString);
  return typeof value === 'string' || 'text' in value;
}

/** Every form of a `display` value as a list of specs. */
export function specsOf(value: DisplayValue): readonly DisplaySpec[] {
  if (isString(value)) return [{ string: value }];
  return isList(value) ? value.flatMap(specsOf) : [value];
}

export function replacesText(spec: DisplaySpec): boolean {
  return (spec.string ?? spec.space ?? spec.image ?? spec.xwidget ?? spec.leftFringe ?? spec.rightFringe) !== undefined;
}
