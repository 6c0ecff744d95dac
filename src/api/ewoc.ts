import { type Cell, Cells } from '../engine/messages/ewoc';
import { checkOffset, clipOffset } from './offsets';
import type { BufferContext } from './context';
import type * as api from './types';
import { checkDisplayString } from './validation/checks';
import { checkCount, checkEwocOptions, checkFunction } from './validation/messages';

type Replace = api.ScratchBuffer['replace'];

class Ewoc<Data> implements api.Ewoc<Data> {
  readonly #context: BufferContext;
  readonly #print: (data: Data) => api.DisplayString;
  readonly #separator: string;
  readonly #cellOf = new Map<api.EwocNode<Data>, Cell>();
  readonly #nodeOf = new Map<Cell, api.EwocNode<Data>>();
  #cells: Cells | undefined;
  #ends: ReturnType<api.Ewoc<Data>['getHf']> = { header: '', footer: '' };

  constructor(
    context: BufferContext,
    replace: Replace,
    print: (data: Data) => api.DisplayString,
    options: api.EwocOptions,
  ) {
    const { header = '', footer = '', nosep, position = context.buffer.length } = options;
    this.#context = context;
    this.#print = print;
    this.#separator = nosep ? '' : '\n';
    this.#cells = new Cells(context.buffer, context.client.owner, replace, checkOffset(context.buffer, position));
    this.setHf(header, footer);
  }

  get buffer(): api.Buffer {
    return this.#context.handle;
  }

  getHf(): { header: api.DisplayString; footer: api.DisplayString } {
    return { ...this.#ends };
  }

  setHf(header: api.DisplayString, footer: api.DisplayString): void {
    const cells = this.#live;
    const texts = [this.#separated(header), this.#separated(footer)];
    this.#ends = { header, footer };
    cells.write(cells.header, texts[0]);
    cells.write(cells.footer, texts[1]);
  }

  enterFirst(data: Data): api.EwocNode<Data> {
    return this.#enter(this.#live.header.next, data);
  }

  enterLast(data: Data): api.EwocNode<Data> {
    return this.#enter(this.#live.footer, data);
  }

  enterBefore(node: api.EwocNode<Data>, data: Data): api.EwocNode<Data> {
    return this.#enter(this.#cell(node), data);
  }

  enterAfter(node: api.EwocNode<Data>, data: Data): api.EwocNode<Data> {
    return this.#enter(this.#cell(node).next, data);
  }

  delete(...nodes: api.EwocNode<Data>[]): void {
    for (const [node, cell] of new Map(nodes.map((each) => [each, this.#cell(each)]))) {
      this.#cellOf.delete(node);
      this.#nodeOf.delete(cell);
      this.#live.remove(cell);
    }
  }

  filter(keeps: (data: Data) => unknown): void {
    for (const node of this.#nodes()) if (!keeps(node.data)) this.delete(node);
  }

  prev(node: api.EwocNode<Data>): api.EwocNode<Data> | undefined {
    return this.#nodeOf.get(this.#cell(node).previous);
  }

  next(node: api.EwocNode<Data>): api.EwocNode<Data> | undefined {
    return this.#nodeOf.get(this.#cell(node).next);
  }

  nth(index: number): api.EwocNode<Data> | undefined {
    let skipped = checkCount(index < 0 ? -index - 1 : index);
    for (const cell of this.#live.body(index < 0 ? 'previous' : 'next'))
      if (skipped-- === 0) return this.#nodeOf.get(cell);
    return undefined;
  }

  locate(position: number): api.EwocNode<Data> | undefined {
    return this.#nodeOf.get(this.#live.at(clipOffset(this.#context.buffer, position)));
  }

  location(node: api.EwocNode<Data>): number {
    return this.#live.startOf(this.#cell(node));
  }

  collect(test: (data: Data) => unknown = () => true): Data[] {
    return this.#nodes()
      .map(({ data }) => data)
      .filter((data) => test(data));
  }

  invalidate(...nodes: api.EwocNode<Data>[]): void {
    for (const node of nodes) this.#live.write(this.#cell(node), this.#textOf(node.data));
  }

  refresh(): void {
    this.map(() => true);
  }

  map(change: (data: Data) => unknown): void {
    for (const node of this.#nodes()) if (change(node.data)) this.invalidate(node);
  }

  gotoNode(node: api.EwocNode<Data>, window = this.#window): void {
    this.#goto(this.#cell(node), window);
  }

  gotoPrev(count = 1, window = this.#window): api.EwocNode<Data> | undefined {
    const cells = this.#live;
    if (this.#nodeOf.size === 0) return undefined;
    let cell = window.point >= cells.startOf(cells.footer) && count > 0 ? cells.footer : cells.at(window.point);
    for (let left = checkCount(count); left > 0 && cell.previous !== cells.header; left--) cell = cell.previous;
    return this.#goto(cell, window);
  }

  gotoNext(count = 1, window = this.#window): api.EwocNode<Data> | undefined {
    const cells = this.#live;
    let cell = cells.at(window.point);
    for (let left = checkCount(count); left > 0 && cell !== cells.footer; left--) cell = cell.next;
    return this.#goto(cell, window);
  }

  dispose(): void {
    this.#cells?.dispose();
    this.#cells = undefined;
    this.#cellOf.clear();
    this.#nodeOf.clear();
  }

  get #live(): Cells {
    this.#context.owned.checkLive();
    if (!this.#cells) throw new Error('The ewoc is disposed');
    return this.#cells;
  }

  get #window(): api.Window {
    const { buffer, client } = this.#context;
    const { display } = client.services;
    const window = display.selectedWindow?.buffer === buffer ? display.selectedWindow : display.windowsOf(buffer).at(0);
    if (!window) throw new Error(`No window shows ${buffer.identity.name}, so it has no point to move`);
    return client.windowHandle(window);
  }

  #cell(node: api.EwocNode<Data>): Cell {
    const cell = this.#cellOf.get(node);
    if (!cell) throw new TypeError('Expected a node that is in this ewoc');
    return cell;
  }

  #nodes(): api.EwocNode<Data>[] {
    return [...this.#live.body()].flatMap((cell) => this.#nodeOf.get(cell) ?? []);
  }

  /** The result is a list, so that it inherits no properties from the text before it. */
  #separated(text: api.DisplayString): api.DisplayString {
    return [checkDisplayString(text), this.#separator];
  }

  #textOf(data: Data): api.DisplayString {
    return this.#separated(this.#print(data));
  }

  #enter(before: Cell, data: Data): api.EwocNode<Data> {
    const [cells, text, node] = [this.#live, this.#textOf(data), { data }];
    const cell = cells.addBefore(before);
    this.#cellOf.set(node, cell);
    this.#nodeOf.set(cell, node);
    cells.write(cell, text);
    return node;
  }

  #goto(cell: Cell, window: api.Window): api.EwocNode<Data> | undefined {
    if (!this.buffer.windows.includes(window)) throw new TypeError(`Expected a window that shows ${this.buffer.name}`);
    window.gotoChar(this.#live.startOf(cell));
    return this.#nodeOf.get(cell);
  }
}

export function ewocMethods(context: BufferContext, replace: Replace): api.EwocMethods {
  return {
    ewocCreate(print, options = {}) {
      context.owned.checkLive();
      return new Ewoc(context, replace, checkFunction(print, 'print'), checkEwocOptions(options));
    },
  };
}
