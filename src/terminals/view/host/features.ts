import { EmacsKeys } from '../emacs/feature';
import { fringeFeatures } from '../fringes';
import { languageFeatures } from '../language';
import { clipboard } from './clipboard';
import type { Feature, FeatureNeeds } from './feature';
import { Find } from './find';
import { goToLine } from './go-to-line';
import { ParenBlink } from './paren-blink';
import { workbenchCommands } from './workbench-commands';

/** The features of a view. An earlier one sees a command first. */
export const featuresOf = (needs: FeatureNeeds): Feature[] => [
  new EmacsKeys(needs),
  needs.echoArea,
  ...languageFeatures(needs),
  ...fringeFeatures(needs),
  new Find(needs),
  clipboard(needs),
  goToLine(needs),
  new ParenBlink(needs),
  workbenchCommands(needs),
];
