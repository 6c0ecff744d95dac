import * as vscode from 'vscode';
import { type Copied, copied, cut, pasteIndented } from '../editing/clipboard';
import { COPY, CUT, PASTE } from '../keys/names';
import type { Editing } from './editing';
import type { Feature, FeatureNeeds } from './feature';

/** What a view copied last. The clipboard holds only text, so this knows how that was copied. */
let lastCopied: Copied | undefined;

const withNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');

const isCopied = (value: unknown): value is Copied => typeof (value as Partial<Copied> | undefined)?.text === 'string';

async function copy({ state }: Editing): Promise<void> {
  const found = copied(state);
  if (found.text === '') return;
  lastCopied = { ...found, text: withNewlines(found.text) };
  await vscode.env.clipboard.writeText(found.text);
}

async function pasteInto(editing: Editing, { text, isWholeLine }: Copied): Promise<void> {
  const content = lastCopied?.text === withNewlines(text) ? lastCopied : { text: withNewlines(text), isWholeLine };
  if (content.text !== '') await editing.run(pasteIndented(content));
}

export const clipboard = ({ editing }: FeatureNeeds): Feature => ({
  stays: [COPY],
  commands: {
    [COPY]: () => copy(editing),
    [CUT]: () => copy(editing).then(() => editing.run(cut)),
    [PASTE]: async (given) =>
      pasteInto(editing, isCopied(given) ? given : { text: await vscode.env.clipboard.readText() }),
  },
});
