// The built-in modes. Importing this list loads the code of none of them.

import { alignColumns } from './align-columns/declaration';
import { bugReference } from './bug-reference/declaration';
import { debugArrow } from './debug-arrow/declaration';
import { diagnostics } from './diagnostics/declaration';
import { glyphless } from './glyphless/declaration';
import { hiLock } from './hi-lock/declaration';
import { hlTodo } from './hl-todo/declaration';
import { markup } from './markup/declaration';
import { outline } from './outline/declaration';
import { prettifySymbols } from './prettify-symbols/declaration';
import { whitespace } from './whitespace/declaration';
import type { ModeDeclaration } from './mode';

export const MODES: readonly ModeDeclaration[] = [
  hiLock,
  prettifySymbols,
  outline,
  markup,
  alignColumns,
  whitespace,
  glyphless,
  hlTodo,
  bugReference,
  diagnostics,
  debugArrow,
];
