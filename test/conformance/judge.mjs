import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { draw, normalize } from './screen.mjs';

const ACTIONS = new Set([
  'set',
  'insert',
  'delete',
  'makeOverlay',
  'overlayPut',
  'moveOverlay',
  'deleteOverlay',
  'removeOverlays',
  'addTextProperties',
  'removeTextProperty',
  'addFaceTextProperty',
  'defineButtonType',
  'makeButton',
  'makeTextButton',
  'gotoChar',
  'scrollUp',
  'scrollDown',
  'recenter',
]);

/** Describes the first wrong answer, if there is one. */
export function difference(scene, answers) {
  if (!Array.isArray(answers)) return `no answers: ${JSON.stringify(answers)}`;
  const queries = scene.steps.filter((step) => !ACTIONS.has(step.op));
  for (const [index, step] of queries.entries()) {
    const isScreen = step.op === 'screen' && Array.isArray(answers[index]);
    const [want, got] = [scene.expect[index], isScreen ? normalize(answers[index]) : answers[index]];
    if (isDeepStrictEqual(want, got)) continue;
    const show = isScreen ? (screen) => `\n${draw(screen)}` : JSON.stringify;
    return `step ${scene.steps.indexOf(step)} ${JSON.stringify(step)}\nEmacs: ${show(want)}\ngot: ${show(got)}`;
  }
  return undefined;
}

/** Reads a file, or a file descriptor, with one scene a line. */
export function readScenes(file) {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
