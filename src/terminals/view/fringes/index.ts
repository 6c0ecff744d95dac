// What VS Code's editor has to the left of its text: breakpoints, the debugger's arrow, folds and Git's changes.

import { windowOf } from '../../../api/context';
import type { Feature, FeatureNeeds } from '../host/feature';
import type { LanguageNeeds } from '../language/needs';
import { Breakpoints } from './breakpoints';
import { Changes } from './changes';
import { defineFaces } from './faces';
import { Folding } from './folding';
import { Folds } from './folding/folds';
import { Gutter } from './gutter';
import { showStop } from './stop';

export function fringeFeatures(base: FeatureNeeds): Feature[] {
  const client = base.runtime.api.createClient(defineFaces(base.runtime).name);
  const [handle] = client.windowList().filter((each) => windowOf(each) === base.window);
  const needs: LanguageNeeds = { ...base, client, handle };
  const gutter = new Gutter(needs);
  const folds = new Folds(needs, gutter);
  const lanes = [new Breakpoints(needs, gutter), new Folding(needs, gutter, folds), new Changes(needs, gutter)];
  gutter.arrange(lanes);
  return [gutter, ...lanes, folds, showStop(needs, folds), client];
}
