import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from './polling';
import { readEditor, type Query, type Run, type Search } from './rendering';

type Where = Omit<Search, 'text'>;

/** A text editor as a person sees it. Rows count from 0 at the top of the screen. */
export class Editor {
  constructor(readonly locator: Locator) {}

  /** The text of each row, with attached text and without hidden text. */
  lines(): Promise<string[]> {
    return this.read({ kind: 'lines' });
  }

  /** Waits until the rows are exactly these. */
  shows(expected: string[]): Promise<void> {
    return eventually(async () => assert.deepEqual(await this.lines(), expected));
  }

  /** The stretches of one style, and the images, that make up a row. */
  runs(row: number): Promise<Run[]> {
    return this.read({ kind: 'runs', row });
  }

  /**
   * Finds text as it is shown, and throws if it is not. Where it has several styles, the result has
   * the first, and `runs` has each.
   */
  async find(text: string, where: Where = {}): Promise<Run & { runs: Run[] }> {
    const runs = await this.read<Run>({ kind: 'find', text, ...where });
    const x = Math.min(...runs.map(({ box }) => box.x));
    const right = Math.max(...runs.map(({ box }) => box.x + box.width));
    return { ...runs[0], text, box: { ...runs[0].box, x, width: right - x }, runs };
  }

  /** Waits for the text, and moves the mouse to its middle. */
  async hover(text: string, where?: Where): Promise<void> {
    const { box } = await eventually(() => this.find(text, where));
    await this.locator.page().mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 2 });
  }

  async click(text: string, where?: Where): Promise<void> {
    await this.hover(text, where);
    const { mouse } = this.locator.page();
    await mouse.down();
    await mouse.up();
  }

  /**
   * Clicks a button once its row has links, which are the last thing to be drawn there. VS Code drops a press on a row
   * that it is about to draw again. `rowText` is text of the document in that row, for a label that is none.
   */
  async push(label: string, rowText = label): Promise<void> {
    const row = this.locator.locator('.view-line', { hasText: rowText });
    await row.locator('.detected-link').first().waitFor({ state: 'attached' });
    await this.click(label);
  }

  private async read<T extends string | Run>(query: Query): Promise<T[]> {
    // `evaluateAll` asks the browser fewer questions than `evaluate`, but does not wait for the editor to be there.
    const answer = await this.locator.evaluateAll(readEditor, query);
    if (answer !== undefined) return JSON.parse(answer);
    await this.locator.waitFor({ state: 'attached' });
    return this.read(query);
  }
}
