import { remember } from '../remember';
import type { Scopes } from './grammar';
import { ownScopes } from './selectors';

/** The scopes of each `font-lock-NAME-face`. A scope takes the face of the longest name that it is a kind of. */
const SCOPES_OF_FACE: Readonly<Record<string, readonly string[]>> = {
  comment: ['comment', 'markup.quote'],
  'comment-delimiter': ['punctuation.definition.comment'],
  doc: [
    'comment.block.documentation',
    'comment.block.javadoc',
    'comment.line.documentation',
    'string.quoted.docstring',
  ],
  string: ['string', 'markup.inline.raw', 'markup.raw', 'markup.inserted'],
  regexp: ['string.regexp'],
  escape: ['constant.character.escape', 'constant.other.placeholder', 'constant.character.format.placeholder'],
  keyword: [
    'keyword',
    'storage',
    'keyword.operator.new',
    'keyword.operator.expression',
    'keyword.operator.word',
    'keyword.operator.logical.python',
    'keyword.operator.sizeof',
    'variable.language',
    'punctuation.definition.template-expression',
    'punctuation.definition.list',
  ],
  builtin: ['support.function', 'support.variable'],
  preprocessor: [
    'keyword.control.directive',
    'punctuation.definition.directive',
    'entity.name.function.decorator',
    'punctuation.decorator',
    'meta.diff',
  ],
  'function-name': [
    'entity.name.function',
    'entity.name.tag',
    'entity.name.section',
    'entity.name.command',
    'markup.heading',
  ],
  'function-call': ['meta.function-call.generic', 'variable.function'],
  'variable-name': ['variable.parameter', 'entity.name.variable', 'entity.other.attribute-name'],
  'variable-use': ['variable'],
  'property-name': [
    'support.type.property-name',
    'meta.object-literal.key',
    'variable.object.property',
    'entity.name.tag.yaml',
  ],
  'property-use': ['variable.other.property', 'variable.other.object.property', 'variable.other.member'],
  type: [
    'entity.name.type',
    'entity.name.class',
    'entity.name.namespace',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
    'storage.type.built-in',
    'storage.type.primitive',
  ],
  constant: ['constant', 'support.constant', 'variable.other.enummember', 'entity.name.label', 'markup.underline.link'],
  number: ['constant.numeric', 'keyword.other.unit'],
  warning: ['invalid', 'markup.deleted'],
  operator: ['keyword.operator'],
  bracket: [
    'meta.brace',
    'punctuation.section',
    'punctuation.definition.block',
    'punctuation.definition.parameters',
    'punctuation.definition.arguments',
  ],
  delimiter: ['punctuation.separator', 'punctuation.terminator', 'punctuation.accessor'],
};

const faceName = (short: string): string => `font-lock-${short}-face`;

const FACE_OF_SCOPE = new Map(
  Object.entries(SCOPES_OF_FACE).flatMap(([face, scopes]) => scopes.map((scope) => [scope, face] as const)),
);

export const FONT_LOCK_FACES: readonly string[] = [...Object.keys(SCOPES_OF_FACE), 'doc-markup'].map(faceName);

function faceOfScope(scope: string): string | undefined {
  for (let end = scope.length; end > 0; end = scope.lastIndexOf('.', end - 1)) {
    const face = FACE_OF_SCOPE.get(scope.slice(0, end));
    if (face) return face;
  }
  return undefined;
}

/** Emacs tells a name that is being defined from one in use. TextMate says which only in the scope around it. */
function inContext(face: string, scope: string, around = ''): string {
  if (face === 'function-name' && (around.startsWith('meta.function-call') || scope.includes('.call')))
    return 'function-call';
  return face === 'variable-use' && around.startsWith('meta.definition') ? 'variable-name' : face;
}

function computeFaces(all: Scopes): string[] {
  const scopes = ownScopes(all);
  const faces: string[] = [];
  for (const [index, scope] of scopes.entries()) {
    const face = faceOfScope(scope);
    if (!face) continue;
    // Beneath a documentation comment lies the comment face, so that customizing it reaches every comment.
    if (face === 'doc' && scope.startsWith('comment')) faces.push('comment');
    if (faces.includes('doc')) {
      if (face === 'keyword') faces.push('doc-markup');
    } else faces.push(inContext(face, scope, scopes[index - 1]));
  }
  // JSON's grammar calls a key a string too, but the key should look like a property's name.
  const kept = faces.includes('property-name') ? faces.filter((face) => face !== 'string') : faces;
  return [...new Set(kept.reverse())].map(faceName);
}

const cache = new WeakMap<Scopes, readonly string[]>();

/** The faces of text with these scopes. The first wins. */
export function facesOfScopes(scopes: Scopes): readonly string[] {
  return remember(cache, scopes, () => computeFaces(scopes));
}
