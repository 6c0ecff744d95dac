// What the extension host and the page of Emacs View say to each other.
//
// The host owns the text and the selection. The page sends what the user meant ("type this", "delete a word") and not
// an edit at an offset, so a command is right whatever else has changed the document on its way. It sends each command
// at once, so that closing the page loses none. The page owns the scroll position, since the wheel must not wait for
// the host. A key costs one message each way, and the answer holds only the lines that have changed.

import type { Edit } from '../../engine/buffer/edit';
import type { Attributes, Face, Ink } from '../../engine/faces/face';
import type { FringeBitmap } from '../../engine/fringes/bitmaps';
import { MAX_CONSERVATIVE } from '../../engine/motion/scrolling';
import type { Click, ScrollPosition, Selection } from '../../engine/redisplay/terminal';
import type { Geometry, Metrics } from '../../engine/rows/geometry';
import type { LineNumberFace } from '../../engine/rows/line-numbers';
import type { Span } from '../../engine/values/properties';
import type { CursorType, Variables } from '../../engine/values/variables';
import type { Binding, Keymap, Platform } from './keys/keymap';
import type { LanguageMessage, PopupMessage } from './language/protocol';
import type { Measured } from './measured';
import type { PackedLines } from './wire';

export const VIEW_TYPE = 'emacsDisplay.view';

export interface FontSettings {
  readonly family: string;
  /** The size, line height and letter spacing are in pixels. */
  readonly size: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly weight: string;
  /** A value of CSS's `font-feature-settings`. */
  readonly features: string;
  /** Families by script name or range of code points. */
  readonly fontset: Readonly<Record<string, string>>;
}

/** What the line under the mode line shows. The offsets count in `text`. */
export interface EchoAreaContent {
  readonly prompt?: string;
  readonly text: string;
  readonly cursor?: number;
  /** Where the part of a search starts that has no match. */
  readonly failsFrom?: number;
}

export interface FindBarContent {
  readonly text: string;
  readonly isRegex: boolean;
  readonly matchesCase: boolean;
  readonly isWholeWord: boolean;
  readonly problem?: string;
  /** `current` is the number, from 1, of the match that is selected. A partial count has more to come, or has stopped. */
  readonly count?: { readonly current?: number; readonly total: number; readonly isPartial: boolean };
}

/** All that drawing and the keys depend on, apart from the lines and the theme's colours. */
export interface PageSetup {
  readonly font: FontSettings;
  readonly variables: Variables;
  readonly defaultFace: Attributes & Ink;
  readonly faces: Readonly<
    Record<
      | 'base'
      | 'region'
      | 'cursor'
      | 'fringe'
      | 'scrollBar'
      | 'tooltip'
      | 'prompt'
      | 'searchFailure'
      | 'hlLine'
      | 'fillColumn',
      Face
    >
  >;
  readonly numberFaces: Readonly<Record<LineNumberFace, Face>>;
  /** Only the multiples of this among the line numbers are shown. */
  readonly numberInterval: number;
  /** The faces of the window's dividers: of their first pixel, their middle and their last pixel. */
  readonly dividerFaces: readonly Face[];
  readonly bitmaps: Readonly<Record<string, FringeBitmap & { readonly face: Face }>>;
  readonly cursor: { readonly type: CursorType | false; readonly blinks: boolean };
  readonly isReadOnly: boolean;
  readonly keymap: Keymap;
  /** The commands in the keymap that are VS Code's. */
  readonly foreignCommands: readonly string[];
  /** The key with which a click adds a cursor, as `editor.multiCursorModifier` names it. */
  readonly cursorModifier: 'alt' | 'ctrlCmd';
}

/** Text that the view highlights for a while: a search's matches, or a parenthesis. */
export interface Mark extends Span {
  readonly face: Face;
}

export interface MatrixMessage {
  readonly kind: 'matrix';
  readonly serial: number;
  /** How many of the page's commands have taken effect in it. */
  readonly acknowledged: number;
  /** The buffer's version, and the edits since the last matrix. */
  readonly version: number;
  readonly edits: readonly Edit[];
  readonly bufferLength: number;
  /** Identifies the text around the cursor, for `Unfinished`. */
  readonly fingerprint: number;
  /** The setup is absent if it has not changed. */
  readonly setup?: PageSetup;

  readonly packed: PackedLines;
  /** The ids of consecutive lines, of which the first is at `start`. */
  readonly lines: readonly number[];
  readonly start: number;
  /** Whether the first line is a later piece of a long one. */
  readonly startsMidLine: boolean;
  /** The numbers, from 0, of the buffer's lines that hold `start` and point. */
  readonly lineNumbers: { readonly start: number; readonly point: number };
  readonly headerLine?: number;
  readonly modeLine?: number;

  /** The primary selection, and those of any further cursors. */
  readonly selection: Selection;
  readonly otherSelections: readonly Selection[];
  readonly marks: readonly Mark[];
  /** This is absent while the find bar is closed. */
  readonly findBar?: FindBarContent;
  readonly echoArea?: EchoAreaContent;
  /** Whether typed text goes somewhere other than the document, as at a prompt. */
  readonly takesTyping: boolean;
  /** The keys that a `keymap` property binds at point. */
  readonly boundKeys: readonly string[];
  readonly scrollTo?: ScrollPosition;
  /** Asks the page to show point, by these values in place of the window's own. */
  readonly revealsPoint?: Partial<Variables>;
  /** Whether the host must be told what is on the screen after this matrix, even if that has not changed. */
  readonly awaitsReport: boolean;
  /** The id of the deferred command that the host has reached, and needs an `Answer` for. */
  readonly asks?: number;
}

export type XwidgetMessage =
  | { readonly kind: 'loadXwidget'; readonly id: number; readonly html: string; readonly title: string }
  | { readonly kind: 'killXwidget'; readonly id: number }
  | { readonly kind: 'runScript'; readonly id: number; readonly call: number; readonly script: string };

export type HostMessage = MatrixMessage | XwidgetMessage | PopupMessage;

/** How the mouse selects. With a `unit`, the selection grows to whole ones. */
export interface Pointing {
  readonly extend: boolean;
  readonly unit?: 'word' | 'line';
  /** It adds a cursor, drags out a column selection, or opens the menu, which keeps a selection that it is inside of. */
  readonly mode?: 'add' | 'box' | 'menu';
  /** How many columns beyond the end of its row the mouse is. */
  readonly beyond?: number;
}

/** Commands run one at a time, in the order sent. */
export type Command =
  /** Text that is not typed is pasted. */
  | { readonly kind: 'insert'; readonly text: string; readonly isTyped: boolean; readonly isWholeLine?: boolean }
  /** One of the view's commands, or else one of VS Code's. */
  | ({ readonly kind: 'named' } & Binding)
  /** `position` is an offset in that `version` of the buffer. */
  | ({ readonly kind: 'select'; readonly version: number; readonly position: number } & Pointing)
  /** A field of the find bar has changed. The text is absent if that field has not. */
  | { readonly kind: 'find'; readonly text?: string; readonly replacement: string }
  /**
   * Runs what a `keymap` property binds the key to at point, and if that is nothing the usual command. `isBound` says
   * whether the page last knew the key to be bound.
   */
  | { readonly kind: 'key'; readonly key: string; readonly usual: Command | undefined; readonly isBound: boolean }
  /**
   * Holds the place of a command of the mouse, which depends on what is drawn. If nothing was pending, the page has
   * worked it out. Otherwise the host asks for it when its turn comes.
   */
  | { readonly kind: 'deferred'; readonly id: number; readonly answer?: Command }
  /** Completes the `Press` with that id. */
  | { readonly kind: 'click'; readonly press: number };

export interface PageSize {
  /** The width and height are those of `Geometry`. */
  readonly width: number;
  readonly height: number;
  readonly scrollBarWidth: number;
  readonly columnWidth: number;
  readonly lineHeight: number;
}

/** The page and the host lay out rows in the same geometry. */
export function geometryOf(
  { width, height, scrollBarWidth }: Pick<PageSize, 'width' | 'height' | 'scrollBarWidth'>,
  metrics: Metrics,
): Geometry {
  return { graphic: true, width, height, scrollBarWidth, metrics, scrollsByPixels: true, numbersLastLine: true };
}

/** The text must not move from under the mouse, so the cursor that it sets may rest in a scroll margin. */
export const BY_MOUSE: Partial<Variables> = {
  scrollMargin: 0,
  scrollConservatively: MAX_CONSERVATIVE + 1,
  hscrollMargin: 0,
};

/** Where a view stands in its document. */
export interface Place {
  readonly top: number;
  readonly selection: Selection;
}

export interface ScrollReport {
  readonly kind: 'scrolled';
  /** The serial number of the matrix that the page shows. */
  readonly serial: number;
  readonly version: number;
  readonly position: ScrollPosition;
  /** The end of the text on the screen. */
  readonly bottom: number;
  readonly size: PageSize;
  /** False when the page only followed the host. */
  readonly isByUser: boolean;
}

/** A mouse button has gone down. A `click` command follows if it comes up in the same place. */
export interface Press extends Omit<Click, 'element'> {
  readonly kind: 'press';
  readonly id: number;
  readonly version: number;
  /** The id of a line, and an index into its `allElements`. */
  readonly element?: readonly [line: number, index: number];
}

export interface ScriptResult {
  readonly kind: 'scriptResult';
  readonly call: number;
  readonly value?: unknown;
  readonly error?: string;
}

/** What a deferred command has turned out to be. */
export interface Answer {
  readonly kind: 'answer';
  readonly id: number;
  readonly command: Command | undefined;
}

/** The commands that a page had sent and not yet seen the effect of, with the state that they start from. */
export interface Unfinished {
  readonly pageId: string;
  readonly commands: readonly Command[];
  readonly selection: Selection;
  readonly fingerprint: number;
}

/** The page has loaded. `place` and `unfinished` are what it had before a reload. */
export interface Ready {
  readonly kind: 'ready';
  /** Each load of a page has an id of its own. */
  readonly pageId: string;
  readonly place?: Place;
  readonly unfinished?: Unfinished;
  readonly width: number;
  readonly height: number;
  readonly platform: Platform;
}

export type PageMessage =
  | Ready
  | { readonly kind: 'command'; readonly command: Command }
  /** The scroll bar's thumb is at this part of the way down. */
  | { readonly kind: 'scrollToFraction'; readonly fraction: number }
  /** The mouse has come to the left of the text, or has gone from there. */
  | { readonly kind: 'gutter'; readonly isHovered: boolean }
  | Answer
  | Measured
  | ScrollReport
  | Press
  | LanguageMessage
  | ScriptResult;
