import type { Buffer } from '../engine/buffer/buffer';
import { messageOf, type Owner } from '../engine/owner';
import type { Window } from '../engine/redisplay/window';
import { type BufferContext, clientContexts, type Services } from './context';
import type * as api from './types';

/** Where an action is run from. */
export interface Occasion {
  readonly buffer: Buffer;
  readonly window?: Window;
  readonly position: number;
  /** The client whose action it is. */
  readonly owner: Owner | undefined;
  readonly data?: unknown;
  readonly button?: (context: BufferContext) => api.Button;
}

/** Runs a link, or a client's function with that client's own handles. A failure is reported, also one that comes later. */
export function runAction(
  services: Services,
  action: unknown,
  { buffer, window, position, owner, data, button }: Occasion,
): void {
  const client = owner && clientContexts.get(owner);
  const report = (error: unknown): void =>
    services.display.report({ clientName: owner?.name, message: messageOf(error) });
  if (typeof action === 'object' && action !== null)
    services.followLink(action as api.Link, buffer.identity).catch(report);
  if (typeof action !== 'function' || !client) return;
  const inBuffer = client.inBuffer(buffer);
  const context = {
    buffer: inBuffer.handle,
    window: window && client.windowHandle(window),
    position,
    data,
    button: button?.(inBuffer),
  };
  Promise.resolve(client.owner.call('action', action as (context: api.ActionContext) => unknown, context)).catch(
    report,
  );
}

export function actionOf(get: (name: string) => unknown, useMouseAction: boolean): unknown {
  return (useMouseAction && get('mouseAction')) || get('action');
}
