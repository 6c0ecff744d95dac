// Gives Markdown and Org headings their faces and buttons, and hides and shows their sections.

import type { Action, Buffer, Disposable, Keymap, LineInfo, PutOverlay, Span } from '../../api/types';
import { startOfNext } from '../lines';
import type { ModeContext } from '../mode';
import { type Placed, ProseDocument } from '../prose/document';
import type { Heading } from '../prose/format';
import type { Options } from './declaration';
import { Sections } from './sections';

/** Deeper levels use the faces again from the first. */
const FACE_COUNT = 8;

export type OutlineCommand = 'cycle' | 'cycleBuffer' | 'showAll';

const outlines = new WeakMap<Buffer, Sections>();

/** @param buffer The handle that the mode was started with. */
export function runOutlineCommand(command: OutlineCommand, buffer: Buffer, point: number): void {
  outlines.get(buffer)?.[command](point);
}

export default function outline({ client, buffer, shared, options }: ModeContext<Options>): Disposable {
  const redraw = (span?: Span): void => painting.flush(span);
  const document = ProseDocument.of(shared);
  const sections = new Sections(buffer, document, redraw);
  outlines.set(buffer, sections);

  const toggle: Action = ({ position }) => sections.toggle(position);
  const keymap: Keymap = { tab: ({ position }) => sections.cycle(position), 'shift+tab': () => sections.cycleBuffer() };

  function paintHeading(line: LineInfo, { level, markLength, last }: Heading & Placed, put: PutOverlay): void {
    const face = document.isOrg ? `org-level-${((level - 1) % FACE_COUNT) + 1}` : `markdown-header-face-${level}`;
    const marks = document.isOrg ? 'outline-mark' : 'markdown-header-delimiter-face';
    if (markLength === 0 && line.number === last.number) put(line.start, line.end, { face: marks });
    else put(line.start, line.end, { face, priority: -1 });
    if (markLength > 0) put(line.start, line.start + markLength, { face: marks });
  }

  function paintControls(line: LineInfo, icon: string | undefined, put: PutOverlay): void {
    if (options.tabCycles) put(line.start, startOfNext(buffer, line), { keymap });
    if (options.buttons && icon)
      put(line.start, line.start, {
        beforeString: [{ ...client.iconString(icon), category: 'button', action: toggle }, ' '],
      });
  }

  function paintLine(line: LineInfo, put: PutOverlay): void {
    const [heading, enclosure] = [document.headingAt(line), document.enclosureAt(line)];
    // A fold must not outlive what it hangs from, or nothing would open it.
    const fold = sections.foldOn(line);
    const holdsFold = fold?.get('fold') === 'section' ? heading?.last.number === line.number : enclosure;
    if (fold && document.knows(line) && (fold.start !== line.end || !holdsFold)) fold.delete();

    if (heading) paintHeading(line, heading, put);
    if (heading?.line.number === line.number)
      paintControls(line, sections.foldOn(heading.last) ? 'outline-close' : 'outline-open', put);
    // A button on every open drawer and block would crowd the text.
    else if (enclosure) paintControls(line, sections.foldOn(line) && 'outline-close', put);
  }

  const painting = buffer.addLinePainter((lines, put) => {
    document.scanNear(lines[0].start);
    for (const line of lines) paintLine(line, put);
  });
  client.onDidChangeIcons(() => redraw());

  // A `#+STARTUP:` line may stand anywhere, so a long file folds only once all of it has been scanned.
  let awaitsStartup = document.isOrg;
  const startUp = (): void => {
    if (!awaitsStartup) return;
    awaitsStartup = false;
    sections.startUp();
  };
  const reader = document.addReader({ redraw, settled: startUp });
  if (awaitsStartup && document.scanNear(0)) startUp();
  return reader;
}
