import type { Fontification, LineInfo } from './buffers';
import type { OverlayProperties } from './overlays';
import type { Reveal, Span } from './values';

/** What a pattern, or one of its groups, has matched. */
export interface RuleCapture extends Span {
  /** Each line break is `\n` here, also where the buffer has a CRLF. */
  readonly text: string;
}

export interface RuleMatch extends RuleCapture {
  /** A group by its number or name. Undefined if it took no part in the match. */
  group(key: number | string): RuleCapture | undefined;
}

/** The overlay properties that a match gets. */
export interface MatchProperties {
  /** Those of the whole match. */
  readonly properties?: OverlayProperties;
  /** Those of its groups, by number or name. */
  readonly groups?: Readonly<Record<number | string, OverlayProperties>>;
}

/** Gives overlays to the matches of a pattern. */
export interface Rule extends MatchProperties {
  /** The `source` of its overlays, and its name in statistics and messages. Defaults to the client's name. */
  readonly name?: string;
  /** `^` and `$` hold at the ends of each line. A match may span lines. */
  readonly pattern: string | RegExp;
  /**
   * The dialect of the pattern. In an Emacs regexp, the buffer's language says what a symbol is. With none given the
   * pattern is JavaScript's, and a string that looks like another dialect is reported.
   */
  readonly syntax?: 'javascript' | 'emacs';
  /** Any of `i`, `s`, `u` and `v`, beside the flags of a `RegExp`. An Emacs regexp takes only `i`. */
  readonly flags?: string;
  /** A selector, as `matchesScope` takes it, that the first character of a match must satisfy. */
  readonly scope?: string;
  /** When all that a match hides or replaces shows as it is. Defaults to `"point"`. */
  readonly reveal?: Reveal;
  /** Computes the properties of each match, in place of the rule's own. Returning undefined leaves the match alone. */
  readonly propertiesOf?: (match: RuleMatch) => MatchProperties | undefined;
  /** Whether it may hide or replace text, as `addFontificationFunction` takes it. By default `properties` and `groups` tell. */
  readonly conceals?: boolean;
  /** Whether it may mark the overview ruler, as `addFontificationFunction` takes it. By default `properties` and `groups` tell. */
  readonly marksRuler?: boolean;
  /** Hears that the pattern took too long, so that the rule is switched off in this buffer. By default the user is told. */
  readonly onStop?: (cause: string) => void;
}

/** Makes an overlay for a line painter. It goes when its text is deleted, unless it was empty from the start. */
export type PutOverlay = (start: number, end: number, properties: OverlayProperties) => void;

/** Gives some neighbouring lines their overlays, which must lie within those lines and their line breaks. */
export type LinePainter = (lines: readonly LineInfo[], put: PutOverlay) => void;

export interface LinePainterOptions {
  /** The `source` of its overlays, and its name in statistics and messages. Defaults to the client's name. */
  readonly name?: string;
  /** Whether a line must be painted together with the one above it. At most 20 lines to each side are joined on. */
  readonly isJoined?: (line: LineInfo, above: LineInfo) => boolean;
  /** Whether it may hide or replace text, as `addFontificationFunction` takes it. Defaults to false. */
  readonly conceals?: boolean;
  /** Whether it may mark the overview ruler, as `addFontificationFunction` takes it. Defaults to false. */
  readonly marksRuler?: boolean;
}

/** Fontification that manages its own overlays. Disposing the result of either method removes them. */
export interface RuleMethods {
  /** Draws the matches of a rule as text comes to show, and follows edits. Throws a `SyntaxError` for a bad pattern. */
  addRule(rule: Rule): Fontification;
  /** Has whole lines painted just before they show, and again after they change. What it put there before is removed first. */
  addLinePainter(paint: LinePainter, options?: LinePainterOptions): Fontification;
}
