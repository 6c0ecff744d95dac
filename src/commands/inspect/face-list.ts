import type { DisplayString } from '../../api/types';
import type { FaceRegistry } from '../../engine/faces/registry';
import { button, dim, heading, table } from '../../host/messages/report';

export const SAMPLE = 'The quick brown fox 0123';

/** Emacs's `list-faces-display`. The samples name their faces, and so follow every change. */
export function faceListReport(faces: FaceRegistry, customize: (face: string) => void): DisplayString {
  const rows = faces.names().map((face) => {
    const note = faces.documentationOf(face)?.split('\n')[0];
    return [button(face, () => customize(face)), { text: SAMPLE, face }, ...(note ? [dim(note)] : [])];
  });
  return [heading('Faces'), dim('Click a name to customize that face.'), '\n\n', table(rows, '')];
}
