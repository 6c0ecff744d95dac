// Shows each line's worst problem as a mark in the fringe and a message after the line.

import type { LineInfo, PutOverlay, Window } from '../../api/types';
import { LineMap } from '../line-map';
import type { ModeContext } from '../mode';
import type { Options } from './declaration';
import { SEVERITIES } from './severities';

/** The face of each severity. */
const FACES = ['diagnostics-error', 'diagnostics-warning', 'diagnostics-note', 'diagnostics-note'];

/** This low priority puts the message after any other string at the end of the line. */
const PRIORITY = -100;

// A minified line can have thousands of problems, and a type error can run to pages. The API refuses so long a hover.
const MAX_LISTED = 20;
const MAX_DESCRIPTION_LENGTH = 4000;

/** The part of `vscode.Diagnostic` that is needed. */
export interface Problem {
  readonly range: { readonly start: { readonly line: number } };
  /** An index into `SEVERITIES`. */
  readonly severity: number;
  readonly message: string;
  readonly source?: string;
}

function describe({ message, source }: Problem): string {
  const whole = source ? `${source}: ${message}` : message;
  return whole.length > MAX_DESCRIPTION_LENGTH ? `${whole.slice(0, MAX_DESCRIPTION_LENGTH)}…` : whole;
}

function hoverOf(problems: readonly Problem[]): string {
  const lines = problems.slice(0, MAX_LISTED).map(describe);
  if (problems.length > MAX_LISTED) lines.push(`and ${problems.length - MAX_LISTED} more`);
  return lines.join('\n');
}

/**
 * Returns a function that shows a list of problems in place of the last.
 * @param window The only window in which they show. By default they show in all.
 */
export function paintProblems(
  { client, buffer, options }: Pick<ModeContext<Options>, 'client' | 'buffer' | 'options'>,
  window?: Window,
): (problems: readonly Problem[]) => void {
  const mildest = SEVERITIES.indexOf(options.severity);
  /** The problems of each line, by its number, with the worst problem first. */
  const shownByLine = new LineMap<Problem[]>(buffer);

  function paintLine({ number, start, end }: LineInfo, put: PutOverlay): void {
    const found = shownByLine.get(number);
    if (!found) return;
    const face = FACES[found[0].severity];
    const helpEcho = hoverOf(found);
    if (options.fringe)
      put(start, start, {
        beforeString: { text: '!', helpEcho, display: { leftFringe: { bitmap: 'diagnostics-mark', face } } },
        window,
      });
    if (!options.messages) return;
    const [firstLine] = found[0].message.trimStart().split(/[\r\n]/, 1);
    const summary = client.truncateStringToWidth(firstLine, options.maxWidth, { ellipsis: '…' });
    const more = found.length > 1 ? ` (+${found.length - 1})` : '';
    put(end, end, {
      afterString: [
        { text: '  ', cursor: true },
        { text: ` ${summary}${more} `, face: `${face}-message`, helpEcho },
      ],
      priority: PRIORITY,
      window,
    });
  }

  const painting = buffer.addLinePainter((lines, put) => lines.forEach((line) => paintLine(line, put)));

  return (problems) => {
    const shown = problems.filter(({ severity }) => severity <= mildest);
    const byLine = new Map<number, Problem[]>();
    for (const problem of shown.sort((a, b) => a.severity - b.severity)) {
      const number = Math.min(problem.range.start.line, buffer.lineCount - 1);
      const found = byLine.get(number);
      if (found) found.push(problem);
      else byLine.set(number, [problem]);
    }
    shownByLine.set(byLine, painting);
  };
}
