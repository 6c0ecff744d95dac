// How a view follows the editor's settings.

import * as vscode from 'vscode';
import type { Amendment, VariableStore } from '../../../engine/buffer/variable-store';
import type { Display } from '../../../engine/display';
import { MAX_CONSERVATIVE } from '../../../engine/motion/scrolling';
import type { Matrix } from '../../../engine/redisplay/terminal';
import { LINE_NUMBER_FACES } from '../../../engine/rows/line-numbers';
import { type CursorType, DEFAULT_VARIABLES, type Variables } from '../../../engine/values/variables';
import { fontsetPattern } from '../fontset';
import type { FontSettings, PageSetup } from '../protocol';
import { indentationIn } from './edit-options';

export const PROSE_LANGUAGES = new Set([
  'plaintext',
  'markdown',
  'mdx',
  'org',
  'restructuredtext',
  'asciidoc',
  'latex',
  'tex',
  'typst',
  'quarto',
]);

const CURSOR_TYPES: Readonly<Partial<Record<string, CursorType>>> = {
  block: 'box',
  'block-outline': 'hollow',
  underline: 'hbar',
  'underline-thin': 'hbar',
};

/** The values of `editor.lineNumbers` that do not mean absolute numbers. It was once a boolean. */
const LINE_NUMBERS: Readonly<Partial<Record<string, Variables['displayLineNumbers']>>> = {
  off: false,
  false: false,
  relative: 'relative',
};
/** How far apart the numbers are under the style `interval`. */
const NUMBER_INTERVAL = 10;
/** There is room for this many digits, or for those of the last line, so that the text stays put as it scrolls. */
const LEAST_DIGITS = 3;

/** A fringe is wider than its bitmaps, to keep them clear of the text and of the editor's edge. */
const FRINGE_WIDTH = 16;

/** VS Code's own limits and defaults. A line height under the least is a factor on the font's size. */
const FONT_SIZE = { least: 6, most: 100, usual: 14 };
const LINE_HEIGHT = { least: 8, most: 150, usual: 1.35, onMac: 1.5 };

/** The page is not sent these variables: layout has already applied them, and they may hold clients' values that do not survive JSON. */
const HOST_VARIABLES = [
  'faceRemapping',
  'linePrefix',
  'wrapPrefix',
  'displayTable',
  'overlayArrowString',
  'headerLineFormat',
  'modeLineFormat',
] as const;

/** The view's default for each of these would defeat the variables listed with it, and so gives way to them. */
const OVERRULED_BY: Readonly<Partial<Record<string, readonly (keyof Variables)[]>>> = {
  wordWrap: ['truncateLines'],
  scrollConservatively: ['scrollStep', 'scrollUpAggressively', 'scrollDownAggressively'],
};

function editorSettings(document: vscode.TextDocument): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('editor', document);
}

function clamp(value: number, { least, most }: { least: number; most: number }): number {
  return Math.min(Math.max(value, least), most);
}

function fontsetOf(document: vscode.TextDocument, display: Display): FontSettings['fontset'] {
  const entries = Object.entries(
    vscode.workspace.getConfiguration('emacsDisplay.view', document).get<Record<string, unknown> | null>('fontset') ??
      {},
  );
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => {
      const [key, family] = entry;
      const fault = fontsetPattern(key)
        ? typeof family !== 'string' && 'needs the name of a font family'
        : 'is neither a Unicode script nor a range such as U+2190-21FF';
      if (fault) display.report({ message: `emacsDisplay.view.fontset: "${key}" ${fault}` });
      return !fault;
    }),
  );
}

export function fontOf(document: vscode.TextDocument, display: Display, isMac: boolean): FontSettings {
  const settings = editorSettings(document);
  const size = clamp(Number(settings.get('fontSize')) || FONT_SIZE.usual, FONT_SIZE);
  const height = Number(settings.get('lineHeight')) || (isMac ? LINE_HEIGHT.onMac : LINE_HEIGHT.usual);
  const ligatures = settings.get<boolean | string>('fontLigatures', false);
  return {
    family: settings.get('fontFamily', ''),
    size,
    lineHeight: Math.round(clamp(height < LINE_HEIGHT.least ? height * size : height, LINE_HEIGHT)),
    letterSpacing: Number(settings.get('letterSpacing')) || 0,
    weight: String(settings.get<string | number>('fontWeight', 'normal')),
    features: typeof ligatures === 'string' ? ligatures : `"liga" ${Number(ligatures)}, "calt" ${Number(ligatures)}`,
    fontset: fontsetOf(document, display),
  };
}

/** The columns of `editor.rulers`, each of which is a number or `{column}`. */
function rulersOf(rulers: unknown): number[] {
  return (Array.isArray(rulers) ? (rulers as (number | { column?: unknown } | null)[]) : [])
    .map((ruler) => (typeof ruler === 'object' ? ruler?.column : ruler))
    .filter((column) => typeof column === 'number');
}

/** The view's own values for the variables that nobody has set. */
export function viewDefaults(document: vscode.TextDocument, variables: VariableStore): Amendment {
  const { tabSize } = indentationIn(document);
  const settings = editorSettings(document);
  const rulers = rulersOf(settings.get('rulers'));
  const defaults: Partial<Variables> = {
    leftFringeWidth: FRINGE_WIDTH,
    rightFringeWidth: FRINGE_WIDTH,
    tabWidth: tabSize,
    wordWrap: PROSE_LANGUAGES.has(document.languageId),
    scrollConservatively: MAX_CONSERVATIVE + 1,
    scrollMargin: Math.max(0, Math.floor(Number(settings.get('cursorSurroundingLines'))) || 0),
    maximumScrollMargin: 0.5,
    hscrollStep: 1,
    displayLineNumbers: LINE_NUMBERS[String(settings.get('lineNumbers'))] ?? true,
    displayLineNumbersWidth: Math.max(LEAST_DIGITS, String(document.lineCount).length),
    hlLineMode: !['none', 'gutter'].includes(settings.get('renderLineHighlight', 'line')),
    ...(rulers.length > 0 && { displayFillColumnIndicator: true, displayFillColumnIndicatorColumn: rulers }),
  };
  const isFree = ([name]: [string, unknown]): boolean =>
    [name as keyof Variables, ...(OVERRULED_BY[name] ?? [])].every((each) => !variables.isSet(each));
  return () => Object.fromEntries(Object.entries(defaults).filter(isFree));
}

function cursorOf(document: vscode.TextDocument, { cursorType }: Variables): PageSetup['cursor'] {
  const settings = editorSettings(document);
  return {
    type: cursorType === true ? (CURSOR_TYPES[settings.get('cursorStyle', 'line')] ?? 'bar') : cursorType,
    blinks: settings.get<string>('cursorBlinking') !== 'solid',
  };
}

export function setupOf(
  matrix: Matrix,
  document: vscode.TextDocument,
  { bitmaps }: Display,
  variables: VariableStore,
): Omit<PageSetup, 'font' | 'isReadOnly' | 'keymap' | 'foreignCommands'> {
  const hasInterval =
    editorSettings(document).get('lineNumbers') === 'interval' && !variables.isSet('displayLineNumbers');
  const bitmapEntries = bitmaps
    .names()
    .map(
      (name) =>
        [name, { rows: [], ...bitmaps.get(name), face: matrix.face([bitmaps.faceOf(name) ?? [], 'fringe']) }] as const,
    );
  return {
    variables: {
      ...matrix.variables,
      ...Object.fromEntries(HOST_VARIABLES.map((name) => [name, DEFAULT_VARIABLES[name]])),
    },
    defaultFace: matrix.defaultFace,
    faces: {
      base: matrix.face([]),
      region: matrix.face('region'),
      cursor: matrix.face('cursor'),
      fringe: matrix.face('fringe'),
      scrollBar: matrix.face('scroll-bar'),
      tooltip: matrix.face('tooltip'),
      prompt: matrix.face('minibuffer-prompt'),
      searchFailure: matrix.face('isearch-fail'),
      hlLine: matrix.face('hl-line'),
      fillColumn: matrix.face('fill-column-indicator'),
    },
    numberFaces: Object.fromEntries(
      LINE_NUMBER_FACES.map((name) => [name, matrix.face(name)]),
    ) as PageSetup['numberFaces'],
    numberInterval: hasInterval ? NUMBER_INTERVAL : 1,
    dividerFaces: ['-first-pixel', '', '-last-pixel'].map((part) => matrix.face(`window-divider${part}`)),
    bitmaps: Object.fromEntries(bitmapEntries),
    cursor: cursorOf(document, matrix.variables),
    cursorModifier: editorSettings(document).get('multiCursorModifier') === 'ctrlCmd' ? 'ctrlCmd' : 'alt',
  };
}
