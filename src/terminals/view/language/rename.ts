import * as vscode from 'vscode';
import type { Marker } from '../../../api/types';
import { cursorAt } from '../editing/state';
import type { Question } from '../host/echo-area';
import type { Feature } from '../host/feature';
import { Inquiry } from './inquiry';
import { type LanguageNeeds, positionIn, provide } from './needs';
import { applyWorkspaceEdit, type ChangeWatch, refuses } from './workspace-edits';

/** How often a rename is asked for again while the text keeps changing, and after how many milliseconds. */
const MAX_TRIES = 10;
const RETRY_DELAY = 300;

/** Renames the symbol at point. The new name is read in the echo area. */
export class Rename implements Feature {
  readonly commands = { 'editor.action.rename': (...args: readonly unknown[]) => this.read(args.flat()) };
  private readonly preparing: Inquiry;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly watch: ChangeWatch,
  ) {
    this.preparing = new Inquiry(needs);
  }

  /**
   * The question opens at once, so that no letter of a name that is typed straight after the key reaches the text.
   * @param args A refactoring gives the position of the name that it has made up.
   */
  private read(args: readonly unknown[]): void {
    const { needs, preparing } = this;
    const { echoArea, handle, window } = needs;
    if (refuses(needs)) return;
    const position = args.find((arg) => arg instanceof vscode.Position);
    if (position) needs.editing.select([cursorAt(needs.document.offsetAt(position))]);
    const word = this.wordAt(window.point);
    const question = {
      prompt: 'Rename to: ',
      initial: word,
      accept: (name: string) => {
        preparing.cancel();
        if (name.trim() !== '' && name !== question.initial) this.rename(handle.buffer.makeMarker(window.point), name);
      },
    } satisfies Question;
    echoArea.read(question);
    preparing.start({
      ask: () => provide<{ placeholder: string }>(needs, 'prepareRename', positionIn(needs)),
      apply: (prepared) => {
        const placeholder = prepared?.placeholder ?? word;
        const { prompt, text } = echoArea.content ?? {};
        if (prompt === question.prompt && text === word && placeholder !== word)
          echoArea.read(Object.assign(question, { initial: placeholder }));
      },
      // Closing the question would send the rest of the name to the text.
      failed: (cause) => {
        question.prompt = `${cause} ${question.prompt}`;
      },
    });
  }

  /** An answer for an older text is of no use, so the provider is asked again for as long as the word stays. */
  private rename(place: Marker, name: string, word = this.wordAt(place.position ?? 0), tries = 1): void {
    const { needs, watch } = this;
    const end = (message?: string): void => {
      place.dispose();
      if (message) needs.echoArea.message(message);
    };
    const outdated = (): void => {
      if (tries < MAX_TRIES) this.rename(place, name, word, tries + 1);
      else end(`${word} was not renamed, because the text kept changing`);
    };
    // Each rename has an inquiry of its own, since a second one must not call off the first.
    new Inquiry(needs).start({
      delay: tries > 1 ? RETRY_DELAY : 0,
      ask: async () => {
        const { position = 0 } = place;
        if (this.wordAt(position) !== word) throw new Error(`${word} was not renamed, because it has changed`);
        watch.reset();
        return provide<vscode.WorkspaceEdit>(needs, 'executeDocumentRenameProvider', positionIn(needs, position), name);
      },
      apply: (edit) => {
        if (watch.outdates(edit)) {
          outdated();
          return;
        }
        end(edit ? undefined : 'Nothing here can be renamed');
        return edit && applyWorkspaceEdit(needs, edit);
      },
      outdated,
      failed: end,
    });
  }

  private wordAt(offset: number): string {
    const { document } = this.needs;
    const range = document.getWordRangeAtPosition(positionIn(this.needs, offset));
    return range ? document.getText(range) : '';
  }
}
