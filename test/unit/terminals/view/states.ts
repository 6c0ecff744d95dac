// States of editing as text, in which `|` is a cursor and `[` the other end of its selection.

import { Rope } from '../../../../src/engine/buffer/rope';
import { SHOWN_AS_WRITTEN } from '../../../../src/terminals/view/editing/state';

const OPTIONS = {
  lineEnding: '\n',
  tabSize: 4,
  indentSize: 4,
  insertSpaces: true,
  useTabStops: true,
  autoIndent: 'full',
  trimAutoWhitespace: true,
};

export function stateOf(source, options = {}) {
  const head = source.replace('[', '').indexOf('|');
  const anchor = source.includes('[') ? source.replace('|', '').indexOf('[') : head;
  return {
    text: Rope.of(source.replace(/[[|]/g, '')),
    selections: [{ anchor, head }],
    options: { ...OPTIONS, ...options },
    shown: SHOWN_AS_WRITTEN,
    autoIndented: [],
  };
}

export function marked({ text, selections }) {
  const marks = selections.flatMap(({ anchor, head }) => [[head, '|'], ...(anchor === head ? [] : [[anchor, '[']])]);
  return marks
    .sort(([a], [b]) => b - a)
    .reduce((rope, [position, mark]) => rope.replace(position, position, mark), text)
    .slice();
}
