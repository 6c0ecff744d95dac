import { Measurer } from '../engine/redisplay/measure';
import {
  charWidth,
  stringGlyphSplit,
  stringWidth,
  truncateStringToWidth,
  type WidthOptions,
} from '../engine/rows/width';
import { type ClientContext, contextOf, windowOf } from './context';
import type * as api from './types';
import { checkDisplayString } from './validation/checks';

export function widthMethods({ services: { display }, owner }: ClientContext): api.WidthMethods {
  const optionsOf = (buffer: api.Buffer | undefined): WidthOptions =>
    (buffer ? contextOf(buffer).buffer : display).variables.values;
  return {
    charWidth: (char, buffer) => charWidth(char, optionsOf(buffer)),
    stringWidth: (text, buffer) => stringWidth(text, optionsOf(buffer)),
    truncateStringToWidth: (text, width, options = {}) =>
      truncateStringToWidth(text, width, options, optionsOf(options.buffer)),
    stringGlyphSplit,
    stringPixelWidth: (string, window) => new Measurer(windowOf(window)).stringWidth(checkDisplayString(string), owner),
  };
}
