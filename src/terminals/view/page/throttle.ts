/** Passes a value on at once, and then only the latest of those that come in each pause. */
export class Throttle<Value> {
  private timer: number | undefined;
  private held: { readonly value: Value } | undefined;

  /** @param pause In milliseconds. */
  constructor(
    private readonly pause: number,
    private readonly passOn: (value: Value) => void,
  ) {}

  push(value: Value): void {
    this.held = { value };
    if (this.timer === undefined) this.flush();
  }

  /** Passes on what is held, without waiting. */
  flush(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.flush();
    }, this.pause);
    this.passOn(held.value);
  }
}
