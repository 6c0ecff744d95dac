import * as vscode from 'vscode';
import type { Disposable, FaceSpec } from '../../api/types';
import { isRecord } from '../../api/validation/conform';
import { skeletonOf } from '../../api/validation/spelling';
import { messageOf } from '../../engine/owner';
import type { Runtime } from '../../host/runtime';
import { removeIfEmpty, setMembers } from '../../host/settings/jsonc';
import { editUserSettings, FACES_SETTING, membersOf } from '../../host/settings/user-settings';
import { choicesOf, type Customizable, parseTyped, variantFor, withAttribute } from './face-choices';
import { SAMPLE } from './face-list';
import { heading, printValue } from '../../host/messages/report';
import { showReport } from '../../host/messages/show-report';

/** The sample is repeated on this many rows, so that it shows below the quick pick that covers the top of the editor. */
const SAMPLE_ROWS = 24;

interface ValueItem extends vscode.QuickPickItem {
  readonly value: unknown;
}

const labelOf = (value: unknown): string => (typeof value === 'string' ? value : printValue(value));

/** Finds the key under which an entry holds an attribute. The user may have spelt `strikeThrough` as `:strike-through`. */
function keyIn(entry: unknown, name: string): string {
  const keys = isRecord(entry) ? Object.keys(entry) : [];
  return keys.find((key) => skeletonOf(key) === skeletonOf(name)) ?? name;
}

/**
 * Lets the user choose or type a value. Resolves to undefined if they cancel.
 * @param preview Called for each value that the selection rests on. It throws for one that is not valid.
 */
function pickValue(
  title: string,
  values: readonly unknown[],
  preview: (value: unknown) => void,
): Promise<ValueItem | undefined> {
  const picker = vscode.window.createQuickPick<ValueItem>();
  const offered = [...new Map(values.map((value) => [labelOf(value), value]))].map(([label, value]) => ({
    label,
    value,
  }));
  Object.assign(picker, {
    title,
    items: offered,
    placeholder: 'Choose or type a value. Enter saves it, and Escape leaves the face as it was.',
  });
  const tryOut = (item: ValueItem | undefined): ValueItem | undefined => {
    try {
      if (item) preview(item.value);
      picker.title = title;
      return item;
    } catch (error) {
      picker.title = messageOf(error);
      return undefined;
    }
  };
  return new Promise((resolve) => {
    picker.onDidChangeValue((typed) => {
      const isOffered = offered.some(({ label }) => label.startsWith(typed));
      picker.items = isOffered ? offered : [{ label: typed, value: parseTyped(typed), alwaysShow: true }, ...offered];
    });
    picker.onDidChangeActive(([item]) => tryOut(item));
    picker.onDidAccept(() => {
      const item = tryOut(picker.selectedItems[0]);
      if (!item) return;
      resolve(item);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
  });
}

async function changeAttribute(
  { api, display: { faces } }: Runtime,
  face: string,
  attribute: Customizable,
  choices: readonly unknown[],
): Promise<void> {
  // An entry replaces the face's definition, so a new one starts as a copy of it.
  const { documentation: _documentation, ...spec }: FaceSpec = faces.specOf(face) ?? {};
  const variant = variantFor(spec, attribute, faces.appearance);
  const client = api.createClient('Customize Face');
  let shown: Disposable | undefined;
  try {
    const current = faces.attributesOf(face)?.[attribute];
    const unset = attribute === 'inherit' ? null : 'unspecified';
    const item = await pickValue(`${face}: ${attribute}`, [current ?? unset, unset, ...choices], (value) => {
      const earlier = shown;
      shown = client.setFaceSpec(face, withAttribute(spec, variant, attribute, value));
      earlier?.dispose();
    });
    if (!item) return;
    await editUserSettings((text) => {
      const entry = membersOf(text, FACES_SETTING)?.get(face);
      if (!isRecord(entry)) {
        const made = withAttribute(spec, variant, attribute, item.value);
        return { text: setMembers(text, [FACES_SETTING], new Map([[face, made]])) };
      }
      const path = variant ? [keyIn(entry, variant)] : [];
      const key = keyIn(variant ? entry[path[0]] : entry, attribute);
      return { text: setMembers(text, [FACES_SETTING, face, ...path], new Map([[key, item.value]])) };
    });
  } finally {
    client.dispose();
  }
}

/** @param isSampleShown Whether the face can already be seen. */
export async function customize(runtime: Runtime, face: string, isSampleShown: boolean): Promise<void> {
  const { faces } = runtime.display;
  if (!faces.has(face)) throw new Error(`There is no face named "${face}"`);
  const { globalValue, workspaceValue } = vscode.workspace.getConfiguration().inspect(FACES_SETTING) ?? {};
  const hasEntry = (entries: unknown): boolean => isRecord(entries) && Object.hasOwn(entries, face);
  if (!isSampleShown)
    await showReport(
      runtime,
      'Customize Face',
      [heading(face), '\n', { text: `${SAMPLE}\n`.repeat(SAMPLE_ROWS), face }],
      { preserveFocus: true },
    );

  const choices = choicesOf(faces.names().filter((name) => name !== face));
  const own = faces.attributesOf(face) ?? {};
  const items = (Object.keys(choices) as Customizable[]).map((attribute) => ({
    label: attribute,
    description: own[attribute] === undefined ? '' : labelOf(own[attribute]),
    attribute,
  }));
  const reset = { label: 'Remove my entry', description: "back to the face's definition", attribute: undefined };
  const title = `Customize ${face}${hasEntry(workspaceValue) ? " (the workspace's settings also set it, and win)" : ''}`;
  const picked = await vscode.window.showQuickPick([...items, ...(hasEntry(globalValue) ? [reset] : [])], {
    title,
    placeHolder: 'Attribute',
  });
  if (!picked) return;
  if (picked.attribute) await changeAttribute(runtime, face, picked.attribute, choices[picked.attribute]);
  else
    await editUserSettings((text) => ({
      text: removeIfEmpty(setMembers(text, [FACES_SETTING], new Map([[face, undefined]])), FACES_SETTING),
    }));
}

export async function customizeFace(runtime: Runtime, given?: unknown): Promise<void> {
  const { faces } = runtime.display;
  const items = faces.names().map((label) => ({ label, description: faces.isCustomized(label) ? 'customized' : '' }));
  const face =
    typeof given === 'string'
      ? given
      : (await vscode.window.showQuickPick(items, { title: 'Customize Face', placeHolder: 'Face' }))?.label;
  if (face !== undefined) await customize(runtime, face, false);
}
