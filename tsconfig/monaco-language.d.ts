// VS Code's own fuzzy scorer, completion model and snippet parser, which monaco-editor ships without types.

declare module 'monaco-editor/base/common/filters.js' {
  /** The score, and then where the pattern has matched. */
  export type FuzzyScore = [score: number, wordStart: number, ...matches: number[]];

  export interface FuzzyScoreOptions {
    readonly firstMatchCanBeWeak: boolean;
    readonly boostFullMatch: boolean;
  }

  export function fuzzyScore(
    pattern: string,
    patternLow: string,
    patternStart: number,
    word: string,
    wordLow: string,
    wordStart: number,
    options: FuzzyScoreOptions,
  ): FuzzyScore | undefined;

  export function createMatches(score: FuzzyScore | undefined): { start: number; end: number }[];
}

declare module 'monaco-editor/editor/contrib/suggest/browser/completionModel.js' {
  import type { FuzzyScore, FuzzyScoreOptions } from 'monaco-editor/base/common/filters.js';

  export interface ModelItem {
    readonly textLabel: string;
    readonly labelLow: string;
    readonly filterTextLow: string | undefined;
    readonly completion: { readonly filterText: string | undefined };
    readonly position: { readonly column: number };
    readonly editStart: { readonly column: number };
    /** The model sets it on the items that match. */
    readonly score?: FuzzyScore;
  }

  interface LineContext {
    readonly leadingLineContent: string;
    readonly characterCountDelta: number;
  }

  export class CompletionModel<Item extends ModelItem> {
    constructor(
      items: readonly Item[],
      column: number,
      lineContext: LineContext,
      wordDistance: { distance(): number },
      options: { readonly filterGraceful: boolean },
      snippetSuggestions: 'inline',
      fuzzyScoreOptions: FuzzyScoreOptions,
    );
    lineContext: LineContext;
    readonly items: readonly Item[];
  }
}

declare module 'monaco-editor/editor/contrib/snippet/browser/snippetParser.js' {
  class Marker {
    readonly parent: Marker | undefined;
    toString(): string;
  }

  export class Text extends Marker {
    value: string;
  }

  export class Choice extends Marker {
    readonly options: readonly Text[];
  }

  export class Placeholder extends Marker {
    /** The final tab stop has the index 0. */
    readonly index: number;
    readonly choice: Choice | undefined;
    readonly transform: { resolve(text: string): string } | undefined;
  }

  export class TextmateSnippet extends Marker {
    readonly placeholders: readonly Placeholder[];
    offset(marker: Marker): number;
    fullLen(marker: Marker): number;
    enclosingPlaceholders(placeholder: Placeholder): Placeholder[];
    resolveVariables(resolver: { resolve(variable: { readonly name: string }): string | undefined }): this;
    walk(visit: (marker: Marker) => boolean): void;
  }

  export class SnippetParser {
    static escape(text: string): string;
    parse(template: string, insertFinalTabstop: boolean, enforceFinalTabstop: boolean): TextmateSnippet;
  }
}
