import type { Matrix } from '../../../engine/redisplay/terminal';
import { openerBefore } from '../editing/units';
import type { Command, Mark } from '../protocol';
import type { Feature, FeatureNeeds } from './feature';

/** How long a bracket stays marked, in milliseconds, as Emacs's `blink-matching-delay`. */
const BLINK_TIME = 1000;

/** Briefly marks the bracket that a typed one closes. */
export class ParenBlink implements Feature {
  private shown: { position: number; matches: boolean; version: number; cancel: () => void } | undefined;

  constructor(private readonly needs: Pick<FeatureNeeds, 'window' | 'runtime'>) {}

  followCommand(command: Command): void {
    const { window, runtime } = this.needs;
    const { buffer, point, variables } = window;
    this.dispose();
    const blinks = command.kind === 'insert' && command.isTyped && variables.values.blinkMatchingParen;
    const opener = blinks ? openerBefore(buffer.text, point) : undefined;
    if (!opener) return;
    const cancel = runtime.display.clock.after(BLINK_TIME, () => {
      this.dispose();
      window.viewportChanged();
    });
    this.shown = { ...opener, version: buffer.version, cancel };
  }

  marks(matrix: Matrix): Mark[] {
    if (this.shown?.version !== this.needs.window.buffer.version) return [];
    const { position, matches } = this.shown;
    return [
      { start: position, end: position + 1, face: matrix.face(matches ? 'show-paren-match' : 'show-paren-mismatch') },
    ];
  }

  dispose(): void {
    this.shown?.cancel();
    this.shown = undefined;
  }
}
