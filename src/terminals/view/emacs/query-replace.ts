import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { Span } from '../../../engine/values/properties';
import type { Command } from '../protocol';
import { step } from './characters';
import type { Draft } from './draft';
import type { Editor } from './editor';
import { type Match, Matcher, type Query } from './matcher';
import { type EmacsNeeds, type KeyReader, nameOf } from './needs';
import { replacementOf } from './replacement';

const HELP = 'y or Space replaces, n or Backspace skips, ! replaces the rest, . this and no more, ^ goes back, q ends';

/** A match that has been shown. Once it is replaced, it spans the new text. */
interface Visit extends Span {
  readonly isReplaced?: boolean;
  readonly wasEmpty?: boolean;
}

/** Asks at each match from point on, or in the active region, whether to replace it. */
export class QueryReplace implements KeyReader {
  isDone = false;
  private readonly matcher: Matcher;
  private limit = 0;
  /** The matches that have been shown. The last is the one in question. */
  private visited: Visit[] = [];
  private count = 0;

  constructor(
    private readonly needs: EmacsNeeds,
    private readonly editor: Editor,
    private readonly query: Query,
    private readonly template: string,
  ) {
    this.matcher = new Matcher(query, needs.mode().languageId);
  }

  get found(): KeyReader['found'] {
    return { matcher: this.matcher, match: this.visited.at(-1) };
  }

  /** @param from Where to start, if not at point. */
  async start(from?: number): Promise<void> {
    let start = 0;
    await this.editor.run((draft) => {
      const { point, mark, text, isActive } = draft;
      const span = isActive && mark !== point ? draft.region : { start: from ?? point, end: text.length };
      [draft.point, start, this.limit] = [span.start, span.start, span.end];
      draft.pushMark();
      draft.activate(undefined);
    });
    await this.visit(start < this.limit ? this.matcher.after(this.needs.buffer.text, start, this.limit) : undefined);
  }

  async take(command: Command): Promise<boolean> {
    const key = command.kind === 'insert' && command.isTyped ? command.text : (nameOf(command) ?? command.kind);
    if (key === '?') this.needs.echoArea.message(HELP);
    else if (key === '^') await this.goBack();
    else if (['n', 'deleteLeft', 'delete-forward-char'].includes(key)) await this.goOn();
    else if (['y', ' ', ',', '.', '!'].includes(key)) {
      await this.replace(key === '!');
      if (key === '.' || key === '!') this.end();
      else if (key !== ',') await this.goOn();
    } else {
      this.end();
      return key === 'q' || key === 'newline';
    }
    return true;
  }

  followEdit(edit: Edit): void {
    this.limit = mapPosition(this.limit, edit, true);
    this.visited = this.visited.map((match) => ({
      ...match,
      start: mapPosition(match.start, edit, match.start < match.end),
      end: mapPosition(match.end, edit, match.start === match.end),
    }));
  }

  private get current(): Visit {
    return this.visited[this.visited.length - 1];
  }

  /** The matches after one. An empty match that touches the one before it does not count. */
  private *following({ text }: Pick<Draft, 'text'>, last: Visit): Generator<Match, undefined> {
    const after = ({ start, end, wasEmpty = start === end }: Visit): number => (wasEmpty ? step(text, end, 1) : end);
    let before = last;
    for (const match of this.matcher.within(text, { start: after(last), end: this.limit })) {
      if (after(before) >= this.limit) return;
      if (match.end > before.end) yield match;
      before = match;
    }
  }

  /** The match is tried again first, since others may have changed the text while the question stood. */
  private async replace(takesRest: boolean): Promise<void> {
    let count = 0;
    await this.editor.run((draft) => {
      const { current, query, template } = this;
      const { text } = draft;
      const again = current.isReplaced ? undefined : this.matcher.at(text, current.start, this.limit);
      const matches = [
        ...(again?.end === current.end ? [again] : []),
        ...(takesRest ? this.following(draft, current) : []),
      ];
      count = matches.length;
      for (const [index, match] of matches.entries()) {
        const growth = draft.text.length - text.length;
        const added = replacementOf(query, template, match, this.count + index);
        draft.point = draft.replace(match.start + growth, match.end + growth, added, true);
      }
    });
    this.count += count;
    this.visited.splice(-1, 1, { ...this.current, isReplaced: true });
  }

  private async goOn(): Promise<void> {
    await this.visit(this.following(this.needs.buffer, this.current).next().value);
  }

  private async goBack(): Promise<void> {
    if (this.visited.length === 1) {
      this.needs.echoArea.message('No previous match');
      return;
    }
    this.visited.pop();
    await this.visit(this.visited.pop());
  }

  private async visit(match: Visit | undefined): Promise<void> {
    if (!match) {
      this.end();
      return;
    }
    const { needs, query, template } = this;
    this.visited.push({ wasEmpty: match.start === match.end, ...match });
    await this.editor.run((draft) => (draft.point = this.current.end));
    needs.reveal(this.current);
    const prompt = `Query replacing ${query.isRegexp ? 'regexp ' : ''}${query.text} with ${template}: `;
    needs.echoArea.show({ prompt, text: '(? for help)' });
  }

  private end(): void {
    this.isDone = true;
    this.needs.echoArea.show(undefined);
    this.needs.echoArea.message(`Replaced ${this.count} occurrence${this.count === 1 ? '' : 's'}`);
  }
}
