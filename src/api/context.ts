import type { Buffer, BufferIdentity } from '../engine/buffer/buffer';
import { windowOfHandle } from '../engine/buffer/char-properties';
import type { Display } from '../engine/display';
import { type Disposable, DisposableSet, type Event } from '../engine/events';
import type { Owner } from '../engine/owner';
import type { Window } from '../engine/redisplay/window';
import type * as api from './types';

/** What the API stands on: the engine, and whatever runs it. */
export interface Services {
  readonly display: Display;
  readonly documents: {
    bufferOf(document: api.DocumentLike): Buffer;
    windowOf(editor: api.EditorLike): Window | undefined;
  };
  /** Rejects with the reason if the link cannot be followed. */
  readonly followLink: (link: api.Link, from: BufferIdentity) => Promise<void>;
}

/** One client: what it owns, and its handles. */
export interface ClientContext {
  readonly services: Services;
  readonly owner: Owner;
  /** What the client has made, which is disposed with it. */
  readonly owned: Holdings;
  inBuffer(buffer: Buffer): BufferContext;
  windowHandle(window: Window): api.Window;
}

/** One client in one buffer. */
export interface BufferContext {
  readonly client: ClientContext;
  readonly buffer: Buffer;
  readonly handle: api.Buffer;
  /** What the client has made here, which is disposed with the client or when the buffer closes. */
  readonly owned: Holdings;
}

/** What a client holds for as long as it, or a buffer or window, lasts. */
export class Holdings implements Disposable {
  private readonly members = new DisposableSet();
  private isDisposed = false;

  /** @param ending The message of the error that adding throws once these holdings are disposed. */
  constructor(
    private readonly owner: Owner,
    private readonly ending: string,
  ) {}

  checkLive(): void {
    if (this.isDisposed) throw new Error(this.ending);
  }

  /** Makes something and holds it. Disposing the result disposes it before the rest. */
  add(make: () => Disposable): Disposable {
    this.checkLive();
    return this.members.add(make());
  }

  /**
   * Wraps an event of the engine for a client. A listener that throws is switched off, and all end with these holdings.
   */
  event<From, To>(name: string, source: Event<From>, convert: (value: From) => To): Event<To> {
    return (listener) =>
      this.add(() => source((value) => this.owner.call(`${name} listener`, listener, convert(value))));
  }

  dispose(): void {
    this.isDisposed = true;
    this.members.dispose();
  }
}

export const clientContexts = new WeakMap<Owner, ClientContext>();
export const bufferContexts = new WeakMap<api.Buffer, BufferContext>();

export function contextOf(handle: api.Buffer): BufferContext {
  const context = bufferContexts.get(handle);
  if (!context) throw new TypeError('Expected a buffer, as bufferOf or createBuffer returns');
  return context;
}

export function windowOf(handle: api.Window): Window {
  const window = windowOfHandle.get(handle);
  if (!window) throw new TypeError('Expected a window, as windowOf or selectedWindow returns');
  return window as Window;
}

/** Joins groups of members into one object. Unlike spreading, it keeps getters live. */
export function combine<Parts extends object[]>(...parts: Parts): Intersection<Parts> {
  return parts.reduce<object>(
    (whole, part) => Object.defineProperties(whole, Object.getOwnPropertyDescriptors(part)),
    {},
  ) as Intersection<Parts>;
}

type Intersection<Parts> = Parts extends [infer First, ...infer Rest] ? First & Intersection<Rest> : unknown;
