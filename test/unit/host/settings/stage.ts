import { createHeadlessDisplay } from '../../../../src/api/headless';
import { BASIC_FACES } from '../../../../src/engine/faces/basic-faces';
import { followRules } from '../../../../src/modes/rules/user-rules';
import { followDisplaySettings } from '../../../../src/host/settings/display-settings';
import { testSettings } from './configuration';

const displays = [];
afterEach(() => displays.splice(0).forEach((display) => display.dispose()));

/** A headless display that follows settings as the extension does. */
export function stage(user = {}, options = {}) {
  const display = createHeadlessDisplay(options);
  displays.push(display);
  const { settings, set, messages } = testSettings(user);
  display.onProblem(({ message, quiet }) => quiet || messages.push(message));
  const timers = [];
  const clock = { after: (_, callback) => (timers.push(callback), () => {}) };
  const { names } = followDisplaySettings(display.createClient('settings'), {
    settings,
    clock,
    definitionOf: (name) => BASIC_FACES[name],
  });
  followRules(display.createClient('rules'), {
    settings,
    names,
    pathOf: ({ name }) => name,
    report: (message) => messages.push(message),
  });
  const client = display.createClient('test');

  function open(text, { languageId = 'plaintext', name = 'a.txt', ...size } = {}) {
    const buffer = client.createBuffer(text, { languageId, name });
    const window = buffer.openTextWindow({ width: 100, height: 20, ...size });
    window.gotoChar(text.length);
    return {
      buffer,
      window,
      lines: () => window.lines().join('\n').trimEnd().split('\n'),
      overlays: () => (window.screen(), buffer.overlaysIn(0, buffer.length)),
      /** The style of the first run that holds the text. */
      style: (part) =>
        window
          .screen()
          .flat()
          .find((run) => run.text.includes(part)),
    };
  }

  /** All that the user has been told, once the time for others to define faces has passed. */
  const told = () => (timers.splice(0).forEach((callback) => callback()), messages);
  return { client, set, open, told };
}
