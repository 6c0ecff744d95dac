import type { Scopes } from './grammar';

export type ScopeSelector = (scopes: Scopes) => boolean;

const MAX_SELECTOR_LENGTH = 1000;

/** The scopes that make text code again, inside a string or a comment. */
const EMBEDDED = /^(?:meta\.(?:embedded|interpolation|template\.expression)|source)(?:\.|$)/;

/** A scope name, or any other character on its own. */
const WORDS = /[\w*][\w*.+#:-]*|\S/g;
const NAME = /^[\w*]/;

/** Whether `scope` is `name` or a kind of it, as `comment.line` is of `comment`. */
export function isKindOf(scope: string, name: string): boolean {
  return scope.startsWith(name) && (scope.length === name.length || scope[name.length] === '.');
}

/** The scopes inside the innermost piece of embedded code. */
export function ownScopes(scopes: Scopes): Scopes {
  return scopes.slice(scopes.findLastIndex((scope) => EMBEDDED.test(scope)) + 1);
}

function within(...names: string[]): ScopeSelector {
  return (scopes) => ownScopes(scopes).some((scope) => names.some((name) => isKindOf(scope, name)));
}

const isQuoted = within('comment', 'string');

const CLASSES = new Map<string, ScopeSelector>([
  ['comment', within('comment', 'string.quoted.docstring')],
  ['string', within('string')],
  ['code', (scopes) => !isQuoted(scopes)],
]);

function nameMatcher(name: string): (scope: string) => boolean {
  if (!name.includes('*')) return (scope) => isKindOf(scope, name);
  const wanted = name.split('.');
  return (scope) => {
    const parts = scope.split('.');
    return parts.length >= wanted.length && wanted.every((part, index) => part === '*' || part === parts[index]);
  };
}

/** Names that must each match a scope inside the one before. */
function pathSelector(names: readonly string[]): ScopeSelector {
  const classes = names.flatMap((name) => CLASSES.get(name) ?? []);
  const steps = names.filter((name) => !CLASSES.has(name)).map(nameMatcher);
  return (scopes) => {
    let found = 0;
    for (const scope of scopes) if (found < steps.length && steps[found](scope)) found++;
    return found === steps.length && classes.every((matches) => matches(scopes));
  };
}

class SelectorParser {
  private readonly words: string[];

  constructor(private readonly text: string) {
    this.words = text.match(WORDS) ?? [];
  }

  parse(): ScopeSelector {
    const selector = this.union();
    if (this.words.length > 0) this.fail('"," or the end');
    return selector;
  }

  private union(): ScopeSelector {
    const choices = [this.intersection()];
    while (this.take(',') || this.take('|')) choices.push(this.intersection());
    return (scopes) => choices.some((matches) => matches(scopes));
  }

  private intersection(): ScopeSelector {
    const parts = [this.operand()];
    while (this.take('&') || this.isAtOperand()) parts.push(this.operand());
    return (scopes) => parts.every((matches) => matches(scopes));
  }

  private operand(): ScopeSelector {
    if (this.take('-')) {
      const excluded = this.operand();
      return (scopes) => !excluded(scopes);
    }
    if (this.take('(')) {
      const group = this.union();
      return this.take(')') ? group : this.fail('")"');
    }
    const length = this.words.findIndex((word) => !NAME.test(word));
    const names = this.words.splice(0, length < 0 ? Infinity : length);
    return names.length > 0 ? pathSelector(names) : this.fail('a scope name');
  }

  private isAtOperand(): boolean {
    const [word = ''] = this.words;
    return word === '-' || word === '(' || NAME.test(word);
  }

  private take(word: string): boolean {
    return this.words[0] === word && this.words.shift() === word;
  }

  private fail(expected: string): never {
    const found = this.words.length > 0 ? `"${this.words[0]}"` : 'the end';
    throw new Error(`In the scope selector "${this.text}", expected ${expected} but found ${found}`);
  }
}

/** Reads `comment`, `string`, `code` or a TextMate selector. Throws for a malformed one. */
export function parseScopeSelector(text: string): ScopeSelector {
  if (typeof text !== 'string') throw new TypeError('A scope selector must be a string');
  if (text.length > MAX_SELECTOR_LENGTH)
    throw new Error(`A scope selector can have at most ${MAX_SELECTOR_LENGTH} characters`);
  return new SelectorParser(text).parse();
}
