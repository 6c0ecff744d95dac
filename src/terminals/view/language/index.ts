// Completion, hover, definitions and the rest, from whatever extensions are installed. VS Code offers them for a
// document with no text editor only as bare answers, so the view does all that an editor does with those.

import { windowOf } from '../../../api/context';
import type { Feature, FeatureNeeds } from '../host/feature';
import { codeActions } from './code-actions';
import { Completion } from './completion';
import { sharedClient } from './faces';
import { formatting } from './formatting';
import { Hover } from './hover';
import { InlayHints } from './inlay-hints';
import { Menu } from './menu';
import { navigation } from './navigation';
import type { LanguageNeeds } from './needs';
import { Problems } from './problems';
import { Rename } from './rename';
import { SignatureHelp } from './signature-help';
import { Snippets } from './snippets';
import { checkTypeScript } from './typescript';
import { ChangeWatch } from './workspace-edits';

/** An earlier feature sees a key first, so Escape closes the completion list, then the signature, then the snippet. */
export function languageFeatures(base: FeatureNeeds): Feature[] {
  const client = base.runtime.api.createClient(sharedClient(base.runtime).name);
  const [handle] = client.windowList().filter((each) => windowOf(each) === base.window);
  const needs: LanguageNeeds = { ...base, client, handle };
  const [menu, watch] = [new Menu(needs), new ChangeWatch()];
  const problems = new Problems(needs, (remarks) => hover.show(remarks));
  const hover: Hover = new Hover(needs, (position) => problems.at(position));
  const snippets = new Snippets(needs, (choices) => completion.offer(choices));
  const completion: Completion = new Completion(needs, snippets);
  return [
    hover,
    menu,
    navigation(needs, menu),
    completion,
    new SignatureHelp(needs),
    snippets,
    new Rename(needs, watch),
    codeActions(needs, menu, watch),
    formatting(needs, menu),
    problems,
    new InlayHints(needs),
    checkTypeScript(needs),
    watch,
    client,
  ];
}
