// Shows Markdown and Org as they read. Marks and link targets are hidden until point reaches them.

import type { Disposable, ImageSpec, LineInfo, PutOverlay, Span } from '../../api/types';
import { startOfNext, textOf } from '../lines';
import type { ModeContext } from '../mode';
import { ProseDocument } from '../prose/document';
import type { Inline } from '../prose/syntax';
import type { Options } from './declaration';
import { actionOf, fileOf } from './links';
import { continues, isIndentedCode, ranOn } from './paragraphs';

const IMAGE: ImageSpec = { maxWidth: { em: 40 }, maxHeight: { em: 24 }, ascent: 'center' };

export default function markup({ client, buffer, options }: ModeContext<Options>): Disposable {
  const { reveal } = options;
  const document = new ProseDocument(buffer, (span) => painting.flush(span));
  const tellMissing = (target: string): void => client.message(`There is no heading for ${target}`);

  /** @param hides False in a table, whose columns would slip. */
  function paintInline(inline: Inline, put: PutOverlay, hides: boolean): void {
    const { start, end, content } = inline;
    const mark = { face: 'markup-mark', invisible: hides, reveal };
    const file = inline.kind === 'image' && options.images && hides ? fileOf(inline.target) : undefined;
    if (content.start === content.end && file === undefined) return;

    // This one hides nothing. When point opens it, the marks inside open with it.
    put(start, end, { reveal });
    const image = file !== undefined && { invisible: false, display: { image: { ...IMAGE, file } }, afterString: ' ' };
    put(start, content.start, { ...mark, ...image });
    if (content.end < end) put(content.end, end, mark);
    if (inline.kind === 'escape' || content.start === content.end) return;
    const button = inline.kind === 'link' && {
      category: 'button',
      action: actionOf(inline.target, document, tellMissing),
      helpEcho: inline.target,
    };
    put(content.start, content.end, { face: `markup-${inline.kind}`, ...button });
  }

  function paintParagraph(lines: readonly LineInfo[], put: PutOverlay): void {
    const { kind, length } = document.syntax.leadOf(textOf(buffer, lines[0]));
    if (kind === 'keyword') put(lines[0].start, lines[0].end, { face: 'markup-mark' });
    if (kind === 'blank' || kind === 'keyword' || isIndentedCode(document, lines[0])) return;
    for (const line of lines) paintLead(line, put);
    const span: Span = { start: lines[0].start + length, end: lines[lines.length - 1].end };
    const putInside: PutOverlay = (start, end, properties) => put(span.start + start, span.start + end, properties);
    for (const inline of document.syntax.inlinesOf(textOf(buffer, span)))
      paintInline(inline, putInside, kind !== 'row');
  }

  function paintLead(line: LineInfo, put: PutOverlay): void {
    const text = textOf(buffer, line);
    const { kind, length, bullet, quote = 0 } = document.syntax.leadOf(text);
    const replace = (index: number, shown: string): void =>
      put(line.start + index, line.start + index + 1, { display: shown, face: 'markup-bullet', reveal });
    if (bullet !== undefined && options.bullet) replace(bullet, options.bullet);
    for (const { index } of text.slice(0, quote).matchAll(/>/g)) replace(index, '▎');
    if (kind === 'heading' || length === 0 || length === text.length) return;
    // Where a long line wraps, it goes on under its own text.
    put(line.start + length, line.end, {
      wrapPrefix: { space: { width: length } },
      ...(quote > 0 && { face: 'markup-quote' }),
      priority: -1,
    });
  }

  const painting = buffer.addLinePainter(
    (lines, put) => {
      const paragraphs: LineInfo[][] = [];
      for (const line of lines) {
        const role = document.roleOf(line);
        if (role !== 'prose')
          put(line.start, startOfNext(buffer, line), {
            face: role === 'edge' ? ['markup-mark', 'markup-block'] : 'markup-block',
            priority: -1,
          });
        else if (paragraphs.length > 0 && continues(document, line)) paragraphs[paragraphs.length - 1].push(line);
        else paragraphs.push([line]);
      }
      for (const paragraph of paragraphs) paintParagraph(paragraph, put);
    },
    { isJoined: (line, above) => continues(document, line) || ranOn(document, above) },
  );
  return document;
}
