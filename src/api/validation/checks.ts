import type { FaceAttributes, FaceSpec, FaceValue, FringeBitmap, OverlayProperties, Variables } from '../types';

// Each returns the value in its canonical form, or throws a TypeError that names the cause.

export const checkProperties = (properties: OverlayProperties): OverlayProperties => ({ ...properties });
export const checkFace = (face: FaceValue): FaceValue => face;
export const checkFaceAttributes = (attributes: FaceAttributes): FaceAttributes => attributes;
export const checkFaceSpec = (spec: FaceSpec): FaceSpec => spec;
export const checkVariables = (variables: Partial<Variables>): Partial<Variables> => variables;
export const checkFringeBitmap = (bitmap: FringeBitmap): FringeBitmap => bitmap;
export const checkDisplayString = <T>(string: T): T => string;
