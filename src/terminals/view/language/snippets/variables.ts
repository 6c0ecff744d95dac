// The values of the variables that a snippet may hold, such as `$TM_FILENAME`.

import * as vscode from 'vscode';
import { rulesAt, wordAt } from '../../editing/language';
import { type EditState, regionOf } from '../../editing/state';
import { nameOf } from '../../host/workbench';

const twoDigits = (number: number): string => String(number).padStart(2, '0');

function timeVariables(now: Date): Record<string, string> {
  const named = (options: Intl.DateTimeFormatOptions): string => now.toLocaleString(vscode.env.language, options);
  const minutes = Math.abs(now.getTimezoneOffset());
  const sign = now.getTimezoneOffset() > 0 ? '-' : '+';
  return {
    CURRENT_YEAR: String(now.getFullYear()),
    CURRENT_YEAR_SHORT: twoDigits(now.getFullYear() % 100),
    CURRENT_MONTH: twoDigits(now.getMonth() + 1),
    CURRENT_MONTH_NAME: named({ month: 'long' }),
    CURRENT_MONTH_NAME_SHORT: named({ month: 'short' }),
    CURRENT_DATE: twoDigits(now.getDate()),
    CURRENT_DAY_NAME: named({ weekday: 'long' }),
    CURRENT_DAY_NAME_SHORT: named({ weekday: 'short' }),
    CURRENT_HOUR: twoDigits(now.getHours()),
    CURRENT_MINUTE: twoDigits(now.getMinutes()),
    CURRENT_SECOND: twoDigits(now.getSeconds()),
    CURRENT_SECONDS_UNIX: String(Math.floor(now.getTime() / 1000)),
    CURRENT_TIMEZONE_OFFSET: `${sign}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`,
  };
}

/** @param index The selection at which the snippet goes in. */
export function variablesAt(uri: vscode.Uri, state: EditState, index: number): Partial<Record<string, string>> {
  const { text, selections } = state;
  const { start, end } = regionOf(selections[index]);
  const line = text.lineNumberAt(start);
  const word = wordAt(state, start);
  const { comments } = rulesAt(state, start);
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  return {
    ...timeVariables(new Date()),
    TM_SELECTED_TEXT: text.slice(start, end) || undefined,
    TM_CURRENT_LINE: text.slice(text.startOfLine(line), text.endOfLine(line)),
    TM_CURRENT_WORD: word && text.slice(word.start, word.end),
    LINE_COMMENT: comments?.lineCommentToken,
    BLOCK_COMMENT_START: comments?.blockCommentStartToken,
    BLOCK_COMMENT_END: comments?.blockCommentEndToken,
    TM_LINE_INDEX: String(line),
    TM_LINE_NUMBER: String(line + 1),
    CURSOR_INDEX: String(index),
    CURSOR_NUMBER: String(index + 1),
    TM_FILENAME: nameOf(uri),
    TM_FILENAME_BASE: nameOf(uri).replace(/(?<=.)\.[^.]*$/, ''),
    TM_DIRECTORY: vscode.Uri.joinPath(uri, '..').fsPath,
    TM_FILEPATH: uri.fsPath,
    RELATIVE_FILEPATH: vscode.workspace.asRelativePath(uri, false),
    WORKSPACE_NAME: folder?.name,
    WORKSPACE_FOLDER: folder?.uri.fsPath,
    RANDOM: Math.random().toFixed(6).slice(-6),
    RANDOM_HEX: crypto.randomUUID().slice(-6),
    UUID: crypto.randomUUID(),
  };
}
