import type * as vscode from 'vscode';
import { createApi } from './api/client';
import { SYSTEM_CLOCK } from './api/headless';
import type { EmacsDisplay } from './api/types';
import { activateButtons } from './host/buttons';
import { followLink } from './host/buttons/links';
import { activateEditor } from './terminals/editor';
import { Documents } from './host/documents/documents';
import { Display } from './engine/display';
import { activateFontLock } from './host/grammars';
import { activateImages } from './host/images';
import { createImageFiles } from './host/images/files';
import { activateInspection } from './commands/inspect';
import { activateMessages } from './host/messages';
import { activateModes } from './modes';
import type { Runtime } from './host/runtime';
import { activateSettings } from './host/settings';
import { activateThemes } from './commands/themes';
import { activateView } from './terminals/view';

export function activate(context: vscode.ExtensionContext): EmacsDisplay {
  const display = new Display(SYSTEM_CLOCK, createImageFiles());
  const documents = new Documents(display, context.workspaceState);
  const services = { display, documents, followLink };
  const api = createApi(services);
  const runtime: Runtime = { context, display, documents, api };
  // First, so that it hears what the others report as they start.
  context.subscriptions.push(activateMessages(runtime));
  activateImages(runtime);
  context.subscriptions.push(
    activateFontLock(runtime),
    activateSettings(runtime),
    activateModes(runtime),
    activateButtons(services, runtime),
    activateEditor(runtime),
    activateView(runtime),
    activateThemes(runtime),
    activateInspection(runtime),
    documents,
    display,
  );
  return api;
}
