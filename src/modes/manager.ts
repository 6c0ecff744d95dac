import type { Buffer, Client, Disposable, EmacsDisplay } from '../api/types';
import { messageOf } from '../engine/owner';
import { MODES } from './catalog';
import type { ModeCode, ModeDeclaration, ModeInputs } from './mode';

/** What the settings and the saved state say of one mode in one buffer. */
export interface Choice extends ModeInputs {
  readonly isOn: boolean;
}

export interface ManagerNeeds {
  choiceOf(mode: ModeDeclaration, buffer: Buffer): Choice;
  report(mode: ModeDeclaration, message: string): void;
}

/** A mode that is on in a buffer, or will be once its code has loaded. */
interface Running extends Disposable {
  /** The inputs that it started with, as JSON. */
  readonly inputsKey: string;
  /** Resolves to the mode's own handle of the buffer. */
  readonly started: Promise<Buffer | undefined>;
}

/** One mode in one buffer. */
interface Slot {
  readonly mode: ModeDeclaration;
  running?: Running;
  /** A toggle command overrides the setting, which was `over`, until the buffer closes or the setting changes. */
  toggled?: { readonly isOn: boolean; readonly over: boolean };
}

function define(client: Client, { faces = {}, fringeBitmaps = {}, icons = {} }: ModeDeclaration): void {
  for (const [name, spec] of Object.entries(faces)) client.defineFace(name, spec);
  for (const [name, spec] of Object.entries(icons)) client.defineIcon(name, spec);
  for (const [name, { face, ...bitmap }] of Object.entries(fringeBitmaps)) {
    client.defineFringeBitmap(name, bitmap);
    if (face) client.setFringeBitmapFace(name, face);
  }
}

/** Keeps each buffer's modes as the settings and the toggle commands want them. */
export class ModeManager implements Disposable {
  readonly client: Client;
  private readonly buffers = new Map<Buffer, readonly Slot[]>();

  constructor(
    private readonly api: EmacsDisplay,
    private readonly needs: ManagerNeeds,
  ) {
    this.client = api.createClient('modes');
    for (const mode of MODES) define(this.client, mode);
    this.client.observeBuffers((buffer) => {
      const slots = MODES.map((mode): Slot => ({ mode }));
      this.buffers.set(buffer, slots);
      for (const slot of slots) this.update(slot, buffer);
      return {
        dispose: () => {
          this.buffers.delete(buffer);
          for (const { running } of slots) running?.dispose();
        },
      };
    });
  }

  /** Asks for every choice again. A mode whose inputs have changed starts anew. */
  refresh(): void {
    for (const [buffer, slots] of this.buffers) for (const slot of slots) this.update(slot, buffer);
  }

  isOn(name: string, buffer: Buffer): boolean {
    return this.slotOf(name, buffer)?.running !== undefined;
  }

  /** Turns a mode on or off in one buffer. Once it is on, resolves to its own handle of the buffer. */
  async turn(name: string, buffer: Buffer, isOn: boolean): Promise<Buffer | undefined> {
    const slot = this.slotOf(name, buffer);
    if (!slot) return undefined;
    slot.toggled = { isOn, over: this.needs.choiceOf(slot.mode, buffer).isOn };
    this.update(slot, buffer);
    return slot.running?.started;
  }

  dispose(): void {
    this.client.dispose();
  }

  private slotOf(name: string, buffer: Buffer): Slot | undefined {
    if (!buffer.isLive) return undefined;
    return this.buffers.get(this.client.bufferOf(buffer))?.find(({ mode }) => mode.name === name);
  }

  private update(slot: Slot, buffer: Buffer): void {
    if (!buffer.isLive) return;
    const { isOn: isChosen, ...inputs } = this.needs.choiceOf(slot.mode, buffer);
    if (slot.toggled?.over !== isChosen) slot.toggled = undefined;
    const inputsKey = (slot.toggled?.isOn ?? isChosen) ? JSON.stringify(inputs) : undefined;
    if (inputsKey === slot.running?.inputsKey) return;
    slot.running?.dispose();
    slot.running = inputsKey === undefined ? undefined : { inputsKey, ...this.start(slot.mode, buffer, inputs) };
  }

  private start(mode: ModeDeclaration, source: Buffer, inputs: ModeInputs): Omit<Running, 'inputsKey'> {
    const shared = this.client.bufferOf(source);
    const client = this.api.createClient(mode.name);
    const buffer = client.bufferOf(shared);
    const report = (message: string): void => this.needs.report(mode, message);
    let held: ReturnType<ModeCode['default']>;
    let isStopped = false;

    const started = mode
      .load()
      .then((code) => {
        if (isStopped) return undefined;
        held = code.default({ client, buffer, shared, report, ...inputs });
        return buffer;
      })
      .catch((error: unknown) => {
        client.dispose();
        report(messageOf(error));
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
