import type { Buffer, Client, Disposable, EmacsDisplay } from '../api/types';
import { MODE_NAMES, MODES, type ModeName, type OptionsOf } from './catalog';
import { defineLooks } from './looks';
import type { Mode } from './mode';

/** What the settings say of one mode in one buffer. */
export interface Choice<Name extends ModeName = ModeName> {
  readonly isOn: boolean;
  readonly options: OptionsOf<Name>;
}

export interface ModeHost {
  choiceOf<Name extends ModeName>(name: Name, buffer: Buffer): Choice<Name>;
  report(name: ModeName, message: string): void;
}

/** A mode that is on in a buffer, or will be once its code has loaded. */
interface Running extends Disposable {
  readonly optionsKey: string;
  /** The mode's own view of the buffer. */
  readonly started: Promise<Buffer | undefined>;
}

/** One mode in one buffer. */
interface Slot {
  running?: Running;
  /** A command's word holds until the buffer closes or the setting changes. */
  toggled?: { readonly isOn: boolean; readonly over: boolean };
}

/** Keeps each buffer's modes as the settings and the toggle commands want them. */
export class ModeManager implements Disposable {
  readonly client: Client;
  private readonly buffers = new Map<Buffer, Record<ModeName, Slot>>();

  constructor(
    private readonly api: EmacsDisplay,
    private readonly host: ModeHost,
  ) {
    this.client = api.createClient('modes');
    defineLooks(this.client);
    this.client.observeBuffers((buffer) => {
      const slots = Object.fromEntries(MODE_NAMES.map((name) => [name, {}])) as Record<ModeName, Slot>;
      this.buffers.set(buffer, slots);
      for (const name of MODE_NAMES) this.update(name, buffer);
      return {
        dispose: () => {
          this.buffers.delete(buffer);
          for (const { running } of Object.values(slots)) running?.dispose();
        },
      };
    });
  }

  /** Asks the host again. A mode whose options have changed starts anew. */
  refresh(): void {
    for (const buffer of this.buffers.keys()) for (const name of MODE_NAMES) this.update(name, buffer);
  }

  /** Has the modes that add to variables read them again. */
  refreshVariables(): void {
    for (const slots of this.buffers.values()) {
      for (const name of MODE_NAMES.filter((each) => MODES[each].addsToVariables)) {
        slots[name].running?.dispose();
        slots[name].running = undefined;
      }
    }
    this.refresh();
  }

  isOn(name: ModeName, buffer: Buffer): boolean {
    return this.slotOf(name, buffer)?.running !== undefined;
  }

  /** Turns a mode on or off in one buffer. Once it is on, resolves to its own view of the buffer. */
  async turn(name: ModeName, buffer: Buffer, isOn: boolean): Promise<Buffer | undefined> {
    const slot = this.slotOf(name, buffer);
    if (!slot) return undefined;
    slot.toggled = { isOn, over: this.host.choiceOf(name, buffer).isOn };
    this.update(name, buffer);
    return slot.running?.started;
  }

  dispose(): void {
    this.client.dispose();
  }

  private slotOf(name: ModeName, buffer: Buffer): Slot | undefined {
    return buffer.isLive ? this.buffers.get(this.client.bufferOf(buffer))?.[name] : undefined;
  }

  private update(name: ModeName, buffer: Buffer): void {
    const slot = this.slotOf(name, buffer);
    if (!slot) return;
    const choice = this.host.choiceOf(name, buffer);
    if (slot.toggled?.over !== choice.isOn) slot.toggled = undefined;
    const { isOn } = slot.toggled ?? choice;
    const optionsKey = isOn ? JSON.stringify(choice.options) : undefined;
    if (optionsKey === slot.running?.optionsKey) return;
    slot.running?.dispose();
    slot.running = optionsKey === undefined ? undefined : { optionsKey, ...this.start(name, buffer, choice.options) };
  }

  private start<Name extends ModeName>(
    name: Name,
    shared: Buffer,
    options: OptionsOf<Name>,
  ): Omit<Running, 'optionsKey'> {
    const client = this.api.createClient(name);
    const buffer = client.bufferOf(shared);
    const report = (message: string): void => this.host.report(name, message);
    let held: ReturnType<Mode<Name>>;
    let isStopped = false;

    const started = MODES[name]
      .load()
      .then(({ default: mode }) => {
        if (isStopped) return undefined;
        held = mode({ client, buffer, options, report });
        return buffer;
      })
      .catch((error: unknown) => {
        client.dispose();
        report(error instanceof Error ? error.message : String(error));
        return undefined;
      });
    return {
      started,
      dispose() {
        isStopped = true;
        if (held) held.dispose();
        client.dispose();
      },
    };
  }
}
