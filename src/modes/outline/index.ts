// Gives Markdown and Org headings their faces and buttons, and hides and shows their sections.

import type { Action, Buffer, Disposable, Keymap, LineInfo, PutOverlay, Span } from '../../api/types';
import { startOfNext } from '../lines';
import type { ModeContext } from '../mode';
import { type PlacedHeading, ProseDocument } from '../prose/document';
import type { Options } from './declaration';
import { Sections } from './sections';

/** Deeper levels use the faces again from the first. */
const FACE_COUNT = 8;

export type OutlineCommand = 'cycle' | 'cycleBuffer' | 'showAll';

const outlines = new WeakMap<Buffer, Sections>();

/** @param buffer As the mode was given it. */
export function runOutlineCommand(command: OutlineCommand, buffer: Buffer, point: number): void {
  outlines.get(buffer)?.[command](point);
}

export default function outline({ client, buffer, options }: ModeContext<Options>): Disposable {
  const redraw = (span?: Span): void => painting.flush(span);
  const document = new ProseDocument(buffer, redraw);
  const sections = new Sections(document, redraw);
  outlines.set(buffer, sections);

  const toggle: Action = ({ position }) => sections.toggle(position);
  const keymap: Keymap = { tab: ({ position }) => sections.cycle(position), 'shift+tab': () => sections.cycleBuffer() };

  function paintHeading({ line, last, level, markLength }: PlacedHeading, put: PutOverlay): void {
    put(line.start, line.end, { face: `outline-${((level - 1) % FACE_COUNT) + 1}`, priority: -1 });
    if (markLength > 0) put(line.start, line.start + markLength, { face: 'outline-mark' });
    else put(line.start, last.end, { face: 'outline-mark', isUnderline: true, priority: -2 });
    if (options.tabCycles) put(line.start, startOfNext(buffer, line), { keymap });
    if (!options.buttons) return;
    const icon = client.iconString(sections.foldOn(last) ? 'outline-close' : 'outline-open');
    put(line.start, line.start, { beforeString: [{ ...icon, category: 'button', action: toggle }, ' '] });
  }

  function paintLine(line: LineInfo, put: PutOverlay): void {
    const heading = document.headingAt(line);
    if (heading) paintHeading(heading, put);
    // A fold must not outlive its heading, or nothing would open it.
    const fold = sections.foldOn(line);
    if (fold && (fold.start !== line.end || !(heading ?? underlinedBy(line)))) fold.delete();
  }

  function underlinedBy({ number }: LineInfo): PlacedHeading | undefined {
    const above = number > 0 ? document.headingAt(buffer.line(number - 1)) : undefined;
    return above?.last.number === number ? above : undefined;
  }

  /** Whether a line underlines the one above it, or did when they were last drawn. Such two are drawn together. */
  function isUnderline(line: LineInfo, above: LineInfo): boolean {
    return (
      buffer.overlaysAt(above.end).some((overlay) => overlay.get('isUnderline')) || underlinedBy(line) !== undefined
    );
  }

  const painting = buffer.addLinePainter((lines, put) => lines.forEach((line) => paintLine(line, put)), {
    isJoined: isUnderline,
  });
  client.onDidChangeIcons(() => redraw());
  return document;
}
