// Where a link leads.

import type { OverlayProperties } from '../../api/types';
import type { ProseDocument } from '../prose/document';

const SCHEME = /^(?:[a-z][\w+.-]+:|\/\/)/i;

/** The file that a target names, without its fragment. Undefined for a URL, or a place in the same file. */
export function localPathOf(target: string): string | undefined {
  const path = target.replace(/[?#].*/, '');
  if (path === '' || SCHEME.test(path)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    // A lone percent sign is part of the name.
    return path;
  }
}

export function buttonFor(target: string, _document: ProseDocument): OverlayProperties {
  return { helpEcho: target };
}
