// VS Code's TypeScript extension checks only the files that have a text editor's tab. For the others this asks its
// server directly, and publishes the problems as any checker would, so that the Problems panel and quick fixes have them.

import * as vscode from 'vscode';
import type { Disposable } from '../../../api/types';
import type { Clock } from '../../../engine/redisplay/terminal';
import { remember } from '../../../engine/remember';
import type { LanguageNeeds } from './needs';

export const TYPESCRIPT_LANGUAGES = /^(?:type|java)script(?:react)?$/;

/** How long the text must rest before it is checked, in milliseconds. The server answers nothing else meanwhile. */
const DELAY = 500;
/** How often a check is tried while the server is starting. */
const MAX_TRIES = 5;

/** The errors that `reportStyleChecksAsWarnings` is about: unused names and labels, dead code and missing returns. */
const STYLE_CHECKS = new Set([6133, 6138, 6192, 6196, 7027, 7028, 7029, 7030]);

interface ServerProblem {
  readonly start: { readonly line: number; readonly offset: number };
  readonly end: ServerProblem['start'];
  readonly text: string;
  readonly category: string;
  readonly code?: number;
  readonly source?: string;
  readonly reportsUnnecessary?: unknown;
  readonly reportsDeprecated?: unknown;
}

/** A setting of the TypeScript extension. Newer versions of it have one for both languages, which wins where it is set. */
function option(document: vscode.TextDocument, name: string, oldName: string): boolean | undefined {
  const settings = vscode.workspace.getConfiguration(undefined, document);
  const { key, defaultValue, languageIds, ...values } = { ...settings.inspect(`js/ts.${name}`) };
  const isSet = Object.values(values).some((value) => value !== undefined);
  return settings.get(isSet ? (key ?? '') : oldName, defaultValue as boolean | undefined);
}

function diagnosticOf(problem: ServerProblem, isLenient: boolean): vscode.Diagnostic {
  const { start, end, text, category, code, source = 'ts', reportsUnnecessary, reportsDeprecated } = problem;
  const { Error, Warning, Hint } = vscode.DiagnosticSeverity;
  const isMild = category === 'warning' || (isLenient && STYLE_CHECKS.has(code ?? 0));
  const range = new vscode.Range(start.line - 1, start.offset - 1, end.line - 1, end.offset - 1);
  const tags = [
    ...(reportsUnnecessary ? [vscode.DiagnosticTag.Unnecessary] : []),
    ...(reportsDeprecated ? [vscode.DiagnosticTag.Deprecated] : []),
  ];
  const severity = category === 'suggestion' ? Hint : isMild ? Warning : Error;
  return Object.assign(new vscode.Diagnostic(range, text, severity), { code, source, tags });
}

/** Checks one document for as long as any view shows it. */
class Checker {
  readonly views = new Set<LanguageNeeds>();
  private readonly collection = vscode.languages.createDiagnosticCollection('Emacs View');
  private readonly subscriptions = vscode.Disposable.from(
    this.collection,
    // A change to any other file can mend or break this one.
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && TYPESCRIPT_LANGUAGES.test(document.languageId)) this.schedule();
    }),
    vscode.workspace.onDidChangeConfiguration(() => this.schedule()),
    vscode.window.tabGroups.onDidChangeTabs(() => this.schedule()),
  );
  private stopWaiting: (() => void) | undefined;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly clock: Clock,
  ) {}

  schedule(tries = 1): void {
    this.stopWaiting?.();
    const stopWaiting = this.clock.after(DELAY * tries, () => void this.check(tries, stopWaiting));
    this.stopWaiting = stopWaiting;
  }

  dispose(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.subscriptions.dispose();
  }

  private get isCheckedByExtension(): boolean {
    const isOurs = (uri: vscode.Uri): boolean => uri.toString() === this.document.uri.toString();
    const hasTab = vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .some(({ input }) =>
        input instanceof vscode.TabInputTextDiff
          ? isOurs(input.modified)
          : input instanceof vscode.TabInputText && isOurs(input.uri),
      );
    const project = 'tsserver.experimental.enableProjectDiagnostics';
    return hasTab || option(this.document, project, `typescript.${project}`) === true;
  }

  /** @param timer The wait that has led to this check. Any later one outdates it. */
  private async check(tries: number, timer: unknown): Promise<void> {
    const { document, collection } = this;
    const language = document.languageId.replace('react', '');
    if (this.isCheckedByExtension || !option(document, 'validate.enabled', `${language}.validate.enable`)) {
      collection.clear();
      return;
    }
    if (![...this.views].some(({ panel }) => panel.visible)) return;
    const suggests = option(document, 'suggestionActions.enabled', `${language}.suggestionActions.enabled`);
    const found: ServerProblem[] = [];
    for (const kind of ['syntactic', 'semantic', ...(suggests ? ['suggestion'] : [])]) {
      const problems = await this.ask(kind);
      if (this.stopWaiting !== timer) return;
      if (!problems && kind === 'syntactic') {
        if (tries < MAX_TRIES) this.schedule(tries + 1);
        return;
      }
      found.push(...(problems ?? []));
    }
    const isLenient = option(document, 'reportStyleChecksAsWarnings', 'typescript.reportStyleChecksAsWarnings');
    collection.set(
      document.uri,
      found.map((problem) => diagnosticOf(problem, isLenient ?? true)),
    );
  }

  private ask(kind: string): Thenable<ServerProblem[] | undefined> {
    type Response = { readonly body?: ServerProblem[] } | undefined;
    return vscode.commands
      .executeCommand<Response>('typescript.tsserverRequest', `${kind}DiagnosticsSync`, { file: this.document.uri })
      .then(
        (response) => response?.body,
        () => undefined,
      );
  }
}

const checkers = new Map<vscode.TextDocument, Checker>();

/** Has a view's document checked, if it is TypeScript or JavaScript. */
export function checkTypeScript(view: LanguageNeeds): Partial<Disposable> {
  const { document, runtime } = view;
  if (!TYPESCRIPT_LANGUAGES.test(document.languageId)) return {};
  const checker = remember(checkers, document, () => new Checker(document, runtime.display.clock));
  checker.views.add(view);
  checker.schedule();
  return {
    dispose() {
      checker.views.delete(view);
      if (checker.views.size === 0 && checkers.delete(document)) checker.dispose();
    },
  };
}
