// Where a link leads.

import type { Action } from '../../api/types';
import { textOf } from '../lines';
import type { ProseDocument } from '../prose/document';

const REMOTE = /^(?:[a-z][\w+.-]+:|\/\/)/i;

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

/** What a heading and the anchors that are made from it have in common. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function headingNamed(anchor: string, document: ProseDocument): number | undefined {
  const wanted = lettersOf(decode(anchor));
  for (const { line } of document.headingsFrom(0))
    if (lettersOf(textOf(document.buffer, line)) === wanted) return line.start;
  return undefined;
}

export function actionOf(target: string, document: ProseDocument, onMissing: (target: string) => void): Action {
  const file = fileOf(target);
  const line = /#L([1-9]\d{0,6})\b/.exec(target)?.[1];
  if (file !== undefined) return { file, ...(line && { line: Number(line) }) };
  if (REMOTE.test(target)) return { url: target.replace(/^\/\//, 'https://') };
  return ({ window }) => {
    const position = headingNamed(target, document);
    if (position === undefined) onMissing(target);
    else window?.gotoChar(position);
  };
}
