import assert from 'node:assert/strict';
import { eventually, wb } from '../harness';

/** How long a click is given to take effect before it is tried again, in milliseconds. */
const PATIENCE = 2000;

export const turnOn = (modes: Record<string, unknown>) => wb.settings({ 'emacsDisplay.modes': modes });

/** Waits until the rows read like these, however wide their gaps are. */
export function reads(expected: string[]): Promise<void> {
  const squeeze = (lines: string[]) => lines.map((line) => line.replace(/\s+/g, ' ').trim());
  return eventually(async () => assert.deepEqual(squeeze(await wb.lines()), squeeze(expected)));
}

/**
 * Ctrl+clicks a button until `check` passes. A button works only a moment after it shows, and nothing on the screen says
 * when. The cursor goes back first, as a click that came too soon has revealed the markup under it.
 */
export function follow(text: string, check: () => Promise<unknown>, where?: { row: number }): Promise<unknown> {
  return eventually(async () => {
    if (
      await check().then(
        () => true,
        () => false,
      )
    )
      return;
    await wb.command('cursorTop');
    await wb.keyboard.down('ControlOrMeta');
    await wb
      .editor()
      .click(text, where)
      .finally(() => wb.keyboard.up('ControlOrMeta'));
    await eventually(check, PATIENCE);
  });
}

/** Checks the rows once. */
export const rowsMatch = (pattern: RegExp) => async () => assert.match((await wb.lines()).join('\n'), pattern);

/** Waits until this many icons are drawn beside the lines. */
export function hasGutterIcons(count: number): Promise<void> {
  const icons = wb.editor().locator.locator('.glyph-margin-widgets > [class*="TextEditorDecorationType"]');
  return eventually(async () => assert.equal(await icons.count(), count));
}
