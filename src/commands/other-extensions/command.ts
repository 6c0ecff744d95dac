import * as vscode from 'vscode';
import type { DisplayString } from '../../api/types';
import { isRecord } from '../../api/validation/conform';
import { button, dim, heading } from '../../host/messages/report';
import { showReport } from '../../host/messages/show-report';
import type { Runtime } from '../../host/runtime';
import { setMembers } from '../../host/settings/jsonc';
import { editUserSettings, editWorkspaceSettings, FACES_SETTING } from '../../host/settings/user-settings';
import { showFailure } from '../lazy-commands';
import { leftOut } from '../left-out';
import type { Json } from './decorations';
import type { Draft } from './draft';
import { draftFor, type Found, newEntries, OTHER_EXTENSIONS } from './plan';

const RULES_SETTING = 'emacsDisplay.rules';
const REPORT = 'Settings Import';

type Level = 'global' | 'workspace';

/** What is offered for one level of the settings. */
interface Offer {
  readonly level: Level;
  readonly found: readonly Found[];
  readonly draft: Draft;
}

const objectOf = (value: unknown): Json => (isRecord(value) ? value : {});
const inspect = (section: string, languageId?: string) =>
  vscode.workspace.getConfiguration(undefined, languageId ? { languageId } : undefined).inspect(section);

/** The extensions that have settings at a level. One that is merely installed counts as the user's, with its defaults. */
function findAt(level: Level, languages: readonly string[]): Found[] {
  return OTHER_EXTENSIONS.flatMap((extension) => {
    const section = inspect(extension.prefix);
    const [defaults, own] = [objectOf(section?.defaultValue), objectOf(section?.[`${level}Value`])];
    const byLanguage = new Map(
      section?.languageIds?.flatMap((id) => {
        const values = inspect(extension.prefix, id)?.[`${level}LanguageValue`];
        return isRecord(values) ? [[id, values] as const] : [];
      }),
    );
    const isInstalled = extension.keys[0] in defaults;
    if (Object.keys(own).length + byLanguage.size === 0 && !(isInstalled && level === 'global')) return [];
    return {
      extension,
      own,
      values: { ...defaults, ...objectOf(section?.globalValue), ...own },
      byLanguage,
      languages,
    };
  });
}

/** The entries to add at the offer's level, by setting. */
function additionsOf({ level, draft }: Offer): [string, Map<string, unknown>][] {
  const drafted = { [FACES_SETTING]: draft.faces, [RULES_SETTING]: draft.rules };
  return Object.entries(drafted).flatMap(([setting, entries]) => {
    const existing = new Map(Object.entries(objectOf(inspect(setting)?.[`${level}Value`])));
    const added = newEntries(entries, existing, (name) => draft.lose(name, 'has an entry of yours, which stays'));
    return added.size > 0 ? [[setting, added]] : [];
  });
}

async function write(offer: Offer): Promise<void> {
  const additions = additionsOf(offer);
  if (additions.length === 0) return;
  const add = (before: string, path: string[] = []): string =>
    additions.reduce((text, [setting, entries]) => setMembers(text, [...path, setting], entries), before);
  if (offer.level === 'global') await editUserSettings((text) => ({ text: add(text) }));
  else await editWorkspaceSettings(add);
}

function titlesOf(found: readonly Found[]): string {
  return new Intl.ListFormat('en').format(new Set(found.map(({ extension }) => extension.title)));
}

function preview(offer: Offer): DisplayString {
  const text = additionsOf(offer).reduce((each, [setting, entries]) => setMembers(each, [setting], entries), '');
  return [
    heading(`For your ${offer.level === 'global' ? 'user' : 'workspace'} settings, from ${titlesOf(offer.found)}`),
    text === '' ? '  Nothing is new.\n' : text.replace(/^[{}]\n/gm, ''),
    '\n',
  ];
}

function losses(offers: readonly Offer[]): DisplayString {
  const all = offers.flatMap(({ draft }) => draft.losses);
  return [heading(all.length > 0 ? 'Not carried over' : 'Everything is carried over'), leftOut(all)];
}

async function accept(runtime: Runtime, offers: readonly Offer[]): Promise<void> {
  for (const offer of offers) await write(offer);
  const titles = titlesOf(offers.flatMap(({ found }) => found));
  await showReport(runtime, REPORT, [
    heading('The rules and faces are in your settings'),
    `Disable ${titles}, or both will draw.\nThe old settings are as they were.\n\n`,
    losses(offers),
  ]);
}

/** Shows what would replace other extensions' settings. Nothing is written until the user presses the report's button. */
export async function importExtensionSettings(runtime: Runtime): Promise<void> {
  const languages = await vscode.languages.getLanguages();
  const offers = (['global', 'workspace'] as const).flatMap((level): Offer[] => {
    const found = findAt(level, languages);
    return found.length > 0 ? [{ level, found, draft: draftFor(found, level === 'global' ? '' : 'workspace-') }] : [];
  });
  if (offers.length === 0) {
    const titles = OTHER_EXTENSIONS.map(({ title }) => title).join(', ');
    void vscode.window.showInformationMessage(`None of these is installed or has settings: ${titles}.`);
    return;
  }
  const previews = offers.map(preview);
  const consent = [
    button('Add these to my settings', () => void accept(runtime, offers).catch(showFailure)),
    dim('  Nothing has been changed yet.\n\n'),
  ];
  const hasAdditions = offers.some((offer) => additionsOf(offer).length > 0);
  await showReport(runtime, REPORT, [hasAdditions ? consent : '', previews, losses(offers)]);
}
