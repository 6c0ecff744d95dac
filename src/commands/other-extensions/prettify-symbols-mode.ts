import { isRecord } from '../../api/validation/conform';
import type { Json } from './decorations';
import { type Draft, listOf, literal, type OtherExtension, stringOf } from './draft';

const REVEALS = new Map<unknown, string>([
  ['active-line', 'line'],
  ['none', 'never'],
]);

/** The `languages` and `files` that a document selector stands for. A rule must meet both, so each choice is a rule of its own. */
function placesOf(selector: unknown): Json[] {
  const filters = [selector].flat().map((each): Json => (isRecord(each) ? each : { language: each }));
  const languages = filters.filter(({ pattern }) => !pattern).flatMap(({ language }) => stringOf(language) ?? []);
  const byGlob = filters.flatMap(({ language, pattern }) =>
    typeof pattern === 'string' ? { languages: language, files: pattern.replace(/\{([^,{}]*)\}/g, '$1') } : [],
  );
  if (languages.includes('*')) return [{}];
  return [...(languages.length > 0 ? [{ languages }] : []), ...byGlob];
}

/** With a scope, the extension matches whole tokens, and `^` and `$` are a token's ends. A rule matches whole words there. */
function patternOf(ugly: string, { pre, post, scope }: Json): string {
  const [before, after] = [stringOf(pre), stringOf(post)].map((guard) =>
    scope && /^[$^]$/.test(guard ?? '') ? undefined : guard,
  );
  const body = scope && /^\.[*+]$/.test(ugly) ? '\\w+' : ugly;
  const wordEnd = scope ? '(?!(?<=\\w)\\w)' : '';
  return (
    (before ? `(?<=${before})` : '') + (body.includes('|') ? `(?:${body})` : body) + (after ? `(?=${after})` : wordEnd)
  );
}

function convertLanguage(entry: Json, revealOn: unknown, draft: Draft): void {
  const places = placesOf(entry.language ?? entry.languages);
  if (places.length === 0) {
    draft.lose('A list of substitutions', 'names no language');
    return;
  }
  const stem = `pretty-${stringOf([places[0].languages].flat()[0]) ?? 'files'}`;
  if (entry.prettyCursor === 'boxed') draft.lose(`${stem}: prettyCursor`);
  const substitutions = listOf(entry.substitutions).filter(isRecord);
  const uglies = substitutions.map(({ ugly }) => stringOf(ugly) ?? '');

  for (const [index, substitution] of substitutions.entries()) {
    const ugly = uglies[index];
    if (ugly === '') {
      draft.lose(`The substitution ${JSON.stringify(substitution)}`, 'has no "ugly" text');
      continue;
    }
    const name = draft.name(stem, ugly);
    const { hackCSS, ...style } = isRecord(substitution.style) ? substitution.style : {};
    if (hackCSS) style.textDecoration = [style.textDecoration, hackCSS].map(stringOf).join(';');
    const pretty = stringOf(substitution.pretty);
    const rule = {
      pattern: patternOf(ugly, substitution),
      scope: substitution.scope,
      display: pretty === undefined ? undefined : literal(pretty),
      reveal: REVEALS.get(entry.revealOn ?? revealOn),
      // Where two substitutions overlap, as `=>` does `==>`, the longer must win.
      priority: uglies.filter((other) => other && other !== ugly && ugly.includes(other)).length || undefined,
      ...draft.propertiesOf(name, style),
    };
    for (const [count, place] of places.entries())
      draft.addRule(count === 0 ? name : `${name}.${count + 1}`, { ...rule, ...place });
  }
}

export const prettifySymbolsMode: OtherExtension = {
  title: 'Prettify Symbols Mode',
  prefix: 'prettifySymbolsMode',
  keys: ['substitutions', 'revealOn'],
  convert({ values }, draft) {
    for (const entry of listOf(values.substitutions).filter(isRecord)) convertLanguage(entry, values.revealOn, draft);
  },
};
