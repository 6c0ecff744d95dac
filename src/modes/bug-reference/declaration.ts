import * as v from 'valibot';
import type { ModeDeclaration } from '../mode';
import { someText, text } from '../options';

/** Why a source is no regular expression, if it is none. The matcher's own limits are checked when the mode starts. */
function faultOf(source: string): string | undefined {
  try {
    new RegExp(source);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

const regexp = v.pipe(
  someText,
  v.check(
    (source) => faultOf(source) === undefined,
    ({ input }) => faultOf(input) ?? '',
  ),
);

const OPTIONS = v.strictObject({
  url: text(
    'Where a reference leads, with `$1` for its number. By default, the issues of the Git remote `upstream`, or else `origin`.',
  ),
  pattern: v.optional(
    v.pipe(regexp, v.description('A regular expression that finds references, with the number as its first group.')),
  ),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const bugReference: ModeDeclaration<Options> = {
  name: 'bug-reference',
  title: 'Bug Reference',
  description: 'Makes references such as `#123` in comments and prose into links.',
  options: OPTIONS,
  faces: {
    'bug-reference': { inherit: 'link' },
  },
  load: () => import('.'),
};
