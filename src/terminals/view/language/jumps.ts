// Takes the person to a place in any file, in Emacs View, and remembers the way back. All views share the trail.

import * as vscode from 'vscode';
import type { Disposable, Marker } from '../../../api/types';
import { messageOf } from '../../../engine/owner';
import { cursorAt } from '../editing/state';
import { VIEW_TYPE } from '../protocol';
import { sharedClient } from './faces';
import { type LanguageNeeds, positionIn } from './needs';
import { spanWithin } from './text-edits';

const MAX_TRAIL = 50;

/** A place that the person has left. The marker follows edits for as long as its file stays open. */
interface Footprint {
  readonly location: vscode.Location;
  readonly marker: Marker;
  readonly document: vscode.TextDocument;
}

const trails: Readonly<Record<'back' | 'forward', Footprint[]>> = { back: [], forward: [] };
const views = new Set<LanguageNeeds>();
/** The place that a view which is still opening will start at. */
let awaited: vscode.Location | undefined;

const shows = ({ document }: LanguageNeeds, { uri }: vscode.Location): boolean =>
  document.uri.toString() === uri.toString();

function arrive(needs: LanguageNeeds, { range }: vscode.Location): void {
  needs.editing.select([cursorAt(spanWithin(needs.window.buffer.text, range).start)]);
  needs.revealPoint();
}

function visit(from: LanguageNeeds, location: vscode.Location): void {
  if (shows(from, location)) {
    arrive(from, location);
    return;
  }
  const { column } = from.panel;
  const open = [...views].find((view) => shows(view, location) && view.panel.column === column);
  awaited = open ? undefined : location;
  open?.enqueue(() => arrive(open, location));
  vscode.commands
    .executeCommand('vscode.openWith', location.uri, VIEW_TYPE, column)
    .then(undefined, (error: unknown) => {
      awaited = undefined;
      from.echoArea.message(messageOf(error));
    });
}

function leave(from: LanguageNeeds, trail: Footprint[]): void {
  const { document, runtime, window } = from;
  const marker = sharedClient(runtime).bufferOf(document).makeMarker(window.point);
  trail.push({ location: new vscode.Location(document.uri, positionIn(from)), marker, document });
  if (trail.length > MAX_TRAIL) trail.shift()?.marker.dispose();
}

/** Call it in a turn of the view that is left. */
export function jump(from: LanguageNeeds, location: vscode.Location): void {
  for (const { marker } of trails.forward.splice(0)) marker.dispose();
  leave(from, trails.back);
  visit(from, location);
}

/** Undoes or redoes a jump, and says whether there was one. */
export function retrace(from: LanguageNeeds, direction: 'back' | 'forward'): boolean {
  const footprint = trails[direction].pop();
  if (!footprint) return false;
  const { location, marker, document } = footprint;
  const { position } = marker;
  marker.dispose();
  leave(from, trails[direction === 'back' ? 'forward' : 'back']);
  visit(from, position === undefined ? location : new vscode.Location(location.uri, document.positionAt(position)));
  return true;
}

/** Lets jumps from other views lead into one that has just opened. */
export function welcome(view: LanguageNeeds): Disposable {
  const location = awaited;
  views.add(view);
  if (location && shows(view, location)) {
    awaited = undefined;
    // The view cannot give out turns until it is built.
    queueMicrotask(() => view.enqueue(() => arrive(view, location)));
  }
  return { dispose: () => views.delete(view) };
}
