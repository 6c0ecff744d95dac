// A command's round trip through the extension host takes longer than a frame. So the page shows at once what the
// simple ones will do. This is only ever a picture: the host's next matrix replaces it, and no edit is made from it.

import type { Element, Line, PlacedLine, Style } from '../../../engine/layout/elements';
import { scrollToShow } from '../../../engine/motion/scrolling';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Sheet, Top } from '../../../engine/rows/sheet';
import { stringGlyphSplit } from '../../../engine/rows/width';
import type { Variables } from '../../../engine/values/variables';
import { isRowMotion, ROW_MOTIONS, type RowMotion } from '../editing/row-motion';
import { Rows } from '../editing/rows';
import { COPY, SAVE } from '../keys/names';
import { BY_MOUSE, type Command } from '../protocol';
import { indexAt, type SentLines } from './sent-lines';

export interface Content {
  readonly lines: readonly PlacedLine[];
  readonly selection: Selection;
  readonly bufferLength: number;
  readonly top: Top;
  /** Set if the last command asks for the cursor to be shown, as a matrix's `revealsPoint` does. */
  readonly reveals?: Partial<Variables>;
}

export interface EchoNeeds {
  /** The version of the buffer that the content is of. */
  readonly version: number;
  /** What an input method is composing at the cursor. It is not in the document yet. */
  readonly composition: string;
  readonly isReadOnly: boolean;
  /** Whether a popup may take the moves by rows for itself. */
  readonly hasPopup: boolean;
  readonly sheetOf: (lines: readonly PlacedLine[]) => Sheet<SentLines>;
}

/** Text that is drawn as it is. */
const PRINTABLE = /^\P{Cc}+$/u;

const CLOSER = /^[^\p{L}\p{N}\s]$/u;

function underlined(style: Style): Style {
  return { ...style, face: { ...style.face, key: `${style.face.key}composing`, underline: { style: 'line' } } };
}

function shifted(elements: readonly Element[], by: number): Element[] {
  return elements.map((element) => ({ ...element, start: element.start + by, end: element.end + by }));
}

/** Replaces the `removed` units before `offset`, which must be plain text. */
function splice(line: Line, offset: number, removed: number, text: string, isComposing: boolean): Line | undefined {
  const { elements } = line;
  const before = elements.findIndex(
    ({ kind, origin, start, end }) => kind === 'text' && origin === 'buffer' && start < offset && offset <= end,
  );
  const index =
    before >= 0
      ? before
      : elements.findIndex(({ kind, origin, start }) => kind !== 'hidden' && origin === 'buffer' && start === offset);
  if (index < 0 || (before < 0 && removed > 0)) return undefined;

  const found = elements[index];
  const own = found.kind === 'text' ? found.text : '';
  const [head, tail] = [own.slice(0, offset - found.start - removed), own.slice(offset - found.start)];
  const parts = isComposing ? [head, text, tail] : [head + text + tail];
  let end = found.start;
  const added = parts.map((part, at): Element => ({
    kind: 'text',
    text: part,
    origin: 'buffer',
    style: at === 1 ? underlined(found.style) : found.style,
    start: end,
    end: (end += part.length),
  }));
  const growth = text.length - removed;
  const rest = shifted(elements.slice(found.kind === 'text' ? index + 1 : index), growth);
  return {
    ...line,
    length: line.length + growth,
    elements: [...elements.slice(0, index), ...added.filter((element) => element.end > element.start), ...rest],
  };
}

function clusterBefore({ elements }: Line, offset: number): string | undefined {
  const element = elements.find(({ origin, start, end }) => origin === 'buffer' && start < offset && offset <= end);
  const text = element?.kind === 'text' ? element.text.slice(0, offset - element.start) : '';
  // After blanks alone, Backspace may go to a stop of the indentation, which only the host knows.
  return text.trim() === '' ? undefined : stringGlyphSplit(text).at(-1);
}

function characterAt({ elements }: Line, offset: number): string | undefined {
  const element = elements.find(({ origin, start, end }) => origin === 'buffer' && start <= offset && offset < end);
  return element?.kind === 'text' ? element.text[offset - element.start] : undefined;
}

/** With no text, deletes the character before the cursor. */
function edited(
  { lines, selection: { anchor, head }, bufferLength, top }: Content,
  text: string | undefined,
  isComposing = false,
): Content | undefined {
  const index = indexAt(lines, head);
  if (anchor !== head || index === undefined) return undefined;
  const { start, line } = lines[index];
  const removed = text === undefined ? clusterBefore(line, head - start)?.length : 0;
  // A closing bracket or quote may be typed over the one that follows, which only the host knows.
  if (text !== undefined && CLOSER.test(text) && characterAt(line, head - start) === text) return undefined;
  const changed = removed === undefined ? undefined : splice(line, head - start, removed, text ?? '', isComposing);
  if (!changed) return undefined;
  const growth = changed.length - line.length;
  return {
    lines: [
      ...lines.slice(0, index),
      { start, line: changed },
      ...lines.slice(index + 1).map((placed) => ({ ...placed, start: placed.start + growth })),
    ],
    selection: { anchor: head + growth, head: head + growth },
    bufferLength: bufferLength + growth,
    top: top.start > head ? { ...top, start: top.start + growth } : top,
    reveals: {},
  };
}

function revealed(content: Content, { sheetOf }: EchoNeeds): Content {
  const { lines, top, selection, reveals } = content;
  return reveals ? { ...content, top: scrollToShow(sheetOf(lines), top, selection.head, reveals) } : content;
}

/** Runs the host's own command on the lines at hand. If it needs others, there is no telling what it does. */
function moved(before: Content, motion: RowMotion, needs: EchoNeeds): Content | undefined {
  const content = revealed(before, needs);
  const sheet = needs.sheetOf(content.lines);
  const rows = new Rows(sheet, content.top, sheet.source);
  const { selections, top } = motion({ selections: [content.selection], rows, adjust: (_, to) => to });
  if (sheet.source.misses > 0) return undefined;
  return { ...content, selection: selections[0], top: top ?? content.top, reveals: top ? undefined : {} };
}

function after(content: Content, command: Command, needs: EchoNeeds): Content | undefined {
  const { version, isReadOnly } = needs;
  switch (command.kind) {
    case 'insert':
      return !isReadOnly && command.isTyped && PRINTABLE.test(command.text) ? edited(content, command.text) : undefined;
    case 'named':
      if (isRowMotion(command.name))
        return needs.hasPopup ? undefined : moved(content, ROW_MOTIONS[command.name], needs);
      if (command.name === 'deleteLeft') return isReadOnly ? undefined : edited(content, undefined);
      return command.name === SAVE || command.name === COPY ? content : undefined;
    case 'deferred':
      return command.answer && after(content, command.answer, needs);
    case 'select':
      if (command.unit || command.mode || command.version !== version) return undefined;
      return {
        ...content,
        selection: { anchor: command.extend ? content.selection.anchor : command.position, head: command.position },
        reveals: BY_MOUSE,
      };
    case 'click':
      return content;
    default:
      return undefined;
  }
}

/** The content once the commands have run, as far as that can be told. */
export function echo(content: Content, commands: readonly Command[], needs: EchoNeeds): Content {
  const { composition, isReadOnly } = needs;
  let echoed = content;
  for (const command of commands) {
    const next = after(echoed, command, needs);
    if (!next) return revealed(echoed, needs);
    echoed = next;
  }
  const composed = PRINTABLE.test(composition) && !isReadOnly ? edited(echoed, composition, true) : undefined;
  return revealed(composed ?? echoed, needs);
}
