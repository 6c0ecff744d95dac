/**
 * Retakes the pictures of code in Emacs View: `npx tsx test/workbench/terminals/view/language-screenshots.ts`. Those
 * with a completion list go to media/screenshots, and those of the other popups stay in out/screenshots.
 */
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../../scripts/paths';
import { startWorkbench, until } from '../../harness';
import { goTo, hasSelected, isUnderlined, lists, SUGGESTING, tells } from './popups';
import { openView } from './view';

const CODE = `interface Harbour {
  name: string;
  /** The depth at **low water**, in metres. */
  depth: number;
  draught: number;
  dredged: Date;
}

/** Gives the height of the tide, by \`Math.cos\`. */
function heightAt(hour: number, range: number): number {
  return (range / 2) * Math.cos(hour / 1.98);
}

export function canEnter(harbour: Harbour): boolean {
  const tide = heightAt(6, 'spring');
  return tide + harbour
}
`;

const SETTINGS = {
  ...SUGGESTING,
  'typescript.tsserver.useSyntaxServer': 'never',
  'typescript.validate.enable': true,
  'typescript.inlayHints.parameterNames.enabled': 'literals',
  'typescript.inlayHints.variableTypes.enabled': true,
  'workbench.activityBar.location': 'hidden',
};

/** Leaves the view with a problem underlined, inlay hints, and a completion list with its documentation. */
async function showCompletion(view): Promise<void> {
  await goTo(view, 'return tide');
  await view.press('End');
  await view.workbench.keyboard.type('.d');
  await lists(view, ['depth', 'draught', 'dredged']);
  await tells(view, 'completion', /low water/);
  await isUnderlined(view, 'spring');
  await until(async () => (await view.lines()).some((line) => line.includes('hour: 6')));
}

async function main() {
  const workbench = await startWorkbench({
    viewport: { width: 900, height: 560 },
    deviceScaleFactor: 2,
    settings: SETTINGS,
  });
  const take = async (name) => workbench.screenshot(name, await workbench.page.locator('.part.editor').boundingBox());
  try {
    const view = await openView('harbour.ts', CODE, workbench);
    await isUnderlined(view, 'spring');
    for (const theme of ['light', 'dark'] as const) {
      await workbench.theme(theme);
      await view.frame.locator(`body.vscode-${theme}`).waitFor();
      await showCompletion(view);
      const file = await take(`emacs-view-code-${theme}`);
      copyFileSync(file, path.join(root, 'media/screenshots', path.basename(file)));
      await view.press('Backspace', 'Backspace');

      await goTo(view, 'heightAt(6');
      await view.press('Control+k', 'Control+i');
      await tells(view, 'hover', /height of the tide/);
      await take(`hover-${theme}`);
      await view.press('Shift+F12');
      await hasSelected(view, 'function heightAt(hour: number, range: number): number {');
      await take(`references-${theme}`);
      await view.press('Escape');
      await goTo(view, "'spring'");
      await view.press('Control+Shift+Space');
      await tells(view, 'signature', /range/);
      await take(`signature-${theme}`);
      await view.press('Escape', 'Home', 'F8');
      await tells(view, 'hover', /not assignable/);
      await take(`problem-${theme}`);
    }
  } finally {
    await workbench.stop();
  }
}

void main();
