import type { Client, FaceSpec } from '../../../api/types';
import { remember } from '../../../engine/remember';
import type { Runtime } from '../../../host/runtime';

const ink = (color: string): FaceSpec => ({ foreground: `theme:${color}` });

const FACES: Readonly<Record<string, FaceSpec>> = {
  breakpoint: ink('debugIcon.breakpointForeground'),
  'breakpoint-disabled': ink('debugIcon.breakpointDisabledForeground'),
  'change-added': ink('editorGutter.addedBackground'),
  'change-modified': ink('editorGutter.modifiedBackground'),
  'change-deleted': ink('editorGutter.deletedBackground'),
  'change-old-text': { background: 'theme:diffEditor.removedTextBackground', extend: true },
  'fold-mark': ink('editorGutter.foldingControlForeground'),
  'fold-ellipsis': { inherit: 'shadow', background: 'theme:editor.foldBackground' },
};

const clients = new WeakMap<Runtime, Client>();

/** Defines the faces once for all views, and returns the client that owns them. */
export const defineFaces = (runtime: Runtime): Client =>
  remember(clients, runtime, () => {
    const client = runtime.api.createClient('fringes');
    for (const [name, spec] of Object.entries(FACES)) client.defineFace(name, spec);
    return client;
  });
