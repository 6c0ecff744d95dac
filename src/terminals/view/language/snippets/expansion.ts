// Turns a snippet into edits and fields, as a pure function of a state.

import {
  Choice,
  type Placeholder,
  SnippetParser,
  Text,
  type TextmateSnippet,
} from 'monaco-editor/editor/contrib/snippet/browser/snippetParser.js';
import type { Replacement } from '../../../../engine/buffer/buffer';
import type { Span } from '../../../../engine/values/properties';
import { blanksFor, indentationOf, widthOf } from '../../editing/indentation';
import { type EditState, growthOf, type Outcome, regionOf } from '../../editing/state';

/** The text of one tab stop. It follows edits while the snippet is being filled in. */
export interface Field {
  start: number;
  end: number;
  /** The fields that it lies in. */
  readonly parents: Field[];
  /** Whether it came with text. One whose text has gone with its parent's is passed over. */
  readonly hadText: boolean;
  readonly choices?: readonly string[];
  readonly transform?: (text: string) => string;
}

export interface Insertion {
  /** The snippet, in VS Code's syntax. */
  readonly template: string;
  /** How many characters it replaces on each side of a selection. */
  readonly before: number;
  readonly after: number;
  readonly keepsWhitespace?: boolean;
  /** Edits elsewhere in the text, such as an import. */
  readonly extras?: readonly Replacement[];
  variable?(name: string, state: EditState, index: number): string | undefined;
}

export interface Expansion extends Outcome {
  /** The fields of each tab stop, in the order in which Tab visits them. The last is where the snippet ends. */
  readonly stops: readonly Field[][];
}

export const asTemplate = (text: string): string => SnippetParser.escape(text);

/** Gives the snippet's lines the indentation of the line that it goes into, and the document's blanks and line breaks. */
function indent(snippet: TextmateSnippet, { text, options }: EditState, start: number, keeps = false): void {
  const line = text.lineNumberAt(start);
  const base = indentationOf(text, line).slice(0, start - text.startOfLine(line));
  const normalized = (each: string): string =>
    each.replace(/^[ \t]*/, (blanks) => blanksFor(widthOf(blanks, options.tabSize), options));
  const whole = snippet.toString();
  const texts: [Text, number][] = [];
  snippet.walk((marker) => {
    if (marker instanceof Text && !(marker.parent instanceof Choice)) texts.push([marker, snippet.offset(marker)]);
    return true;
  });
  for (const [marker, offset] of texts) {
    const lines = marker.value.split(/\r\n?|\n/).map((each, index) => {
      if (keeps) return each;
      if (index > 0 || /[\r\n]/.test(whole.charAt(offset - 1))) return normalized(base + each);
      return offset === 0 ? normalized(each) : each;
    });
    marker.value = lines.join(options.lineEnding);
  }
}

function fieldsOf(snippet: TextmateSnippet, origin: number): Map<Placeholder, Field> {
  const fields = new Map<Placeholder, Field>();
  for (const placeholder of snippet.placeholders) {
    const [start, length] = [origin + snippet.offset(placeholder), snippet.fullLen(placeholder)];
    const { choice, transform } = placeholder;
    fields.set(placeholder, {
      start,
      end: start + length,
      parents: snippet.enclosingPlaceholders(placeholder).flatMap((parent) => fields.get(parent) ?? []),
      hadText: length > 0,
      choices: choice?.options.map(({ value }) => value),
      transform: transform && ((text) => transform.resolve(text)),
    });
  }
  return fields;
}

/** What a snippet replaces at each selection. Another cursor gives up only the same text as the primary one does. */
function spansOf({ text, selections }: EditState, { before, after }: Insertion): Span[] {
  const sides = selections.map(regionOf).map(({ start, end }) => ({
    start,
    end,
    left: text.slice(Math.max(text.lineStartAt(start), start - before), start),
    right: text.slice(end, Math.min(text.lineEndAt(end), end + after)),
  }));
  return sides.map(({ start, end, left, right }) => ({
    start: left === sides[0].left ? start - left.length : start,
    end: right === sides[0].right ? end + right.length : end,
  }));
}

export const selectionsOf = (fields: readonly Span[]): Outcome['selections'] =>
  fields.map(({ start, end }) => ({ anchor: start, head: end }));

export function expand(state: EditState, insertion: Insertion): Expansion {
  const own = spansOf(state, insertion).map((span, index) => {
    const snippet = new SnippetParser().parse(insertion.template, true, true);
    indent(snippet, state, span.start, insertion.keepsWhitespace);
    snippet.resolveVariables({
      resolve: ({ name }) => insertion.variable?.(name, state, index)?.replace(/\r\n?|\n/g, state.options.lineEnding),
    });
    return { ...span, text: snippet.toString(), snippet };
  });
  const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
  const kept = own.filter((edit, index) => !own.slice(0, index).some((other) => overlaps(edit, other)));
  const extras = (insertion.extras ?? []).filter((extra) => !kept.some((edit) => overlaps(edit, extra)));
  const edits = [...extras, ...kept].sort((a, b) => a.start - b.start || a.end - b.end);

  const stops = new Map<number, Field[]>();
  for (const edit of kept) {
    const growth = edits.slice(0, edits.indexOf(edit)).reduce((sum, earlier) => sum + growthOf(earlier), 0);
    for (const [{ index }, field] of fieldsOf(edit.snippet, edit.start + growth))
      stops.set(index || Infinity, [...(stops.get(index || Infinity) ?? []), field]);
  }
  const ordered = [...stops].sort(([a], [b]) => a - b).map(([, fields]) => fields);
  return {
    edits: edits.map(({ start, end, text }) => ({ start, end, text })),
    selections: selectionsOf(ordered[0]),
    stops: ordered,
  };
}
