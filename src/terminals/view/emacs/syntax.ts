import { LINE_REACH, type Run, rulesAt } from '../editing/language';
import type { Draft } from './draft';

export interface CommentTokens {
  readonly lineComment?: string;
  readonly blockComment?: readonly [opener: string, closer: string];
}

/** Says what the character at a position is part of. A line break counts as code, and a regexp as a string. */
export type KindAt = (position: number) => 'code' | 'comment' | 'string';

/** The comments of the language in which a line starts, which may be embedded in the document's. */
export function commentTokensAt({ state }: Draft, position: number): CommentTokens {
  const { comments } = rulesAt(state, state.text.lineStartAt(position));
  const [opener, closer] = [comments?.blockCommentStartToken, comments?.blockCommentEndToken];
  return { lineComment: comments?.lineCommentToken, blockComment: opener && closer ? [opener, closer] : undefined };
}

/** It speaks of the text as it was before the command, and asks the grammar once for each line that it comes to. */
export function kindsIn({ state: { text, language } }: Draft): KindAt {
  let known = { start: 0, end: -1, runs: [] as readonly Run[] };
  return (position) => {
    if (position < known.start || position > known.end) {
      const [line, start, end] = [text.lineNumberAt(position), text.lineStartAt(position), text.lineEndAt(position)];
      known = { start, end, runs: language.runsOf(line, text.slice(start, Math.min(end, start + LINE_REACH))) };
    }
    const offset = position - known.start;
    const run = position < known.end && offset < LINE_REACH ? known.runs.find(({ end }) => end > offset) : undefined;
    return run?.kind === 'regex' ? 'string' : (run?.kind ?? 'code');
  };
}
