import * as v from 'valibot';
import { remember } from '../engine/remember';
import type { Token } from '../engine/syntax/grammar';
import { facesOfScopes } from '../engine/syntax/scope-faces';
import { parseScopeSelector, type ScopeSelector } from '../engine/syntax/selectors';
import { checkOffset } from './offsets';
import type { BufferContext } from './context';
import type * as api from './types';
import { conform } from './validation/conform';

const CODE = v.strictObject({ lines: v.array(v.string()), languageId: v.string() });

function runsOf(tokens: readonly Token[], length: number): api.FontLockRun[] {
  return tokens
    .map(({ end, scopes }, index) => ({
      start: index === 0 ? 0 : tokens[index - 1].end,
      end: Math.min(end, length),
      faces: [...facesOfScopes(scopes)],
    }))
    .filter(({ start, end, faces }) => start < end && faces.length > 0);
}

export function syntaxMethods({ buffer, client, owned }: BufferContext): api.SyntaxMethods {
  const syntax = client.services.display.syntax.of(buffer);
  const selectors = new Map<string, ScopeSelector>();
  const scopesAt = (position: number): readonly string[] | undefined => syntax.scopesAt(checkOffset(buffer, position));
  return {
    get hasGrammar() {
      return syntax.hasGrammar;
    },
    onDidChangeScopes: owned.event('onDidChangeScopes', syntax.onDidChange, (span) => ({ ...span })),
    scopesAt,
    matchesScope(position, selector) {
      const matches = remember(selectors, selector, () => parseScopeSelector(selector));
      const scopes = scopesAt(position);
      return scopes && matches(scopes);
    },
    fontLockLines(lines, languageId) {
      conform(CODE, { lines, languageId });
      return syntax.tokensIn(languageId, lines)?.map((tokens, index) => runsOf(tokens, lines[index].length));
    },
  };
}
