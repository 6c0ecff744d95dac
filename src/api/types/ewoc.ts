import type { Buffer } from './buffers';
import type { Disposable, DisplayString } from './values';
import type { Window } from './windows';

/** One object in an ewoc. */
export interface EwocNode<Data> {
  /** Changing it shows after `invalidate` or `refresh`. */
  data: Data;
}

export interface EwocOptions {
  readonly header?: DisplayString;
  readonly footer?: DisplayString;
  /** Leaves out the line break after the header, the footer and each node. */
  readonly nosep?: boolean;
  /** Defaults to the end of the buffer. */
  readonly position?: number;
}

/**
 * A list of objects, kept printed in a buffer between a header and a footer. A method throws for a node that is deleted
 * or is another ewoc's. Disposing it deletes its text.
 */
export interface Ewoc<Data> extends Disposable {
  readonly buffer: Buffer;
  getHf(): { header: DisplayString; footer: DisplayString };
  setHf(header: DisplayString, footer: DisplayString): void;

  enterFirst(data: Data): EwocNode<Data>;
  enterLast(data: Data): EwocNode<Data>;
  enterBefore(node: EwocNode<Data>, data: Data): EwocNode<Data>;
  enterAfter(node: EwocNode<Data>, data: Data): EwocNode<Data>;
  delete(...nodes: EwocNode<Data>[]): void;
  /** Deletes the nodes whose data fails the test. */
  filter(keeps: (data: Data) => unknown): void;

  prev(node: EwocNode<Data>): EwocNode<Data> | undefined;
  next(node: EwocNode<Data>): EwocNode<Data> | undefined;
  /** From 0. A negative index counts from the end, where -1 is the last. */
  nth(index: number): EwocNode<Data> | undefined;
  /** The node that holds a position: the first for one before them all, and the last for one after. */
  locate(position: number): EwocNode<Data> | undefined;
  /** Where a node's text starts. */
  location(node: EwocNode<Data>): number;
  /** The data that passes the test, by default all, in order. */
  collect(test?: (data: Data) => unknown): Data[];

  /** Prints nodes again. */
  invalidate(...nodes: EwocNode<Data>[]): void;
  /** Prints every node again. */
  refresh(): void;
  /** Calls back with each node's data, and prints again those for which it returns something truthy. */
  map(change: (data: Data) => unknown): void;

  /** Moves point to a node. The window defaults to the selected one if that shows the buffer, or else to any that does. */
  gotoNode(node: EwocNode<Data>, window?: Window): void;
  /** Moves point back by `count` nodes, by default 1, but not beyond the first. */
  gotoPrev(count?: number, window?: Window): EwocNode<Data> | undefined;
  /** Moves point on by `count` nodes, by default 1. Beyond the last it goes to the footer, and returns undefined. */
  gotoNext(count?: number, window?: Window): EwocNode<Data> | undefined;
}

export interface EwocMethods {
  /** @param print Gives the text of a node. If it throws, so does the method that called it, and the node stays as it was. */
  ewocCreate<Data>(print: (data: Data) => DisplayString, options?: EwocOptions): Ewoc<Data>;
}
