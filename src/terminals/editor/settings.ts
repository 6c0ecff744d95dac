import * as vscode from 'vscode';

/** What the editor's settings say of how it draws a document. Lengths are in pixels. */
export interface EditorSettings {
  readonly fontSize: number;
  readonly rowHeight: number;
  /** VS Code does not tell a column's width, so this is an estimate. */
  readonly columnWidth: number;
  /** The wrapping column stands in for the editor's width, which VS Code does not tell. */
  readonly columns: number;
  /** How many characters of a line the editor renders. */
  readonly reach: number;
  /** Whether there is a glyph margin in which no breakpoints can be set. An icon would block the click that sets one. */
  readonly takesGutterIcons: boolean;
  /** Whether the editor folds the ranges that extensions provide. */
  readonly folds: boolean;
  readonly hasStickyScroll: boolean;
}

/** The advance of most fixed-pitch fonts, as a part of their size. */
const COLUMN_SHARE = 0.602;
/** VS Code takes a smaller `editor.lineHeight` for a factor on the font's size. */
const LEAST_ROW_HEIGHT = 8;
/** How far into a line we draw when the editor is set to render all of it. */
const MAX_REACH = 50_000;

interface Manifest {
  readonly contributes?: { readonly breakpoints?: unknown };
}

function takesBreakpoints({ languageId }: vscode.TextDocument): boolean {
  if (vscode.workspace.getConfiguration('debug').get('allowBreakpointsEverywhere') === true) return true;
  return vscode.extensions.all.some(({ packageJSON }) => {
    const entries = (packageJSON as Manifest).contributes?.breakpoints;
    return (
      Array.isArray(entries) && entries.some((entry: { language?: unknown } | null) => entry?.language === languageId)
    );
  });
}

export function editorSettings(document: vscode.TextDocument): EditorSettings {
  const settings = vscode.workspace.getConfiguration('editor', document);
  const positive = (name: string, fallback: number): number => {
    const value = settings.get(name);
    return typeof value === 'number' && value > 0 ? value : fallback;
  };
  // The default size is the one sign of the platform that draws, which need not be the one we run on.
  const isMac = settings.inspect('fontSize')?.defaultValue === 12;
  const fontSize = positive('fontSize', 14);
  const lineHeight = positive('lineHeight', isMac ? 1.5 : 1.35);
  return {
    fontSize,
    rowHeight: Math.max(
      LEAST_ROW_HEIGHT,
      Math.round(lineHeight < LEAST_ROW_HEIGHT ? lineHeight * fontSize : lineHeight),
    ),
    columnWidth: fontSize * COLUMN_SHARE,
    columns: positive('wordWrapColumn', 80),
    reach: Math.min(positive('stopRenderingLineAfter', MAX_REACH), MAX_REACH),
    takesGutterIcons:
      settings.get('glyphMargin') !== false &&
      document.uri.scheme !== 'vscode-notebook-cell' &&
      !takesBreakpoints(document),
    folds: settings.get('folding') !== false && settings.get('foldingStrategy') !== 'indentation',
    hasStickyScroll: settings.get('stickyScroll.enabled') === true,
  };
}
