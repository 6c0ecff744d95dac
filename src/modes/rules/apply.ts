import type { Buffer, Edit, Fontification, Overlay, OverlayProperties, Reveal, Span } from '../../api/types';
import { remember } from '../../engine/remember';
import { RunawayError } from '../../rules/machine';
import { compilePattern, type Pattern } from '../../rules/pattern';
import { type Capture, type Captures, findMatches, INFLUENCE } from '../../rules/search';

export interface RuleMatch extends Capture {
  readonly buffer: Buffer;
  /** Undefined for a group that took no part. In `text`, each line break is `\n`. */
  group(key: number | string): Capture | undefined;
}

/** The overlay properties of a match: of the whole, and of its groups by number or name. */
export interface Look {
  readonly properties?: OverlayProperties;
  readonly groups?: Readonly<Record<number | string, OverlayProperties>>;
}

export interface Rule extends Look {
  /** The `source` of its overlays, and its name in the statistics. */
  readonly name: string;
  /** `^` and `$` hold at the ends of each line. */
  readonly pattern: string | RegExp;
  readonly flags?: string;
  /** A selector that the first character of a match must satisfy. */
  readonly scope?: string;
  /** When all that a match hides or replaces shows as it is. Defaults to `"point"`. */
  readonly reveal?: Reveal;
  /** Computes the look of each match, in place of the rule's own. Undefined leaves the match alone. */
  look?(match: RuleMatch): Look | undefined;
}

export interface ApplyOptions {
  /** Hears of a rule that took too long, and so no longer draws in this buffer. By default it is reported as the client's fault. */
  readonly onStop?: (rule: Rule, cause: string) => void;
}

/** An overlay to be. The first of a match covers all of it, and stands for it. */
interface Mark extends Span {
  readonly properties: OverlayProperties;
}

/** More characters than this at once have not been typed. */
const MAX_TYPED = 100;

const patterns = new WeakMap<Rule, Pattern>();

/** Compiles the rule's pattern, once. Throws a `SyntaxError` that names the cause. */
export function patternOf(rule: Rule): Pattern {
  const { pattern, flags = '' } = rule;
  return remember(patterns, rule, () =>
    typeof pattern === 'string'
      ? compilePattern(pattern, flags)
      : compilePattern(pattern.source, pattern.flags + flags),
  );
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const isData = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

const conceals = ({ invisible, display }: OverlayProperties): boolean =>
  Boolean(invisible) || Boolean(display) || display === '';

function marksOf(rule: Rule, match: RuleMatch, { properties = {}, groups = {} }: Look): Mark[] {
  const { name: source } = rule;
  const reveal = properties.reveal ?? rule.reveal ?? 'point';
  const { priority } = properties;
  const inner = Object.entries(groups).flatMap(([key, own]): Mark[] => {
    const group = match.group(key);
    if (!group || group.start === group.end) return [];
    return [
      {
        start: group.start,
        end: group.end,
        properties: { source, ...(priority !== undefined && { priority }), ...(conceals(own) && { reveal }), ...own },
      },
    ];
  });
  if (match.start === match.end)
    return inner.length > 0 ? [{ start: match.start, end: match.end, properties: { source } }, ...inner] : [];
  // Without `reveal`, a cursor that passes costs nothing.
  const opens = conceals(properties) || inner.some((mark) => conceals(mark.properties));
  // The category of buttons evaporates, but this overlay must stay until the match is erased through it.
  const stays = properties.category ? { evaporate: false } : undefined;
  return [
    { start: match.start, end: match.end, properties: { source, ...(opens && { reveal }), ...properties, ...stays } },
    ...inner,
  ];
}

interface Drawn {
  readonly marks: readonly Mark[];
  readonly overlays: readonly Overlay[];
}

function isDrawnAs({ marks, overlays }: Drawn, wanted: readonly Mark[]): boolean {
  const fits = ({ start, end, properties }: Mark, index: number): boolean =>
    overlays[index].start === start && overlays[index].end === end && isSame(marks[index].properties, properties);
  return marks.length === wanted.length && wanted.every(fits);
}

/** One rule in one buffer. It changes only the overlays that are wrong, so that an edit damages no other line. */
class AppliedRule {
  readonly pattern: Pattern;
  readonly fontification: Fontification;
  /** By the overlay of the whole match. */
  private readonly drawn = new Map<Overlay, Drawn>();

  constructor(
    private readonly buffer: Buffer,
    private readonly rule: Rule,
    private readonly options: ApplyOptions,
  ) {
    this.pattern = patternOf(rule);
    this.fontification = buffer.addFontificationFunction((region) => this.fontify(region), { name: rule.name });
  }

  clear(): void {
    for (const whole of this.drawn.keys()) this.erase(whole);
  }

  dispose(): void {
    this.fontification.dispose();
    this.clear();
  }

  private fontify(region: Span): void {
    const {
      buffer,
      rule: { scope },
    } = this;
    const isInScope = scope === undefined ? undefined : (offset: number) => buffer.matchesScope(offset, scope) === true;
    try {
      const { span, matches } = findMatches(buffer, this.pattern, region, isInScope);
      this.reconcile(span, matches);
    } catch (error) {
      this.dispose();
      if (!(error instanceof RunawayError) || !this.options.onStop) throw error;
      this.options.onStop(this.rule, error.message);
    }
  }

  private reconcile(span: Span, matches: readonly Captures[]): void {
    const old =
      this.drawn.size > 0
        ? this.buffer.overlaysIn(span.start, span.end).filter((overlay) => this.drawn.has(overlay))
        : [];
    const oldExit = old.reduce((exit, { end = 0 }) => Math.max(exit, end), span.end);
    const byStart = new Map(old.map((whole) => [whole.start, whole]));
    const stale = new Set(old);
    for (const captures of matches) {
      const marks = this.marksFor(captures, span);
      const whole = byStart.get(captures[0].start);
      const drawn = whole && this.drawn.get(whole);
      if (drawn && isDrawnAs(drawn, marks)) stale.delete(whole);
      else if (marks.length > 0) this.draw(marks);
    }
    for (const whole of stale) this.erase(whole);

    // The search goes on from the end of the last match. If that has moved, so may the matches after it.
    const exit = Math.max(matches.at(-1)?.[0].end ?? 0, span.end);
    if (exit !== oldExit) this.fontification.flush({ start: span.end, end: span.end + INFLUENCE.after });
  }

  private marksFor(captures: Captures, span: Span): Mark[] {
    const { buffer, rule } = this;
    const [{ start, end, text }] = captures;
    const group = (key: number | string): Capture | undefined => {
      const numbers = this.pattern.names.get(String(key)) ?? [Number(key)];
      return numbers.map((number) => captures[number]).find(Boolean);
    };
    const match = { buffer, start, end, text, group };
    const look = rule.look ? rule.look(match) : rule;
    if (look) return marksOf(rule, match, look);
    // A match that is left alone still takes its text from the search, which a later region must know.
    return end > span.end || start < span.start || text.includes('\n')
      ? [{ start, end, properties: { source: rule.name } }]
      : [];
  }

  private draw(marks: readonly Mark[]): void {
    const overlays = marks.map(({ start, end, properties }) => this.buffer.makeOverlay(start, end, properties));
    this.drawn.set(overlays[0], { marks, overlays });
  }

  private erase(whole: Overlay): void {
    for (const overlay of this.drawn.get(whole)?.overlays ?? []) overlay.delete();
    this.drawn.delete(whole);
  }
}

/** Whether redisplay is about to fontify all the text of an edit. */
function shows(buffer: Buffer, { start, newEnd }: Edit): boolean {
  // A window has yet to hear of the edit, so what is typed at the very end of a range lies just outside it.
  const endOf = ({ end }: Span): number => Math.min(buffer.lineAt(end).end, end + MAX_TYPED);
  const isOnScreen = buffer.windows.some(({ visibleRanges }) =>
    visibleRanges.some((range) => range.start <= start && newEnd <= endOf(range)),
  );
  const before = Math.max(0, start - 1);
  return (
    isOnScreen &&
    ![before, start].some(
      (offset) => buffer.isInvisible(offset) || conceals({ display: buffer.getCharProperty(offset, 'display') }),
    )
  );
}

/** The rules of a buffer share one answer for each edit. */
const lastEdits = new WeakMap<Buffer, { readonly version: number; readonly shows: boolean }>();

/** Covers the edits that no call of a fontification function will. */
function followEdit(buffer: Buffer, applied: readonly AppliedRule[], edit: Edit): void {
  const { length } = buffer;
  if (edit.newEnd === length && buffer.lineAt(length).start === length) {
    for (const each of applied) {
      if (length === 0) each.clear();
      else each.fontification.flush({ start: length - 1, end: length });
    }
  }
  const spanning = applied.filter(({ pattern }) => pattern.spansLines);
  if (spanning.length === 0) return;
  const { version } = buffer;
  if (lastEdits.get(buffer)?.version !== version) lastEdits.set(buffer, { version, shows: shows(buffer, edit) });
  if (lastEdits.get(buffer)?.shows) return;
  for (const { fontification } of spanning)
    fontification.flush({ start: edit.start - INFLUENCE.before, end: edit.newEnd + INFLUENCE.after });
}

/**
 * Draws the matches of rules as overlays, as text comes to show. Disposing the result removes them. Throws a
 * `SyntaxError` for a bad pattern.
 */
export function applyRules(buffer: Buffer, rules: readonly Rule[], options: ApplyOptions = {}): Fontification {
  rules.forEach(patternOf);
  const applied = rules.map((rule) => new AppliedRule(buffer, rule, options));
  const following = buffer.onDidChangeText((edit) => followEdit(buffer, applied, edit));
  return {
    flush(range) {
      for (const { fontification } of applied) fontification.flush(range);
    },
    dispose() {
      following.dispose();
      for (const each of applied) each.dispose();
    },
  };
}
