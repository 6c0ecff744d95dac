import * as vscode from 'vscode';
import type { Overlay } from '../../../api/types';
import { paintProblems } from '../../../modes/diagnostics/problems';
import type { Feature } from '../host/feature';
import type { Remark } from './hover';
import { jump } from './jumps';
import type { LanguageNeeds } from './needs';
import { spanWithin } from './text-edits';

const { Hint } = vscode.DiagnosticSeverity;

/** The face of each severity's text, and the theme's colour for its name. */
const SEVERITIES = [
  ['diagnostics-error-text', 'editorError.foreground'],
  ['diagnostics-warning-text', 'editorWarning.foreground'],
  ['diagnostics-note-text', 'editorInfo.foreground'],
  ['diagnostics-hint-text', 'descriptionForeground'],
];

const TAG_FACES = {
  [vscode.DiagnosticTag.Unnecessary]: 'diagnostics-unnecessary-text',
  [vscode.DiagnosticTag.Deprecated]: 'diagnostics-deprecated-text',
};

/** Only so many problems are underlined, the worst first, because all are drawn anew whenever a checker answers. */
const MAX_UNDERLINED = 1000;

function remarkOf({ start = 0, end = 0 }: Overlay, { severity, message, source, code }: vscode.Diagnostic): Remark {
  const number = typeof code === 'object' ? code.value : code;
  const origin = `${source ?? ''}${number === undefined ? '' : `(${number})`}`;
  const children = [
    { tag: 'span', color: `theme:${SEVERITIES[severity][1]}`, children: ['● '] },
    message,
    { tag: 'span', color: 'theme:descriptionForeground', children: [`  ${origin}`] },
  ] as const;
  return { start, end, text: [{ tag: 'pre', children }] };
}

/** The first or last problem of the next file in that direction that has any. */
function problemElsewhere(here: vscode.Uri, step: 1 | -1): vscode.Location | undefined {
  const order = (a: vscode.Uri, b: vscode.Uri): number => step * a.toString().localeCompare(b.toString());
  const places = vscode.languages
    .getDiagnostics()
    .filter(([uri]) => order(uri, here) !== 0)
    .flatMap(([uri, all]) =>
      all.filter(({ severity }) => severity < Hint).map(({ range }) => new vscode.Location(uri, range)),
    )
    .sort((a, b) => order(a.uri, b.uri) || step * a.range.start.compareTo(b.range.start));
  return places.find(({ uri }) => order(uri, here) > 0) ?? places.at(0);
}

/** Underlines the document's problems, marks them in the fringe, and steps through them. */
export class Problems implements Feature {
  readonly commands = {
    'editor.action.marker.next': () => this.step(1, false),
    'editor.action.marker.prev': () => this.step(-1, false),
    'editor.action.marker.nextInFiles': () => this.step(1, true),
    'editor.action.marker.prevInFiles': () => this.step(-1, true),
  };
  /** The overlays follow edits until the checker has answered them. */
  private shown = new Map<Overlay, vscode.Diagnostic>();
  private markFringe: ReturnType<typeof paintProblems> | undefined;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly explain: (remarks: Remark[]) => void,
  ) {
    const own = needs.document.uri.toString();
    this.subscription = vscode.languages.onDidChangeDiagnostics(
      ({ uris }) => uris.some((uri) => uri.toString() === own) && this.update(),
    );
    this.update();
  }

  /** The problems that hold a position or end there, the worst first. */
  at(position: number): Remark[] {
    return [...this.shown]
      .filter(([{ start = Infinity, end = 0 }]) => start <= position && position <= end)
      .map(([overlay, problem]) => remarkOf(overlay, problem));
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private update(): void {
    const { client, handle: window, document } = this.needs;
    const problems = vscode.languages.getDiagnostics(document.uri).toSorted((a, b) => a.severity - b.severity);
    for (const overlay of this.shown.keys()) overlay.delete();
    this.shown = new Map(problems.slice(0, MAX_UNDERLINED).map((problem) => [this.underline(problem), problem]));
    const options = { severity: 'information', fringe: true, messages: false, maxWidth: 0 } as const;
    if (problems.length > 0) this.markFringe ??= paintProblems({ client, buffer: window.buffer, options }, window);
    this.markFringe?.(problems);
  }

  private underline({ range, severity, tags = [] }: vscode.Diagnostic): Overlay {
    const { handle, document, window } = this.needs;
    const { text } = window.buffer;
    let { start, end } = spanWithin(text, (range.isEmpty && document.getWordRangeAtPosition(range.start)) || range);
    // A problem with no text of its own, such as a missing bracket, takes the nearest character.
    if (start === end && end < text.lineEndAt(end)) end++;
    else if (start === end && start > text.lineStartAt(start)) start--;
    const tagged = tags.map((tag) => TAG_FACES[tag]);
    const face = severity === Hint && tags.length > 0 ? tagged : [SEVERITIES[severity][0], ...tagged];
    return handle.buffer.makeOverlay(start, end, { face, window: handle, priority: -severity });
  }

  private step(step: 1 | -1, leavesFile: boolean): void {
    const { needs } = this;
    const { document, window, echoArea, editing } = needs;
    const starts = [...this.shown]
      .flatMap(([{ start }, { severity }]) => (severity < Hint ? (start ?? []) : []))
      .sort((a, b) => step * (a - b));
    const next = starts.find((start) => step * (start - window.point) > 0);
    const elsewhere = next === undefined && leavesFile && problemElsewhere(document.uri, step);
    if (elsewhere) {
      jump(needs, elsewhere);
      return;
    }
    const position = next ?? starts.at(0);
    if (position === undefined) {
      echoArea.message('No problems');
      return;
    }
    editing.select([{ anchor: position, head: position }]);
    this.explain(this.at(position));
  }
}
