// Where a link leads.

import type { Action, Buffer } from '../../api/types';
import { textOf } from '../lines';
import type { ProseDocument } from '../prose/document';

const REMOTE = /^(?:[a-z][\w+.-]+:|\/\/)/i;
/** What an Org heading may have around its title, which a link to it leaves out. */
const AROUND_TITLE = /^\*+ +(?:[A-Z]{2,} +)?(?:\[#\w+\])?|\[\d*(?:%|\/\d*)\]|\s:\S+:\s*$/g;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A lone percent sign is part of the name.
    return text;
  }
}

/** The file that a target names. Undefined for a URL, or a place in the same file. */
export function fileOf(target: string): string | undefined {
  const path = target.replace(/[?#].*/, '');
  if (path.startsWith('file://')) return path;
  // A leading slash means the root of the workspace, where relative paths are looked for too.
  return path === '' || REMOTE.test(path) ? undefined : decode(path).replace(/^\//, '');
}

/** The letters and digits of a text, which are all that a heading and the anchors made from it have in common. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function placeNamed(anchor: string, buffer: Buffer, document: ProseDocument): number | undefined {
  const isFootnote = anchor.startsWith('#^');
  const defined = document.positionOf(isFootnote ? anchor.slice(1).toUpperCase() : anchor);
  if (isFootnote || defined !== undefined) return defined;
  const wanted = lettersOf(decode(anchor));
  for (const { line } of document.headingsFrom(0)) {
    const text = textOf(buffer, line);
    if (lettersOf(text) === wanted || lettersOf(text.replace(AROUND_TITLE, '')) === wanted) return line.start;
  }
  return undefined;
}

export function actionOf(target: string, document: ProseDocument, onMissing: (target: string) => void): Action {
  const file = fileOf(target);
  const line = /#L([1-9]\d{0,6})\b/.exec(target)?.[1];
  if (file !== undefined) return { file, ...(line && { line: Number(line) }) };
  if (REMOTE.test(target)) return { url: target.replace(/^\/\//, 'https://') };
  return ({ buffer, window }) => {
    const position = placeNamed(target, buffer, document);
    if (position === undefined) onMissing(target);
    else window?.gotoChar(position);
  };
}
