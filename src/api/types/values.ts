export type { Edit } from '../../engine/buffer/edit';
export type { Disposable, Event } from '../../engine/events';
export type { Appearance } from '../../engine/faces/registry';
export type { FringeBitmap } from '../../engine/fringes/bitmaps';
export type { Problem } from '../../engine/owner';
export type {
  CursorPlace,
  FringeBitmapsAtPos,
  PixelPosition,
  Size,
  TextSizeOptions,
} from '../../engine/redisplay/measure';
export type { FontificationCost, RedisplayStatistics, WindowUpdate } from '../../engine/redisplay/statistics';
export type { RedisplayPath, Selection } from '../../engine/redisplay/terminal';
export type { Extent, FontSize, WindowArea } from '../../engine/rows/geometry';
export type { TruncateOptions } from '../../engine/rows/width';
export type { ScreenRow, ScreenRun } from '../../engine/terminal/cells';
export type { TextWindowOptions } from '../../engine/terminal/text-terminal';
export type { Link } from '../../engine/values/actions';
export type {
  AttributeName,
  AttributeValues,
  Box,
  Color,
  DisplayConditions,
  FaceAttributes,
  FaceClause,
  FaceSpec,
  FaceValue,
  Slant,
  Stipple,
  Underline,
  Weight,
  Width,
} from '../../engine/values/faces';
export type { HotSpot, HotSpotArea, ImageLength, ImageSlice, ImageSpec, ImageType } from '../../engine/values/images';
export type {
  DisplaySpec,
  DisplayString,
  DisplayValue,
  FringeSpec,
  Invisible,
  Length,
  LengthName,
  Pointer,
  Priority,
  Properties,
  PropertizedString,
  Reveal,
  RowHeight,
  Side,
  SpaceSpec,
  Span,
  XwidgetSpec,
} from '../../engine/values/properties';
export type {
  BufferBoundaries,
  CursorType,
  DisplayTable,
  FringeIndicator,
  GlyphlessGroup,
  GlyphlessMethod,
  IndicatorBitmaps,
  InvisibilityEntry,
  InvisibilitySpec,
  Variables,
} from '../../engine/values/variables';
