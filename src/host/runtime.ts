import type * as vscode from 'vscode';
import type { EmacsDisplay } from '../api/types';
import type { Documents } from './documents/documents';
import type { Display } from '../engine/display';

/** What the parts of the extension that draw, or look inside the engine, are given. Modes get only `api`. */
export interface Runtime {
  readonly context: vscode.ExtensionContext;
  readonly display: Display;
  readonly documents: Documents;
  readonly api: EmacsDisplay;
}
