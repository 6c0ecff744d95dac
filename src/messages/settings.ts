import * as v from 'valibot';
import * as vscode from 'vscode';
import { conform } from '../api/validation/conform';
import { messageLogMax, milliseconds, warningLevel, warningTypes } from '../api/validation/messages';
import { type Disposable, DisposableSet } from '../engine/events';
import { DEFAULT_MESSAGE_TIMEOUT } from '../engine/messages/echo-area';
import { DEFAULT_LOG_MAX } from '../engine/messages/log';
import type { WarningType } from '../engine/messages/warnings';
import type { Runtime } from '../runtime';
import { SECTION } from '../settings/settings';
import { workspaceSettings } from '../settings/workspace';

/** Keeps the engine in step with the user's settings for messages. */
export function followSettings(runtime: Runtime, setBell: (isOn: boolean) => void): Disposable {
  const { echoArea, log, warnings } = runtime.display.messages;
  const settings = workspaceSettings(runtime);
  const following = new DisposableSet();
  const follow = <Value>(key: string, schema: v.GenericSchema<unknown, Value>, apply: (value: Value | undefined) => Disposable | undefined): void => {
    const setting = settings.single(key, (value) => conform(schema, value));
    let applied = apply(setting.get());
    following.add({ dispose: () => applied?.dispose() });
    following.add(setting.onDidChange(() => {
      applied?.dispose();
      applied = apply(setting.get());
    }));
  };

  for (const key of ['warningMinimumLevel', 'warningMinimumLogLevel']) follow(key, warningLevel, (level) => warnings.configure({ [key]: level }));
  for (const key of ['warningSuppressTypes', 'warningSuppressLogTypes']) follow(key, warningTypes, (types) => warnings.configure({ [key]: types }));
  follow('messageLogMax', messageLogMax, (limit = DEFAULT_LOG_MAX) => void log.setLimit(limit));
  follow('messageTimeout', milliseconds, (timeout = DEFAULT_MESSAGE_TIMEOUT) => void (echoArea.timeout = timeout));
  follow('visibleBell', v.boolean(), (isOn = true) => void setBell(isOn));
  return following;
}

/** Adds a type to those that the user is not notified of. */
export async function suppress(type: WarningType): Promise<void> {
  const section = vscode.workspace.getConfiguration(SECTION);
  const { globalValue, workspaceValue } = section.inspect('warningSuppressTypes') ?? {};
  // A workspace's list would hide the user's.
  const [types, target] = workspaceValue ? [workspaceValue, vscode.ConfigurationTarget.Workspace] : [globalValue, vscode.ConfigurationTarget.Global];
  await section.update('warningSuppressTypes', [types ?? []].flat().concat([type]), target);
}
