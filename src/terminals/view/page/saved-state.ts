// What VS Code keeps of the page across a reload.

import type { Command, Place, Ready, Unfinished } from '../protocol';
import type { Screen } from './view';

const STATE_VERSION = 1;

export interface SavedState extends Place {
  readonly version: number;
  /** This is absent while no command is on its way. */
  readonly unfinished?: Unfinished;
}

export function restored(state: SavedState | undefined): Pick<Ready, 'place' | 'unfinished'> {
  if (state?.version !== STATE_VERSION) return {};
  return { place: { top: state.top, selection: state.selection }, unfinished: state.unfinished };
}

export function stateOf({ shown, matrix }: Screen, pageId: string, commands: readonly Command[]): SavedState {
  const { selection, fingerprint } = matrix;
  const isUnfinished = commands.length > 0 && !matrix.takesTyping;
  const unfinished = isUnfinished ? { pageId, commands: [...commands], selection, fingerprint } : undefined;
  return { version: STATE_VERSION, top: shown.start, selection, unfinished };
}
