import { farEffectsOf } from '../../api/rules';
import type { Buffer, Client, Disposable, MatchProperties, OverlayProperties, Rule } from '../../api/types';
import { checkProperties } from '../../api/validation/checks';
import { formatPath, type Path, ValueError } from '../../api/validation/conform';
import { checkGroup } from '../../api/validation/rules';
import { messageOf } from '../../engine/owner';
import { parseScopeSelector } from '../../engine/syntax/selectors';
import type { NameChecker } from '../../host/settings/names';
import { type Entry, SECTION, type Settings } from '../../host/settings/settings';
import { dialectWarning } from '../../rules/dialects';
import { compilePattern, type Pattern } from '../../rules/pattern';
import { languageOf } from '../mode';
import { filesTest } from './files';
import { linkTemplate, type RuleLink } from './links';
import { MAX_RULES, ruleSchema } from './schema';
import { isTemplate, type Template, templateOf } from './templates';

export interface RulesNeeds {
  readonly settings: Settings;
  readonly names: NameChecker;
  /** What `files` is matched against: the path from the workspace folder, with forward slashes. */
  pathOf(buffer: Buffer): string;
  report(message: string): void;
}

interface UserRule {
  readonly rule: Rule;
  readonly languages?: readonly string[];
  readonly isForFile?: (path: string) => boolean;
}

interface RuleActions {
  readonly button?: RuleLink | null;
  readonly keymap?: Readonly<Record<string, RuleLink>> | null;
}

type RuleProperties = RuleActions & Readonly<Record<string, unknown>>;

/** Runs `make`, and names `key` in any error that it throws. */
function at<T>(key: string, make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw new ValueError([key], messageOf(error));
  }
}

function actionsTemplate(
  { button, keymap }: RuleActions,
  pattern: Pattern,
  path: Path,
): Template<OverlayProperties> | undefined {
  if (!button && !keymap) return undefined;
  const action = button ? linkTemplate(button, pattern, [...path, 'button']) : undefined;
  const bindings = keymap
    ? Object.entries(keymap).map(([key, link]) => ({
        key,
        bound: linkTemplate(link, pattern, [...path, 'keymap', key]),
      }))
    : undefined;
  return (match) => ({
    ...(action && { category: 'button', action: action(match) }),
    ...(bindings && { keymap: Object.fromEntries(bindings.map(({ key, bound }) => [key, bound(match)])) }),
  });
}

/** A capture can make a value bad, as a word that is no colour does. Such a match gets none of these properties. */
function propertiesTemplate(
  { button, keymap, ...properties }: RuleProperties,
  pattern: Pattern,
  path: Path,
): Template<OverlayProperties> {
  const filled = templateOf(properties, pattern, path) as Template<OverlayProperties> | undefined;
  const actions = actionsTemplate({ button, keymap }, pattern, path);
  if (!filled && !actions) return () => properties;
  return (match) => {
    try {
      return checkProperties({ ...actions?.(match), ...(filled?.(match) ?? properties) });
    } catch (error) {
      if (error instanceof ValueError) return {};
      throw error;
    }
  };
}

function matchTemplate(
  properties: RuleProperties,
  groups: Readonly<Record<string, RuleProperties | null>>,
  pattern: Pattern,
): Template<MatchProperties> {
  const whole = propertiesTemplate(properties, pattern, []);
  const inner = Object.entries(groups).flatMap(([key, own]) => {
    checkGroup(pattern, key, ['groups']);
    return own ? [{ key, template: propertiesTemplate(own, pattern, ['groups', key]) }] : [];
  });
  return (match) => ({
    properties: whole(match),
    groups: Object.fromEntries(inner.map(({ key, template }) => [key, template(match)])),
  });
}

function parseRule(value: unknown, entry: Entry, names: NameChecker): UserRule {
  const {
    pattern,
    syntax,
    flags,
    languages,
    files,
    scope,
    groups = {},
    ...properties
  } = names.conform(ruleSchema, value, entry, { isTemplate });
  const compiled = at('pattern', () => compilePattern(pattern, flags, { syntax }));
  // The warning comes before the groups are checked, because a wrong dialect is the likely cause of a missing group.
  const warning = syntax === undefined ? dialectWarning(pattern) : undefined;
  if (warning) entry.report(new ValueError(['pattern'], warning));
  const propertiesOf = matchTemplate(
    properties as RuleProperties,
    groups as Record<string, RuleProperties | null>,
    compiled,
  );
  const effects = farEffectsOf([properties, ...Object.values(groups)].filter(Boolean) as OverlayProperties[]);
  if (scope !== undefined) at('scope', () => parseScopeSelector(scope));
  return {
    rule: { name: entry.name, pattern, syntax: syntax ?? 'javascript', flags, scope, propertiesOf, ...effects },
    languages: languages === undefined ? undefined : [languages].flat(),
    isForFile: files === undefined ? undefined : at('files', () => filesTest([files].flat())),
  };
}

/** Makes a function that hears of each rule with a `scope`, and says once for each language that it has no grammar. */
function scopeNoter(needs: RulesNeeds): (buffer: Buffer, rule: string, namesLanguage: boolean) => void {
  const told = new Set<string | undefined>();
  return ({ languageId, hasGrammar, uri }, rule, namesLanguage) => {
    // Nobody expects a rule for all languages to find comments or strings in plain text, or in the Output panel.
    const isPlain = languageId === 'plaintext' || uri?.startsWith('output:') === true;
    if (hasGrammar || told.has(languageId) || (isPlain && !namesLanguage)) return;
    told.add(languageId);
    needs.report(
      `${formatPath([SECTION, 'rules', rule, 'scope'])}: Cannot be judged in ${languageId}, so all its text counts as code. ` +
        'No extension that runs where Emacs Display does has a grammar for that language.',
    );
  };
}

/** Draws `emacsDisplay.rules` in every buffer that has a language. */
export function followRules(client: Client, needs: RulesNeeds): Disposable {
  const rules = needs.settings.named('rules', (value, entry) => parseRule(value, entry, needs.names), {
    maxEntries: MAX_RULES,
  });
  const noteScope = scopeNoter(needs);
  return client.observeBuffers((buffer) => {
    if (buffer.languageId === undefined) return undefined;
    const ownLanguages = [buffer.languageId, languageOf(buffer)];
    return rules.follow(buffer, ({ rule, languages, isForFile }, entry) => {
      if (languages && !ownLanguages.some((language) => languages.includes(language))) return undefined;
      if (at('files', () => isForFile?.(needs.pathOf(buffer))) === false) return undefined;
      if (rule.scope !== undefined) noteScope(buffer, entry.name, languages !== undefined);
      return buffer.addRule({ ...rule, onStop: (cause) => entry.report(`Stopped in ${buffer.name}. ${cause}`) });
    });
  });
}
