export type * from './buffers';
export type * from './client';
export type * from './faces';
export type * from './font-lock';
export type * from './overlays';
export type * from './text-properties';
export type * from './values';
export type * from './windows';
