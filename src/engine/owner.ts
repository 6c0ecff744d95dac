/** Something that went wrong and that the user should hear of once. */
export interface Problem {
  /** The client at fault, if one is. */
  readonly clientName?: string;
  readonly message: string;
  /** Whether the problem is only logged, and not shown as a notification. */
  readonly quiet?: boolean;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The client that something was made for, so that it can be named and all its things removed together. */
export class Owner {
  private readonly switchedOff = new WeakSet<object>();

  constructor(
    readonly name: string,
    private readonly report: (problem: Problem) => void,
  ) {}

  /** Calls one of the client's functions. One that throws is reported, and never called again. */
  call<Args extends unknown[], Result>(
    role: string,
    callback: (...args: Args) => Result,
    ...args: Args
  ): Result | undefined {
    if (this.switchedOff.has(callback)) return undefined;
    try {
      return callback(...args);
    } catch (error) {
      this.switchedOff.add(callback);
      this.report({ clientName: this.name, message: `Its ${role} failed and is switched off: ${messageOf(error)}` });
      return undefined;
    }
  }
}
