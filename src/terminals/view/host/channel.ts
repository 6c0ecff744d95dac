import { MeasuredFonts } from '../measured';
import type { Answer, HostMessage } from '../protocol';
import { LinePacker } from '../wire';
import type { Panel } from './panel';

/** What the host and one load of the page have said to each other so far. */
export class Channel {
  readonly packer = new LinePacker();
  readonly fonts = new MeasuredFonts();
  /** The serial number of the last matrix. */
  serial = 0;
  /** How many of the page's commands are done. */
  acknowledged = 0;
  /** Keeps matrices back while a command runs. The page would otherwise echo text that a matrix already has. */
  isHeld = false;
  isClosed = false;
  private question: { readonly id: number; readonly settle: (answer?: Answer) => void; isSent?: true } | undefined;

  constructor(private readonly panel: Panel) {}

  post(message: HostMessage): void {
    if (!this.isClosed) this.panel.post(message);
  }

  /** Asks the page, with the next matrix, what a deferred command is. A page that has closed gives no answer. */
  ask(id: number): Promise<Answer | undefined> {
    return new Promise((settle) => {
      if (this.isClosed) settle(undefined);
      else this.question = { id, settle };
    });
  }

  get isAsking(): boolean {
    return this.question !== undefined;
  }

  /** The id to ask for in the matrix that is being made. */
  takeQuestion(): number | undefined {
    const { question } = this;
    if (!question || question.isSent) return undefined;
    question.isSent = true;
    return question.id;
  }

  answer(answer?: Answer): void {
    const { question } = this;
    this.question = undefined;
    question?.settle(answer);
  }

  close(): void {
    this.isClosed = true;
    this.answer();
  }
}
