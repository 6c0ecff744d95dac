import type { Disposable, Emitter } from './events';

/** Values by name, of which the newest holds until it is disposed. */
export class Shadowing<T> {
  private readonly stacks = new Map<string, { readonly value: T }[]>();

  constructor(private readonly changed: Emitter) {}

  get(name: string): T | undefined {
    return this.stacks.get(name)?.at(-1)?.value;
  }

  names(): string[] {
    return [...this.stacks.keys()];
  }

  add(name: string, value: T): Disposable {
    const entry = { value };
    this.set(name, [...(this.stacks.get(name) ?? []), entry]);
    return {
      dispose: () => {
        this.set(name, this.stacks.get(name)?.filter((other) => other !== entry) ?? []);
      },
    };
  }

  private set(name: string, stack: { readonly value: T }[]): void {
    if (stack.length > 0) this.stacks.set(name, stack);
    else this.stacks.delete(name);
    this.changed.fire();
  }
}
