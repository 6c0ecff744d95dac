// VS Code's own guess at a file's indentation, which monaco-editor ships without types.

declare module 'monaco-editor/editor/common/model/indentationGuesser.js' {
  /** Lines count from 1. */
  interface Lines {
    getLineCount(): number;
    getLineContent(line: number): string;
    getLineLength(line: number): number;
    getLineCharCode(line: number, index: number): number;
  }

  export function guessIndentation(
    lines: Lines,
    usualTabSize: number,
    usuallyInsertsSpaces: boolean,
  ): { tabSize: number; insertSpaces: boolean };
}
