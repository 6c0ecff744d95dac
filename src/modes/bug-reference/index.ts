// Makes references to bugs into links.

import * as vscode from 'vscode';
import type { Disposable } from '../../api/types';
import { type ModeContext, scopeOfNotes } from '../mode';
import { applyRules, type Rule, type RuleMatch } from '../rules/apply';
import { issueUrlOf } from './forge';

/** Not `&#38;`, nor the fragment of a URL. */
const REFERENCE = String.raw`(?<![\w&/#])(?:(?:[Bb]ug|[Ii]ssue|PR) ?#?|#)([1-9]\d*)\b`;

/** Reads the configuration of the nearest Git repository above a file. */
async function gitConfigOf(file: vscode.Uri): Promise<string> {
  for (let folder = file; folder.path !== '/' && folder.path.startsWith('/');) {
    folder = vscode.Uri.joinPath(folder, '..');
    try {
      return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, '.git/config')));
    } catch {
      // There is no repository at this level.
    }
  }
  return '';
}

function fill(url: string, match: RuleMatch): string {
  return url.replace(/\$(\d)/g, (_, group: string) =>
    encodeURIComponent(match.group(group)?.text ?? '').replaceAll('%2F', '/'),
  );
}

export default function bugReference({ buffer, options, report }: ModeContext<'bug-reference'>): Disposable {
  let { url } = options;
  let isSearching = url === undefined;
  let isOn = true;
  const rule: Rule = {
    name: 'bug-reference',
    pattern: options.pattern ?? REFERENCE,
    scope: scopeOfNotes(buffer),
    look(match) {
      if (url === undefined) {
        if (!isSearching)
          report('There is no Git remote to link references to. Set "url" in emacsDisplay.modes.bug-reference.');
        return undefined;
      }
      const target = fill(url, match);
      return { properties: { category: 'button', face: 'bug-reference', action: { url: target }, helpEcho: target } };
    },
  };
  const drawing = applyRules(buffer, [rule], {
    onStop: (_, cause) => report(`Its pattern is switched off in ${buffer.name}: ${cause}`),
  });

  if (url === undefined && buffer.uri !== undefined) {
    void gitConfigOf(vscode.Uri.parse(buffer.uri)).then((config) => {
      url = issueUrlOf(config);
      isSearching = false;
      if (isOn) drawing.flush();
    });
  }
  return { dispose: () => (isOn = false) };
}
