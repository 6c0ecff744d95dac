import type * as vscode from 'vscode';
import type { Marker } from '../../../../api/types';
import { growthOf, regionOf } from '../../editing/state';
import { Inquiry } from '../inquiry';
import { type LanguageNeeds, runCommand } from '../needs';
import type { Snippets } from '../snippets';
import { asTemplate } from '../snippets/expansion';
import { replacementsOf } from '../text-edits';
import { type Candidate, labelOf } from './candidates';
import { resolve } from './resolving';

/** How often an accepted item's extra edits are asked for while the person types on, and after how many milliseconds. */
const MAX_TRIES = 20;
const RETRY_DELAY = 200;

export function templateOf(item: vscode.CompletionItem): string {
  const { insertText = labelOf(item).label } = item;
  return typeof insertText === 'string' ? asTemplate(insertText) : insertText.value;
}

/** Adds the import, or whatever else, of an item that was accepted before it had been resolved. */
function addExtras(needs: LanguageNeeds, candidate: Candidate, place: Marker, tries = 1): void {
  const { editing, window } = needs;
  const word = /^[\p{L}\p{N}_$]*/u.exec(candidate.textLabel)?.[0] ?? '';
  const outdated = (): void => (tries < MAX_TRIES ? addExtras(needs, candidate, place, tries + 1) : place.dispose());
  new Inquiry(needs).start({
    delay: tries > 1 ? RETRY_DELAY : 0,
    ask: async () => {
      const [{ text }, { position = 0 }] = [window.buffer, place];
      // An undo may have taken the word away again.
      const stays = text.slice(position, position + word.length) === word;
      return { text, item: stays ? await resolve(needs, candidate, position + word.length) : undefined };
    },
    async apply({ text: asked, item }) {
      let isMade = true as boolean;
      await editing.run(({ text, selections, options }) => {
        isMade = text.equals(asked);
        const edits = isMade ? replacementsOf(text, item?.additionalTextEdits ?? [], options.lineEnding) : [];
        const follow = (position: number): number =>
          edits.reduce((each, edit) => each + (edit.end <= position ? growthOf(edit) : 0), position);
        return {
          edits,
          selections: selections.map(({ anchor, head }) => ({ anchor: follow(anchor), head: follow(head) })),
        };
      });
      if (isMade) place.dispose();
      else outdated();
    },
    outdated,
    failed: () => place.dispose(),
  });
}

/** @param typed How many characters have been typed since the providers were asked. */
export async function accept(
  needs: LanguageNeeds,
  snippets: Snippets,
  candidate: Candidate,
  typed: number,
): Promise<void> {
  const { after, extras, details } = candidate;
  const item = details?.item ?? candidate.item;
  const before = candidate.before + typed;
  const place = needs.handle.buffer.makeMarker(regionOf(needs.window.selections[0]).start - before);
  const insertion = { template: templateOf(item), before, after, extras, keepsWhitespace: item.keepWhitespace };
  const isInserted = await snippets.insert(insertion);
  needs.revealPoint();
  // TypeScript's items add their imports by their commands.
  const isWhole = details?.isResolved === true || extras.length > 0 || item.command?.command.startsWith('_typescript.');
  if (isInserted && !isWhole) addExtras(needs, candidate, place);
  else place.dispose();
  if (isInserted && item.command) await runCommand(needs, item.command);
}
