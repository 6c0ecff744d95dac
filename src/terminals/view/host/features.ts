import { EmacsKeys } from '../emacs/feature';
import { languageFeatures } from '../language';
import type { Feature, FeatureNeeds } from './feature';
import { ParenBlink } from './paren-blink';
import { Search } from './search';
import { workbenchCommands } from './workbench-commands';

/** The features of a view. An earlier one sees a command first. */
export const featuresOf = (needs: FeatureNeeds): Feature[] => [
  new EmacsKeys(needs),
  needs.echoArea,
  new Search(needs),
  ...languageFeatures(needs),
  new ParenBlink(needs),
  workbenchCommands(needs),
];
