// Whether a line lies in a code block or a quoted field depends on all the text above it. This module reads that text
// once, looks only at the lines that can change the answer, and keeps the changes. An edit costs its own lines, unless
// it opens or closes something. No call reads more than SLICE characters: further off it guesses, catches up in the
// background, and has the guess redrawn.

import type { Buffer, Disposable, Edit, Span } from '../api/types';
import { bisect } from '../engine/bisect';
import { MAX_LINE_LENGTH, startOfNext } from './lines';

const SLICE = 200_000;

/** States are compared with `===`. */
export interface LineGrammar<State> {
  readonly initial: State;
  /** Finds something in each line that can change the state. It has the `g` flag. */
  readonly trigger: RegExp;
  /** The state after a line that starts at `start`. */
  readonly after: (state: State, text: string, start: number) => State;
}

interface Change<State> {
  /** The start of the first line that has the state. */
  position: number;
  readonly state: State;
}

/** The state in which each line of a buffer begins. */
export class LineStates<State> implements Disposable {
  private changes: Change<State>[] = [];
  /** The start of the last line whose state is known. */
  private known = 0;
  private wanted = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly subscription: Disposable;

  /** @param redraw Called for text whose state may differ from what `at` has said. */
  constructor(
    private readonly buffer: Buffer,
    private readonly grammar: LineGrammar<State>,
    private readonly redraw: (span: Span) => void,
  ) {
    this.subscription = buffer.onDidChangeText((edit) => this.follow(edit));
  }

  /** The state of a line that is to be drawn. Far beyond what has been read, it is a guess. */
  at(lineStart: number): State {
    if (lineStart - this.known <= SLICE) return this.exactlyAt(lineStart);
    this.wanted = lineStart;
    this.timer ??= setTimeout(() => this.catchUp());
    return this.grammar.initial;
  }

  /** The state of a line, however much text must be read for it. Commands use this, as they cannot act on a guess. */
  exactlyAt(lineStart: number): State {
    if (lineStart > this.known) {
      for (const change of this.scan(this.known, lineStart)) this.changes.push(change);
      this.known = lineStart;
    }
    return this.recordedAt(lineStart);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
  }

  private catchUp(): void {
    const { buffer } = this;
    const line = buffer.lineAt(Math.min(this.known + SLICE, buffer.length));
    const isLast = line.number === buffer.lineCount - 1;
    this.exactlyAt(isLast ? line.start : startOfNext(buffer, line));
    this.timer = isLast || this.known >= this.wanted ? undefined : setTimeout(() => this.catchUp());
    if (this.timer === undefined) this.redraw({ start: 0, end: buffer.length });
  }

  private follow({ start, oldEnd, newEnd }: Edit): void {
    const { buffer } = this;
    const first = buffer.lineAt(start).start;
    if (first >= this.known) return;
    const growth = newEnd - oldEnd;
    const next = startOfNext(buffer, buffer.lineAt(newEnd));
    const [from, to] = [this.countUpTo(first), this.countUpTo(next - growth)];

    const canCompare = next - growth <= this.known && buffer.lineAt(next).start === next && next - first <= SLICE;
    const fresh = canCompare ? this.scan(first, next) : [];
    if (canCompare && (fresh.at(-1)?.state ?? this.recordedAt(first)) === this.recordedAt(next - growth)) {
      for (let index = to; index < this.changes.length; index++) this.changes[index].position += growth;
      if (to > from || fresh.length > 0)
        this.changes = this.changes.slice(0, from).concat(fresh, this.changes.slice(to));
      this.known += growth;
    } else {
      this.changes.length = from;
      this.known = first;
      if (next < buffer.length) this.redraw({ start: next, end: buffer.length });
    }
  }

  /** The changes that the lines from `start` up to `end` make. */
  private scan(start: number, end: number): Change<State>[] {
    const { trigger, after } = this.grammar;
    const text = this.buffer.getText(start, end);
    const found: Change<State>[] = [];
    let state = this.recordedAt(start);
    trigger.lastIndex = 0;
    for (let match = trigger.exec(text); match; match = trigger.exec(text)) {
      const from = text.lastIndexOf('\n', match.index) + 1;
      const to = text.indexOf('\n', match.index);
      const line = text.slice(from, text[to - 1] === '\r' ? to - 1 : to);
      const next = line.length > MAX_LINE_LENGTH ? state : after(state, line, start + from);
      if (next !== state) found.push({ position: start + to + 1, state: next });
      state = next;
      trigger.lastIndex = to + 1;
    }
    return found;
  }

  private recordedAt(position: number): State {
    const count = this.countUpTo(position);
    return count === 0 ? this.grammar.initial : this.changes[count - 1].state;
  }

  /** How many changes lie at or before a position. */
  private countUpTo(position: number): number {
    return bisect(this.changes, (change) => change.position > position);
  }
}
