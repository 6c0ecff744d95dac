import * as vscode from 'vscode';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { Matrix } from '../../../engine/redisplay/terminal';
import { PROSE_LANGUAGES } from '../host/editor-settings';
import type { Feature, FeatureNeeds } from '../host/feature';
import { hasEmacsKeys } from '../host/keymaps';
import { catchUpWithWorkbench } from '../host/workbench';
import { EMACS_COMMAND_NAMES } from '../keys/emacs-keys';
import { CANCEL } from '../keys/names';
import type { Command, Mark } from '../protocol';
import type * as Emacs from '.';
import type { Mode } from './draft';

/** Emacs's `fill-column`. */
const USUAL_FILL_COLUMN = 70;

let shared: Emacs.Shared | undefined;

function modeOf(document: vscode.TextDocument): Mode {
  const [ruler] = [vscode.workspace.getConfiguration('editor', document).get<unknown>('rulers')].flat();
  const column = Number(typeof ruler === 'object' && ruler && 'column' in ruler ? ruler.column : ruler);
  const { languageId } = document;
  return { languageId, isProse: PROSE_LANGUAGES.has(languageId), fillColumn: column > 0 ? column : USUAL_FILL_COLUMN };
}

/** Emacs's commands in a view. They are loaded with Emacs's keymap, or else by the first key that runs one. */
export class EmacsKeys implements Feature {
  readonly commands: Feature['commands'];
  private loaded: { readonly loop: Emacs.CommandLoop; readonly emacs: typeof Emacs } | undefined;
  private readonly subscription: vscode.Disposable;
  private settings: { readonly isEmacsKeymap: boolean; readonly mode: Mode };

  constructor(private readonly needs: FeatureNeeds) {
    const run = (name: string, args: readonly unknown[]): unknown =>
      this.loaded?.loop.carryOut({ kind: 'named', name, args }, this.settings.isEmacsKeymap);
    this.commands = Object.fromEntries([...EMACS_COMMAND_NAMES].map((name) => [name, (...args) => run(name, args)]));
    this.settings = this.readSettings();
    this.subscription = vscode.workspace.onDidChangeConfiguration(() => (this.settings = this.readSettings()));
  }

  get takesTyping(): boolean {
    return this.loaded?.loop.takesTyping ?? false;
  }

  async intercept(command: Command): Promise<boolean> {
    const { isEmacsKeymap } = this.settings;
    if (isEmacsKeymap || (command.kind === 'named' && EMACS_COMMAND_NAMES.has(command.name)))
      this.loaded ??= await this.load();
    return (await this.loaded?.loop.intercept(command, isEmacsKeymap)) ?? false;
  }

  async override(command: Command): Promise<boolean> {
    return this.settings.isEmacsKeymap && ((await this.loaded?.loop.carryOut(command, true)) ?? false);
  }

  marks(matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
    return this.loaded?.emacs.highlightsOf(this.loaded.loop, matrix, lines) ?? [];
  }

  dispose(): void {
    this.subscription.dispose();
    this.loaded?.loop.dispose();
  }

  private readSettings(): EmacsKeys['settings'] {
    const { document } = this.needs;
    return { isEmacsKeymap: hasEmacsKeys(document), mode: modeOf(document) };
  }

  private async load(): Promise<EmacsKeys['loaded']> {
    const emacs = await import('.');
    const { needs } = this;
    const { window, editing, echoArea } = needs;
    const loop = new emacs.CommandLoop({
      ...{ editing, echoArea, buffer: window.buffer },
      shared: (shared ??= new emacs.Shared(vscode.env.clipboard)),
      mode: () => this.settings.mode,
      run: (command) => needs.run(command),
      afterTypedKeys: (work) => catchUpWithWorkbench().then(() => needs.enqueue(work)),
      isQuitWaiting: () => needs.isWaiting(CANCEL),
      reveal(match) {
        window.select(window.selections, match && [match]);
        needs.revealPoint();
      },
    });
    return { loop, emacs };
  }
}
