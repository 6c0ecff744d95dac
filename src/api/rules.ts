// Keeps a rule's overlays in step with its matches. When a region is fontified, the matches that are found there are
// compared with those that are drawn, and only the ones that differ are made anew, so an edit damages no other line.

import type { Owner } from '../engine/owner';
import { remember } from '../engine/remember';
import { parseScopeSelector } from '../engine/syntax/selectors';
import { dialectWarning } from '../rules/dialects';
import { RunawayError } from '../rules/machine';
import { compilePattern, type Pattern } from '../rules/pattern';
import { type Captures, findMatches, INFLUENCE } from '../rules/search';
import type { BufferContext, ClientContext } from './context';
import { isSame } from './same';
import type {
  Buffer,
  Disposable,
  Edit,
  Fontification,
  MatchProperties,
  Overlay,
  OverlayProperties,
  Rule,
  RuleCapture,
  RuleMatch,
  Span,
} from './types';
import { conform } from './validation/conform';
import { checkGroup, rule as ruleSchema } from './validation/rules';

type NamedRule = Rule & { readonly name: string };

/** An overlay that is yet to be made. The first mark of a match covers all of it, and stands for it. */
interface Mark extends Span {
  readonly properties: OverlayProperties;
}

const conceals = ({ invisible, display }: OverlayProperties): boolean =>
  Boolean(invisible) || Boolean(display) || display === '';

/** Whether a rule that gives these properties must also run far from the screen, and why. */
export function farEffectsOf(all: readonly OverlayProperties[]): Pick<Rule, 'conceals' | 'marksRuler'> {
  return { conceals: all.some(conceals), marksRuler: all.some(({ overviewRuler }) => Boolean(overviewRuler)) };
}

function marksOf(rule: NamedRule, match: RuleMatch, { properties = {}, groups = {} }: MatchProperties): Mark[] {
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
  // Only a match that conceals something gets `reveal`, so that a cursor passes any other at no cost.
  const opens = conceals(properties) || inner.some((mark) => conceals(mark.properties));
  // Buttons evaporate by default. The whole match's overlay must not, because the overlays of its groups are found
  // through it.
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

/** Whether redisplay is about to fontify all the text of an edit. */
function shows(buffer: Buffer, { start, newEnd }: Edit): boolean {
  const isOnScreen = buffer.windows.some(({ visibleRanges }) =>
    visibleRanges.some((range) => range.start <= start && newEnd <= range.end),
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

/** One rule in one buffer. */
class AppliedRule implements Disposable {
  readonly fontification: Fontification;
  private readonly following: Disposable;
  /** The key is the overlay of the whole match. */
  private readonly drawn = new Map<Overlay, Drawn>();

  constructor(
    private readonly buffer: Buffer,
    private readonly rule: NamedRule,
    private readonly pattern: Pattern,
  ) {
    const effects = farEffectsOf([rule.properties ?? {}, ...Object.values(rule.groups ?? {})]);
    this.fontification = buffer.addFontificationFunction((region) => this.fontify(region), {
      name: rule.name,
      conceals: rule.conceals ?? effects.conceals,
      marksRuler: rule.marksRuler ?? effects.marksRuler,
    });
    this.following = buffer.onDidChangeText((edit) => this.follow(edit));
  }

  dispose(): void {
    this.following.dispose();
    this.fontification.dispose();
    this.clear();
  }

  /** Covers the effects of an edit for which redisplay would not call the fontification function. */
  private follow(edit: Edit): void {
    const { buffer, fontification } = this;
    const { length, version } = buffer;
    // An empty last line is never fontified, so the line before it stands in for it.
    if (length === 0) this.clear();
    else if (edit.newEnd === length && buffer.lineAt(length).start === length)
      fontification.flush({ start: length - 1, end: length });
    // An edit that does not show can still begin or end a match that reaches into lines that do.
    if (!this.pattern.spansLines) return;
    if (lastEdits.get(buffer)?.version !== version) lastEdits.set(buffer, { version, shows: shows(buffer, edit) });
    if (!lastEdits.get(buffer)?.shows)
      fontification.flush({ start: edit.start - INFLUENCE.before, end: edit.newEnd + INFLUENCE.after });
  }

  private clear(): void {
    for (const whole of this.drawn.keys()) this.erase(whole);
  }

  private fontify(region: Span): void {
    const {
      buffer,
      rule: { scope },
    } = this;
    const answers = new Set<boolean | undefined>();
    const isInScope = (selector: string, offset: number): boolean => {
      const answer = buffer.matchesScope(offset, selector);
      answers.add(answer);
      return answer === true;
    };
    try {
      const test = scope === undefined ? undefined : (offset: number) => isInScope(scope, offset);
      const { span, matches } = findMatches(buffer, this.pattern, region, test);
      // A missing answer brings another call. Until then what is drawn stays, so that hidden text does not show.
      if (!answers.has(undefined)) this.reconcile(span, matches);
    } catch (error) {
      this.dispose();
      if (!(error instanceof RunawayError) || !this.rule.onStop) throw error;
      this.rule.onStop(error.message);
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

    // The next region's search starts where this region's last match ends. If that end has moved, later matches may
    // move too.
    const exit = Math.max(matches.at(-1)?.[0].end ?? 0, span.end);
    if (exit !== oldExit) this.fontification.flush({ start: span.end, end: span.end + INFLUENCE.after });
  }

  private marksFor(captures: Captures, span: Span): Mark[] {
    const { rule } = this;
    const [{ start, end, text }] = captures;
    const group = (key: number | string): RuleCapture | undefined => {
      const numbers = this.pattern.names.get(String(key)) ?? [Number(key)];
      return numbers.map((number) => captures[number]).find(Boolean);
    };
    const match = { start, end, text, group };
    const given = rule.propertiesOf ? rule.propertiesOf(match) : rule;
    if (given) return marksOf(rule, match, given);
    // A match that gets no properties still keeps others out of its text. A bare overlay records that for the next
    // region.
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

/**
 * The patterns that each client has been warned of. A client adds one rule to many buffers, and should hear of it once.
 */
const warnings = new WeakMap<Owner, Set<string>>();

function warnOfDialect({ owner, services }: ClientContext, name: string, source: string): void {
  const warning = dialectWarning(source);
  const given = remember(warnings, owner, () => new Set<string>());
  if (warning === undefined || given.has(source)) return;
  given.add(source);
  services.display.report({ clientName: owner.name, message: `The pattern of its rule "${name}": ${warning}` });
}

export function addRule({ handle: buffer, client }: BufferContext, given: Rule): Fontification {
  const rule = conform(ruleSchema, given) as Rule;
  const { name = client.owner.name, pattern: written, syntax, flags = '', scope, groups = {} } = rule;
  const { source, flags: ownFlags } = typeof written === 'string' ? { source: written, flags: '' } : written;
  const pattern = compilePattern(source, ownFlags + flags, { syntax, languageId: buffer.languageId });
  if (typeof written === 'string' && syntax === undefined) warnOfDialect(client, name, source);
  for (const key of Object.keys(groups)) checkGroup(pattern, key, ['groups']);
  if (scope !== undefined) parseScopeSelector(scope);
  const applied = new AppliedRule(buffer, { ...rule, name }, pattern);
  return { flush: (range) => applied.fontification.flush(range), dispose: () => applied.dispose() };
}
