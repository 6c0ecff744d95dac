import type * as vscode from 'vscode';
import { shorten } from '../../../engine/messages/log';
import { addressOf } from './links';
import type { LanguageNeeds } from './needs';
import type { RichElement, RichText } from './protocol';

/** Longer documentation is cut, since reading it would hold the extension host. */
const MAX_LENGTH = 20_000;

/** Code in the colours of its `font-lock-*` faces, if the language's grammar is at hand. */
export function codeBlock({ client, handle, document }: LanguageNeeds, code: string, languageId?: string): RichElement {
  const lines = shorten(code, MAX_LENGTH).split(/\r?\n/);
  const runs = handle.buffer.fontLockLines(lines, languageId ?? document.languageId);
  const colorOf = (faces: readonly string[]): string | undefined =>
    faces
      .map((face) => client.faceAttribute(face, 'foreground', { inherit: true }))
      .find((color) => color !== 'unspecified');
  const children: RichText[] = [];
  for (const [number, line] of lines.entries()) {
    let done = 0;
    for (const { start, end, faces } of runs?.at(number) ?? []) {
      children.push(line.slice(done, start), {
        tag: 'span',
        color: colorOf(faces),
        children: [line.slice(start, end)],
      });
      done = end;
    }
    children.push(line.slice(done) + (number < lines.length - 1 ? '\n' : ''));
  }
  return { tag: 'pre', children };
}

/** Plain text or Markdown, as a popup shows it. */
export async function documentationOf(
  needs: LanguageNeeds,
  source: string | vscode.MarkdownString | undefined,
): Promise<RichText[]> {
  if (!source) return [];
  if (typeof source === 'string') return [{ tag: 'p', children: [shorten(source, MAX_LENGTH)] }];
  const { readMarkdown } = await import('./markdown');
  return readMarkdown(shorten(source.value, MAX_LENGTH), {
    supportHtml: source.supportHtml,
    supportThemeIcons: source.supportThemeIcons,
    addressOf: (href) => addressOf(href, source),
    codeBlock: (code, languageId) => codeBlock(needs, code, languageId),
  });
}

/** Puts a line between the parts that have anything in them. */
export const sections = (parts: readonly (readonly RichText[])[]): RichText[] =>
  parts.filter((children) => children.length > 0).map((children) => ({ tag: 'section', children }));
