import type { Link } from '../../api/types';
import { type Path, ValueError } from '../../api/validation/conform';
import type { Pattern } from '../../rules/pattern';
import { type Encoder, expand, isTemplate, type Template, templateOf } from './templates';

/** A link as a rule gives it. Its line may be a reference. */
export type RuleLink = Link | { readonly file: string; readonly line?: string };

const encodeComponent = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));

/**
 * Encodes a capture so that it stays inside its part of the URL. One that begins or makes up the URL is left as it is.
 */
const encodeForUrl: Encoder = (capture, before, after) => {
  if (before === '' || (/^\w+:\/\/$/.test(before) && after === '')) return capture;
  const isInHost = /^\w+:\/\/[^/]*$/.test(before);
  if (isInHost || /[?#]/.test(before)) return encodeComponent(capture);
  return capture.replace(/[^/@]+/gu, encodeComponent);
};

/** Throws for a reference that is bad, or that would let the text of a file choose a command. */
export function linkTemplate(link: RuleLink, pattern: Pattern, path: Path): Template<Link> {
  if ('command' in link && isTemplate(link.command))
    throw new ValueError([...path, 'command'], 'A capture can be an argument, but not the command.');
  const template = (templateOf(link, pattern, path) ?? (() => link)) as Template<RuleLink>;
  if ('url' in link) return (match) => ({ url: expand(link.url, pattern, match, encodeForUrl) });
  return (match) => {
    const filled = template(match);
    if (!('file' in filled)) return filled;
    // A group that took no part, or is no line number, leaves the link to the file.
    return /^[1-9]\d{0,8}$/.test(String(filled.line))
      ? { file: filled.file, line: Number(filled.line) }
      : { file: filled.file };
  };
}
