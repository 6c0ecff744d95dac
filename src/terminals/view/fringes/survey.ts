import { Inquiry } from '../language/inquiry';
import type { LanguageNeeds } from '../language/needs';

/** How long typing must pause before anything is worked out anew, in milliseconds. */
export const PAUSE = 300;

export interface Subject<Answer> {
  /** Whether the answer is on the screen, and so must follow edits without being asked for. */
  isShown(): boolean;
  ask(): Thenable<Answer>;
  show(answer: Answer): void;
}

/** Something that is worked out from the whole text, and that holds for one version of it. */
export class Survey<Answer> {
  private readonly inquiry: Inquiry;
  private known: { readonly answer: Answer } | undefined;
  private waiting: ((answer: Answer) => unknown)[] = [];

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly subject: Subject<Answer>,
  ) {
    this.inquiry = new Inquiry(needs);
    needs.handle.buffer.onDidChangeText(() => this.forget(PAUSE));
  }

  /** Drops the answer, and the commands that were given with it in mind. */
  forget(delay = 0): void {
    [this.known, this.waiting] = [undefined, []];
    if (this.subject.isShown()) this.refresh(delay);
    else this.inquiry.cancel();
  }

  /** Asks again, and keeps the answer until there is a new one. */
  refresh(delay = 0): void {
    const { subject } = this;
    this.inquiry.start({
      delay: this.waiting.length > 0 ? 0 : delay,
      ask: () => subject.ask(),
      apply: async (answer) => {
        this.known = { answer };
        subject.show(answer);
        for (let action; (action = this.waiting.shift());) await action(answer);
      },
      failed: (cause) => this.waiting.splice(0).length > 0 && this.needs.echoArea.message(cause),
    });
  }

  /** Acts on the answer for the current text: now if there is one, and else in a later turn, so that no key waits. */
  use(action: (answer: Answer) => unknown): unknown {
    if (this.known) return action(this.known.answer);
    if (this.waiting.push(action) === 1) this.refresh();
    return undefined;
  }

  dispose(): void {
    this.inquiry.cancel();
  }
}
