import { isList } from '../values/properties';
import { HOOKED } from './categories';
import type { Edit } from './edit';
import type { Overlay, Overlays } from './overlays';

type Hook = (overlay: unknown, change: Edit & { readonly after: boolean }) => void;

/** Chooses the hooks that an edit runs, and returns a function that runs them: once before it, once after. */
export function collectHooks(overlays: Overlays, edit: Edit): (after: boolean) => void {
  const calls: [Overlay, string, Hook][] = [];
  const collect = (overlay: Overlay, name: string): void => {
    const hooks = overlays.get(overlay, name) as readonly Hook[] | null | undefined;
    if (isList(hooks)) for (const hook of hooks) calls.push([overlay, name, hook]);
  };
  const isInsertion = edit.start === edit.oldEnd;
  overlays.forEach(
    edit.start,
    edit.oldEnd,
    (overlay, start, end) => {
      if (isInsertion && start === edit.start) collect(overlay, 'insertInFrontHooks');
      if (isInsertion && end === edit.start) collect(overlay, 'insertBehindHooks');
      if (start < edit.oldEnd && end > edit.start) collect(overlay, 'modificationHooks');
    },
    HOOKED,
  );

  return (after) => {
    for (const [overlay, name, hook] of calls) {
      if (overlay.leaf) overlay.owner.call(`function in ${name}`, hook, overlay.handle, { ...edit, after });
    }
  };
}
