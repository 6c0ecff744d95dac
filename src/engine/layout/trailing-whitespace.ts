import type { Face } from '../faces/face';
import type { Element } from './elements';

/** Gives `face` to the blanks of the buffer before a line's last element. Blanks that a string or ellipsis follows are left alone. */
export function markTrailingWhitespace(elements: Element[], face: Face): void {
  for (let index = elements.length - 2; index >= 0; index--) {
    const element = elements[index];
    if (element.kind === 'hidden') continue;
    if (element.origin !== 'buffer' && element.origin !== 'character') return;
    const marked = { ...element, style: { ...element.style, face } };
    if (element.kind === 'tab') {
      elements[index] = marked;
      continue;
    }
    if (element.kind !== 'text') return;

    let kept = element.text.length;
    while (element.text[kept - 1] === ' ') kept--;
    if (kept === 0) {
      elements[index] = marked;
      continue;
    }
    if (kept < element.text.length && element.origin === 'buffer') {
      const middle = element.start + kept;
      const blanks = { ...element, style: marked.style, start: middle, text: element.text.slice(kept) };
      elements.splice(index, 1, { ...element, end: middle, text: element.text.slice(0, kept) }, blanks);
    }
    return;
  }
}
