// Makes commands of ours out of VS Code's own.

import type { Range } from 'monaco-editor/editor/common/core/range.js';
import type { Selection as EditorSelection } from 'monaco-editor/editor/common/core/selection.js';
import { CommandExecutor } from 'monaco-editor/editor/common/cursor/cursor.js';
import { type Command, CursorConfiguration, type Operation } from 'monaco-editor/editor/common/cursorCommon.js';
import { EditorOption } from 'monaco-editor/editor/common/standalone/standaloneEnums.js';
import type { Activity, AutoClosed, EditCommand, EditState } from '../state';
import { Model } from './model';

/** These two are in the order of the numbers that VS Code has for them. */
const AUTO_INDENTS = ['none', 'keep', 'brackets', 'advanced', 'full'];
const ACTIVITIES: readonly (Activity | undefined)[] = [
  undefined,
  undefined,
  'deleting',
  'deletingRight',
  'typing',
  'firstSpace',
  'moreSpaces',
];

export const typeOf = (activity: Activity | undefined): number => Math.max(ACTIVITIES.indexOf(activity), 0);

/** A state in the terms of VS Code's commands. */
export interface Editor {
  readonly model: Model;
  readonly config: CursorConfiguration;
  readonly selections: EditorSelection[];
  /** The closing brackets and quotes that were typed automatically. */
  readonly autoClosed: Range[];
  readonly lastType: number;
}

export function editorOf(state: EditState): Editor {
  const { options, language } = state;
  const values: Record<string, unknown> = {
    ...options,
    autoIndent: AUTO_INDENTS.indexOf(options.autoIndent),
    layoutInfo: {},
    fontInfo: {},
  };
  const model = new Model(state);
  return {
    model,
    config: new CursorConfiguration(
      language.id,
      options,
      { options: { get: (id) => values[EditorOption[id]] } },
      { getLanguageConfiguration: (id) => language.rulesOf(id) },
    ),
    selections: state.selections.map((selection) => model.toEditor(selection)),
    autoClosed: (state.autoClosed ?? []).map(({ closer, end }) => model.rangeOf({ start: closer, end })),
    lastType: typeOf(state.activity),
  };
}

function autoClosedBy({ enclosingRange, closeCharacterRange }: Command, model: Model): AutoClosed[] {
  if (!enclosingRange || !closeCharacterRange) return [];
  return [{ ...model.spanOf(enclosingRange), closer: model.spanOf(closeCharacterRange).start }];
}

/** @param plan Gives a command for each selection. As a bare list, they make an undo step of their own. */
export const operate =
  (plan: (editor: Editor) => Operation | readonly (Command | null)[]): EditCommand =>
  (state) => {
    const editor = editorOf(state);
    const { model } = editor;
    const planned = plan(editor);
    const first: Operation =
      'commands' in planned ? planned : { commands: planned, type: 0, shouldPushStackElementBefore: true };
    let [selections, last] = [editor.selections, first];
    const commands: Command[] = [];
    for (let next: Operation | null | undefined = first; next; next = next.followUp?.(selections)) {
      selections = CommandExecutor.executeCommands(model, selections, next.commands) ?? selections;
      commands.push(...next.commands.filter((command) => command !== null));
      last = next;
    }
    return {
      edits: model.edits,
      selections: selections.map((selection) => model.fromEditor(selection)),
      activity: last.shouldPushStackElementAfter ? undefined : ACTIVITIES[last.type],
      joins: !first.shouldPushStackElementBefore && state.activity !== undefined,
      indentsAutomatically: commands.some(({ insertsAutoWhitespace }) => insertsAutoWhitespace),
      autoClosed: commands.flatMap((command) => autoClosedBy(command, model)),
    };
  };
