import { type LiveXwidget, type XwidgetRunner, type Xwidgets, xwidgetsOf } from '../../../api/xwidgets';
import type { Display } from '../../../engine/display';
import type { Disposable } from '../../../engine/events';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { ScriptResult, XwidgetMessage } from '../protocol';
import { allElements } from '../wire';

interface Call {
  readonly id: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Gives one page the xwidgets that its lines hold, and runs clients' scripts in them. */
export class XwidgetLink implements XwidgetRunner, Disposable {
  private readonly xwidgets: Xwidgets;
  private readonly calls = new Map<number, Call>();
  private nextCall = 0;

  constructor(
    display: Display,
    private readonly post: (message: XwidgetMessage) => void,
  ) {
    this.xwidgets = xwidgetsOf(display);
  }

  show(lines: readonly PlacedLine[]): void {
    if (this.xwidgets.size === 0) return;
    for (const element of lines.flatMap(({ line }) => allElements(line))) {
      if (element.kind === 'xwidget') this.xwidgets.get(element.xwidget.id)?.showOn(this);
    }
  }

  load({ id, html, title }: LiveXwidget): void {
    this.abandon('The xwidget loaded another page', id);
    this.post({ kind: 'loadXwidget', id, html, title });
  }

  kill({ id }: LiveXwidget): void {
    this.abandon('The xwidget was killed', id);
    this.post({ kind: 'killXwidget', id });
  }

  run({ id }: LiveXwidget, script: string): Promise<unknown> {
    const call = this.nextCall++;
    this.post({ kind: 'runScript', id, call, script });
    return new Promise((resolve, reject) => this.calls.set(call, { id, resolve, reject }));
  }

  settle({ call, value, error }: ScriptResult): void {
    if (error === undefined) this.calls.get(call)?.resolve(value);
    else this.calls.get(call)?.reject(new Error(error));
    this.calls.delete(call);
  }

  dispose(): void {
    this.abandon('The Emacs View that showed the xwidget was closed');
    for (const xwidget of this.xwidgets.values()) xwidget.runners.delete(this);
  }

  /** Fails the scripts that still run in one xwidget, or in all. */
  private abandon(error: string, id?: number): void {
    for (const [call, each] of this.calls)
      if (id === undefined || each.id === id) this.settle({ kind: 'scriptResult', call, error });
  }
}
