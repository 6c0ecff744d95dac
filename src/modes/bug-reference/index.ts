// Makes references to bugs into links.

import * as vscode from 'vscode';
import type { Disposable, RuleMatch } from '../../api/types';
import { type ModeContext, scopeOfNotes } from '../mode';
import type { Options } from './declaration';
import { gitConfigOf, issueUrlOf, type ReadFile } from './forge';

/** The lookbehind rules out entities such as `&#38;`, and the fragments of URLs. */
const REFERENCE = String.raw`(?<![\w&/#])(?:(?:[Bb]ug|[Ii]ssue|PR) ?#?|#)([1-9]\d*)\b`;

/** Reads the files that are on the same file system as this one. */
function readerBeside(file: vscode.Uri): ReadFile {
  return async (path) => {
    try {
      const uri = vscode.Uri.joinPath(file.with({ path: '/' }), path);
      return new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
    } catch {
      return undefined;
    }
  };
}

function fill(url: string, match: RuleMatch): string {
  return url.replace(/\$(\d)/g, (_, group: string) =>
    encodeURIComponent(match.group(group)?.text ?? '').replaceAll('%2F', '/'),
  );
}

export default function bugReference({ buffer, options, report }: ModeContext<Options>): Disposable {
  let { url } = options;
  let isSearching = url === undefined;
  let isOn = true;
  const drawing = buffer.addRule({
    pattern: options.pattern ?? REFERENCE,
    syntax: 'javascript',
    scope: scopeOfNotes(buffer),
    propertiesOf(match) {
      if (url === undefined) {
        if (!isSearching)
          report('There is no Git remote to link references to. Set "url" in emacsDisplay.modes.bug-reference.');
        return undefined;
      }
      const target = fill(url, match);
      return { properties: { category: 'button', face: 'bug-reference', action: { url: target }, helpEcho: target } };
    },
    onStop: (cause) => report(`Its pattern is switched off in ${buffer.name}: ${cause}`),
  });

  if (url === undefined && buffer.uri !== undefined) {
    const file = vscode.Uri.parse(buffer.uri);
    void gitConfigOf(file.path, readerBeside(file)).then((config) => {
      url = issueUrlOf(config);
      isSearching = false;
      if (isOn) drawing.flush();
    });
  }
  return { dispose: () => (isOn = false) };
}
