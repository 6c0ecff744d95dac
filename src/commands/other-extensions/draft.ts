import { checkFaceSpec } from '../../api/validation/checks';
import { conform } from '../../api/validation/conform';
import { checkGroup } from '../../api/validation/rules';
import { messageOf } from '../../engine/owner';
import { parseScopeSelector } from '../../engine/syntax/selectors';
import { ruleSchema } from '../../modes/rules/schema';
import { isTemplate, templateOf } from '../../modes/rules/templates';
import { dialectAdvice } from '../../rules/dialects';
import { compilePattern } from '../../rules/pattern';
import type { LeftOut } from '../left-out';
import { type Json, styleOf } from './decorations';

const WORDS_IN_NAME = 2;
const MAX_WORD_LENGTH = 16;

/** What the user has set for one extension, by the key that follows its prefix. */
export interface OldSettings {
  /** The values in force: the user's, over the extension's defaults if it is installed. */
  readonly values: Json;
  /** The values in sections such as `"[html]"`, by language id. */
  readonly byLanguage: ReadonlyMap<string, Json>;
  /** The ids of all the languages that VS Code knows. */
  readonly languages: readonly string[];
}

export interface OtherExtension {
  readonly title: string;
  /** What the names of its settings start with. */
  readonly prefix: string;
  /**
   * The settings that `convert` carries over. Any other that the user has set is listed as left out. The first one has a
   * default wherever the extension is installed.
   */
  readonly keys: readonly string[];
  convert(settings: OldSettings, draft: Draft): void;
}

/** A rule as it is written in settings. */
export type RuleEntry = Json & { readonly pattern: string; readonly flags?: string; readonly groups?: Json };

/** The priority of a rule that colours text. `hl-todo` is on from the start, and would draw its own colours over such a rule's. */
export const OVER_HL_TODO = { priority: 1 };

/** The flags that rules take. `g` and `m` are always on there. */
export function flagsOf(flags: unknown): string | undefined {
  return (typeof flags === 'string' && flags.replace(/[^isuv]/g, '')) || undefined;
}

export const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Keeps a rule from reading a dollar sign in plain text as a reference to a group. */
export const literal = (text: string): string => text.replaceAll('$', '$$$$');

/** Drops the members that are undefined. */
const compact = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

/** Throws for a rule that the settings would refuse. */
function checkRule(rule: RuleEntry): void {
  const { pattern: source, flags, scope, groups = {}, ...properties } = conform(ruleSchema, rule, { isTemplate });
  const pattern = compilePattern(source, flags);
  for (const group of Object.keys(groups)) checkGroup(pattern, group, ['groups']);
  templateOf({ groups, ...properties }, pattern, []);
  if (scope !== undefined) parseScopeSelector(scope);
}

/** The rules and faces that would replace other extensions' settings, and what they leave out. All of them are valid. */
export class Draft {
  readonly rules = new Map<string, RuleEntry>();
  readonly faces = new Map<string, Json>();
  readonly losses: LeftOut[] = [];
  private readonly names = new Set<string>();

  /** @param namePrefix Keeps a workspace's names apart from the user's, since entries of one name would merge. */
  constructor(private readonly namePrefix = '') {}

  lose(what: string, reason = 'has no counterpart here'): void {
    if (!this.losses.some((loss) => loss.what === what)) this.losses.push({ what, reason });
  }

  /** A new name, made of `stem` and the first words of a pattern or keyword. The same settings always give the same names. */
  name(stem: string, source = ''): string {
    const words = source.replace(/\\.|\[[^\]]*\]/g, ' ').match(/\p{L}{2,}/gu) ?? [];
    const short = words.slice(0, WORDS_IN_NAME).map((word) => word.slice(0, MAX_WORD_LENGTH).toLowerCase());
    const base = this.namePrefix + [stem, ...short].join('-');
    let name = base;
    for (let count = 2; this.names.has(name); count++) name = `${base}-${count}`;
    this.names.add(name);
    return name;
  }

  /** The properties that draw a decoration. Its face is defined as `name`, unless it depends on the match. */
  propertiesOf(name: string, decoration: Json): Json {
    const style = styleOf(decoration, (what) => this.lose(`${name}: ${what}`));
    if (Object.keys(style.face).length === 0) return style.properties;
    const face = compact({ ...style.face, extend: decoration.isWholeLine === true || undefined });
    if (isTemplate(JSON.stringify(face))) return { face, ...style.properties };
    const isValid = this.attempt(`The face ${name}`, () => this.faces.set(name, { ...checkFaceSpec(face) }));
    return { face: isValid ? name : undefined, ...style.properties };
  }

  addRule(name: string, rule: RuleEntry): void {
    this.attempt(`${name}: ${rule.pattern}`, () => {
      // The old extension ran the pattern as JavaScript, so it needs no warning of another dialect.
      const entry = compact({ ...rule, syntax: dialectAdvice(rule.pattern) && 'javascript' });
      checkRule(entry);
      this.rules.set(name, entry);
    });
  }

  /** Adds a rule that gives a decoration to each match, or to its line if the decoration says so. */
  addDecorated(name: string, rule: RuleEntry, decoration: Json): void {
    const pattern = decoration.isWholeLine === true ? `^.*?(?:${rule.pattern}).*\\n?` : rule.pattern;
    this.addRule(name, { ...rule, pattern, ...this.propertiesOf(name, decoration), ...OVER_HL_TODO });
  }

  /** Runs a step. If it throws, lists `what` as left out and returns false. */
  attempt(what: string, step: () => unknown): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.lose(what, `cannot be used. ${messageOf(error).replace(/\.$/, '')}`);
      return false;
    }
  }

  /** Drops the faces of the rules that were left out. */
  dropUnusedFaces(): void {
    const rules = JSON.stringify([...this.rules.values()]);
    for (const name of this.faces.keys())
      if (!rules.includes(`"face":${JSON.stringify(name)}`)) this.faces.delete(name);
  }
}
