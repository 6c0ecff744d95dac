// The providers' items, filtered and ranked by VS Code's own model, so that a word has the same best match as in its editor.

import { createMatches } from 'monaco-editor/base/common/filters.js';
import { CompletionModel, type ModelItem } from 'monaco-editor/editor/contrib/suggest/browser/completionModel.js';
import * as vscode from 'vscode';
import type { Replacement } from '../../../../engine/buffer/buffer';
import type { ListRow, RichText } from '../protocol';

const { CompletionItemKind: Kind } = vscode;

/** What resolving an item has added to it. */
export interface Details {
  readonly item: vscode.CompletionItem;
  readonly text: readonly RichText[];
  /** False if the item was out of reach, and has only what it came with. */
  readonly isResolved: boolean;
}

export interface Candidate extends ModelItem {
  readonly item: vscode.CompletionItem;
  /** Its place in the providers' answer. */
  readonly index: number;
  /** How many characters it replaces before and after the place that was asked about. */
  readonly before: number;
  readonly after: number;
  /** Its edits elsewhere, which follow the typing. */
  extras: readonly Replacement[];
  details?: Details;
}

/** The settings under `editor.suggest`, and `editor.snippetSuggestions`. */
export type SuggestOptions = Readonly<Partial<Record<string, unknown>>>;

export const labelOf = ({ label }: vscode.CompletionItem): vscode.CompletionItemLabel =>
  typeof label === 'string' ? { label } : label;

const isDeprecated = ({ tags }: vscode.CompletionItem): boolean =>
  tags?.includes(vscode.CompletionItemTag.Deprecated) ?? false;

/** Each kind has a setting that hides it, such as `showKeywords`. */
function isWanted(item: vscode.CompletionItem, options: SuggestOptions): boolean {
  const kind = item.kind === Kind.Text ? 'Word' : Kind[item.kind ?? Kind.Property];
  if (options[`show${kind.replace(/y$/, 'ie').replace(/s$/, 'se')}s`] === false) return false;
  if (item.kind === Kind.Snippet && options.snippetSuggestions === 'none') return false;
  return options.showDeprecated !== false || !isDeprecated(item);
}

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export function candidatesOf(
  items: readonly vscode.CompletionItem[],
  position: vscode.Position,
  options: SuggestOptions,
): Candidate[] {
  const candidates = items.flatMap((item, index) => {
    const { range = new vscode.Range(position, position), filterText, sortText } = item;
    const { start, end } =
      'start' in range ? range : options.insertMode === 'replace' ? range.replacing : range.inserting;
    const { label } = labelOf(item);
    if (!isWanted(item, options) || start.line !== position.line || end.line !== position.line) return [];
    return {
      ...{ item, index, extras: [], sortKey: (sortText ?? label).toLowerCase() },
      before: Math.max(0, position.character - start.character),
      after: Math.max(0, end.character - position.character),
      ...{ textLabel: label, labelLow: label.toLowerCase(), filterTextLow: filterText?.toLowerCase() },
      ...{
        position: { column: position.character },
        editStart: { column: Math.min(start.character, position.character) },
      },
      ...{ completion: { filterText } },
    };
  });
  return candidates.sort((a, b) => compare(a.sortKey, b.sortKey) || compare(a.textLabel, b.textLabel));
}

/** Narrows the candidates of one answer as the person types on. */
export class Ranking {
  private readonly model: CompletionModel<Candidate>;

  constructor(
    candidates: readonly Candidate[],
    private readonly options: SuggestOptions,
  ) {
    this.model = new CompletionModel(
      candidates,
      candidates.at(0)?.position.column ?? 0,
      { leadingLineContent: '', characterCountDelta: Infinity },
      { distance: () => 0 },
      { filterGraceful: options.filterGraceful !== false },
      'inline',
      { firstMatchCanBeWeak: options.matchOnWordStartOnly === false, boostFullMatch: true },
    );
  }

  /**
   * The candidates that match, the best first.
   * @param leading The text before the cursor, of which the last `typed` characters are new since the answer.
   */
  matching(leading: string, typed: number): readonly Candidate[] {
    const { model } = this;
    model.lineContext = { leadingLineContent: leading, characterCountDelta: typed };
    const side = { top: -1, bottom: 1 }[String(this.options.snippetSuggestions)];
    const rankOf = ({ item }: Candidate): number => (item.kind === Kind.Snippet ? (side ?? 0) : 0);
    return side ? model.items.toSorted((a, b) => rankOf(a) - rankOf(b)) : model.items;
  }
}

/** A provider may name the one to start at, among those that match best. */
export function preselected(candidates: readonly Candidate[]): number {
  const best = candidates.at(0)?.score?.[0];
  return Math.max(
    0,
    candidates.findIndex(({ item, score }) => item.preselect && score?.[0] === best),
  );
}

export function rowOf({ item, score }: Candidate): ListRow {
  const { label, detail, description } = labelOf(item);
  return {
    label,
    matches: createMatches(score),
    suffix: detail,
    note: description,
    kind: Kind[item.kind ?? Kind.Property],
    isDeprecated: isDeprecated(item),
  };
}
