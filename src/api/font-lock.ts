import { remember } from '../engine/remember';
import { parseScopeSelector, type ScopeSelector } from '../engine/syntax/selectors';
import { checkOffset } from './offsets';
import type { BufferContext } from './context';
import type * as api from './types';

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
  };
}
