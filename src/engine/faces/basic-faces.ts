import type { FaceSpec } from '../values/faces';

function theme(foreground?: string, background?: string): FaceSpec {
  return {
    ...(foreground && { foreground: `theme:${foreground}` }),
    ...(background && { background: `theme:${background}` }),
  };
}

/** A foreground for light and for dark themes, where VS Code has no theme colour to follow. */
function ink(light: string, dark: string): FaceSpec {
  return { light: { foreground: light }, dark: { foreground: dark } };
}

const OUTLINED = { highContrast: { box: { lineWidth: -1, color: 'theme:contrastActiveBorder' } } };

/** The faces that are always there. They take their colours from the current theme. */
export const BASIC_FACES: Readonly<Record<string, FaceSpec>> = {
  default: {
    ...theme('editor.foreground', 'editor.background'),
    width: 'normal',
    weight: 'normal',
    slant: 'normal',
    underline: false,
    overline: false,
    strikeThrough: false,
    box: false,
    inverseVideo: false,
    stipple: false,
    extend: false,
  },
  bold: { weight: 'bold' },
  icon: {},
  'icon-button': {
    inherit: 'icon',
    box: { lineWidth: -1, style: 'flat-button' },
    ...theme('button.secondaryForeground', 'button.secondaryBackground'),
  },
  italic: { slant: 'italic' },
  'bold-italic': { weight: 'bold', slant: 'italic' },
  underline: { underline: true },
  'fixed-pitch': { family: 'monospace' },
  'fixed-pitch-serif': { family: 'Courier New, monospace' },
  'variable-pitch': { family: 'sans-serif' },
  shadow: theme('editorCodeLens.foreground'),
  link: { ...theme('textLink.foreground'), underline: true },
  'link-visited': { inherit: 'link', ...theme('charts.purple') },
  button: { inherit: 'link' },
  error: { ...theme('editorError.foreground'), weight: 'bold' },
  warning: { ...theme('editorWarning.foreground'), weight: 'bold' },
  success: { ...theme('charts.green'), weight: 'bold' },

  highlight: { ...theme(undefined, 'editor.wordHighlightStrongBackground'), ...OUTLINED },
  match: { ...theme(undefined, 'editor.findMatchHighlightBackground'), ...OUTLINED },
  isearch: { ...theme(undefined, 'editor.findMatchBackground'), ...OUTLINED },
  'isearch-fail': theme(undefined, 'inputValidation.errorBackground'),
  'lazy-highlight': { inherit: 'match' },
  region: {
    ...theme(undefined, 'editor.selectionBackground'),
    extend: true,
    highContrast: theme('editor.selectionForeground'),
  },
  'secondary-selection': { ...theme(undefined, 'editor.inactiveSelectionBackground'), extend: true },
  'hl-line': {
    ...theme(undefined, 'editor.lineHighlightBackground'),
    box: { lineWidth: -1, color: 'theme:editor.lineHighlightBorder' },
    extend: true,
  },
  'show-paren-match': {
    ...theme(undefined, 'editorBracketMatch.background'),
    box: { lineWidth: -1, color: 'theme:editorBracketMatch.border' },
  },
  'show-paren-mismatch': { inherit: 'error', inverseVideo: true },

  'trailing-whitespace': theme(undefined, 'editorError.foreground'),
  'escape-glyph': ink('#a5352a', '#4ec9d8'),
  homoglyph: { inherit: 'escape-glyph' },
  'nobreak-space': { inherit: 'escape-glyph', underline: true },
  'nobreak-hyphen': { inherit: 'escape-glyph' },
  'glyphless-char': { height: 0.6 },

  cursor: theme(undefined, 'editorCursor.foreground'),
  fringe: theme('editorLineNumber.activeForeground', 'editorGutter.background'),
  'line-number': theme('editorLineNumber.foreground'),
  'line-number-current-line': { inherit: 'line-number', ...theme('editorLineNumber.activeForeground') },
  'line-number-major-tick': { inherit: 'line-number-current-line', weight: 'bold' },
  'line-number-minor-tick': { inherit: 'line-number', weight: 'bold' },
  'fill-column-indicator': theme('editorRuler.foreground'),
  'vertical-border': theme('editorGroup.border'),
  'window-divider': theme('editorGroup.border'),
  'window-divider-first-pixel': { inherit: 'window-divider' },
  'window-divider-last-pixel': { inherit: 'window-divider' },
  'scroll-bar': theme('scrollbarSlider.background'),
  'mode-line': {
    ...theme('statusBar.foreground', 'statusBar.background'),
    highContrast: { box: 'theme:contrastBorder' },
  },
  'mode-line-inactive': { inherit: 'mode-line', ...theme('tab.inactiveForeground', 'tab.inactiveBackground') },
  'header-line': { inherit: 'mode-line', ...theme('breadcrumb.foreground', 'editorWidget.background') },
  'minibuffer-prompt': theme('textLink.foreground'),
  tooltip: theme('editorHoverWidget.foreground', 'editorHoverWidget.background'),

  'font-lock-comment-face': ink('#2f7d32', '#74a35f'),
  'font-lock-comment-delimiter-face': { inherit: 'font-lock-comment-face' },
  'font-lock-string-face': ink('#a31f1f', '#d4987c'),
  'font-lock-doc-face': { inherit: 'font-lock-string-face' },
  'font-lock-doc-markup-face': { inherit: 'font-lock-constant-face' },
  'font-lock-regexp-face': { inherit: 'font-lock-string-face' },
  'font-lock-escape-face': ink('#c42b1c', '#dcbd7f'),
  'font-lock-keyword-face': ink('#8f1fbf', '#c88bc5'),
  'font-lock-builtin-face': ink('#1f3fd4', '#5ea1dc'),
  'font-lock-preprocessor-face': { inherit: 'font-lock-builtin-face' },
  'font-lock-function-name-face': ink('#7a5c20', '#dedca8'),
  'font-lock-function-call-face': { inherit: 'font-lock-function-name-face' },
  'font-lock-variable-name-face': ink('#122580', '#a0d9fa'),
  'font-lock-variable-use-face': { inherit: 'font-lock-variable-name-face' },
  'font-lock-property-name-face': { inherit: 'font-lock-variable-name-face' },
  'font-lock-property-use-face': { inherit: 'font-lock-property-name-face' },
  'font-lock-type-face': ink('#1f7a8f', '#52c7b0'),
  'font-lock-constant-face': ink('#0a6bb8', '#58bdf7'),
  'font-lock-number-face': ink('#0b7f56', '#b6cfa5'),
  'font-lock-warning-face': { inherit: 'error' },
  'font-lock-negation-char-face': {},
  'font-lock-operator-face': {},
  'font-lock-punctuation-face': {},
  'font-lock-bracket-face': { inherit: 'font-lock-punctuation-face' },
  'font-lock-delimiter-face': { inherit: 'font-lock-punctuation-face' },
};
