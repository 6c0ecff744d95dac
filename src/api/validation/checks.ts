import type {
  DisplayString,
  FaceAttributes,
  FaceSpec,
  FaceValue,
  FontSize,
  FringeBitmap,
  OverlayProperties,
  Variables,
} from '../types';
import { conform } from './conform';
import { faceAttributes, faceSpec, faceValue } from './faces';
import { bufferText, properties } from './properties';
import { fontSizes, fringeBitmap, variables } from './variables';

// Each check returns the value in its canonical form, or throws a TypeError that names the path and the cause.

const FACE = { name: 'face' };

/** The result is a copy, which the engine may keep. Its values are the given ones, where those are canonical. */
export const checkProperties = (value: OverlayProperties): OverlayProperties => ({ ...conform(properties, value) });
export const checkFace = (value: FaceValue): FaceValue => conform(faceValue, value, FACE);
export const checkFaceAttributes = (value: FaceAttributes): FaceAttributes => conform(faceAttributes, value);
export const checkFaceSpec = (value: FaceSpec): FaceSpec => conform(faceSpec, value);
export const checkVariables = (value: Partial<Variables>): Partial<Variables> => conform(variables, value);
export const checkFringeBitmap = (value: FringeBitmap): FringeBitmap => conform(fringeBitmap, value);
export const checkFontSizes = (value: readonly FontSize[]): readonly FontSize[] => conform(fontSizes, value);
/** This check puts no limit on the string's length, because the string may be the text of a buffer. */
export const checkDisplayString = (value: DisplayString): DisplayString => conform(bufferText, value);
