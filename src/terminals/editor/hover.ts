import * as vscode from 'vscode';
import { pictureHover } from '../../engine/images/presentation';
import type { Element } from '../../engine/layout/elements';
import { offsetOf, positionOf } from '../../host/documents/positions';
import { isSameString } from './attachments';
import type { Editors } from './editors';

const OPEN_VIEW = 'emacsDisplay.openView';

/** The elements around the place between two characters that the mouse reports, with those that end there last. */
function elementsAt(elements: readonly Element[], offset: number): Element[] {
  const drawn = elements.filter(({ kind, origin }) => origin !== 'buffer' || kind === 'text' || kind === 'tab');
  const here = drawn.filter(({ start, end }) => start === offset || (start < offset && offset < end));
  const ending = drawn.filter(({ start, end }) => start < offset && end === offset);
  return [...here, ...ending].flatMap((element) => (element.kind === 'margin' ? element.elements : element));
}

function wholeString(parts: readonly Element[]): string {
  return parts
    .map((part) =>
      part.kind === 'text' ? part.text : ({ tab: '\t', newline: '\n', space: ' ' }[part.kind as string] ?? ''),
    )
    .join('');
}

/** The whole of an element that its row has no room for: a large image, a string's other lines, or an xwidget. */
function overflowOf(element: Element, all: readonly Element[], rowHeight: number): vscode.MarkdownString | undefined {
  if (element.kind === 'image') {
    const markdown = pictureHover(element.picture, rowHeight);
    return markdown === undefined ? undefined : new vscode.MarkdownString(markdown);
  }
  if (element.kind === 'newline')
    return new vscode.MarkdownString().appendCodeblock(
      wholeString(all.filter((each) => isSameString(each, element))),
      'plaintext',
    );
  if (element.kind !== 'xwidget') return undefined;
  const link = new vscode.MarkdownString(`[Open Emacs View](command:${OPEN_VIEW}) to see this widget.`);
  link.isTrusted = { enabledCommands: [OPEN_VIEW] };
  return link;
}

/** The hover with the help text, and the whole of what shows only in part. It reads the matrix, so redisplay pays nothing. */
export function hoverAt(
  editors: Editors,
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  for (const { matrix, window, settings } of editors.terminalsOf(document)) {
    const { text } = window.buffer;
    const offset = offsetOf(text, position);
    const placed = matrix?.lines.findLast(({ start }) => start <= offset);
    if (!placed) continue;
    const found = elementsAt(placed.line.elements, offset - placed.start);
    const helped = found.find(({ style }) => style.helpEcho !== undefined);
    const help =
      helped?.style.helpEcho === undefined ? [] : [new vscode.MarkdownString().appendText(helped.style.helpEcho)];
    const contents = [
      ...help,
      ...found.flatMap((element) => overflowOf(element, placed.line.elements, settings.rowHeight) ?? []),
    ];
    if (contents.length === 0) continue;
    const { start, end } = helped ?? found[0];
    const [from, to] = [placed.start + start, Math.min(placed.start + end, text.lineEndAt(offset))];
    return new vscode.Hover(
      [...new Map(contents.map((each) => [each.value, each])).values()],
      new vscode.Range(positionOf(text, from), positionOf(text, to)),
    );
  }
  return undefined;
}
