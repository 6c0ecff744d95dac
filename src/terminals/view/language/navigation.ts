// Definitions, references and the file's symbols.

import * as vscode from 'vscode';
import { shorten } from '../../../engine/messages/log';
import type { Feature } from '../host/feature';
import { Inquiry } from './inquiry';
import { jump, retrace, welcome } from './jumps';
import type { Choice, Menu } from './menu';
import { type LanguageNeeds, positionIn, provide, setting } from './needs';

/** The searches from the symbol at point: the provider of each command, and what it finds. */
const SEARCHES = {
  'editor.action.revealDefinition': ['executeDefinitionProvider', 'Definitions'],
  'editor.action.revealDeclaration': ['executeDeclarationProvider', 'Declarations'],
  'editor.action.goToTypeDefinition': ['executeTypeDefinitionProvider', 'Type definitions'],
  'editor.action.goToImplementation': ['executeImplementationProvider', 'Implementations'],
  'editor.action.goToReferences': ['executeReferenceProvider', 'References'],
} as const;

/** The lines of a list of places are read from no more files than this. The other places show only where they are. */
const MAX_FILES_READ = 100;
const MAX_LABEL_LENGTH = 200;

type Search = readonly [provider: string, title: string];

/** VS Code gives a symbol the members of both its forms. */
interface AnySymbol extends Pick<vscode.SymbolInformation, 'name' | 'kind' | 'location' | 'containerName'> {
  readonly selectionRange?: vscode.Range;
  readonly children?: readonly AnySymbol[];
}

const locationOf = (found: vscode.Location | vscode.LocationLink): vscode.Location =>
  'uri' in found ? found : new vscode.Location(found.targetUri, found.targetSelectionRange ?? found.targetRange);

/** Several providers can give the same place. */
function distinct(locations: readonly vscode.Location[]): vscode.Location[] {
  const keyOf = ({ uri, range: { start } }: vscode.Location): string =>
    `${uri.toString()} ${start.line} ${start.character}`;
  return [...new Map(locations.map((location) => [keyOf(location), location])).values()].sort(
    (a, b) => a.uri.path.localeCompare(b.uri.path) || a.range.start.compareTo(b.range.start),
  );
}

/** Opening each file as a document would set all the language servers to work on it. */
async function linesOf(uri: string): Promise<string[]> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  try {
    return (
      open?.getText() ?? new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.parse(uri)))
    ).split('\n');
  } catch {
    return [];
  }
}

async function choicesOf(needs: LanguageNeeds, locations: readonly vscode.Location[]): Promise<Choice[]> {
  const uris = locations.length > 1 ? [...new Set(locations.map(({ uri }) => uri.toString()))] : [];
  const files = new Map(
    await Promise.all(uris.slice(0, MAX_FILES_READ).map(async (uri) => [uri, await linesOf(uri)] as const)),
  );
  return locations.map((location) => {
    const { line } = location.range.start;
    return {
      label: shorten(files.get(location.uri.toString())?.at(line)?.trim() ?? '', MAX_LABEL_LENGTH),
      note: `${vscode.workspace.asRelativePath(location.uri)}:${line + 1}`,
      pick: () => jump(needs, location),
    };
  });
}

function symbolChoices(needs: LanguageNeeds, symbols: readonly AnySymbol[], container?: string): Choice[] {
  return symbols
    .toSorted((a, b) => a.location.range.start.compareTo(b.location.range.start))
    .flatMap(({ name, kind, location, selectionRange = location.range, containerName, children = [] }) => [
      {
        label: name,
        kind: vscode.SymbolKind[kind],
        note: container ?? containerName,
        pick: () => jump(needs, new vscode.Location(location.uri, selectionRange)),
      },
      ...symbolChoices(needs, children, name),
    ]);
}

export function navigation(needs: LanguageNeeds, menu: Menu): Feature {
  const { echoArea, handle, panel } = needs;
  const inquiry = new Inquiry(needs);

  /** As in VS Code's editor, a key that edits or moves before the answer has come calls the jump off. */
  function search([provider, title]: Search): void {
    inquiry.start({
      isAboutPoint: true,
      async ask() {
        const found = await provide<(vscode.Location | vscode.LocationLink)[]>(needs, provider, positionIn(needs));
        return choicesOf(needs, distinct((found ?? []).map(locationOf)));
      },
      apply(choices) {
        if (!panel.active) return;
        if (choices.length === 0) echoArea.message(`No ${title.toLowerCase()} found`);
        else if (choices.length === 1) choices[0].pick();
        else menu.open(title, choices);
      },
      // No key has come, so it is a save or another editor that has changed the text.
      outdated: () => panel.active && search([provider, title]),
    });
  }

  function listSymbols(fill = menu.expect('Symbol')): void {
    inquiry.start({
      ask: () => provide<AnySymbol[]>(needs, 'executeDocumentSymbolProvider'),
      apply: (symbols = []) => fill(symbolChoices(needs, symbols)),
      outdated: () => menu.takesTyping && listSymbols(fill),
      failed: () => fill([]),
    });
  }

  const travel = (direction: 'back' | 'forward', command: string): Record<string, () => void> => ({
    // With no jump of the view's left to retrace, VS Code's own history goes on from here.
    [command]: () => void (retrace(needs, direction) || vscode.commands.executeCommand(command)),
  });

  handle.onDidClick((click) => {
    const isOnPlainText = click.area === 'text' && !click.getProperty('action') && !click.getProperty('category');
    const asks = click.hasModifier && click.mouseButton === 'left';
    if (asks && isOnPlainText && setting<string>(needs, 'multiCursorModifier', 'alt') === 'alt')
      search(SEARCHES['editor.action.revealDefinition']);
  });
  const welcoming = welcome(needs);

  return {
    commands: {
      ...Object.fromEntries(Object.entries(SEARCHES).map(([command, each]) => [command, () => search(each)])),
      'workbench.action.gotoSymbol': () => listSymbols(),
      ...travel('back', 'workbench.action.navigateBack'),
      ...travel('forward', 'workbench.action.navigateForward'),
    },
    intercept() {
      if (!menu.takesTyping) inquiry.cancel();
      return false;
    },
    dispose: () => welcoming.dispose(),
  };
}
