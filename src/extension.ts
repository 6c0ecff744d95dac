import type * as vscode from 'vscode';
import { createApi } from './api/client';
import { SYSTEM_CLOCK } from './api/headless';
import type { EmacsDisplay } from './api/types';
import { activateButtons } from './buttons';
import { followLink } from './buttons/links';
import { activateEditor } from './editor';
import { Documents } from './editor/documents';
import { Display } from './engine/display';
import { activateFontLock } from './font-lock';
import { activateImages } from './images';
import { createImageHost } from './images/host';
import { activateInspection } from './inspect';
import { activateMessages } from './messages';
import { activateModes } from './modes';
import type { Runtime } from './runtime';
import { activateSettings } from './settings';
import { activateThemes } from './themes';
import { activateView } from './view';

export function activate(context: vscode.ExtensionContext): EmacsDisplay {
  const display = new Display(SYSTEM_CLOCK, createImageHost());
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
