import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Frame, Keyboard, Locator, Mouse, Page } from 'playwright-core';
import { root } from '../../../scripts/paths';
import type { HostFunction } from './companion';
import { Editor } from './editor';
import { Pixels, type Box } from './pixels';
import { defaultTimeout, until, within } from './polling';
import { startSession, type Session, type WorkbenchOptions } from './session';
import type { Settings } from './settings';
import type { ThemeName } from './themes';

export type { WorkbenchOptions };

/** VS Code lists this among the notifications for as long as its TypeScript server is loading a file or a project. */
const TYPESCRIPT_PROGRESS = /^(Analyzing '.*' and its dependencies|Initializing '.*')$/;

export const runningWorkbenches = new Set<Workbench>();

/** Starts a workbench apart from the shared one. The caller stops it. */
export async function startWorkbench(options: WorkbenchOptions = {}): Promise<Workbench> {
  const workbench = new Workbench(options);
  await workbench.start();
  return workbench;
}

/** A VS Code window with the built extension installed. */
export class Workbench {
  private running?: Session;
  private resets = 0;

  constructor(private readonly options: WorkbenchOptions = {}) {}

  get page(): Page {
    return this.session.page;
  }

  get keyboard(): Keyboard {
    return this.page.keyboard;
  }

  get mouse(): Mouse {
    return this.page.mouse;
  }

  /** The path of the open folder. */
  get workspace(): string {
    return this.session.workspace;
  }

  private get session(): Session {
    if (!this.running) throw new Error('The workbench is not running. Use `npm run test:workbench`.');
    return this.running;
  }

  async start(): Promise<void> {
    this.running = await startSession(this.options);
    runningWorkbenches.add(this);
    await this.session.load();
    await this.reset();
  }

  async stop(): Promise<void> {
    runningWorkbenches.delete(this);
    await this.running?.stop();
    this.running = undefined;
  }

  /** Reloads the window. The extension host starts afresh, and `state` with it. */
  reload(): Promise<void> {
    return this.session.reload();
  }

  /** Runs a function in the extension host. It travels as text, and its argument and result as JSON. */
  host<Argument, Result>(fn: HostFunction<Argument, Result>, argument?: Argument): Promise<Result> {
    return this.session.companion.call(fn, argument);
  }

  /** Runs a command to its end. Do not await one that asks a question until it has been answered. */
  command(id: string, ...args: unknown[]): Promise<unknown> {
    return this.host(({ vscode }, call) => vscode.commands.executeCommand(call.id, ...call.args), { id, args });
  }

  /**
   * Writes a file and returns its path. VS Code remembers closed documents, so each test has a
   * folder of its own in the workspace. A name that starts with `/` is in the workspace's root.
   */
  write(name: string, content: string | Uint8Array): string {
    const file = path.join(this.workspace, name.startsWith('/') ? '' : `test-${this.resets}`, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }

  /** Writes a file, opens it in a focused text editor, and returns its path. */
  async open(name: string, content: string | Uint8Array): Promise<string> {
    const file = this.write(name, content);
    // Unlike `openTextDocument`, this does not keep the document alive after its editor closes.
    await this.host(({ vscode }, file) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file)), file);
    await this.page
      .locator('.editor-group-container.active .monaco-editor.focused .view-line')
      .first()
      .waitFor({ state: 'attached' });
    return file;
  }

  /** The text of the active editor's document. */
  text(): Promise<string | undefined> {
    return this.host(({ vscode }) => vscode.window.activeTextEditor?.document.getText());
  }

  /** Sets keys of settings.json, `"[language]"` sections too, and waits until the host has them. */
  settings(changes: Settings, level: 'user' | 'workspace' = 'user'): Promise<void> {
    return this.session.settings[level].update(changes);
  }

  /** Waits until the host has the user's settings as a test has written them to their file. */
  rereadSettings(): Promise<void> {
    return this.session.settings.user.reread();
  }

  async theme(name: ThemeName): Promise<void> {
    await this.settings({ 'workbench.colorTheme': this.session.themes[name].id });
    await this.themeLoaded();
  }

  /** The text editor of the active group or of another, counted from 0. `side` picks a half of a diff. */
  editor({ group, side }: { group?: number; side?: 'original' | 'modified' } = {}): Editor {
    const groups = '.part.editor .editor-group-container';
    const container =
      group === undefined ? this.page.locator(`${groups}.active`) : this.page.locator(groups).nth(group);
    return new Editor(container.locator(`${side ? `.editor.${side} ` : ''}.monaco-editor[data-uri]:visible`).first());
  }

  /** Every text editor on the screen, notebook cells included, from left to right and then downwards. */
  async editors(): Promise<Editor[]> {
    const locators = await this.page
      .locator(':is(.part.editor, .notebookOverlay) .monaco-editor[data-uri]:visible')
      .all();
    const placed = await Promise.all(
      locators.map(async (locator) => ({ locator, x: 0, y: 0, ...(await locator.boundingBox()) })),
    );
    return placed.sort((a, b) => a.x - b.x || a.y - b.y).map(({ locator }) => new Editor(locator));
  }

  /** The rows of the active editor, as a person sees them. */
  lines(): Promise<string[]> {
    return this.editor().lines();
  }

  /** The page of the visible webview, or of the nth of several. */
  webview(nth = 0): Promise<Frame> {
    // A locator would make Playwright load its own script into each frame on the way, which takes as long as the page.
    return until(async () => {
      const frames = this.page
        .mainFrame()
        .childFrames()
        .flatMap((outer) => outer.childFrames());
      const places = await Promise.all(frames.map((frame) => frame.evaluate(placeAmongWebviews).catch(() => -1)));
      return frames[places.indexOf(nth)];
    });
  }

  /** Opens the list of notifications, and gives its rows. Toasts will not do: VS Code shows only three in 800 ms. */
  async showNotifications(): Promise<Locator> {
    await this.command('notifications.showList');
    const list = this.page.locator('.notifications-center.visible');
    await list.waitFor();
    return list.locator('.monaco-list-row');
  }

  /** The text of each notification, oldest first. */
  async notifications(): Promise<string[]> {
    const list = await this.showNotifications();
    const texts = await list.evaluateAll((rows) =>
      rows
        .sort((a, b) => Number(b.dataset.index) - Number(a.dataset.index))
        .map((row) => row.querySelector('.notification-list-item-message')?.textContent ?? ''),
    );
    await this.command('notifications.hideList');
    return texts.filter((text) => !TYPESCRIPT_PROGRESS.test(text));
  }

  /** Saves the window or a region of it as out/screenshots/NAME.png, and returns that path. */
  async screenshot(name: string, clip?: Box): Promise<string> {
    const file = path.join(root, 'out/screenshots', `${name}.png`);
    await this.page.screenshot({ path: file, clip });
    return file;
  }

  async pixels(clip: Box): Promise<Pixels> {
    return new Pixels(await this.page.screenshot({ clip, scale: 'css' }));
  }

  /** Undoes what a test did: its state in the host, editors, settings, notifications and panels. */
  async reset(): Promise<void> {
    this.resets++;
    await this.mouse.move(0, 0);
    await this.keyboard.press('Escape');
    // VS Code ends its editors' worker when the last document closes, and would start another for each test.
    await this.host(
      async ({ vscode }, file) => void (await vscode.workspace.openTextDocument(file)),
      this.session.keptOpen,
    );
    await within(defaultTimeout, 'Closing the editors', this.host(clearHost));
    await Promise.all([this.session.settings.user.reset(), this.session.settings.workspace.reset()]);
    await this.themeLoaded();
    await this.command('notifications.clearAll');
  }

  private async themeLoaded(): Promise<void> {
    const id = await this.host(({ vscode }) => vscode.workspace.getConfiguration('workbench').get('colorTheme'));
    const theme = Object.values(this.session.themes).find((each) => each.id === id);
    if (theme) await this.page.locator(theme.selector).waitFor();
    // Messages keep their order, so the host has heard of the new theme once this command has come back.
    await this.command('noop');
  }
}

/** Runs in a frame. If that has the page of a visible webview, it says which of those it is, and else gives -1. */
function placeAmongWebviews(): number {
  // VS Code hides `parent` and `top` from a webview's page.
  const webview = frameElement?.id === 'active-frame' && frameElement.ownerDocument.defaultView?.frameElement;
  if (!webview) return -1;
  return [...webview.ownerDocument.querySelectorAll('iframe.webview.ready')]
    .filter((each) => each.checkVisibility({ visibilityProperty: true }) && each.clientWidth * each.clientHeight > 0)
    .indexOf(webview);
}

const clearHost: HostFunction<void, void> = async ({ vscode, state, subscriptions }) => {
  for (const value of [...subscriptions.splice(0), ...Object.values(state)]) {
    (value as { dispose?(): void } | undefined)?.dispose?.();
  }
  for (const key of Object.keys(state)) delete state[key];

  const run = (command: string) => vscode.commands.executeCommand(`workbench.action.${command}`);
  await run('closeQuickOpen');
  // Closing an editor with changes would ask whether to save them, and one that is being saved does not say that it has any.
  while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await run(vscode.window.tabGroups.activeTabGroup.activeTab ? 'revertAndCloseActiveEditor' : 'focusNextGroup');
  }
  await Promise.all(['closeAllGroups', 'closePanel', 'closeSidebar', 'closeAuxiliaryBar'].map(run));
};
