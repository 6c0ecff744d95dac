/** The real VS Code that workbench tests drive. docs/development.md shows its use. */
import { leanSettings } from './settings';
import { Workbench } from './workbench';

/** The workbench that all tests share. It is reset after each one. */
export const wb = new Workbench({
  settings: leanSettings,

  withBuiltIns: ['ms-vscode.js-debug'],
});

export { leanSettings, Workbench };
export { startWorkbench, type WorkbenchOptions } from './workbench';
export { eventually, until } from './polling';
