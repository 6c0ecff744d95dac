import type * as vscode from 'vscode';
import { createApi } from './api/client';
import type { Services } from './api/context';
import { SYSTEM_CLOCK } from './api/headless';
import type { EmacsDisplay } from './api/types';
import { activateButtonCommands } from './commands/buttons';
import { activateEditorCommands } from './commands/editor';
import { activateInspection } from './commands/inspect';
import { activateOtherExtensions } from './commands/other-extensions';
import { activateThemes } from './commands/themes';
import { Display } from './engine/display';
import { activateButtons } from './host/buttons';
import { followLink } from './host/buttons/links';
import { Documents } from './host/documents/documents';
import { activateFontLock } from './host/grammars';
import { activateImages } from './host/images';
import { createImageFiles } from './host/images/files';
import { activateMessages } from './host/messages';
import { activateRules } from './modes/rules';
import type { Runtime } from './host/runtime';
import { activateSettings } from './host/settings';
import { activateModes } from './modes';
import { activateEditor } from './terminals/editor';
import { Editors } from './terminals/editor/editors';
import { activateView } from './terminals/view';

export function activate(context: vscode.ExtensionContext): EmacsDisplay {
  const display = new Display(SYSTEM_CLOCK, createImageFiles());
  const documents = new Documents(display);
  const editors = new Editors(display, documents, context.workspaceState);
  const services: Services = {
    display,
    documents: { bufferOf: (document) => documents.bufferOf(document), windowOf: (editor) => editors.windowOf(editor) },
    followLink,
  };
  const api = createApi(services);
  const runtime: Runtime = { context, display, documents, api };
  // Messages start first, so that they show what the other parts report as they start.
  context.subscriptions.push(activateMessages(runtime));
  activateImages(runtime);
  context.subscriptions.push(activateFontLock(runtime));
  const settings = activateSettings(runtime);
  context.subscriptions.push(
    activateRules(runtime, settings.names),
    settings,
    activateModes(runtime),
    activateButtons(services),
    activateEditor(services, editors),
    activateView(runtime),
    activateButtonCommands(runtime),
    activateEditorCommands(runtime, editors),
    activateThemes(runtime),
    activateOtherExtensions(runtime),
    activateInspection(runtime),
    documents,
    display,
  );
  return api;
}
