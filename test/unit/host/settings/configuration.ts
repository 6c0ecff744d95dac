import { Emitter } from '../../../../src/engine/events';
import { Settings } from '../../../../src/host/settings/settings';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** As VS Code merges levels: objects key by key, and anything else by replacing it. */
function merge(lower, upper) {
  if (upper === undefined) return lower;
  if (!isObject(lower) || !isObject(upper)) return upper;
  return Object.fromEntries(
    [...new Set([...Object.keys(lower), ...Object.keys(upper)])].map((key) => [key, merge(lower[key], upper[key])]),
  );
}

/**
 * Settings without VS Code. `user` and `set` take what settings.json would hold, `"[language]"` blocks included.
 * `messages` gathers what the user would be told.
 */
export function testSettings(user = {}) {
  const levels = { user, workspace: {} };
  const changed = new Emitter();
  const messages = [];
  const configuration = {
    read(key, { languageId }) {
      const valuesIn = (level) => [level, level[`[${languageId}]`]].map((block) => block?.[`emacsDisplay.${key}`]);
      const [[mine, myLanguage], [theirs, theirLanguage]] = [valuesIn(levels.user), valuesIn(levels.workspace)];
      return [mine, theirs, myLanguage, theirLanguage].reduce(merge);
    },
    languagesOf: () =>
      Object.keys({ ...levels.user, ...levels.workspace }).flatMap((key) => /^\[(.*)\]$/.exec(key)?.[1] ?? []),
    onDidChange: changed.event,
  };
  const set = (values, level = 'user') => {
    levels[level] = { ...levels[level], ...values };
    changed.fire(() => true);
  };
  return { settings: new Settings(configuration, (message) => messages.push(message)), set, messages };
}
