import { createMatches, type FuzzyScore, fuzzyScore } from 'monaco-editor/base/common/filters.js';
import { Rope } from '../../../engine/buffer/rope';
import { editCommandOf } from '../editing/replay';
import { plainState } from '../editing/plain';
import { cursorAt } from '../editing/state';
import { stepOf } from '../editing/step';
import type { Feature } from '../host/feature';
import { CANCEL } from '../keys/names';
import type { Command, PageMessage } from '../protocol';
import { List } from './list';
import { type LanguageNeeds, nameOfCommand } from './needs';
import { Popup } from './popup';
import type { ListRow } from './protocol';

export interface Choice extends ListRow {
  /** It is called in the turn of the key that picks it. */
  readonly pick: () => unknown;
}

interface Asked {
  readonly title: string;
  /** Whether the key that the person pressed always opens a menu, so that they may type into it before it shows. */
  readonly isExpected: boolean;
  /** The choices are undefined while a provider is still looking for them. */
  choices: readonly Choice[] | undefined;
  filter: string;
  list: List<Choice>;
}

function matching(choices: readonly Choice[], filter: string): readonly Choice[] {
  if (filter === '') return choices;
  const scoreOf = (text = ''): FuzzyScore | undefined =>
    fuzzyScore(filter, filter.toLowerCase(), 0, text, text.toLowerCase(), 0, {
      firstMatchCanBeWeak: true,
      boostFullMatch: true,
    });
  return choices
    .map((choice) => ({ choice, score: scoreOf(choice.label) }))
    .filter(({ choice, score }) => score ?? scoreOf(choice.note))
    .sort((a, b) => (b.score?.[0] ?? -1000) - (a.score?.[0] ?? -1000))
    .map(({ choice, score }) => ({ ...choice, matches: createMatches(score) }));
}

/** What a key makes of the filter, whose cursor is always at its end. */
function edited(filter: string, command: Command): string {
  const edit = editCommandOf(command, () => undefined);
  return edit ? stepOf(plainState(Rope.of(filter), [cursorAt(filter.length)]), edit).after.text.slice() : filter;
}

/**
 * A list at the cursor to pick from, which typing narrows. It takes keys in their order, where VS Code's quick pick
 * would let some through to the document before it had the focus.
 */
export class Menu implements Feature {
  private readonly popup: Popup;
  private asked: Asked | undefined;
  /** A menu in which Enter came before the choices did. Any other key takes that Enter back. */
  private answered: Asked | undefined;

  constructor(private readonly needs: LanguageNeeds) {
    this.popup = new Popup(needs, 'menu', {
      pick: (index) => this.pick(this.asked?.list.items[index]),
      scroll: (rows) => {
        this.asked?.list.scroll(rows);
        this.show();
      },
    });
  }

  get takesTyping(): boolean {
    return this.asked !== undefined && (this.asked.isExpected || this.popup.isSeen);
  }

  /** Shows a provider's answer. A key that was typed before the menu showed closes it, and does what it always does. */
  open(title: string, choices: readonly Choice[]): void {
    this.ask({ title, isExpected: false, choices, filter: '', list: new List(choices) });
  }

  /** Takes keys from now on. The result gives the menu its choices, and must be called in a turn. */
  expect(title: string): (choices: readonly Choice[]) => unknown {
    const asked: Asked = { title, isExpected: true, choices: undefined, filter: '', list: new List([]) };
    this.ask(asked);
    return (choices) => {
      asked.choices = choices;
      this.narrow(asked, asked.filter);
      return this.answered === asked && this.pick(asked.list.selected);
    };
  }

  async intercept(command: Command): Promise<boolean> {
    const { asked, takesTyping } = this;
    const name = nameOfCommand(command);
    this.answered = undefined;
    if (!asked) return false;
    if (!takesTyping || (command.kind !== 'insert' && !name)) {
      this.close();
      return false;
    }
    if (name === CANCEL) this.close();
    else if (name === 'newline' || name === 'tab') {
      if (!asked.choices) this.answered = asked;
      await this.pick(asked.list.selected);
    } else if (asked.list.move(name)) this.show();
    else this.narrow(asked, edited(asked.filter, command));
    return true;
  }

  receive(message: PageMessage): void {
    this.popup.receive(message);
  }

  dispose(): void {
    this.close();
  }

  private ask(asked: Asked): void {
    this.close();
    this.asked = asked;
    this.show();
  }

  private narrow(asked: Asked, filter: string): void {
    Object.assign(asked, { filter, list: new List(matching(asked.choices ?? [], filter)) });
    this.show();
  }

  private pick(choice: Choice | undefined): unknown {
    this.close();
    return choice?.pick();
  }

  private close(): void {
    this.asked = undefined;
    this.popup.hide();
  }

  private show(): void {
    if (!this.asked) return;
    const { title, choices, filter, list } = this.asked;
    const state = choices ? (list.items.length === 0 ? '  (none)' : '') : '  …';
    this.popup.show({
      position: this.needs.window.point,
      text: [{ tag: 'strong', children: [`${title}: `] }, filter + state],
      list: list.content(({ pick, ...row }) => row),
    });
  }
}
