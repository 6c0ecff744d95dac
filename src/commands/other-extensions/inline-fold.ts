import { colorOf, type Json } from './decorations';
import { type Draft, flagsOf, listOf, literal, type OtherExtension, stringOf } from './draft';

/** These do what the extension's defaults do, for when it is no longer installed. */
const CLASS_LISTS = { regex: '\\bclass(?:Name)?=\\{?(["\'`])(.*?)\\1', regexGroup: 2 };
const DEFAULT_LANGUAGES =
  'astro vue html svelte vue-html php blade erb twig nunjucks django-html jinja-html javascript typescript javascriptreact typescriptreact';

function addFold(name: string, languages: readonly unknown[], values: Json, draft: Draft): void {
  if (values.autoFold === false) {
    draft.lose(name, 'is turned off by autoFold');
    return;
  }
  const { regex, regexGroup = 1 } = values.regex === undefined ? CLASS_LISTS : values;
  const group = String(Number(regexGroup));
  const text = literal((stringOf(values.maskChar) ?? '…') + (stringOf(values.after) ?? ''));
  const color = colorOf(values.maskColor);
  const face = color ? draft.propertiesOf(name, { color }).face : 'shadow';
  draft.addRule(name, {
    pattern: stringOf(regex) ?? '',
    flags: flagsOf(values.regexFlags),
    languages,
    reveal: values.unfoldOnLineSelect === true ? 'line' : undefined,
    groups: { [group]: { display: { text, face }, helpEcho: `$${group}` } },
  });
}

export const inlineFold: OtherExtension = {
  title: 'Inline Fold',
  prefix: 'inlineFold',
  keys: 'regex regexFlags regexGroup maskChar maskColor after supportedLanguages unfoldOnLineSelect autoFold useGlobal'.split(
    ' ',
  ),
  convert({ values, byLanguage }, draft) {
    const own = values.useGlobal === true ? new Map<string, Json>() : byLanguage;
    const supported = listOf(values.supportedLanguages ?? DEFAULT_LANGUAGES.split(' '));
    const others = supported.filter((language) => !own.has(language as string));
    if (others.length > 0) addFold(draft.name('fold'), others, values, draft);
    for (const [language, overrides] of own)
      addFold(draft.name('fold', language), [language], { ...values, ...overrides }, draft);
  },
};
