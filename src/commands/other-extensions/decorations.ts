// Turns VS Code's `DecorationRenderOptions`, which are mostly CSS, into a face and the properties of a rule.

import { isRecord } from '../../api/validation/conform';
import { resolveColor, THEME_PREFIX } from '../../engine/faces/colors';
import { resolveCssColor } from '../../engine/faces/css-colors';
import { printValue } from '../../host/messages/report';
import { isTemplate } from '../../modes/rules/templates';

/** An object from settings.json, whose members can be of any type. */
export type Json = Record<string, unknown>;

export interface Style {
  readonly face: Json;
  readonly properties: Json;
}

/** Is called with each option that has no counterpart. */
export type OnLoss = (what: string) => void;

const WEIGHTS = ['thin', 'extra-light', 'light', 'normal', 'medium', 'semi-bold', 'bold', 'extra-bold', 'heavy'];
const WEIGHT_WORDS = new Map(Object.entries({ normal: 400, bold: 700, bolder: 700, lighter: 300 }));
const FONT_STYLES = new Map<string, Json>(
  Object.entries({
    normal: { slant: 'normal' },
    italic: { slant: 'italic' },
    oblique: { slant: 'oblique' },
    bold: { weight: 'bold' },
    underline: { underline: true },
    strikethrough: { strikeThrough: true },
  }),
);
const LINES = new Map(
  Object.entries({ underline: 'underline', overline: 'overline', 'line-through': 'strikeThrough' }),
);
const LINE_STYLES = new Map(Object.entries({ wavy: 'wave', double: 'double-line', dotted: 'dots', dashed: 'dashes' }));
const POINTERS = new Map(Object.entries({ pointer: 'hand', text: 'text', default: 'arrow', wait: 'hourglass' }));
const LANES = new Map(Object.entries({ 1: 'left', 2: 'center', 4: 'right', 7: 'full' }));
const PIXELS_PER_POINT = 4 / 3;

/** These options are about how a decoration follows edits, or are handled where the rule is made. */
const IGNORED = new Set(['rangeBehavior', 'isWholeLine', 'overviewRulerLane']);

/** Splits a CSS value at the blanks outside brackets. */
const wordsOf = (value: string): string[] => value.replace('!important', '').match(/(?:[^\s(]|\([^)]*\))+/g) ?? [];

/** A colour as settings take it. Returns undefined for what is no colour. */
export function colorOf(value: unknown): string | undefined {
  if (isRecord(value) && typeof value.id === 'string') return colorOf(`theme.${value.id}`);
  if (typeof value !== 'string') return undefined;
  if (isTemplate(value)) return value;
  const color = wordsOf(value)
    .join(' ')
    .replace(/^theme\./, THEME_PREFIX);
  const [ours, css] = [resolveColor(color), resolveCssColor(color.toLowerCase())];
  // A few names, such as green and gray, mean one colour in CSS and another in Emacs.
  return css && css !== ours ? css : ours && color;
}

/** What one option adds to a style. It returns undefined for a value that cannot be carried over. */
type Option = (value: string, style: Style) => Partial<Style> | undefined;

const attribute = (name: string, value: unknown) => (value === undefined ? undefined : { face: { [name]: value } });
const property = (name: string, value: unknown) =>
  value === undefined ? undefined : { properties: { [name]: value } };

const textDecoration: Option = (value) => {
  const words = wordsOf(value).filter((word) => word !== 'none' && word !== 'solid');
  const color = words.map(colorOf).find(Boolean);
  const style = words.map((word) => LINE_STYLES.get(word)).find(Boolean);
  const lines = words.flatMap((word) => LINES.get(word) ?? []);
  if (words.length > 0 && lines.length === 0) return undefined;
  const stroke = (line: string): unknown => (line === 'underline' && style ? { style, color } : (color ?? true));
  return { face: Object.fromEntries(lines.map((line) => [line, stroke(line)])) };
};

/** Serves `border`, `outline` and their parts alike. A negative width draws the box without moving the text, as they do. */
const border: Option = (value, { face }) => {
  const words = wordsOf(value);
  const widths = words.flatMap((word) => {
    const [, size, unit] = /^([\d.]+)(px|pt)?$/.exec(word) ?? [];
    return size ? Math.round(Number(size) * (unit === 'pt' ? PIXELS_PER_POINT : 1)) : [];
  });
  if (face.box === false || words.includes('none') || (widths.length > 0 && !widths.some(Boolean)))
    return attribute('box', false);
  const color = words.map(colorOf).find(Boolean);
  const box = { lineWidth: -1, ...(face.box as Json | undefined), ...(color && { color }) };
  return attribute('box', widths.length > 0 ? { ...box, lineWidth: -Math.max(...widths) } : box);
};

/** A number, or a percentage as a fraction. */
function factorOf(value: string, unit = ''): number | undefined {
  const match = new RegExp(`^(\\d*\\.?\\d+)(%|${unit})$`).exec(value.trim());
  return match ? Number(match[1]) / (match[2] === '%' ? 100 : 1) : undefined;
}

const OPTIONS = new Map<string, Option>([
  ['color', (value) => attribute('foreground', colorOf(value))],
  ['backgroundColor', (value) => (value === 'transparent' ? {} : attribute('background', colorOf(value)))],
  ['opacity', (value) => attribute('opacity', factorOf(value))],
  [
    'fontWeight',
    (value) => attribute('weight', WEIGHTS[Math.round((WEIGHT_WORDS.get(value) ?? Number(value)) / 100) - 1]),
  ],
  [
    'fontStyle',
    (value) => {
      const styles = wordsOf(value).map((word) => FONT_STYLES.get(word));
      return styles.every(Boolean) ? { face: Object.assign({}, ...styles) as Json } : undefined;
    },
  ],
  ['fontFamily', (value) => attribute('family', value.replace(/["']/g, ''))],
  ['fontSize', (value) => attribute('height', factorOf(value, 'em') || undefined)],
  ['display', (value) => property('invisible', value === 'none' || undefined)],
  ['textDecoration', textDecoration],
  ['cursor', (value) => property('pointer', POINTERS.get(value))],
  ['hoverMessage', (value) => property('helpEcho', value)],
  ['overviewRulerColor', (value) => (value === 'transparent' ? {} : property('overviewRuler', colorOf(value)))],
  ...['border', 'outline'].flatMap((name) =>
    ['', 'Color', 'Style', 'Width'].map((part) => [name + part, border] as const),
  ),
]);

/** The options, with the further CSS that people append to a value after a semicolon as options of their own. */
function declarationsOf(options: Json): (readonly [string, unknown])[] {
  return Object.entries(options).flatMap(([key, value]) => {
    if (typeof value !== 'string' || key === 'hoverMessage') return [[key, value] as const];
    const [own, ...appended] = value.split(';');
    const more = appended.flatMap((declaration) => {
      const [, name, given] = /^\s*([\w-]+)\s*:(.*)$/s.exec(declaration) ?? [];
      return name ? [[name.replace(/-\w/g, (pair) => pair[1].toUpperCase()), given.trim()] as const] : [];
    });
    return [[key, own.trim()] as const, ...more];
  });
}

/** Text that a decoration puts before or after its range. */
function attachment({ contentText, ...options }: Json, onLoss: OnLoss): unknown {
  const { face } = styleOf(options, onLoss);
  if (typeof contentText !== 'string' || contentText === '') return undefined;
  return Object.keys(face).length > 0 ? { text: contentText, face } : contentText;
}

function convert(key: string, value: unknown, style: Style, onLoss: OnLoss): Partial<Style> | undefined {
  const inner: OnLoss = (what) => onLoss(`${key}.${what}`);
  if (isRecord(value) && (key === 'before' || key === 'after'))
    return property(`${key}String`, attachment(value, inner));
  if (isRecord(value) && (key === 'light' || key === 'dark')) {
    // Only a face can differ between light and dark, so a variant's other properties hold in both.
    const { face, properties } = styleOf(value, inner);
    return { face: { [key]: face }, properties };
  }
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : colorOf(value);
  if (text === undefined) return undefined;
  if (/^(?:border|outline)/.test(key) && /dashed|dotted|double/.test(text)) onLoss(`the style of ${key}: "${text}"`);
  return OPTIONS.get(key)?.(text, style);
}

export function styleOf(options: Json, onLoss: OnLoss): Style {
  const style: Style = { face: {}, properties: {} };
  for (const [key, value] of declarationsOf(options)) {
    if (IGNORED.has(key) || (value ?? '') === '') continue;
    const converted = convert(key, value, style, onLoss);
    if (!converted) onLoss(`${key}: ${printValue(value)}`);
    Object.assign(style.face, converted?.face);
    Object.assign(style.properties, converted?.properties);
  }
  if (style.face.box === false) delete style.face.box;
  const [color, lane] = [style.properties.overviewRuler, LANES.get(printValue(options.overviewRulerLane))];
  if (typeof color === 'string' && lane) style.properties.overviewRuler = { color, lane };
  return style;
}
