import type { EditState } from '../editing/state';
import type { Draft } from './draft';

export interface Syntax {
  readonly lineComment?: string;
  readonly blockComment?: readonly [opener: string, closer: string];
  /** What the character at a position is part of. A line break counts as code. */
  readonly kindAt: (position: number) => 'code' | 'comment' | 'string';
}

/** What the language says of the text as it was before the command. */
export const syntaxOf = ({ state }: Draft): Syntax =>
  (state as EditState & { syntax?: Syntax }).syntax ?? { kindAt: () => 'code' };
