import { isRecord } from '../../api/validation/conform';
import { compilePattern } from '../../rules/pattern';
import type { Json } from './decorations';
import { type Draft, flagsOf, listOf, type OldSettings, type OtherExtension, OVER_HL_TODO, stringOf } from './draft';
import { globsOf, languagesOf } from './filters';

/** The decorations of one regexp, over the default decoration. A filter for light or dark themes becomes that variant. */
function decorationsOf(name: string, entry: Json, { values }: OldSettings, draft: Draft): Json[] {
  const filter = stringOf(entry.filterThemeRegex);
  const variant = /^(?:\.\*)?(dark|light)(?:\.\*)?$/i.exec(filter ?? '')?.[1].toLowerCase();
  if (filter && !variant) draft.lose(`${name}: filterThemeRegex: "${filter}"`);
  return listOf(entry.decorations).map((own) => {
    const decoration = { ...(isRecord(values.decorations) && values.decorations), ...(isRecord(own) && own) };
    return variant ? { [variant]: decoration, isWholeLine: decoration.isWholeLine } : decoration;
  });
}

function convertRegexp(name: string, source: string, entry: Json, settings: OldSettings, draft: Draft): void {
  const [, pattern = source, ownFlags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(source) ?? [];
  const [files, languages] = [stringOf(entry.filterFileRegex), stringOf(entry.filterLanguageRegex)];
  const rule = {
    pattern,
    flags: flagsOf(ownFlags || (entry.regexFlags ?? settings.values.regexFlags ?? 'i')),
    languages: languages ? languagesOf(languages, settings.languages) : undefined,
    files: files ? globsOf(files) : undefined,
  };
  const decorations = decorationsOf(name, entry, settings, draft);
  const { groupCount } = compilePattern(pattern, rule.flags).program;
  if (groupCount === 0) {
    draft.addDecorated(name, rule, decorations[0] ?? {});
    return;
  }

  const groups: Json = {};
  for (const [index, decoration] of decorations.slice(0, groupCount).entries()) {
    const groupName = `${name}.${index + 1}`;
    if (decoration.isWholeLine === true) draft.addDecorated(groupName, rule, decoration);
    else {
      const properties = draft.propertiesOf(groupName, decoration);
      if (Object.keys(properties).length > 0) groups[index + 1] = properties;
    }
  }
  if (Object.keys(groups).length > 0) draft.addRule(name, { ...rule, groups, ...OVER_HL_TODO });
}

export const highlight: OtherExtension = {
  title: 'Highlight',
  prefix: 'highlight',
  keys: ['regexes', 'regexFlags', 'decorations', 'enabled', 'maxMatches', 'minDelay'],
  convert(settings, draft) {
    const { regexes, enabled } = settings.values;
    for (const [source, value] of Object.entries(isRecord(regexes) ? regexes : {})) {
      const entry: Json = isRecord(value) ? value : { decorations: value };
      const name = draft.name('highlight', source);
      if (enabled === false || entry.enabled === false) draft.lose(source, 'is turned off');
      else if (listOf(entry.decorations).length === 0) draft.lose(source, 'has no list of decorations');
      else draft.attempt(source, () => convertRegexp(name, source, entry, settings, draft));
    }
  },
};
