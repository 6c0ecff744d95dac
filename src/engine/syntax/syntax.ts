import { bisect } from '../bisect';
import type { Buffer } from '../buffer/buffer';
import type { FontificationCall, Fontifier } from '../buffer/fontification';
import { DisposableSet, Emitter } from '../events';
import { messageOf, type Problem } from '../owner';
import type { Scheduler } from '../redisplay/scheduler';
import type { Clock } from '../redisplay/terminal';
import { remember } from '../remember';
import type { Span } from '../values/properties';
import { EmbeddedCode } from './embedded-code';
import type { Grammar, Grammars, Scopes, Token } from './grammar';
import { LineTokens } from './line-tokens';

/** How long one fontification call may tokenize, in milliseconds. It is then called again in a later slice. */
const TIME_PER_CALL = 3;

const NO_GRAMMARS: Grammars = {
  has: () => false,
  load: (languageId) => Promise.reject(new Error(`There is no grammar for ${languageId}`)),
};
const UNSCOPED: readonly Token[] = [{ end: Infinity, scopes: [] }];

interface SyntaxNeeds {
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly report: (problem: Problem) => void;
}

/** The scopes of one buffer. It loads nothing and follows no edit until it is asked about some text. */
export class BufferSyntax {
  private lines: LineTokens | undefined;
  /** What the grammar in use, or being loaded, holds on to. */
  private session: DisposableSet | undefined;
  private loading: Promise<void> | undefined;
  /** The readers of code in other languages. One is undefined while its grammar loads. */
  private readonly embedded = new Map<string, EmbeddedCode | undefined>();
  private readonly askers = new WeakSet<Fontifier>();
  private readonly deadlines = new WeakMap<FontificationCall, number>();
  private readonly changed = new Emitter<Span>();
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly buffer: Buffer,
    private readonly syntax: Syntax,
    private readonly display: SyntaxNeeds,
  ) {
    buffer.onDidKill(() => this.stop());
  }

  get hasGrammar(): boolean {
    return this.buffer.isLive && this.syntax.hasGrammar(this.buffer.identity.languageId);
  }

  /** Undefined while it is not known. */
  scopesAt(position: number): Scopes | undefined {
    const { text } = this.buffer;
    const line = text.lineNumberAt(position);
    const column = position - text.startOfLine(line);
    const tokens = this.tokensOf(line);
    return tokens?.at(bisect(tokens, ({ end }) => end > column))?.scopes;
  }

  /** Undefined while they are not known. A fontification function that asks is called again when the answer changes. */
  tokensOf(line: number): readonly Token[] | undefined {
    const { call } = this.buffer.fontification;
    if (call) this.askers.add(call.fontifier);
    if (!this.hasGrammar) return UNSCOPED;
    void this.load();
    if (!this.lines) {
      if (call?.fontifier.effects.concealing) this.buffer.fontification.isConcealingLate = true;
      return undefined;
    }
    if (call?.isPostponed) return this.lines.known(line);

    const hasTime = this.timerOf(call);
    const isNew = !this.lines.known(line);
    const tokens = this.guarded((lines) => lines.tokensOf(line, hasTime));
    if (call && isNew && !hasTime()) call.isPostponed = true;
    if (this.lines?.hasGuesses) this.display.scheduler.whenIdle(this.verify);
    return tokens;
  }

  /** The tokens that a line would have with this content, as an editing command needs to know before it edits. */
  tokensIfWere(line: number, content: string): readonly Token[] {
    return this.guarded((lines) => lines.tokensIfWere(line, content)) ?? UNSCOPED;
  }

  /** The tokens of lines of code in any language, which need not be the buffer's text. Undefined as for `tokensOf`. */
  tokensIn(languageId: string, lines: readonly string[]): readonly (readonly Token[])[] | undefined {
    const { call } = this.buffer.fontification;
    if (call) this.askers.add(call.fontifier);
    if (!this.syntax.hasGrammar(languageId)) return [];
    if (!this.embedded.has(languageId)) void this.loadEmbedded(languageId);
    const reader = this.embedded.get(languageId);
    if (!reader || call?.isPostponed) return undefined;
    try {
      const tokens = reader.tokensOf(lines, this.timerOf(call));
      if (call && !tokens) call.isPostponed = true;
      return tokens;
    } catch (error) {
      this.syntax.giveUp(languageId, error);
      return [];
    }
  }

  /** Resolves once questions can be answered. */
  load(): Promise<void> {
    return (this.loading ??= this.hasGrammar ? this.start() : Promise.resolve());
  }

  /** Returns only what is already known, and tokenizes nothing. */
  knownTokens(line: number): readonly Token[] | undefined {
    return this.lines?.known(line);
  }

  /** Forgets the grammar and all answers. */
  restart(): void {
    this.stop();
    this.announce({ start: 0, end: this.buffer.length });
  }

  private async start(): Promise<void> {
    const { buffer } = this;
    const session = (this.session = new DisposableSet());
    const grammar = await this.syntax.load(buffer.identity.languageId ?? '');
    if (this.session !== session || !grammar) return;
    const lines = (this.lines = new LineTokens(buffer.text, grammar, ({ first, last }) => {
      this.announce({ start: buffer.text.startOfLine(first), end: buffer.text.startOfLine(last + 1) });
    }));
    buffer.fontification.isConcealingLate = false;
    session.add(buffer.onEdit((edit) => lines.applyEdit(edit, buffer.text)));
    session.add(this.display.scheduler.onWillRedisplay(() => this.guarded(() => lines.repair())));
    this.announce({ start: 0, end: buffer.length });
  }

  private async loadEmbedded(languageId: string): Promise<void> {
    this.embedded.set(languageId, undefined);
    const grammar = await this.syntax.load(languageId);
    if (!this.embedded.has(languageId)) return;
    this.embedded.set(languageId, grammar && new EmbeddedCode(grammar));
    this.announce({ start: 0, end: this.buffer.length });
  }

  /** Tells whether a fontification call may tokenize more. Outside of one there is always time. */
  private timerOf(call: FontificationCall | undefined): () => boolean {
    const { clock } = this.display;
    const deadline = call ? remember(this.deadlines, call, () => clock.now() + TIME_PER_CALL) : Infinity;
    return () => clock.now() < deadline;
  }

  private stop(): void {
    this.embedded.clear();
    this.session?.dispose();
    this.session = undefined;
    this.loading = undefined;
    this.lines = undefined;
    this.buffer.fontification.isConcealingLate = false;
  }

  private readonly verify = (): boolean => {
    this.guarded((lines) => lines.verify());
    return this.lines?.hasGuesses ?? false;
  };

  /** A tokenizer that fails, say for lack of memory, must not take redisplay with it. */
  private guarded<Result>(work: (lines: LineTokens) => Result): Result | undefined {
    try {
      return this.lines && work(this.lines);
    } catch (error) {
      const { call } = this.buffer.fontification;
      if (call) call.isPostponed = true;
      this.syntax.giveUp(this.buffer.identity.languageId ?? '', error);
      return undefined;
    }
  }

  private announce(span: Span): void {
    this.buffer.fontification.flushWhere((fontifier) => this.askers.has(fontifier), span);
    // The announcement waits, because clients listen to it and must not run in the middle of tokenizing.
    if (this.changed.size > 0) this.display.clock.defer(() => this.changed.fire(span));
  }
}

/** The grammars, and the scopes of the buffers that have been asked about. */
export class Syntax {
  private grammars = NO_GRAMMARS;
  private readonly broken = new Set<string>();
  private readonly buffers = new Map<Buffer, BufferSyntax>();

  constructor(private readonly display: SyntaxNeeds) {}

  of(buffer: Buffer): BufferSyntax {
    if (!buffer.isLive) return new BufferSyntax(buffer, this, this.display);
    return remember(this.buffers, buffer, () => {
      buffer.onDidKill(() => this.buffers.delete(buffer));
      return new BufferSyntax(buffer, this, this.display);
    });
  }

  setGrammars(grammars: Grammars): void {
    this.grammars = grammars;
    this.broken.clear();
    for (const syntax of this.buffers.values()) syntax.restart();
  }

  hasGrammar(languageId: string | undefined): boolean {
    return languageId !== undefined && !this.broken.has(languageId) && this.grammars.has(languageId);
  }

  async load(languageId: string): Promise<Grammar | undefined> {
    try {
      return await this.grammars.load(languageId);
    } catch (error) {
      this.giveUp(languageId, error);
      return undefined;
    }
  }

  /** From here on the language has no grammar. */
  giveUp(languageId: string, error: unknown): void {
    if (this.broken.has(languageId)) return;
    this.broken.add(languageId);
    this.display.report({
      message: `The grammar for ${languageId} cannot be used, so all its text counts as code: ${messageOf(error)}`,
    });
    for (const [buffer, syntax] of this.buffers) if (buffer.identity.languageId === languageId) syntax.restart();
  }
}
