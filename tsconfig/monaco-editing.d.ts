// VS Code's own editing commands, which monaco-editor ships without types. Lines and columns count from 1, and a model
// is a `Model` of Emacs View.

declare module 'monaco-editor/editor/common/core/position.js' {
  export class Position {
    constructor(lineNumber: number, column: number);
    readonly lineNumber: number;
    readonly column: number;
  }
}

declare module 'monaco-editor/editor/common/core/range.js' {
  import type { Position } from 'monaco-editor/editor/common/core/position.js';

  export class Range {
    static fromPositions(start: Position, end: Position): Range;
    static getStartPosition(range: Range): Position;
    static getEndPosition(range: Range): Position;
    readonly startLineNumber: number;
    readonly endLineNumber: number;
  }
}

declare module 'monaco-editor/editor/common/core/selection.js' {
  import type { Position } from 'monaco-editor/editor/common/core/position.js';
  import { Range } from 'monaco-editor/editor/common/core/range.js';

  export class Selection extends Range {
    static fromPositions(anchor: Position, head: Position): Selection;
    getSelectionStart(): Position;
    getPosition(): Position;
  }
}

declare module 'monaco-editor/editor/common/core/wordHelper.js' {
  export function getWordAtText(
    column: number,
    pattern: RegExp,
    text: string,
    offset: number,
  ): { startColumn: number; endColumn: number } | null;
}

declare module 'monaco-editor/editor/common/core/wordCharacterClassifier.js' {
  export function getMapForWordSeparators(separators: string, locales: readonly string[]): unknown;
}

declare module 'monaco-editor/editor/common/standalone/standaloneEnums.js' {
  /** The name of the setting that each number stands for. */
  export const EditorOption: Readonly<Record<number, string>>;
}

declare module 'monaco-editor/editor/common/model/intervalTree.js' {
  export class IntervalNode {
    constructor(id: string, start: number, end: number);
    readonly start: number;
    readonly end: number;
    setOptions(options: { stickiness: number }): void;
  }

  export function nodeAcceptEdit(node: IntervalNode, start: number, end: number, length: number, pushes: boolean): void;
}

declare module 'monaco-editor/editor/common/model/textModelSearch.js' {
  export function isMultilineRegexSource(source: string): boolean;
  /** Whether a match starts and ends at the edges of words. */
  export function isValidMatch(separators: unknown, text: string, length: number, start: number, size: number): boolean;
}

declare module 'monaco-editor/editor/contrib/find/browser/replacePattern.js' {
  export function parseReplaceString(replacement: string): { buildReplaceString(groups: readonly string[]): string };
}

declare module 'monaco-editor/editor/common/tokens/lineTokens.js' {
  export class LineTokens {
    /** @param tokens The end and the metadata of each token. */
    constructor(tokens: Uint32Array, text: string, codec: { decodeLanguageId(id: number): string });
    getLineContent(): string;
  }
}

declare module 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js' {
  interface BracketKind {
    readonly bracketText: string;
  }

  export class ResolvedLanguageConfiguration {
    /** @param configuration A `LanguageConfiguration` of the extension API, with the pairs of a configuration file. */
    constructor(languageId: string, configuration: object);
    readonly comments: {
      readonly lineCommentToken?: string;
      readonly blockCommentStartToken?: string;
      readonly blockCommentEndToken?: string;
    } | null;
    readonly bracketsNew: {
      readonly openingBrackets: readonly BracketKind[];
      getBracketRegExp(options: { global: boolean }): RegExp;
      getClosingBracketInfo(text: string): { getOpeningBrackets(): readonly BracketKind[] } | undefined;
    };
    getWordDefinition(): RegExp;
  }

  export interface LanguageConfigurationService {
    getLanguageConfiguration(languageId: string): ResolvedLanguageConfiguration;
  }
}

declare module 'monaco-editor/editor/common/languages/autoIndent.js' {
  /** A mask of the indentation rules that a line matches, or null in a language that has none. */
  export function getIndentMetadata(model: object, line: number, service: object): number | null;
  export function getGoodIndentForLine(
    autoIndent: number,
    model: object,
    languageId: string,
    line: number,
    converter: Record<'shiftIndent' | 'unshiftIndent', (blanks: string) => string>,
    service: object,
  ): string | null;
}

declare module 'monaco-editor/editor/common/cursorCommon.js' {
  import type { Range } from 'monaco-editor/editor/common/core/range.js';
  import type { Selection } from 'monaco-editor/editor/common/core/selection.js';
  import type { LanguageConfigurationService } from 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js';

  export class CursorConfiguration {
    constructor(
      languageId: string,
      indentation: object,
      editor: { options: { get(id: number): unknown } },
      service: LanguageConfigurationService,
    );
    readonly languageConfigurationService: LanguageConfigurationService;
    readonly autoIndent: number;
    readonly autoClosingPairs: unknown;
    readonly emptySelectionClipboard: boolean;
  }

  /** What happens at one selection. One that has closed a pair says where, once it has run. */
  export interface Command {
    readonly insertsAutoWhitespace?: boolean;
    readonly enclosingRange?: Range | null;
    readonly closeCharacterRange?: Range | null;
    getEditOperations?(model: object, builder: EditBuilder): void;
    computeCursorState?(model: object, helper: { getTrackedSelection(id: string): Selection }): Selection;
  }

  export interface EditBuilder {
    addEditOperation(range: Range, text: string): void;
    /** @param staysBefore Whether a cursor stays in front of text that is put in at its place. */
    trackSelection(selection: Selection, staysBefore?: boolean): string;
  }

  export interface Operation {
    readonly type: number;
    readonly commands: readonly (Command | null)[];
    readonly shouldPushStackElementBefore: boolean;
    readonly shouldPushStackElementAfter?: boolean;
    readonly followUp?: (selections: Selection[]) => Operation | null;
  }

  export type Plan<Result, Rest extends unknown[] = []> = (
    config: CursorConfiguration,
    model: object,
    selections: Selection[],
    ...rest: Rest
  ) => Result;
}

declare module 'monaco-editor/editor/common/cursor/cursor.js' {
  import type { Selection } from 'monaco-editor/editor/common/core/selection.js';
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const CommandExecutor: {
    executeCommands(model: object, selections: Selection[], commands: readonly (Command | null)[]): Selection[] | null;
  };
}

declare module 'monaco-editor/editor/common/cursor/cursorTypeOperations.js' {
  import type { Range } from 'monaco-editor/editor/common/core/range.js';
  import type { Command, Operation, Plan } from 'monaco-editor/editor/common/cursorCommon.js';

  export const TypeOperations: Record<'tab' | 'indent' | 'outdent', Plan<Command[]>> & {
    paste: Plan<Operation, [text: string, isWholeLine: boolean, parts: readonly string[] | undefined]>;
    typeWithInterceptors(
      isComposing: boolean,
      lastType: number,
      ...rest: Parameters<Plan<Operation, [autoClosed: Range[], character: string]>>
    ): Operation;
  };
}

declare module 'monaco-editor/editor/common/cursor/cursorTypeEditOperations.js' {
  import type { Command, Plan } from 'monaco-editor/editor/common/cursorCommon.js';

  export const EnterOperation: Record<'lineInsertBefore' | 'lineInsertAfter', Plan<Command[]>>;
}

declare module 'monaco-editor/editor/common/cursor/cursorDeleteOperations.js' {
  import type { Range } from 'monaco-editor/editor/common/core/range.js';
  import type { Command, Operation, Plan } from 'monaco-editor/editor/common/cursorCommon.js';

  type Deletion = (
    lastType: number,
    ...rest: Parameters<Plan<unknown, [autoClosed: Range[]]>>
  ) => [startsUndoStep: boolean, commands: (Command | null)[]];

  export const DeleteOperations: { deleteLeft: Deletion; deleteRight: Deletion; cut: Plan<Operation> };
}

declare module 'monaco-editor/editor/common/cursor/cursorWordOperations.js' {
  import type { Position } from 'monaco-editor/editor/common/core/position.js';
  import type { Range } from 'monaco-editor/editor/common/core/range.js';

  export const WordOperations: Record<
    'moveWordLeft' | 'moveWordRight',
    (separators: unknown, model: object, from: Position, edge: number, hasSeveralCursors?: boolean) => Position
  > &
    Record<'deleteWordLeft' | 'deleteWordRight', (context: object, edge: number) => Range | null> & {
      getWordAtPosition(
        model: object,
        separators: string,
        locales: unknown,
        position: Position,
      ): { startColumn: number; endColumn: number } | null;
    };
}

declare module 'monaco-editor/editor/common/cursor/cursorColumnSelection.js' {
  import type { Selection } from 'monaco-editor/editor/common/core/selection.js';

  export const ColumnSelection: {
    /** The columns count from 0 here, and a tab is as many as it is wide. */
    columnSelect(
      config: object,
      model: object,
      ...corners: [fromLine: number, fromColumn: number, toLine: number, toColumn: number]
    ): { viewStates: { selection: Selection }[] };
  };
}

declare module 'monaco-editor/editor/common/commands/replaceCommand.js' {
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const ReplaceCommand: new (range: object, text: string) => Command;
}

declare module 'monaco-editor/editor/contrib/comment/browser/blockCommentCommand.js' {
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const BlockCommentCommand: new (selection: object, insertsSpace: boolean, service: object) => Command;
}

declare module 'monaco-editor/editor/contrib/comment/browser/lineCommentCommand.js' {
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const LineCommentCommand: new (
    service: object,
    selection: object,
    indentSize: number,
    kind: number,
    insertsSpace: boolean,
    ignoresEmptyLines: boolean,
    ignoresFirstLine: boolean,
  ) => Command;
}

declare module 'monaco-editor/editor/contrib/linesOperations/browser/copyLinesCommand.js' {
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const CopyLinesCommand: new (selection: object, isDown: boolean, doesNothing: boolean) => Command;
}

declare module 'monaco-editor/editor/contrib/linesOperations/browser/moveLinesCommand.js' {
  import type { Command } from 'monaco-editor/editor/common/cursorCommon.js';

  export const MoveLinesCommand: new (
    selection: object,
    isDown: boolean,
    autoIndent: number,
    service: object,
  ) => Command;
}
