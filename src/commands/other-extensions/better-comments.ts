import { isRecord } from '../../api/validation/conform';
import { escapeRegExp } from '../../rules/escape';
import { listOf, type OtherExtension, OVER_HL_TODO, stringOf } from './draft';

/** The extension's defaults, for when it is no longer installed. */
const DEFAULT_TAGS = [
  { tag: '!', color: '#FF2D00' },
  { tag: '?', color: '#3498DB' },
  { tag: '//', color: '#474747', strikethrough: true },
  { tag: 'todo', color: '#FF8C00' },
  { tag: '*', color: '#98C379' },
];

const NAMES = new Map(Object.entries({ '!': 'alert', '?': 'query', '//': 'struck', '*': 'star' }));

/** What opens a comment in most languages. A script's `#!/` is no tagged comment, and nor is the second star of `/**`. */
const OPENER = String.raw`(?!#!/)(?:(?://|#|--|;|%|')+|/\*+(?!\*)|<!--)[ \t]*`;
const REST_OF_COMMENT = String.raw`(?:(?!\*/|-->).)*`;

export const betterComments: OtherExtension = {
  title: 'Better Comments',
  prefix: 'better-comments',
  keys: ['tags', 'multilineComments', 'highlightPlainText'],
  convert({ values }, draft) {
    for (const entry of listOf(values.tags ?? DEFAULT_TAGS)) {
      const { tag, bold, italic, underline, strikethrough, ...colors } = isRecord(entry) ? entry : {};
      const text = stringOf(tag);
      if (!text) {
        draft.lose(`The tag ${JSON.stringify(entry)}`, 'has no text');
        continue;
      }
      const name = draft.name('comment', NAMES.get(text) ?? text);
      const styles = Object.entries({ bold, italic, underline, strikethrough }).filter(([, isOn]) => isOn);
      const fontStyle = styles.map(([style]) => style).join(' ');
      const shared = { flags: 'i', ...draft.propertiesOf(name, { ...colors, fontStyle }), ...OVER_HL_TODO };
      const tagged = String.raw`(?!\*/)` + escapeRegExp(text) + REST_OF_COMMENT;

      draft.addRule(name, { pattern: OPENER + tagged, scope: 'punctuation.definition.comment', ...shared });
      if (values.multilineComments !== false) {
        // The star that starts each line of a block comment is not a tag.
        const indent = String.raw`(?<=^[ \t]*(?:\*[ \t]*)${text.startsWith('*') ? '' : '?'})`;
        draft.addRule(`${name}.block`, { pattern: indent + tagged, scope: 'comment.block', ...shared });
      }
      if (values.highlightPlainText === true)
        draft.addRule(`${name}.text`, { pattern: String.raw`^[ \t]*` + tagged, languages: 'plaintext', ...shared });
    }
  },
};
