/**
 * The types of Emacs Display's API, and its engine without VS Code, for tests.
 *
 * @packageDocumentation
 */

export { createHeadlessDisplay, type HeadlessDisplay, type HeadlessOptions } from '../src/api/headless';
export type * from '../src/api/types';
