import type { Buffer } from '../engine/buffer/buffer';
import { DisposableSet } from '../engine/events';
import type { Window } from '../engine/redisplay/window';
import { remember } from '../engine/remember';
import { createBufferContext, makeScratch, replaceWithString } from './buffers';
import { buttonTypeMethods } from './buttons';
import { faceMethods, fringeMethods } from './faces';
import { iconMethods } from './icons';
import { imageMethods } from './images';
import { messageMethods } from './messages';
import {
  type BufferContext,
  bufferContexts,
  type ClientContext,
  clientContexts,
  combine,
  Holdings,
  contextOf,
  type Services,
  windowOf,
} from './context';
import type * as api from './types';
import { checkDisplayString, checkProperties } from './validation/checks';
import { variableMethods } from './variables';
import { widthMethods } from './widths';
import { createWindowHandle } from './windows';
import { xwidgetMethods } from './xwidgets';

const API_VERSION = 2;

function createClientContext(services: Services, name: string): ClientContext {
  const owner = services.display.createOwner(name);
  const buffers = new WeakMap<Buffer, BufferContext>();
  const windows = new WeakMap<Window, api.Window>();
  const context: ClientContext = {
    services,
    owner,
    owned: new Holdings(owner, `Client "${name}" is disposed`),
    inBuffer: (buffer) => remember(buffers, buffer, () => createBufferContext(context, buffer)),
    windowHandle: (window) => remember(windows, window, () => createWindowHandle(context, window)),
  };
  clientContexts.set(owner, context);
  return context;
}

function observeBuffers(
  context: ClientContext,
  observer: Parameters<api.ClientMethods['observeBuffers']>[0],
): api.Disposable {
  const {
    owner,
    services: { display },
  } = context;
  const observed = new DisposableSet();
  const observe = (buffer: Buffer): void => {
    const result = owner.call('buffer observer', observer, context.inBuffer(buffer).handle);
    if (!result) return;
    const closing = buffer.onWillKill(() => held.dispose());
    const held = observed.add({
      dispose() {
        closing.dispose();
        owner.call('clean-up', () => result.dispose());
      },
    });
  };
  observed.add(display.onDidCreateBuffer(observe));
  for (const buffer of [...display.buffers]) observe(buffer);
  return observed;
}

function clientMethods(context: ClientContext): api.ClientMethods {
  const {
    owner,
    owned,
    services: { display, documents },
  } = context;
  const { scheduler } = display;
  const defaults = variableMethods([display.variables], owner, owned);
  const handleOf = (window: Window | undefined): api.Window | undefined => window && context.windowHandle(window);
  const windowsOf = (target: api.Window | api.Buffer | undefined): Window[] => {
    if (!target) return scheduler.windows;
    return bufferContexts.has(target as api.Buffer)
      ? display.windowsOf(contextOf(target as api.Buffer).buffer)
      : [windowOf(target as api.Window)];
  };

  return {
    name: owner.name,
    bufferOf: (source) =>
      context.inBuffer('makeOverlay' in source ? contextOf(source).buffer : documents.bufferOf(source)).handle,
    bufferList: () => [...display.buffers].map((buffer) => context.inBuffer(buffer).handle),
    observeBuffers: (observer) => owned.add(() => observeBuffers(context, observer)),

    createBuffer(text = '', { name = '*scratch*', languageId } = {}) {
      owned.checkLive();
      const string = checkDisplayString(text);
      const buffer = display.createBuffer('', { name, languageId }, (empty) =>
        replaceWithString(empty, owner, { start: 0, end: 0 }, string),
      );
      return makeScratch(context.inBuffer(buffer));
    },

    windowOf: (editor) => handleOf(documents.windowOf(editor)),
    selectedWindow: () => handleOf(display.selectedWindow),
    windowList: () => scheduler.windows.map((window) => context.windowHandle(window)),
    onDidOpenWindow: owned.event('onDidOpenWindow', display.onDidOpenWindow, (window) => context.windowHandle(window)),

    defineCategory: (name, properties) => owned.add(() => display.categories.define(name, checkProperties(properties))),
    getDefaultVariable: (name) => defaults.getVariable(name),
    setDefaultVariables: (variables) => defaults.setVariables(variables),

    redisplay: ({ force = false } = {}) => scheduler.redisplay(force),
    forceWindowUpdate(target) {
      for (const window of windowsOf(target)) window.damageAll();
    },
    redrawDisplay() {
      for (const window of scheduler.windows) {
        window.terminal.reset?.();
        window.damageAll();
      }
    },
    redisplayStatistics: () => scheduler.statistics.snapshot(),
    dispose: () => owned.dispose(),
  };
}

export function createApi(services: Services): api.EmacsDisplay {
  return {
    version: API_VERSION,
    createClient(name) {
      if (typeof name !== 'string' || name === '') throw new TypeError('A client needs a name');
      const context = createClientContext(services, name);
      const basics = clientMethods(context);
      return combine(
        basics,
        faceMethods(context),
        fringeMethods(context),
        imageMethods(context),
        iconMethods(context),
        xwidgetMethods(context),
        buttonTypeMethods(context),
        messageMethods(context, basics),
        widthMethods(context),
      );
    },
  };
}
