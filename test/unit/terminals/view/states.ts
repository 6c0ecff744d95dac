// States of editing as text, in which `|` is a cursor and `«` the other end of its selection.

import { Rope } from '../../../../src/engine/buffer/rope';
import { USUAL_OPTIONS } from '../../../../src/terminals/view/editing/options';
import { plainState } from '../../../../src/terminals/view/editing/plain';

export function stateOf(source, options = {}, more = {}) {
  const marks = Array.from(source.matchAll(/[«|]/g), ({ 0: mark, index }, count) => ({ mark, at: index - count }));
  const selections = [];
  for (let index = 0; index < marks.length; index++) {
    const [one, other] = [marks[index], marks[index + 1]];
    const isPair = one.mark === '«' || (other?.mark === '«' && marks[index + 2]?.mark !== '|');
    const [anchor, head] = !isPair ? [one, one] : one.mark === '«' ? [one, other] : [other, one];
    selections.push({ anchor: anchor.at, head: head.at });
    if (isPair) index++;
  }
  const state = plainState(Rope.of(source.replace(/[«|]/g, '')), selections);
  return { ...state, options: { ...USUAL_OPTIONS, ...options }, ...more };
}

export function marked({ text, selections }) {
  const marks = selections.flatMap(({ anchor, head }) => [[head, '|'], ...(anchor === head ? [] : [[anchor, '«']])]);
  return marks
    .sort(([a], [b]) => b - a)
    .reduce((rope, [position, mark]) => rope.replace(position, position, mark), text)
    .slice();
}
