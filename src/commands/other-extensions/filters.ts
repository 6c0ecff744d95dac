// Highlight chooses files and languages by regular expressions, where a rule takes globs and language ids.

import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { compilePattern, matchesStart } from '../../rules/pattern';

const MAX_GLOBS = 50;

/** The ids that a filter matches, or undefined if it matches every language. */
export function languagesOf(filter: string, known: readonly string[]): string[] | undefined {
  const pattern = compilePattern(`.*?(?:${filter})`, 'i');
  const matching = known.filter((id) => matchesStart(pattern, id));
  if (matching.length > 0 && matching.length === known.length) return undefined;
  // A language that is named outright may come from an extension that is not installed here.
  const named = /^\^?\(?(?:\?:)?([\w|-]+)\)?\$?$/.exec(filter)?.[1].toLowerCase().split('|') ?? [];
  const ids = [...new Set([...named, ...matching])].filter(Boolean);
  if (ids.length === 0) throw new Error(`No language matches "${filter}"`);
  return ids;
}

function refuse({ raw }: AST.Node): never {
  throw new Error(`No glob says "${raw}", so the rule needs "files" written by hand`);
}

/** Each text that a part of a pattern stands for, with `*` for any text, `?` for any character and `$` for the end. */
function expand(node: AST.Node): string[] {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives.flatMap(expand);
    case 'CharacterClass':
      return node.negate ? refuse(node) : [...new Set(node.elements.flatMap(expand))];
    case 'Alternative':
      return node.elements.reduce(
        (heads, element) => {
          const texts = expand(element).flatMap((tail) => heads.map((head) => head + tail));
          return texts.length > MAX_GLOBS ? refuse(node) : texts;
        },
        [''],
      );
    case 'Character': {
      const char = String.fromCodePoint(node.value).replace('\\', '/');
      return /[*?$^!()[\]{}]/.test(char) ? refuse(node) : [char];
    }
    case 'Quantifier':
      if (node.element.raw === '.' && node.min <= 1 && node.max === Infinity) return ['*'];
      return node.min === 0 && node.max === 1 ? ['', ...expand(node.element)] : refuse(node);
    default:
      if (node.raw === '.') return ['?'];
      return node.raw === '$' ? ['$'] : refuse(node);
  }
}

function globsOfText(text: string): string[] {
  const body = `*${text.endsWith('$') ? text.slice(0, -1) : `${text}*`}`.replace(/\*+/g, '*');
  const path = `**/${body.replaceAll('/*', '/**/*').replace(/^\*\//, '')}`;
  // Text that ends neither the path nor in a file's extension can be part of a folder's name too.
  const inFolder = body.endsWith('*') && !/\.\w*\*$|\/\*$/.test(body) ? [`${path}/**`] : [];
  return [body.includes('/') ? path : body, ...inFolder];
}

/** The globs for the paths in which a filter finds a match. Throws for a filter that globs cannot express. */
export function globsOf(filter: string): string[] {
  const notAtEnd = /^\^?(?:\.\*)?\(\?<!(.*)\)\$$/.exec(filter)?.[1];
  const nowhere = /^\^\(\?!(\.\*.*)\)(?:\.[*+]\$?)?$/.exec(filter)?.[1];
  const excluded = notAtEnd === undefined ? nowhere : `(?:${notAtEnd})$`;
  const tree = new RegExpParser().parsePattern(excluded ?? filter.replace(/^\^(?=\.[*+])/, ''));
  const globs = [...new Set(expand(tree).flatMap(globsOfText))];
  return excluded === undefined ? globs : globs.map((glob) => `!${glob}`);
}
