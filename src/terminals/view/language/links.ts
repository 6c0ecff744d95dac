import * as vscode from 'vscode';
import { messageOf } from '../../../engine/owner';
import { followLink } from '../../../host/buttons/links';
import { jump } from './jumps';
import { type LanguageNeeds, runCommand } from './needs';

/**
 * The whole address of a link in a provider's Markdown. It is undefined for a link that must not be followed: one of an
 * unknown kind, or one to a command that the provider has not trusted.
 */
export function addressOf(href: string, { isTrusted, baseUri }: vscode.MarkdownString): string | undefined {
  const base = baseUri?.toString();
  if (!URL.canParse(href, base)) return undefined;
  const { protocol, pathname, href: address } = new URL(href, base);
  if (protocol !== 'command:') return /^(?:https?|mailto|file):$/.test(protocol) ? address : undefined;
  const trusts = typeof isTrusted === 'object' ? isTrusted.enabledCommands.includes(pathname) : isTrusted;
  return trusts ? address : undefined;
}

function argumentsIn(query: string): unknown[] {
  return query === '' ? [] : [JSON.parse(decodeURIComponent(query))].flat();
}

export async function followAddress(needs: LanguageNeeds, address: string): Promise<void> {
  const { protocol, pathname, search, hash } = new URL(address);
  const fail = (error: unknown): void => needs.echoArea.message(`The link does not work: ${messageOf(error)}`);
  try {
    if (protocol === 'command:')
      await runCommand(needs, { title: '', command: pathname, arguments: argumentsIn(search.slice(1)) });
    else if (protocol === 'file:') {
      const line = Math.max(0, Number(/^#L?(\d+)/.exec(hash)?.[1] ?? 1) - 1);
      jump(needs, new vscode.Location(vscode.Uri.parse(address).with({ fragment: '' }), new vscode.Position(line, 0)));
    } else void followLink({ url: address }, needs.handle.buffer).catch(fail);
  } catch (error) {
    fail(error);
  }
}
