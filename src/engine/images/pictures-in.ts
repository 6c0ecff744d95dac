import type { Element } from '../layout/elements';
import type { Picture } from './picture';

/** The pictures that elements show, including those in margins and prefixes. */
export function picturesIn(elements: readonly Element[]): Picture[] {
  return elements.flatMap((element) => {
    const nested = [
      'elements' in element ? element.elements : [],
      element.style.linePrefix ?? [],
      element.style.wrapPrefix ?? [],
    ];
    return [...(element.kind === 'image' ? [element.picture] : []), ...nested.flatMap(picturesIn)];
  });
}
