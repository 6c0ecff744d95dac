import type { Client, FaceSpec } from '../../../api/types';
import { remember } from '../../../engine/remember';
import type { Runtime } from '../../../host/runtime';

const wave = (color: string): FaceSpec => ({ underline: { style: 'wave', color: `theme:${color}` } });

const FACES: Readonly<Record<string, FaceSpec>> = {
  'diagnostics-error-text': wave('editorError.foreground'),
  'diagnostics-warning-text': wave('editorWarning.foreground'),
  'diagnostics-note-text': wave('editorInfo.foreground'),
  'diagnostics-hint-text': { underline: { style: 'dots', color: 'theme:editorHint.foreground' } },
  'diagnostics-unnecessary-text': { opacity: 0.6 },
  'diagnostics-deprecated-text': { strikeThrough: true },
  'inlay-hint': {
    foreground: 'theme:editorInlayHint.foreground',
    background: 'theme:editorInlayHint.background',
    weight: 'normal',
    slant: 'normal',
    underline: false,
  },
  'snippet-field': {
    background: 'theme:editor.snippetTabstopHighlightBackground',
    highContrast: { box: { lineWidth: -1, color: 'theme:contrastActiveBorder' } },
  },
};

const clients = new WeakMap<Runtime, Client>();

/** The client that owns what outlasts a view: the faces, and the markers of the way back from a jump. */
export const sharedClient = (runtime: Runtime): Client =>
  remember(clients, runtime, () => {
    const client = runtime.api.createClient('language features');
    for (const [name, spec] of Object.entries(FACES)) client.defineFace(name, spec);
    return client;
  });
