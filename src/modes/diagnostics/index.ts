// Shows the problems that VS Code has for a file.

import * as vscode from 'vscode';
import type { Disposable } from '../../api/types';
import type { ModeContext } from '../mode';
import type { Options } from './declaration';
import { paintProblems } from './problems';

export default function diagnostics(context: ModeContext<Options>): Disposable | undefined {
  const { uri } = context.buffer;
  if (uri === undefined) return undefined;
  const show = paintProblems(context);
  const read = (): void => show(vscode.languages.getDiagnostics(vscode.Uri.parse(uri)));
  read();
  return vscode.languages.onDidChangeDiagnostics(({ uris }) => {
    if (uris.some((changed) => changed.toString() === uri)) read();
  });
}
