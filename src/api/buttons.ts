import type { Buffer } from '../engine/buffer/buffer';
import { ownValue } from '../engine/buffer/categories';
import { getCharProperty } from '../engine/buffer/char-properties';
import {
  BUTTON,
  buttonAt,
  buttonProperty,
  type FoundButton,
  nextButton,
  passButtons,
  previousButton,
} from '../engine/buttons/buttons';
import type { Display } from '../engine/display';
import type { Window } from '../engine/redisplay/window';
import { actionOf, runAction } from './actions';
import { checkOffset, checkSpan } from './offsets';
import { handleOf } from './overlays';
import type { BufferContext, ClientContext, Services } from './context';
import type * as api from './types';
import { checkProperties } from './validation/checks';

function typeProperties({ categories }: Display, type: string): api.ButtonTypeProperties {
  const properties = categories.get(type);
  if (!properties?.button) throw new Error(`There is no button type named "${type}"`);
  return properties;
}

function isSubtype(display: Display, type: string, supertype: string): boolean {
  return ((typeProperties(display, type).ancestry as readonly string[] | undefined) ?? [BUTTON]).includes(supertype);
}

/** The `button` value is a new object, which tells a text button from its neighbour. */
function asButton(display: Display, { type = BUTTON, ...own }: api.ButtonProperties): api.OverlayProperties {
  typeProperties(display, type);
  return { ...own, category: type, button: {}, rearNonsticky: true };
}

/** Runs the action of the button in the buffer at `position`, and says whether there is a button. */
export function pushButton(
  services: Services,
  buffer: Buffer,
  position: number,
  window: Window | undefined,
  useMouseAction: boolean,
): boolean {
  const found = buttonAt(buffer, position);
  if (!found) return false;
  const get = (name: string): unknown => buttonProperty(buffer, found, name);
  const { owner } = getCharProperty(buffer, position, BUTTON);
  runAction(services, actionOf(get, useMouseAction), {
    buffer,
    window,
    position,
    owner,
    data: get('buttonData'),
    button: (context) => buttonHandle(context, found),
  });
  return true;
}

function buttonHandle({ buffer, client, handle }: BufferContext, found: FoundButton): api.Button {
  const { services } = client;
  const overlay = found.overlay && handleOf(found.overlay);
  const get = <Name extends string>(name: Name) => buttonProperty(buffer, found, name) as api.ButtonProperties[Name];
  return {
    overlay,
    get start() {
      return overlay?.start ?? found.start;
    },
    get end() {
      return overlay?.end ?? found.end;
    },
    get label() {
      return buffer.text.slice(this.start, this.end);
    },
    get type() {
      return get('type') ?? BUTTON;
    },
    get,
    put(name, value) {
      const properties =
        name === 'type'
          ? { category: asButton(services.display, { type: value as string }).category }
          : { [name]: value };
      if (overlay) overlay.put(properties);
      else handle.addTextProperties(this.start, this.end, properties);
    },
    hasType(type) {
      return isSubtype(services.display, this.type, type);
    },
    activate({ useMouseAction = false } = {}) {
      const owner = found.overlay?.owner ?? getCharProperty(buffer, this.start, BUTTON).owner;
      runAction(services, actionOf(get, useMouseAction), {
        buffer,
        position: this.start,
        owner,
        data: get('buttonData'),
        button: (context) => buttonHandle(context, found),
      });
    },
  };
}

export function buttonTypeMethods({ services: { display }, owned }: ClientContext): api.ButtonTypeMethods {
  const define = (name: string, properties: api.OverlayProperties): api.Disposable =>
    owned.add(() => display.categories.define(name, properties));
  return {
    defineButtonType(name, { supertype = BUTTON, ...own } = {}) {
      const inherited = typeProperties(display, supertype);
      const ancestry = [name, ...((inherited.ancestry as readonly string[] | undefined) ?? [BUTTON])];
      return define(name, { ...inherited, ...checkProperties(own), type: name, supertype, ancestry });
    },
    buttonTypeGet: (type, name) => ownValue(typeProperties(display, type), name),
    buttonTypePut: (type, name, value) =>
      void define(type, { ...typeProperties(display, type), ...checkProperties({ [name]: value }) }),
    isButtonSubtype: (type, supertype) => isSubtype(display, type, supertype),
    buttonize: (text, action, properties = {}) => ({
      ...checkProperties(asButton(display, { ...properties, action })),
      text,
    }),
  };
}

export function bufferButtonMethods(context: BufferContext): api.BufferButtonMethods {
  const { buffer } = context;
  const { display } = context.client.services;
  const wrap = (found: FoundButton | undefined): api.Button | undefined => found && buttonHandle(context, found);
  const search =
    (step: typeof nextButton) =>
    (position: number, { countCurrent = false } = {}) => {
      const offset = checkOffset(buffer, position);
      const current = countCurrent ? buttonAt(buffer, offset) : undefined;
      return wrap(current ?? step(buffer, offset));
    };
  return {
    makeButton(start, end, properties = {}) {
      const span = checkSpan(buffer, start, end);
      const made = context.handle.makeOverlay(start, end, asButton(display, properties), { frontAdvance: true });
      const placed = buffer.overlays.touching(span.start, span.start).find(({ overlay }) => overlay.handle === made);
      return buttonHandle(context, { ...span, overlay: placed?.overlay });
    },
    makeTextButton(start, end, properties = {}) {
      context.handle.addTextProperties(start, end, asButton(display, properties));
      return buttonHandle(context, checkSpan(buffer, start, end));
    },
    buttonAt: (position) => wrap(buttonAt(buffer, checkOffset(buffer, position))),
    nextButton: search(nextButton),
    previousButton: search(previousButton),
  };
}

export function scratchButtonMethods(
  buffer: api.Buffer,
  insert: (position: number, text: api.DisplayString) => void,
): api.ScratchButtonMethods {
  const inserting =
    (make: 'makeButton' | 'makeTextButton') => (position: number, label: string, properties?: api.ButtonProperties) => {
      insert(position, { text: label });
      return buffer[make](position, position + label.length, properties);
    };
  return { insertButton: inserting('makeButton'), insertTextButton: inserting('makeTextButton') };
}

export function windowButtonMethods(context: BufferContext, window: Window): api.WindowButtonMethods {
  const { buffer } = window;
  const forwardButton = (count = 1, { wrap = false } = {}): api.Button | undefined => {
    const { last, isComplete } = passButtons(buffer, window.point, count, wrap);
    if (last) window.terminal.moveCursor(last.start);
    return last && isComplete ? buttonHandle(context, last) : undefined;
  };
  return {
    pushButton: (position = window.point) =>
      pushButton(context.client.services, buffer, checkOffset(buffer, position), window, false),
    forwardButton,
    backwardButton: (count = 1, options) => forwardButton(-count, options),
  };
}
