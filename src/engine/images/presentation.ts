import type { Picture } from './picture';
import { resizeSvgUri, type Size } from './svg-uri';

/** VS Code cuts a hover's Markdown off at 100,000 characters. */
const LONGEST_HOVER_URI = 99_000;

/** The picture, shrunk if it is taller than a row. Its `uri` has the size that it reports. */
export function fitPicture(picture: Picture, rowHeight: number): Size & { readonly uri: string } {
  if (picture.height <= rowHeight) return picture;
  const size = {
    width: Math.max(1, Math.round((picture.width * rowHeight) / picture.height)),
    height: Math.floor(rowHeight),
  };
  return { ...size, uri: resizeSvgUri(picture.uri, size) };
}

/** Entities keep VS Code from reading anything in the text as markup, an icon or a link. */
function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~\r\n]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/**
 * Markdown for a hover of its own, which needs neither trust nor HTML: the cause of a hollow box, or the whole of a
 * picture that `fitPicture` shrinks. Undefined if the row already shows all there is.
 */
export function pictureHover(picture: Picture, rowHeight: number): string | undefined {
  const { problem, isLoading, uri, file, width, height } = picture;
  if (problem !== undefined) return escapeMarkdown(problem);
  if (isLoading || height <= rowHeight) return undefined;
  if (uri.length <= LONGEST_HOVER_URI) return `![image](${uri})`;
  if (file === undefined)
    return `This image of ${width} × ${height} pixels is too large for a hover. Emacs View shows it whole.`;
  return `![image](<${file}>)`;
}
