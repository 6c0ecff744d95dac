import type { Display } from '../engine/display';
import { remember } from '../engine/remember';
import type { ClientContext } from './context';
import type * as api from './types/xwidgets';

/** The greatest width or height of an xwidget, in pixels. */
const MAX_SIZE = 10_000;

/** Something that can run xwidgets: an Emacs View. */
export interface XwidgetRunner {
  load(xwidget: LiveXwidget): void;
  kill(xwidget: LiveXwidget): void;
  run(xwidget: LiveXwidget, script: string): Promise<unknown>;
}

export class LiveXwidget {
  readonly runners = new Set<XwidgetRunner>();
  /** The scripts that wait for a runner. They get none if the xwidget is killed first. */
  private readonly waiting: ((runner: XwidgetRunner | undefined) => void)[] = [];

  constructor(
    readonly id: number,
    readonly title: string,
    public html: string,
  ) {}

  showOn(runner: XwidgetRunner): void {
    if (this.runners.has(runner)) return;
    this.runners.add(runner);
    runner.load(this);
    for (const resume of this.waiting.splice(0)) resume(runner);
  }

  load(html: string): void {
    this.html = html;
    for (const runner of this.runners) runner.load(this);
  }

  /** Runs a script in every view's copy of the page, so that the copies stay alike. The first gives the result. */
  async run(script: string): Promise<unknown> {
    if (this.runners.size > 0)
      return (await Promise.all([...this.runners].map((runner) => runner.run(this, script))))[0];
    return new Promise((resolve, reject) => {
      this.waiting.push((runner) =>
        runner ? resolve(runner.run(this, script)) : reject(new Error('The xwidget was killed')),
      );
    });
  }

  kill(): void {
    for (const runner of this.runners) runner.kill(this);
    this.runners.clear();
    for (const resume of this.waiting.splice(0)) resume(undefined);
  }
}

/** The live xwidgets, by id. */
export type Xwidgets = Map<number, LiveXwidget>;

const registries = new WeakMap<Display, Xwidgets>();
let nextId = 1;

export function xwidgetsOf(display: Display): Xwidgets {
  return remember(registries, display, () => new Map());
}

function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`An xwidget's ${name} must be a string`);
  return value;
}

function checkSize(width: number, height: number): { width: number; height: number } {
  for (const size of [width, height]) {
    if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE)
      throw new RangeError(`An xwidget's width and height must be whole pixels from 1 to ${MAX_SIZE}, not ${size}`);
  }
  return { width, height };
}

function makeXwidget(
  { owned, services: { display } }: ClientContext,
  { width, height, html = '', title = 'Widget' }: api.XwidgetOptions,
): api.Xwidget {
  const xwidgets = xwidgetsOf(display);
  let size = checkSize(width, height);
  const xwidget = new LiveXwidget(nextId++, checkText('title', title), checkText('HTML', html));
  const held = owned.add(() => {
    xwidgets.set(xwidget.id, xwidget);
    return {
      dispose() {
        xwidgets.delete(xwidget.id);
        xwidget.kill();
      },
    };
  });
  const live = (): LiveXwidget => {
    if (!xwidgets.has(xwidget.id)) throw new Error('The xwidget was killed');
    return xwidget;
  };

  return {
    id: xwidget.id,
    title,
    get width() {
      return size.width;
    },
    get height() {
      return size.height;
    },
    get isLive() {
      return xwidgets.has(xwidget.id);
    },
    loadHtml: (page) => live().load(checkText('HTML', page)),
    resize(newWidth, newHeight) {
      live();
      size = checkSize(newWidth, newHeight);
      for (const window of display.scheduler.windows) window.damageAll();
    },
    executeScript: (script) => live().run(checkText('script', script)),
    search(text, { caseSensitive = false, backward = false } = {}) {
      const wraps = true;
      return live()
        .run(`window.find(...${JSON.stringify([checkText('search', text), caseSensitive, backward, wraps])})`)
        .then(Boolean);
    },
    dispose: () => held.dispose(),
  };
}

export function xwidgetMethods(context: ClientContext): api.XwidgetMethods {
  return { makeXwidget: (options) => makeXwidget(context, options) };
}
