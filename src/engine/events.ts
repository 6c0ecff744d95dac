export interface Disposable {
  dispose(): void;
}

/** Subscribes a listener until the result is disposed. */
export type Event<T> = (listener: (value: T) => void) => Disposable;

export class Emitter<T = void> {
  // This list is replaced and never changed in place, so that a listener can unsubscribe during `fire`.
  private listeners: readonly { readonly call: (value: T) => void }[] = [];

  readonly event: Event<T> = (call) => {
    const added = { call };
    this.listeners = [...this.listeners, added];
    return {
      dispose: () => {
        this.listeners = this.listeners.filter((listener) => listener !== added);
      },
    };
  };

  get size(): number {
    return this.listeners.length;
  }

  fire(value: T): void {
    for (const listener of this.listeners) listener.call(value);
  }

  clear(): void {
    this.listeners = [];
  }
}

/** Things to dispose together, any of which may also go early. */
export class DisposableSet implements Disposable {
  private readonly members = new Set<Disposable>();

  /** Returns a handle that disposes `member` once, and lets go of it. */
  add(member: Disposable): Disposable {
    this.members.add(member);
    return {
      dispose: () => {
        if (this.members.delete(member)) member.dispose();
      },
    };
  }

  dispose(): void {
    for (const member of [...this.members].reverse()) {
      if (this.members.delete(member)) member.dispose();
    }
  }
}
