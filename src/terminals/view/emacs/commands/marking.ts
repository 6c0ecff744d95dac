import { type Draft, type EmacsCommand, Signal } from '../draft';
import { forwardParagraph } from '../prose';
import type { Move } from './motion';

/** Goes to the mark, which goes to the far end of the ring. */
function popToMark(draft: Draft): void {
  const [mark, ...ring] = draft.marks.positions;
  if (mark === undefined) throw new Signal('No mark set in this buffer');
  draft.point = mark;
  draft.marks = { positions: [...ring, mark] };
}

export const setMarkCommand: EmacsCommand = (draft) => {
  const { argument, last, point } = draft;
  const isMark = argument?.kind === 'universal' && argument.value > 4;
  if (argument && !isMark) {
    popToMark(draft);
    return;
  }
  const isRepeated = last.kind === 'set-mark' && !argument;
  const isEnding = isRepeated && draft.isActive;
  if (!isRepeated && draft.mark !== point) draft.pushMark();
  draft.activate(isEnding ? undefined : 'marked');
  draft.message = isEnding ? 'Mark deactivated' : isRepeated ? 'Mark activated' : 'Mark set';
  draft.trace = { kind: 'set-mark' };
};

/** With an argument, it leaves an inactive region so, and ends an active one. */
export const exchangePointAndMark: EmacsCommand = (draft) => {
  const { mark, point, argument, marks } = draft;
  if (mark === undefined) throw new Signal('No mark set in this buffer');
  draft.point = mark;
  draft.setMark(point);
  draft.activate(argument && marks.activation !== 'shifted' ? undefined : (marks.activation ?? 'marked'));
};

export const markWholeBuffer: EmacsCommand = (draft) => {
  draft.pushMark();
  draft.pushMark(draft.text.length, draft.marks.activation ?? 'marked');
  draft.point = 0;
};

/** Puts the mark some units from point. Used again, or on an active region, it moves the mark further. */
export const markBy =
  (move: Move, kind: string): EmacsCommand =>
  (draft, count) => {
    const { mark, point, argument, last, marks } = draft;
    const activation = marks.activation ?? 'marked';
    draft.trace = { kind };
    if (mark !== undefined && (draft.isActive || last.kind === kind))
      draft.setMark(move(draft, mark, argument || mark >= point ? count : -1), activation);
    else draft.pushMark(move(draft, point, count), activation);
  };

export const markParagraph: EmacsCommand = (draft, count) => {
  const { text, mark, last } = draft;
  if (count === 0) throw new Signal('Cannot mark zero paragraphs');
  draft.trace = { kind: 'mark-paragraph' };
  if (mark !== undefined && (draft.isActive || last.kind === draft.trace.kind)) {
    draft.setMark(forwardParagraph(text, mark, count), draft.marks.activation ?? 'marked');
    return;
  }
  const end = forwardParagraph(text, draft.point, count);
  draft.pushMark(end, 'marked');
  draft.point = forwardParagraph(text, end, -count);
};

export const rectangleMarkMode: EmacsCommand = (draft) => {
  if (!draft.isActive) draft.pushMark();
  draft.activate(draft.marks.activation === 'rectangle' ? 'marked' : 'rectangle');
  if (draft.marks.activation === 'rectangle') draft.message = 'Mark set (rectangle mode)';
};

export const keyboardQuit: EmacsCommand = (draft) => {
  draft.activate(undefined);
  throw new Signal('Quit');
};
