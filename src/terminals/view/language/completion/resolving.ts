// Many providers work out an item's documentation and extra edits only when asked to resolve it. VS Code resolves
// nothing for us but the first so many items of a new answer, so the item must be found again in one.

import type * as vscode from 'vscode';
import { codeBlock, documentationOf, sections } from '../documentation';
import { type LanguageNeeds, positionIn, provide } from '../needs';
import { type Candidate, type Details, labelOf } from './candidates';

/** An item that lies further down an answer is not resolved, since all those before it would be too. */
const MAX_RESOLVED = 150;

export const askForItems = (
  needs: LanguageNeeds,
  position: vscode.Position,
  character?: string,
  resolved = 0,
): Thenable<vscode.CompletionList | undefined> =>
  provide(needs, 'executeCompletionItemProvider', position, character, resolved);

/** The index of an item in another answer. It is negative unless exactly one there could be the same. */
function indexIn(items: readonly vscode.CompletionItem[], wanted: vscode.CompletionItem): number {
  const keyOf = (item: vscode.CompletionItem): string => JSON.stringify([labelOf(item), item.kind]);
  const [key, { label }] = [keyOf(wanted), labelOf(wanted)];
  const alike = items.filter((item) => labelOf(item).label === label && keyOf(item) === key);
  const same = alike.length > 1 ? alike.filter(({ sortText }) => sortText === wanted.sortText) : alike;
  return same.length === 1 ? items.indexOf(same[0]) : -1;
}

const isWithinReach = ({ index }: Candidate): boolean => index < MAX_RESOLVED;

export async function resolve(
  needs: LanguageNeeds,
  candidate: Candidate,
  offset: number,
): Promise<vscode.CompletionItem | undefined> {
  const position = positionIn(needs, offset);
  let count = isWithinReach(candidate) ? candidate.index + 1 : 0;
  for (let tries = 0; tries < 2; tries++) {
    const items = (await askForItems(needs, position, undefined, count))?.items ?? [];
    const index = indexIn(items, candidate.item);
    if (index < 0 || index >= MAX_RESOLVED) break;
    if (index < count) return items[index];
    count = index + 1;
  }
  return undefined;
}

/** @param mayHaveRisen Whether the providers' answer changes with the typing. */
export async function detailsOf(
  needs: LanguageNeeds,
  candidate: Candidate,
  offset: number,
  mayHaveRisen: boolean,
): Promise<Details> {
  const resolved = mayHaveRisen || isWithinReach(candidate) ? await resolve(needs, candidate, offset) : undefined;
  const item = resolved ?? candidate.item;
  const detail = item.detail ? [codeBlock(needs, item.detail)] : [];
  const text = sections([detail, await documentationOf(needs, item.documentation)]);
  return { item, text, isResolved: resolved !== undefined };
}
