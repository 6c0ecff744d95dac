/** The real VS Code that workbench tests drive. docs/development.md shows its use. */
import { Workbench } from './workbench';

/** The workbench that all tests share. It is reset after each one. */
export const wb = new Workbench({ lean: true, withBuiltIns: ['ms-vscode.js-debug'] });

export { startWorkbench, Workbench, type WorkbenchOptions } from './workbench';
export { eventually, until } from './polling';
