import type { DisplayString, PropertizedString } from '../../../../api/types';
import type { Hunk } from './hunks';

/** Only so much of the old text shows. A revert brings back all of it. */
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 400;

const count = (lines: number): string => `${lines} ${lines === 1 ? 'line' : 'lines'}`;

function summaryOf({ start, end, old }: Hunk): string {
  if (old.length === 0) return `${count(end - start)} added`;
  return start === end ? `${count(old.length)} deleted` : `${count(old.length)} changed to ${count(end - start)}`;
}

/** The rows that follow a line to show a hunk: its old lines, and then a row of buttons. */
export function oldTextOf(hunk: Hunk, buttons: readonly PropertizedString[]): DisplayString {
  const { old } = hunk;
  const lines = old
    .slice(0, MAX_LINES)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  if (old.length > MAX_LINES) lines.push(`… and ${count(old.length - MAX_LINES)} more`);
  return [
    { text: '\n', cursor: true },
    { text: [...lines, ''].join('\n'), face: ['change-old-text', 'default'] },
    { text: summaryOf(hunk), face: ['shadow', 'default'] },
    ...buttons.flatMap((button) => [
      { text: '  ', face: 'default' },
      { ...button, face: ['button', 'default'] },
    ]),
  ];
}
