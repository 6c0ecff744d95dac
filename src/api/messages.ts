import { DisposableSet } from '../engine/events';
import { MAX_ECHO_LENGTH } from '../engine/messages/echo-area';
import { onInput } from '../engine/messages/momentary';
import { ProgressReporter } from '../engine/messages/progress';
import { mergeRepeats, type Warning } from '../engine/messages/warnings';
import { checkOffset } from './offsets';
import { type BufferContext, type ClientContext, combine, contextOf } from './context';
import type * as api from './types';
import { checkDisplayString } from './validation/checks';
import * as checks from './validation/messages';

const MOMENTARY_MESSAGE = 'Press Escape to continue editing';

type Methods<Name extends keyof api.MessageMethods> = Pick<api.MessageMethods, Name>;

/** Runs `body`, and disposes `held` once it has returned, thrown, or settled its promise. */
function during<Result>(held: api.Disposable, body: () => Result): Result {
  const release = (): void => held.dispose();
  let pending: Partial<PromiseLike<unknown>> | undefined;
  try {
    const result = body();
    pending = result as typeof pending;
    return result;
  } finally {
    if (typeof pending?.then === 'function') pending.then(release, release);
    else release();
  }
}

function echoMethods(
  context: ClientContext,
): Methods<
  | 'message'
  | 'currentMessage'
  | 'onDidChangeMessage'
  | 'withTempMessage'
  | 'withDelayedMessage'
  | 'messageBox'
  | 'messagesBuffer'
> {
  const { owner, owned } = context;
  const { messages } = context.services.display;
  const withMessage = <Result>(text: api.DisplayString, body: () => Result, delay?: number): Result => {
    checks.checkFunction(body, 'body');
    const held = owned.add(() => messages.holdMessage(owner, checks.checkText(text), delay));
    return during(held, body);
  };
  return {
    message(text, options = {}) {
      owned.checkLive();
      messages.message(owner, checks.checkText(text ?? ''), checks.checkMessageOptions(options));
    },
    currentMessage: () => messages.echoArea.current,
    onDidChangeMessage: owned.event('onDidChangeMessage', messages.echoArea.onDidChange, (text) => text),
    withTempMessage: (text, body) => withMessage(text, body),
    withDelayedMessage: (timeout, text, body) => withMessage(text, body, checks.checkTimeout(timeout)),
    messageBox(text) {
      owned.checkLive();
      messages.messageBox(owner, checks.checkText(text));
    },
    messagesBuffer: () => context.inBuffer(messages.log.buffer).handle,
  };
}

function makeProgressReporter(
  { owner, owned, services }: ClientContext,
  text: string,
  options: api.ProgressOptions,
): api.ProgressReporter {
  owned.checkLive();
  const reporter = new ProgressReporter(
    services.display,
    owner,
    checks.checkText(text),
    checks.checkProgressOptions(options),
  );
  const held = owned.add(() => reporter);
  const optionalText = (value: string | undefined, role: string): string | undefined =>
    value === undefined || typeof value === 'string' ? value : checks.checkText(value, role);
  return {
    ...held,
    update: (value, suffix) => reporter.update(checks.checkProgress(value), optionalText(suffix, 'suffix')),
    forceUpdate(value, { message, suffix } = {}) {
      reporter.forceUpdate(checks.checkProgress(value), {
        message: optionalText(message, 'message'),
        suffix: optionalText(suffix, 'suffix'),
      });
    },
    done() {
      reporter.done();
      held.dispose();
    },
  };
}

function warningMethods(
  context: ClientContext,
): Methods<'displayWarning' | 'warn' | 'delayWarning' | 'setWarningOptions' | 'warningsBuffer'> {
  const { owner, owned } = context;
  const { clock, messages } = context.services.display;
  const { warnings } = messages;
  const delayed: Warning[] = [];
  owned.add(() => ({ dispose: () => void delayed.splice(0) }));
  const displayWarning: api.MessageMethods['displayWarning'] = (type, message, level) => {
    owned.checkLive();
    warnings.display(checks.checkWarning(type, message, level));
  };
  return {
    displayWarning,
    warn: (message) => displayWarning(owner.name, message),
    delayWarning(type, message, level) {
      owned.checkLive();
      const isFirst = delayed.push(checks.checkWarning(type, message, level)) === 1;
      if (isFirst) clock.defer(() => mergeRepeats(delayed.splice(0)).forEach((warning) => warnings.display(warning)));
    },
    setWarningOptions: (options) => owned.add(() => warnings.configure(checks.checkWarningOptions(options))),
    warningsBuffer: () => context.inBuffer(warnings.log.buffer).handle,
  };
}

function helpMethods(
  context: ClientContext,
  client: api.ClientMethods,
): Methods<'displayBuffer' | 'withHelpWindow' | 'displayMessageOrBuffer'> {
  const { owner, owned } = context;
  const { messages } = context.services.display;
  const helpBuffers = new Map<string, api.ScratchBuffer>();

  const displayBuffer: api.MessageMethods['displayBuffer'] = (buffer, options = {}) => {
    owned.checkLive();
    const [shown, checked] = [contextOf(buffer).buffer, checks.checkHelpWindowOptions(options)];
    return messages.surfaces?.displayBuffer(shown, checked) ?? Promise.resolve();
  };

  const emptyHelpBuffer = (name: string, languageId: string | undefined): api.ScratchBuffer => {
    const old = helpBuffers.get(name);
    if (old) {
      contextOf(old).buffer.overlays.deleteOwned(owner);
      old.delete(0, old.length);
      return old;
    }
    const buffer = client.createBuffer('', { name, languageId });
    helpBuffers.set(name, buffer);
    buffer.onDidClose(() => helpBuffers.delete(name));
    return buffer;
  };

  const withHelpWindow: api.MessageMethods['withHelpWindow'] = (name, content, options = {}) => {
    const checked = typeof content === 'function' ? content : checkDisplayString(content);
    const buffer = emptyHelpBuffer(checks.checkName(name), checks.checkHelpWindowOptions(options).languageId);
    if (typeof checked === 'function') checked(buffer);
    else buffer.insert(0, checked);
    for (const window of buffer.windows) window.gotoChar(0);
    return displayBuffer(buffer, options).then(() => buffer);
  };

  return {
    displayBuffer,
    withHelpWindow,
    displayMessageOrBuffer(text, bufferName = '*Message*') {
      owned.checkLive();
      const line = checks.checkText(text).replace(/\r?\n$/, '');
      if (line.length > MAX_ECHO_LENGTH || line.includes('\n'))
        return withHelpWindow(bufferName, text, { preserveFocus: true }).then(() => undefined);
      messages.message(owner, line);
      return Promise.resolve();
    },
  };
}

export function messageMethods(context: ClientContext, client: api.ClientMethods): api.MessageMethods {
  const { owner, owned } = context;
  const { messages } = context.services.display;
  owned.add(() => ({ dispose: () => messages.clear(owner) }));
  return combine(echoMethods(context), warningMethods(context), helpMethods(context, client), {
    makeProgressReporter: (message, options = {}) => makeProgressReporter(context, message, options),
    tooltipShow(text, options = {}) {
      owned.checkLive();
      return messages.showTooltip(owner, checks.checkText(text), checks.checkMessageOptions(options).timeout);
    },
    tooltipHide: () => messages.hideTooltip(owner),
    ding() {
      owned.checkLive();
      messages.surfaces?.ding();
    },
  } satisfies Partial<api.MessageMethods>);
}

export function bufferMessageMethods(context: BufferContext): api.BufferMessageMethods {
  const { buffer, owned, client } = context;
  const { owner } = client;
  const { display } = client.services;
  return {
    momentaryStringDisplay(string, position, { message = MOMENTARY_MESSAGE } = {}) {
      const text = checks.checkText(message);
      const overlay = context.handle.makeOverlay(checkOffset(buffer, position), position, { afterString: string });
      const echo = display.messages.echoArea.hold(owner);
      const parts = new DisposableSet();
      const held = owned.add(() => parts);
      const ended = new Promise<void>((resolve) => parts.add({ dispose: resolve }));
      for (const part of [{ dispose: () => overlay.delete() }, echo, onInput(display, buffer, () => held.dispose())])
        parts.add(part);
      echo.show(text);
      return { ...held, ended };
    },
  };
}
