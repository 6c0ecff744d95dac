import { typesetterOf } from '../../../../src/engine/redisplay/window-sheet';
import { RowCache } from '../../../../src/engine/rows/row-cache';
import { Sheet } from '../../../../src/engine/rows/sheet';
import { SentLines } from '../../../../src/terminals/view/page/sent-lines';

/** What the echo needs in a page that is set up as the window is, and whose lines start at the top of the buffer. */
export function echoNeeds(window) {
  const matrix = { startsMidLine: false, lineNumbers: { start: 0, point: 0 } };
  const sheetOf = (lines) => new Sheet(new SentLines(lines, matrix), new RowCache(typesetterOf(window)));
  return { version: 0, composition: '', isReadOnly: false, hasPopup: false, sheetOf };
}
