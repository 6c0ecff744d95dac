import type { SheetRow } from '../../../engine/rows/sheet';
import type { Typesetter } from '../../../engine/rows/typesetter';
import { messageOf } from '../../../engine/owner';
import type { ScriptResult, XwidgetMessage } from '../protocol';
import { create, place } from './dom';
import { runXwidgetPage, type XwidgetRequest } from './xwidget-page';

const NONCE = document.currentScript?.nonce ?? '';
const FIRST_PAGE = `<!DOCTYPE html><script nonce="${NONCE}">(${runXwidgetPage.toString()})("${NONCE}")</script>`;

/** A page in an iframe that has an origin of its own, and may do nothing but run scripts. */
class EmbeddedPage {
  readonly node = document.createElement('iframe');
  /** The scripts that the page has yet to answer. */
  readonly calls = new Set<number>();
  private readonly loaded: Promise<unknown>;

  constructor(html: string, title: string, parent: HTMLElement) {
    const { node } = this;
    Object.assign(node, { className: 'xwidget', title, sandbox: 'allow-scripts', srcdoc: FIRST_PAGE });
    this.loaded = new Promise((resolve) => node.addEventListener('load', resolve, { once: true }));
    parent.append(node);
    this.send({ html });
  }

  send(request: XwidgetRequest): void {
    if ('call' in request) this.calls.add(request.call);
    void this.loaded.then(() => this.node.contentWindow?.postMessage(request, '*'));
  }
}

/** The xwidgets' iframes. They lie over the rows and not in them, since an iframe that moves in the DOM loads again. */
export class XwidgetLayer {
  private readonly node: HTMLElement;
  private readonly frames = new Map<number, EmbeddedPage>();

  constructor(
    parent: HTMLElement,
    private readonly post: (result: ScriptResult) => void,
  ) {
    this.node = create('div', 'xwidgets', parent);
  }

  receive(message: XwidgetMessage): void {
    const frame = this.frames.get(message.id);
    if (message.kind === 'runScript') {
      frame?.send({ call: message.call, script: message.script });
      return;
    }
    frame?.node.remove();
    if (message.kind === 'killXwidget') this.frames.delete(message.id);
    else this.frames.set(message.id, new EmbeddedPage(message.html, message.title, this.node));
  }

  /** Takes a message from any iframe but VS Code's. All that an xwidget can do with one is answer its own scripts. */
  receiveFromPage({ source, data }: MessageEvent<unknown>): void {
    const { call = -1, json, error } = Object(data) as { call?: number; json?: string; error?: string };
    if (![...this.frames.values()].find(({ node }) => node.contentWindow === source)?.calls.delete(call)) return;
    try {
      if (error !== undefined) throw new Error(error);
      this.post({ kind: 'scriptResult', call, value: json === undefined ? undefined : JSON.parse(json) });
    } catch (failure) {
      this.post({ kind: 'scriptResult', call, error: messageOf(failure) });
    }
  }

  place(rows: readonly SheetRow[], typesetter: Typesetter): void {
    if (this.frames.size === 0) return;
    const { areas } = typesetter;
    const unplaced = new Map(this.frames);
    for (const { row, y } of rows) {
      for (const [area, glyphs] of [
        [areas['left-margin'], row.margins.left],
        [areas.text, row.glyphs],
        [areas['right-margin'], row.margins.right],
      ] as const) {
        for (const { element, x } of glyphs) {
          const frame = element.kind === 'xwidget' && unplaced.get(element.xwidget.id);
          if (!frame) continue;
          const { id, width, height } = element.xwidget;
          unplaced.delete(id);
          place(frame.node, { x: area.x + x, y: y + row.ascent - typesetter.extentOf(element).ascent, width, height });
          Object.assign(frame.node.style, {
            visibility: 'visible',
            clipPath: `inset(0 ${x + width - area.width}px 0 ${-x}px)`,
          });
        }
      }
    }
    for (const { node } of unplaced.values()) node.style.visibility = 'hidden';
  }
}
