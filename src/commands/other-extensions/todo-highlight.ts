import { isRecord } from '../../api/validation/conform';
import { escapeRegExp } from '../../rules/escape';
import type { Json } from './decorations';
import { flagsOf, listOf, type OtherExtension, stringOf } from './draft';

/** The extension has these built in, so they are in nobody's settings. */
const BUILT_IN_STYLE = { color: '#2196f3', backgroundColor: '#ffeb3b', overviewRulerLane: 4 };
const BUILT_IN_KEYWORDS = new Map<string, Json>([
  ['TODO:', { color: '#fff', backgroundColor: '#ffbd2a' }],
  ['FIXME:', { color: '#fff', backgroundColor: '#f06292' }],
]);

/** A keyword of the extension's second version can have a regular expression in place of its text. */
function patternOf(text: string, regex: unknown): string {
  return (isRecord(regex) && stringOf(regex.pattern)) || escapeRegExp(text);
}

export const todoHighlight: OtherExtension = {
  title: 'TODO Highlight',
  prefix: 'todohighlight',
  keys: ['isEnable', 'isCaseSensitive', 'keywords', 'keywordsPattern', 'defaultStyle'],
  convert({ values }, draft) {
    if (values.isEnable === false) {
      draft.lose('TODO Highlight', 'is turned off');
      return;
    }
    const ignoresCase = values.isCaseSensitive === false;
    const flags = flagsOf(ignoresCase && 'i');
    const base = { ...BUILT_IN_STYLE, ...(isRecord(values.defaultStyle) && values.defaultStyle) };

    const pattern = stringOf(values.keywordsPattern);
    if (pattern?.trim()) {
      if (listOf(values.keywords).length > 0)
        draft.lose('todohighlight.keywords', 'is not used where there is a keywordsPattern');
      draft.addDecorated(draft.name('keyword', pattern), { pattern, flags }, base);
      return;
    }

    const keywords = new Map(BUILT_IN_KEYWORDS);
    for (const keyword of listOf(values.keywords)) {
      const { text, ...own } = isRecord(keyword) ? keyword : { text: keyword };
      const key = ignoresCase ? stringOf(text)?.toUpperCase() : stringOf(text);
      if (key) keywords.set(key, { ...BUILT_IN_KEYWORDS.get(key), ...own });
      else draft.lose(`The keyword ${JSON.stringify(keyword)}`, 'has no text');
    }
    for (const [text, { regex, ...own }] of keywords) {
      const style = { ...base, ...own };
      const decoration = { overviewRulerColor: style.backgroundColor, ...style };
      draft.addDecorated(draft.name('keyword', text), { pattern: patternOf(text, regex), flags }, decoration);
    }
  },
};
