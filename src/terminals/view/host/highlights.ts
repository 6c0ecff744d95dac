import type { PlacedLine } from '../../../engine/layout/elements';
import type { Clock, Matrix } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import type { Mark } from '../protocol';
import { openerBefore } from '../editing/units';
import type { Search } from './search';

/** How long a bracket stays marked, in milliseconds, as Emacs's `blink-matching-delay`. */
const BLINK_TIME = 1000;

/** Briefly marks the bracket that a typed one closes. */
export class ParenBlink {
  private shown: { readonly position: number; readonly matches: boolean; readonly cancel: () => void } | undefined;

  constructor(
    private readonly window: Window,
    private readonly clock: Clock,
  ) {}

  start(): void {
    const { buffer, point, variables } = this.window;
    const opener = variables.values.blinkMatchingParen ? openerBefore(buffer.text, point) : undefined;
    this.shown = opener && { ...opener, cancel: this.clock.after(BLINK_TIME, () => this.stop()) };
  }

  stop(): void {
    if (!this.shown) return;
    this.shown.cancel();
    this.shown = undefined;
    this.window.viewportChanged();
  }

  marks(matrix: Matrix): Mark[] {
    if (!this.shown) return [];
    const { position, matches } = this.shown;
    return [
      { start: position, end: position + 1, face: matrix.face(matches ? 'show-paren-match' : 'show-paren-mismatch') },
    ];
  }
}

/** The match that is selected comes last, and so lies on top. */
export function searchMarks(search: Search, matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
  const [{ anchor, head }] = matrix.selections;
  const others = search.matchesIn(lines).map((match) => ({ ...match, face: matrix.face('lazy-highlight') }));
  return [...others, { start: Math.min(anchor, head), end: Math.max(anchor, head), face: matrix.face('isearch') }];
}
