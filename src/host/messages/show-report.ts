import type { Client, DisplayString } from '../../api/types';
import { remember } from '../../engine/remember';
import type { Runtime } from '../runtime';

/** All reports share a client, because a report replaces the last one of its name only if the same client shows it. */
const clients = new WeakMap<Runtime, Client>();

export async function showReport(
  runtime: Runtime,
  name: string,
  content: DisplayString,
  options?: { readonly preserveFocus: boolean },
): Promise<void> {
  await remember(clients, runtime, () => runtime.api.createClient('help')).withHelpWindow(
    `*${name}*`,
    content,
    options,
  );
}
