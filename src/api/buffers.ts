import type { Buffer, OverlayArrow } from '../engine/buffer/buffer';
import { type FontificationFunction, Fontifier } from '../engine/buffer/fontification';
import { windowOfHandle } from '../engine/buffer/char-properties';
import { Marker } from '../engine/buffer/markers';
import { NO_CELLS } from '../engine/buffer/stickiness';
import { addToInvisibilitySpec, remapFaceRelative } from '../engine/buffer/variable-store';
import { plainTextOf, segmentsOf } from '../engine/layout/strings';
import type { Owner } from '../engine/owner';
import { bufferButtonMethods, scratchButtonMethods } from './buttons';
import { ewocMethods } from './ewoc';
import { syntaxMethods } from './font-lock';
import { bufferImageMethods, scratchImageMethods } from './images';
import { addLinePainter } from './line-painters';
import { bufferMessageMethods } from './messages';
import { checkOffset, checkSpan, clipOffset, clipSpan } from './offsets';
import { overlayMethods } from './overlays';
import { addRule } from './rules';
import { type BufferContext, bufferContexts, type ClientContext, combine, Holdings } from './context';
import { charPropertyMethods, textPropertyMethods } from './text-properties';
import type * as api from './types';
import { checkDisplayString, checkFace, checkVariables } from './validation/checks';
import { amendVariable, variableMethods } from './variables';
import { openTextWindow } from './windows';

function bufferText({ buffer, client, owned }: BufferContext): api.BufferText {
  const line = (number: number): api.LineInfo => {
    if (!Number.isInteger(number) || number < 0 || number >= buffer.text.lineCount)
      throw new RangeError(`${buffer.identity.name} has no line ${number}`);
    return { number, start: buffer.text.startOfLine(number), end: buffer.text.endOfLine(number) };
  };
  return {
    name: buffer.identity.name,
    uri: buffer.identity.uri,
    languageId: buffer.identity.languageId,
    get isLive() {
      return buffer.isLive;
    },
    get length() {
      return buffer.length;
    },
    get lineCount() {
      return buffer.text.lineCount;
    },
    get version() {
      return buffer.version;
    },
    get windows() {
      return client.services.display.windowsOf(buffer).map((window) => client.windowHandle(window));
    },
    onDidChangeText: owned.event('onDidChangeText', buffer.onDidChangeText, (edit) => ({ ...edit })),
    onDidClose: owned.event('onDidClose', buffer.onWillKill, () => undefined),
    getText: (start = 0, end = buffer.length) => buffer.text.slice(clipOffset(buffer, start), clipOffset(buffer, end)),
    line,
    lineAt: (position) => line(buffer.text.lineNumberAt(checkOffset(buffer, position))),
  };
}

function markerMethods({
  buffer,
  client,
  owned,
}: BufferContext): Pick<api.BufferDisplayMethods, 'makeMarker' | 'addOverlayArrow'> {
  const { markers } = buffer;
  const place = (marker: Marker, position: number): void => {
    owned.checkLive();
    markers.set(marker, clipOffset(buffer, position));
  };
  return {
    makeMarker(position, { advances = false } = {}) {
      const marker = new Marker(client.owner, advances);
      place(marker, position);
      return {
        get position() {
          return markers.positionOf(marker);
        },
        get advances() {
          return marker.advances;
        },
        set advances(value) {
          marker.advances = value;
        },
        move: (to) => place(marker, to),
        dispose: () => markers.remove(marker),
      };
    },

    addOverlayArrow(position, { bitmap, string, window } = {}) {
      if (window !== undefined && !windowOfHandle.has(window))
        throw new TypeError("An overlay arrow's window must be a window");
      const arrow: OverlayArrow = {
        marker: new Marker(client.owner, false),
        bitmap,
        string: string === undefined ? undefined : checkDisplayString(string),
        window: window && windowOfHandle.get(window),
      };
      const damage = (): void => {
        const at = markers.positionOf(arrow.marker);
        if (at !== undefined) buffer.damage(at, at);
      };
      const move = (to: number): void => {
        damage();
        place(arrow.marker, to);
        damage();
      };
      const dispose = (): void => {
        damage();
        markers.remove(arrow.marker);
        buffer.arrows.delete(arrow);
      };
      move(position);
      buffer.arrows.add(arrow);
      return combine(
        owned.add(() => ({ dispose })),
        {
          get position() {
            return markers.positionOf(arrow.marker);
          },
          move,
        },
      );
    },
  };
}

function fontificationMethods({
  buffer,
  client,
  owned,
}: BufferContext): Pick<api.BufferDisplayMethods, 'addFontificationFunction' | 'ensureFontified'> {
  const { fontification } = buffer;
  const clip = (range: api.Span | undefined): api.Span => clipSpan(buffer, range?.start ?? 0, range?.end ?? Infinity);
  return {
    addFontificationFunction(fontify, { name = fontify.name || 'anonymous', conceals, marksRuler } = {}) {
      const effects = { concealing: conceals, marking: marksRuler };
      const fontifier = new Fontifier(client.owner, name, fontify as FontificationFunction, effects);
      const held = owned.add(() => {
        fontification.add(fontifier);
        return { dispose: () => fontification.remove(fontifier) };
      });
      return { ...held, flush: (range) => fontification.flush(fontifier, clip(range)) };
    },

    ensureFontified(range) {
      const span = range ? clip(range) : { start: 0, end: Infinity };
      return new Promise((resolve) => {
        client.services.display.scheduler.whenIdle((meter) => {
          fontification.step(span, meter);
          if (fontification.isDone(span)) resolve();
          return !fontification.isDone(span);
        });
      });
    },
  };
}

function ruleMethods(context: BufferContext): api.RuleMethods {
  return {
    addRule: (rule) => addRule(context, rule),
    addLinePainter: (paint, options = {}) => addLinePainter(context, paint, options),
  };
}

function amendmentMethods({
  buffer,
  client,
  owned,
}: BufferContext): Pick<api.BufferDisplayMethods, 'amendVariable' | 'addToInvisibilitySpec' | 'addFaceRemapping'> {
  return {
    amendVariable: (name, amend) => owned.add(() => amendVariable(buffer.variables, client.owner, name, amend)),
    addToInvisibilitySpec(entry) {
      checkVariables({ invisibilitySpec: [entry] });
      return owned.add(() => buffer.variables.amend(addToInvisibilitySpec(entry)));
    },
    addFaceRemapping: (name, face) => owned.add(() => buffer.variables.amend(remapFaceRelative(name, checkFace(face)))),
  };
}

export function createBufferContext(client: ClientContext, buffer: Buffer): BufferContext {
  const owned = new Holdings(
    client.owner,
    `Client "${client.owner.name}" is disposed, or ${buffer.identity.name} is closed`,
  );
  const context: BufferContext = {
    client,
    buffer,
    owned,
    get handle() {
      return handle;
    },
  };
  const handle: api.Buffer = combine(
    bufferText(context),
    markerMethods(context),
    fontificationMethods(context),
    ruleMethods(context),
    syntaxMethods(context),
    amendmentMethods(context),
    variableMethods([buffer.variables, client.services.display.variables], client.owner, owned),
    overlayMethods(context),
    bufferButtonMethods(context),
    textPropertyMethods(context),
    charPropertyMethods(context),
    bufferImageMethods(context),
    bufferMessageMethods(context),
    { openTextWindow: (options: api.TextWindowOptions = {}) => openTextWindow(context, options) },
  );
  bufferContexts.set(handle, context);

  owned.add(() => ({ dispose: () => buffer.removeOwned(client.owner) }));
  const held = client.owned.add(() => owned);
  owned.add(() => buffer.onDidKill(() => held.dispose()));
  if (!buffer.isLive) held.dispose();
  return context;
}

/** Replaces a range of a scratch buffer with a string, and gives the new text the string's properties. */
export function replaceWithString(
  buffer: Buffer,
  owner: Owner,
  { start, end }: api.Span,
  string: api.DisplayString,
): void {
  buffer.replace(start, end, plainTextOf(string));
  if (typeof string === 'string') return;
  let position = start;
  for (const { text, ...properties } of segmentsOf(string)) {
    const span = { start: position, end: (position += text.length) };
    buffer.textProperties.set({ ...span, cells: NO_CELLS });
    buffer.textProperties.put(span, owner, properties);
  }
}

/** Adds the methods that change text to a client's own handle. */
export function makeScratch(context: BufferContext): api.ScratchBuffer {
  const { buffer, client, handle, owned } = context;
  const replace = (start: number, end: number, text: api.DisplayString): void => {
    owned.checkLive();
    replaceWithString(buffer, client.owner, checkSpan(buffer, start, end), checkDisplayString(text));
  };
  const insert = (position: number, text: api.DisplayString): void => replace(position, position, text);
  owned.add(() => ({ dispose: () => buffer.kill() }));
  return Object.assign(
    handle,
    { ...scratchImageMethods(insert), ...scratchButtonMethods(handle, insert), ...ewocMethods(context, replace) },
    {
      replace,
      insert,
      delete: (start: number, end: number) => replace(start, end, ''),
      dispose: () => buffer.kill(),
    },
  );
}
