import * as vscode from 'vscode';
import type { ClickEvent, LineInfo, Marker } from '../../../api/types';
import { type LanguageNeeds, setting } from '../language/needs';
import { type Cell, drawing, type Gutter, type Lane } from './gutter';
import { PAUSE } from './survey';

const DISC = 'M3 7a5 5 0 1 0 10 0a5 5 0 1 0-10 0z';
const DIAMOND = 'M8 1.5l5.5 5.5l-5.5 5.5l-5.5-5.5z';

/** The drawing of each kind of breakpoint, and the hollow one that it has while it is disabled. */
const SHAPES = {
  plain: [drawing(DISC), drawing(`${DISC}M4.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z`)],
  conditional: [drawing(`${DISC}M5 5h6v1h-6zM5 8h6v1h-6z`), drawing(`${DISC}M5 4.5h6v5h-6zM5 6.5h6v1h-6z`)],
  log: [drawing(DIAMOND), drawing(`${DIAMOND}M8 3.5l3.5 3.5l-3.5 3.5l-3.5-3.5z`)],
};

/** Shows, under the mouse alone, where a click would set a breakpoint. */
const OFFER: Cell = {
  shape: SHAPES.plain[0],
  face: { inherit: 'breakpoint', opacity: 0 },
  mouseFace: { opacity: 0.4 },
};

const PROMPTS = { condition: 'Break when: ', logMessage: 'Log message: ' };
const MAX_HELP_LENGTH = 1000;

type Traits = Partial<Pick<vscode.Breakpoint, 'enabled' | 'condition' | 'hitCondition' | 'logMessage'>>;

function cellOf({ enabled, condition, hitCondition, logMessage }: vscode.Breakpoint): Cell {
  const kind = logMessage ? 'log' : condition || hitCondition ? 'conditional' : 'plain';
  const help = [
    enabled ? 'Breakpoint' : 'Disabled breakpoint',
    condition && `${PROMPTS.condition}${condition}`,
    hitCondition && `Hit count: ${hitCondition}`,
    logMessage && `${PROMPTS.logMessage}${logMessage}`,
  ];
  return {
    shape: SHAPES[kind][Number(!enabled)],
    face: enabled ? 'breakpoint' : 'breakpoint-disabled',
    helpEcho: help.filter(Boolean).join('\n').slice(0, MAX_HELP_LENGTH),
  };
}

function hasDebugger(languageId: string): boolean {
  return vscode.extensions.all.some(({ packageJSON }) => {
    const { contributes } = packageJSON as { contributes?: { breakpoints?: ({ language?: string } | null)[] } };
    return [contributes?.breakpoints].flat().some((entry) => entry?.language === languageId);
  });
}

const lineOf = ({ location }: vscode.SourceBreakpoint): number => location.range.start.line;

/** Shows and sets the document's breakpoints, and keeps them on their lines, which VS Code does only in a text editor. */
export class Breakpoints implements Lane {
  readonly commands = {
    'editor.debug.action.toggleBreakpoint': () => this.cursorLines.forEach((line) => this.toggle(line)),
    'debug.enableOrDisableBreakpoint': () => this.cursorLines.forEach((line) => this.toggleEnabled(line)),
    'editor.debug.action.conditionalBreakpoint': () => this.askFor('condition', this.cursorLines[0]),
    'editor.debug.action.addLogPoint': () => this.askFor('logMessage', this.cursorLines[0]),
  };
  /** Where each breakpoint is in the text, and the line that VS Code last had for it. */
  private readonly places = new Map<vscode.SourceBreakpoint, { readonly marker: Marker; readonly line: number }>();
  private readonly subscriptions: vscode.Disposable;
  private isAllowed = false;
  private stopWaiting: (() => void) | undefined;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly gutter: Gutter,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.debug.onDidChangeBreakpoints(() => this.read()),
      vscode.workspace.onDidSaveTextDocument((saved) => saved === needs.document && this.tellOfMoves()),
    );
    needs.handle.buffer.onDidChangeText(() => {
      this.stopWaiting?.();
      if (this.places.size > 0) this.stopWaiting = needs.runtime.display.clock.after(PAUSE, () => this.tellOfMoves());
    });
    this.read();
  }

  configure(): number {
    const isEverywhere = vscode.workspace.getConfiguration('debug').get('allowBreakpointsEverywhere', false);
    this.isAllowed = isEverywhere || hasDebugger(this.needs.document.languageId);
    return this.isAllowed && setting(this.needs, 'glyphMargin', true) ? 2 : 0;
  }

  cellAt(line: LineInfo): Cell | undefined {
    const here = this.on(line);
    const shown = here.find(({ enabled }) => enabled) ?? here.at(0);
    return shown ? cellOf(shown) : this.gutter.isHovered ? OFFER : undefined;
  }

  click(line: LineInfo, { mouseButton, hasModifier }: ClickEvent): void {
    const action = vscode.workspace.getConfiguration('debug').get<string>('gutterMiddleClickAction', 'logpoint');
    if (mouseButton === 'left' && hasModifier) this.toggleEnabled(line);
    else if (mouseButton === 'left') this.toggle(line);
    else if (action !== 'none') this.askFor(action === 'logpoint' ? 'logMessage' : 'condition', line);
  }

  dispose(): void {
    this.stopWaiting?.();
    this.subscriptions.dispose();
  }

  private get cursorLines(): LineInfo[] {
    const { buffer, selections } = this.needs.handle;
    return [...new Set(selections.map(({ head }) => buffer.lineAt(head).number))].map((line) => buffer.line(line));
  }

  private on({ start, end }: LineInfo): vscode.SourceBreakpoint[] {
    return [...this.places].flatMap(([breakpoint, { marker }]) => {
      const { position = -1 } = marker;
      return start <= position && position <= end ? breakpoint : [];
    });
  }

  private read(): void {
    const { places, needs } = this;
    const { buffer } = needs.handle;
    const own = vscode.debug.breakpoints
      .filter((each) => each instanceof vscode.SourceBreakpoint)
      .filter((each) => each.location.uri.toString() === buffer.uri && lineOf(each) < buffer.lineCount);
    if (own.length + places.size > 0) this.gutter.flush();
    for (const [breakpoint, { marker, line }] of places) {
      if (own.includes(breakpoint) && lineOf(breakpoint) === line) continue;
      marker.dispose();
      places.delete(breakpoint);
    }
    for (const breakpoint of own.filter((each) => !places.has(each))) {
      const line = lineOf(breakpoint);
      places.set(breakpoint, { line, marker: buffer.makeMarker(buffer.line(line).start, { advances: true }) });
    }
  }

  /** A running debugger knows only the saved text, so it hears of a move with the next save. */
  private tellOfMoves(): void {
    const { document, handle } = this.needs;
    if (vscode.debug.activeDebugSession && document.isDirty) return;
    if (vscode.window.visibleTextEditors.some((editor) => editor.document === document)) return;
    for (const [breakpoint, { marker, line }] of [...this.places]) {
      const { number } = handle.buffer.lineAt(marker.position ?? 0);
      if (number !== line) this.set(number, {}, breakpoint);
    }
  }

  private toggle(line: LineInfo): void {
    const here = this.on(line);
    if (here.length > 0) vscode.debug.removeBreakpoints(here);
    else this.set(line.number, {});
  }

  private toggleEnabled(line: LineInfo): void {
    const here = this.on(line);
    const enabled = !here.some((each) => each.enabled);
    for (const breakpoint of here) this.set(line.number, { enabled }, breakpoint);
  }

  private askFor(trait: keyof typeof PROMPTS, line: LineInfo): void {
    const { echoArea, handle } = this.needs;
    const number = (): number => Math.min(line.number, handle.buffer.lineCount - 1);
    const current = (): vscode.SourceBreakpoint | undefined => this.on(handle.buffer.line(number())).at(0);
    echoArea.read({
      prompt: PROMPTS[trait],
      initial: current()?.[trait],
      accept: (answer) => this.set(number(), { [trait]: answer || undefined }, current()),
    });
  }

  /** The API cannot change a breakpoint, so a new one takes the place of the old. */
  private set(line: number, traits: Traits, old?: vscode.SourceBreakpoint): void {
    const { document, echoArea } = this.needs;
    if (!old && !this.isAllowed) {
      echoArea.message(`No debugger takes breakpoints in ${document.languageId}`);
      return;
    }
    const { enabled, condition, hitCondition, logMessage }: Traits = { ...(old as Traits | undefined), ...traits };
    const place = new vscode.Location(
      document.uri,
      new vscode.Position(line, old?.location.range.start.character ?? 0),
    );
    if (old) vscode.debug.removeBreakpoints([old]);
    vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(place, enabled, condition, hitCondition, logMessage)]);
  }
}
