// Finds the language's brackets in code, outside strings and comments. Each search reads a limited number of lines,
// because a line that is far from the screen has to be tokenized first.

import type { Span } from '../../../engine/values/properties';
import { LINE_REACH } from './language';
import { atEachSelection, cursorAt, type EditCommand, type EditState, regionOf } from './state';

/** How many lines a search reads, when a person has asked for it and when a key merely depends on it. */
const FAR = 3000;
const NEAR = 60;

export interface Bracket extends Span {
  readonly text: string;
  /** The opening brackets that it closes. An opening bracket has none. */
  readonly closes?: readonly string[];
}

type Source = Pick<EditState, 'text' | 'language'>;

function bracketsIn({ text, language }: Source, line: number): Bracket[] {
  const start = text.startOfLine(line);
  const content = text.slice(start, Math.min(text.endOfLine(line), start + LINE_REACH));
  const { bracketsNew: brackets } = language.rulesOf(language.id);
  if (brackets.openingBrackets.length === 0) return [];
  const found = [...content.matchAll(brackets.getBracketRegExp({ global: true }))];
  const runs = found.length > 0 ? language.runsOf(line, content) : [];
  return found
    .filter(({ index }) => {
      const run = runs.find(({ end }) => end > index);
      return run?.kind === 'code' && !run.isUnbalanced;
    })
    .map(({ 0: own, index }) => ({
      text: own,
      start: start + index,
      end: start + index + own.length,
      closes: brackets
        .getClosingBracketInfo(own)
        ?.getOpeningBrackets()
        .map(({ bracketText }) => bracketText),
    }));
}

/** The brackets that lie wholly after a position, or wholly before it, nearest first. */
export function* bracketsFrom(source: Source, position: number, isForward: boolean, lines = FAR): Generator<Bracket> {
  const first = source.text.lineNumberAt(position);
  const last = isForward ? Math.min(first + lines, source.text.lineCount - 1) : Math.max(first - lines, 0);
  for (let line = first; isForward ? line <= last : line >= last; line += isForward ? 1 : -1) {
    const brackets = bracketsIn(source, line);
    yield* isForward
      ? brackets.filter(({ start }) => start >= position)
      : brackets.filter(({ end }) => end <= position).reverse();
  }
}

const arePair = (one: Bracket, other: Bracket): boolean =>
  (one.closes?.includes(other.text) ?? false) || (other.closes?.includes(one.text) ?? false);

/** The brackets that a search leaves through: going forward, the closing ones that it has not seen opened. */
function* exits(source: Source, position: number, isForward: boolean, lines?: number): Generator<Bracket> {
  const entered: Bracket[] = [];
  for (const bracket of bracketsFrom(source, position, isForward, lines)) {
    const index = entered.findLastIndex((each) => arePair(each, bracket));
    if ((bracket.closes === undefined) === isForward) entered.push(bracket);
    else if (index >= 0) entered.splice(index, isForward ? Infinity : 1);
    else yield bracket;
  }
}

function firstOf(brackets: Iterable<Bracket>, test: (bracket: Bracket) => boolean): Bracket | undefined {
  for (const bracket of brackets) if (test(bracket)) return bracket;
  return undefined;
}

export function partnerOf(source: Source, bracket: Bracket): Bracket | undefined {
  const others = bracket.closes ? exits(source, bracket.start, false) : exits(source, bracket.end, true);
  return firstOf(others, (other) => arePair(bracket, other));
}

/** The bracket that this text would close at a position. */
export function openerFor(source: Source, position: number, closer: string): Bracket | undefined {
  const kind = source.language.rulesOf(source.language.id).bracketsNew.getClosingBracketInfo(closer);
  const openers = kind?.getOpeningBrackets().map(({ bracketText }) => bracketText) ?? [];
  return firstOf(exits(source, position, false), ({ text }) => openers.includes(text));
}

/** Whether a closing bracket after a position is sure to lack this opening one. Only the nearby lines can tell. */
export function lacksOpener(source: Source, position: number, opener: string): boolean {
  const line = source.text.lineNumberAt(position);
  const wantsIt = ({ start, closes = [] }: Bracket): boolean => start >= position && closes.includes(opener);
  return line <= NEAR && firstOf(exits(source, 0, true, line + NEAR), wantsIt) !== undefined;
}

/** From a bracket to its partner, and from elsewhere to the end of the pair around the cursor or to the next bracket. */
function jumpTarget(source: Source, position: number): number {
  const touching = bracketsIn(source, source.text.lineNumberAt(position))
    .filter(({ start, end }) => start <= position && position <= end)
    .reverse();
  for (const bracket of touching) {
    const partner = partnerOf(source, bracket);
    if (partner) return bracket.closes || partner.start > position ? partner.start : bracket.start;
  }
  const counts = (bracket: Bracket): boolean => !bracket.closes || partnerOf(source, bracket) !== undefined;
  const next = firstOf(exits(source, position, true), counts) ?? firstOf(bracketsFrom(source, position, true), counts);
  return next?.start ?? position;
}

export const jumpToBracket: EditCommand = (state) =>
  atEachSelection(state, (selection) => ({
    edits: [],
    selection: cursorAt(jumpTarget(state, regionOf(selection).start)),
  }));
