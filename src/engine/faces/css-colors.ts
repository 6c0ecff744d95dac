import {
  colorsNamed,
  formatHex8,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode,
} from 'culori/fn';

let isReady = false;

/** Teaches the library the colour spaces of CSS. Most sessions never need them. */
function prepare(): void {
  const polar = [modeHsl, modeHwb, modeLch, modeOklch];
  const rgb = [modeRgb, modeLrgb, modeA98, modeP3, modeProphoto, modeRec2020];
  for (const mode of [...rgb, ...polar, modeLab, modeOklab, modeXyz50, modeXyz65]) useMode(mode);
  isReady = true;
}

/** A lower-case CSS colour name or function as `#rrggbb` or `#rrggbbaa`. What lies outside sRGB is clipped, as browsers do. */
export function resolveCssColor(color: string): string | undefined {
  // The library would also take hexadecimal digits with no `#`, and so words such as "bad" and "face".
  if (!color.endsWith(')') && color !== 'transparent' && !Object.hasOwn(colorsNamed, color)) return undefined;
  if (!isReady) prepare();
  try {
    return formatHex8(color)?.replace(/ff$/, '');
  } catch {
    // The library throws for some malformed functions, and returns undefined for the rest.
    return undefined;
  }
}
