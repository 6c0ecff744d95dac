// Emphasis and links may run over several lines, so markup is read a paragraph at a time.

import type { LineInfo } from '../../api/types';
import { textOf } from '../lines';
import type { ProseDocument } from '../prose/document';
import type { Lead } from '../prose/syntax';

/** How many lines back a list is looked for. */
const REACH = 20;
const CODE_INDENT = /^(?: {4}| {0,3}\t)/;

function leadOf({ buffer, syntax }: ProseDocument, line: LineInfo): Lead {
  return syntax.leadOf(textOf(buffer, line));
}

/** Whether a line goes on with the paragraph of the one above it. */
export function continues(document: ProseDocument, line: LineInfo): boolean {
  if (line.number === 0 || leadOf(document, line).kind !== 'text') return false;
  const above = document.buffer.line(line.number - 1);
  return (
    ['text', 'item'].includes(leadOf(document, above).kind) &&
    [above, line].every((each) => document.roleOf(each) === 'prose')
  );
}

/** Whether markup ran on from a line into the next when they were last drawn. */
export function ranOn({ buffer }: ProseDocument, line: LineInfo): boolean {
  return buffer.overlaysAt(line.end).some((overlay) => overlay.get('source') === 'markup' && overlay.get('reveal'));
}

/** Whether the paragraph that starts on a line is code by its indentation. */
export function isIndentedCode(document: ProseDocument, line: LineInfo): boolean {
  const { buffer, syntax } = document;
  if (!syntax.indentsCode || !CODE_INDENT.test(textOf(buffer, line))) return false;
  for (let number = line.number - 1; number >= Math.max(0, line.number - REACH); number--) {
    const { kind, length } = leadOf(document, buffer.line(number));
    if (kind === 'item' && !CODE_INDENT.test(textOf(buffer, buffer.line(number)))) return false;
    if (kind === 'heading' || (kind !== 'blank' && length === 0)) return true;
  }
  return line.number <= REACH;
}
