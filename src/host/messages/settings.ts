import * as v from 'valibot';
import * as vscode from 'vscode';
import { conform } from '../../api/validation/conform';
import { messageLogMax, milliseconds, warningLevel, warningTypes } from '../../api/validation/messages';
import { type Disposable, DisposableSet } from '../../engine/events';
import { DEFAULT_MESSAGE_TIMEOUT } from '../../engine/messages/echo-area';
import { DEFAULT_LOG_MAX } from '../../engine/messages/log';
import type { WarningOptions, WarningType } from '../../engine/messages/warnings';
import type { Runtime } from '../runtime';
import { SECTION } from '../settings/settings';
import { workspaceSettings } from '../settings/workspace';

/** Keeps the engine in step with the user's settings for messages. */
export function followSettings(runtime: Runtime, setBell: (isOn: boolean) => void): Disposable {
  const { echoArea, log, warnings } = runtime.display.messages;
  const settings = workspaceSettings(runtime);
  const following = new DisposableSet();
  const follow = <Value>(
    key: string,
    schema: v.GenericSchema<unknown, Value>,
    apply: (value: Value | undefined) => void,
  ): void => {
    const setting = settings.single(key, (value) => conform(schema, value));
    apply(setting.get());
    following.add(setting.onDidChange(() => apply(setting.get())));
  };
  const followWarningOption = (key: keyof WarningOptions, schema: v.GenericSchema): void => {
    let layer: Disposable | undefined;
    follow(key, schema, (value) => {
      layer?.dispose();
      layer = following.add(warnings.configure({ [key]: value }));
    });
  };

  followWarningOption('warningMinimumLevel', warningLevel);
  followWarningOption('warningMinimumLogLevel', warningLevel);
  followWarningOption('warningSuppressTypes', warningTypes);
  followWarningOption('warningSuppressLogTypes', warningTypes);
  follow('messageLogMax', messageLogMax, (limit = DEFAULT_LOG_MAX) => log.setLimit(limit));
  follow('messageTimeout', milliseconds, (timeout = DEFAULT_MESSAGE_TIMEOUT) => (echoArea.timeout = timeout));
  follow('visibleBell', v.boolean(), (isOn = true) => setBell(isOn));
  return following;
}

/** Adds a type to those that the user is not notified of. */
export async function suppress(type: WarningType): Promise<void> {
  const section = vscode.workspace.getConfiguration(SECTION);
  const { globalValue, workspaceValue } = section.inspect('warningSuppressTypes') ?? {};
  // If the workspace has its own list, the type goes there, because that list hides the one in the user's settings.
  const [types, target] = workspaceValue
    ? [workspaceValue, vscode.ConfigurationTarget.Workspace]
    : [globalValue, vscode.ConfigurationTarget.Global];
  await section.update('warningSuppressTypes', [types ?? []].flat().concat([type]), target);
}
