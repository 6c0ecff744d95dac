import * as vscode from 'vscode';
import type { Disposable, Span } from '../../../../api/types';
import { type Edit, mapPosition } from '../../../../engine/buffer/edit';
import type { Matrix } from '../../../../engine/redisplay/terminal';
import { regionOf } from '../../editing/state';
import type { Feature } from '../../host/feature';
import { CANCEL } from '../../keys/names';
import type { Command, Mark } from '../../protocol';
import { type LanguageNeeds, nameOfCommand } from '../needs';
import { expand, type Expansion, type Field, type Insertion, selectionsOf } from './expansion';
import { variablesAt } from './variables';

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const isGone = (field: Field): boolean =>
  [field, ...field.parents].some(({ start, end, hadText }) => hadText && start === end);

/** Inserts snippets, and moves through their tab stops. The copies of a stop are edited together, as several cursors. */
export class Snippets implements Feature {
  /** The stops are empty while no snippet is being filled in. */
  private stops: readonly Field[][] = [];
  private index = 0;
  private readonly following: Disposable;

  /** @param offer Shows the choices of the stop that the cursor has come to. */
  constructor(
    private readonly needs: LanguageNeeds,
    private readonly offer: (choices: readonly string[]) => void,
  ) {
    this.following = needs.window.buffer.onEdit((edit) => this.follow(edit));
  }

  /** Says whether the text now has the snippet. The extra edits are left out if the text changes before it does. */
  async insert(insertion: Insertion): Promise<boolean> {
    const { editing, document, window } = this.needs;
    const { text } = window.buffer;
    const clipboard = insertion.template.includes('CLIPBOARD') ? await vscode.env.clipboard.readText() : undefined;
    let made = undefined as Expansion | undefined;
    await editing.run((state) => {
      made = expand(state, {
        ...insertion,
        extras: state.text.equals(text) ? insertion.extras : [],
        variable: (name, at, index) => (name === 'CLIPBOARD' ? clipboard : variablesAt(document.uri, at, index)[name]),
      });
      return made;
    });
    if (!made || editing.readOnly.reason) return false;
    if (made.stops.length > 1) this.begin(made.stops);
    return true;
  }

  async intercept(command: Command): Promise<boolean> {
    const name = nameOfCommand(command);
    this.endIfLeft();
    if (this.stops.length === 0) return false;
    if (name === 'tab' || name === 'outdent') await this.move(name === 'tab' ? 1 : -1);
    else if (name === CANCEL || name === 'undo' || name === 'redo') this.stops = [];
    return name === 'tab' || name === 'outdent';
  }

  followCommand(): void {
    this.endIfLeft();
  }

  marks(matrix: Matrix): Mark[] {
    const fields = this.stops.slice(0, -1).flat();
    return fields.map(({ start, end }) => ({ start, end, face: matrix.face('snippet-field') }));
  }

  dispose(): void {
    this.following.dispose();
  }

  /** A snippet that goes into a field of another takes that field's place among the stops. */
  private begin(added: readonly Field[][]): void {
    const { stops, index } = this;
    const around = stops.at(index) ?? [];
    for (const field of added.flat())
      field.parents.push(...around.filter((each) => holds(each, field)).flatMap((each) => [each, ...each.parents]));
    this.stops = [...stops.slice(0, index), ...added, ...stops.slice(index + 1)];
    this.arrive(stops.length > 0 ? index : 0);
  }

  private arrive(index: number): void {
    const fields = this.stops[index];
    this.index = index;
    if (index === this.stops.length - 1) this.stops = [];
    if (fields[0].choices) this.offer(fields[0].choices);
  }

  private async move(step: 1 | -1): Promise<void> {
    const { editing } = this.needs;
    await editing.putBack();
    await editing.run(({ text, selections }) => ({
      selections,
      edits: this.stops[this.index]
        .flatMap(({ start, end, transform }) =>
          transform ? { start, end, text: transform(text.slice(start, end)) } : [],
        )
        .sort((a, b) => a.start - b.start),
    }));
    const { stops } = this;
    let index = Math.max(0, this.index + step);
    while (index > 0 && index < stops.length - 1 && stops[index].every(isGone)) index += step;
    editing.select(selectionsOf(stops[index]));
    this.arrive(index);
  }

  /** The current fields take in what is typed at their edges, and the others do not. */
  private follow(edit: Edit): void {
    const growing = new Set(this.stops.at(this.index)?.flatMap((field) => [field, ...field.parents]));
    for (const [index, fields] of this.stops.entries()) {
      for (const field of fields) {
        const grows = growing.has(field);
        const isReplaced = edit.start < edit.oldEnd && holds({ start: edit.start, end: edit.oldEnd }, field);
        const isPushed = !grows && (field.start < field.end || index > this.index);
        const [start, end] = [mapPosition(field.start, edit, isPushed), mapPosition(field.end, edit, grows)];
        field.start = start;
        field.end = isReplaced && !grows ? start : Math.max(start, end);
      }
    }
  }

  private endIfLeft(): void {
    const { stops, needs } = this;
    const fields = stops.slice(0, -1).flat();
    const isInside = (span: Span): boolean => fields.some((field) => holds(field, span));
    if (stops.length > 0 && !needs.window.selections.map(regionOf).every(isInside)) this.stops = [];
  }
}
