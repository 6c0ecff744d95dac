// Lines up the columns of CSV and TSV files with aligned spaces.

import type { Disposable, Window } from '../../api/types';
import { languageOf, type ModeContext } from '../mode';
import type { Options } from './declaration';
import { headerLineOf, paintRow } from './rows';
import { Table } from './table';

/** The languages that name their separator, as other extensions define them. */
const SEPARATORS_BY_LANGUAGE = new Map([
  ['tsv', '\t'],
  ['csv (semicolon)', ';'],
  ['csv (pipe)', '|'],
]);

export default function alignColumns({ client, buffer, options }: ModeContext<Options>): Disposable {
  const table = new Table(client, buffer, {
    separator: options.separator ?? SEPARATORS_BY_LANGUAGE.get(languageOf(buffer)),
    maxWidth: options.maxWidth,
    redraw(span) {
      painting.flush(span);
      catchUpSoon();
    },
  });
  const painting = buffer.addLinePainter((lines, put) => {
    for (const [index, row] of table.fit(lines).entries()) paintRow(lines[index], row, { table, options }, put);
  });

  const shownHeaders = new WeakMap<Window, string>();
  /** Only Emacs View has a header line. Its rows are cut at the edge, since a wrapped row leaves its columns. */
  function showHeader(window: Window): void {
    if (window.kind !== 'view') return;
    const variables = { truncateLines: true, headerLineFormat: headerLineOf({ table, options }) };
    // Setting a variable redraws the whole window, even if the value is the same.
    const key = JSON.stringify(variables);
    if (shownHeaders.get(window) !== key) window.setVariables(variables);
    shownHeaders.set(window, key);
  }

  let state: 'idle' | 'waiting' | 'stopped' = 'idle';
  /** An edit above the screen paints no line, yet can change the columns. A batch of edits shares one such call. */
  function catchUpSoon(): void {
    if (state !== 'idle') return;
    state = 'waiting';
    queueMicrotask(() => {
      if (state === 'stopped') return;
      if (table.isStale) table.fit([]);
      buffer.windows.forEach(showHeader);
      state = 'idle';
    });
  }
  buffer.onDidChangeText(catchUpSoon);
  client.onDidOpenWindow((window) => {
    if (window.buffer === buffer) catchUpSoon();
  });
  catchUpSoon();

  return {
    dispose() {
      state = 'stopped';
      table.dispose();
    },
  };
}
