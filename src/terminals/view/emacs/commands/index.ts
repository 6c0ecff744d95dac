// The commands that need nothing but a draft, under the names that they have in Emacs.

import { outdentLines as outdent } from '../../editing/lines';
import { tab } from '../../editing/typing';
import type { EditCommand } from '../../editing/state';
import type { EmacsCommandName } from '../../keys/emacs-keys';
import { CANCEL } from '../../keys/names';
import type { EmacsCommand } from '../draft';
import { forwardParagraph, forwardSentence } from '../prose';
import { downList, forwardList, forwardSexp, upList } from '../sexps';
import { forwardWord } from '../words';
import { commentDwim, commentLine } from './comments';
import { fillParagraph } from './filling';
import * as inserting from './inserting';
import * as killing from './killing';
import { capitalize, convertRegion, convertWords, downcase, upcase } from './letter-case';
import * as marking from './marking';
import * as motion from './motion';
import { moveBy, type Move, reversed, rightward, shifting, stepwise } from './motion';
import * as rectangles from './rectangles';
import { transposeBy, transposeChars, transposeLines, transposeSexps } from './transposing';

const overSentences: Move = ({ text }, position, count) => forwardSentence(text, position, count);
const bySentences: Move = (draft, position, count) =>
  (count > 0 && draft.text.charAt(draft.text.length - 1) !== '\n'
    ? motion.failingAtEdge(overSentences)
    : overSentences)(draft, position, count);
const byParagraphs: Move = ({ text }, position, count) => forwardParagraph(text, position, count);

/** The commands that select while Shift is held. */
export const MOTIONS = {
  'forward-char': motion.forwardChar,
  'backward-char': reversed(motion.forwardChar),
  'right-char': rightward(motion.forwardChar),
  'left-char': rightward(reversed(motion.forwardChar)),
  'forward-word': moveBy(forwardWord),
  'backward-word': reversed(moveBy(forwardWord)),
  'right-word': rightward(moveBy(forwardWord)),
  'left-word': rightward(reversed(moveBy(forwardWord))),
  'move-beginning-of-line': motion.moveBeginningOfLine,
  'move-end-of-line': motion.moveEndOfLine,
  'back-to-indentation': motion.backToIndentation,
  'forward-sentence': moveBy(bySentences),
  'backward-sentence': reversed(moveBy(bySentences)),
  'forward-paragraph': moveBy(byParagraphs),
  'backward-paragraph': reversed(moveBy(byParagraphs)),
  'forward-sexp': moveBy(forwardSexp),
  'backward-sexp': reversed(moveBy(forwardSexp)),
  'forward-list': moveBy(forwardList),
  'backward-list': reversed(moveBy(forwardList)),
  'down-list': stepwise(downList),
  'backward-up-list': reversed(stepwise(upList)),
  'scroll-up-command': motion.scrollUp,
  'scroll-down-command': reversed(motion.scrollUp),
  'beginning-of-buffer': motion.toEdgeOfBuffer(false),
  'end-of-buffer': motion.toEdgeOfBuffer(true),
} satisfies Partial<Record<EmacsCommandName, EmacsCommand>>;

export const COMMANDS = {
  'recenter-top-bottom': motion.recenterTopBottom,

  'set-mark-command': marking.setMarkCommand,
  'exchange-point-and-mark': marking.exchangePointAndMark,
  'mark-whole-buffer': marking.markWholeBuffer,
  'mark-word': marking.markBy(forwardWord, 'mark-word'),
  'mark-sexp': marking.markBy(forwardSexp, 'mark-sexp'),
  'mark-paragraph': marking.markParagraph,
  'rectangle-mark-mode': marking.rectangleMarkMode,

  'delete-char': killing.deleteChar,
  'delete-forward-char': killing.orRegion(killing.deleteChar),
  'kill-word': killing.killBy(forwardWord),
  'backward-kill-word': reversed(killing.killBy(forwardWord)),
  'kill-sentence': killing.killBy(bySentences),
  'backward-kill-sentence': reversed(killing.killBy(bySentences)),
  'kill-sexp': killing.killBy(forwardSexp),
  'backward-kill-sexp': reversed(killing.killBy(forwardSexp)),
  'kill-line': killing.killLine,
  'kill-whole-line': killing.killWholeLine,
  'kill-region': killing.killRegion,
  'kill-ring-save': killing.copyRegion,
  'append-next-kill': killing.appendNextKill,
  yank: killing.yank,
  'yank-pop': killing.yankPop,

  'transpose-chars': transposeChars,
  'transpose-words': transposeBy(forwardWord),
  'transpose-sexps': transposeSexps,
  'transpose-lines': transposeLines,
  'upcase-word': convertWords(upcase),
  'downcase-word': convertWords(downcase),
  'capitalize-word': convertWords(capitalize),
  'upcase-region': convertRegion(upcase),
  'downcase-region': convertRegion(downcase),

  'electric-newline-and-maybe-indent': inserting.selfInsert('\n'),
  'open-line': inserting.openLine,
  'delete-blank-lines': inserting.deleteBlankLines,
  'delete-horizontal-space': inserting.deleteHorizontalSpace,
  'just-one-space': inserting.justOneSpace,
  'delete-indentation': inserting.deleteIndentation,
  'fill-paragraph': fillParagraph,
  'comment-dwim': commentDwim,
  'comment-line': commentLine,

  'kill-rectangle': rectangles.killRectangle,
  'copy-rectangle-as-kill': rectangles.copyRectangle,
  'delete-rectangle': rectangles.deleteRectangle,
  'yank-rectangle': rectangles.yankRectangle,
  'open-rectangle': rectangles.openRectangle,
  'clear-rectangle': rectangles.clearRectangle,
  'rectangle-number-lines': rectangles.numberRectangleLines,
} satisfies Partial<Record<EmacsCommandName, EmacsCommand>>;

/** Tab would replace a region that lies within a line, so only one of several lines counts. */
const indenting =
  (command: EditCommand): EmacsCommand =>
  (draft) => {
    const { text, point, mark = point, isActive } = draft;
    const spansLines = isActive && text.lineNumberAt(mark) !== text.lineNumberAt(point);
    inserting.runEditCommand(draft, command, spansLines ? mark : point);
  };

/** What the commands that both keymaps have do under Emacs's. They keep their names, which popups and prompts go by. */
export const SHARED_COMMANDS: Readonly<Record<string, EmacsCommand>> = {
  cursorDown: shifting(motion.nextLine, false),
  cursorDownSelect: shifting(motion.nextLine, true),
  cursorUp: shifting(reversed(motion.nextLine), false),
  cursorUpSelect: shifting(reversed(motion.nextLine), true),
  deleteLeft: killing.orRegion(reversed(killing.deleteChar)),
  newline: inserting.newline,
  tab: indenting(tab),
  outdent: indenting(outdent),
  [CANCEL]: marking.keyboardQuit,
};
