// When typing opens the list. VS Code does not tell which characters a provider has asked for, so those of its own
// languages are listed here, and any other language gets the usual ways to reach a member.

import { PROSE_LANGUAGES } from '../../host/editor-settings';
import { contextAtPoint, type LanguageNeeds, positionIn, setting } from '../needs';
import { TYPESCRIPT_LANGUAGES } from '../typescript';

const TRIGGERS: readonly (readonly [languages: RegExp, before: RegExp])[] = [
  [TYPESCRIPT_LANGUAGES, /[."'`/@<#]$/],
  [/^(?:css|scss|less)$/, /[/:-]$/],
  [/^jsonc?$/, /[":]$/],
  [/^(?:html|handlebars)$/, /[.:<"=/]$/],
  [/^markdown$/, /\]\([^\s)]*[./#]$/],
];
const MEMBER_ACCESS = /(?:[\p{L}_]\d*|[)\]])(?:\.|::|->)$/u;
/** How many characters before the cursor a trigger may look at. */
const REACH = 200;

export interface Trigger {
  /** The character that has opened the list, if it was not the start of a word. */
  readonly character?: string;
  /** Whether no provider is known to have asked for that character. */
  readonly isGuess?: boolean;
  /** Whether the person has asked for the list. */
  readonly isByKey?: boolean;
}

/** Whether the cursor is at the end of a word, or after the first letter that was typed in front of one. */
export function isInWord(needs: LanguageNeeds): boolean {
  const position = positionIn(needs);
  const word = needs.document.getWordRangeAtPosition(position);
  if (!word || !Number.isNaN(Number(needs.document.getText(word)))) return false;
  return word.end.isEqual(position) || word.start.character + 1 === position.character;
}

function suggestsQuickly(needs: LanguageNeeds): boolean {
  type Choice = boolean | string | undefined;
  const chosen = setting<Choice | Record<string, Choice>>(needs, 'quickSuggestions', true);
  const isOn = (choice: Choice): boolean => [true, 'on', 'offWhenInlineCompletions'].includes(choice ?? false);
  if (typeof chosen !== 'object') return isOn(chosen);
  return Object.values(chosen).some(isOn) && isOn(chosen[contextAtPoint(needs)]);
}

/** Why the text that has just been typed opens the list, if it does. */
export function triggerAtPoint(needs: LanguageNeeds): Trigger | undefined {
  const { handle, document } = needs;
  if (isInWord(needs)) return suggestsQuickly(needs) ? {} : undefined;
  const before = handle.buffer.getText(handle.point - REACH, handle.point);
  const known = TRIGGERS.find(([languages]) => languages.test(document.languageId))?.[1];
  // A list after the full stop of a sentence would take the Enter that follows.
  const isCode = (): boolean => !PROSE_LANGUAGES.has(document.languageId) && contextAtPoint(needs) === 'other';
  const opens = known ? known.test(before) : MEMBER_ACCESS.test(before) && isCode();
  return opens && setting(needs, 'suggestOnTriggerCharacters', true)
    ? { character: before.at(-1), isGuess: !known }
    : undefined;
}
