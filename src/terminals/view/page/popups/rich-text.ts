import type { RichText } from '../../language/protocol';
import { create } from '../dom';
import type { Palette } from '../palette';

/** Makes the nodes of a popup's text. Strings become text nodes, and a link has no `href` for the browser to follow. */
export function nodesOf(
  text: readonly RichText[],
  palette: Palette,
  follow: (address: string) => void,
): (Node | string)[] {
  return text.map((part) => {
    if (typeof part === 'string') return part;
    const { tag, children = [], color, address = '' } = part;
    const node = create(tag, '');
    node.append(...nodesOf(children, palette, follow));
    node.style.color = palette.color(color) ?? '';
    if (node instanceof HTMLImageElement) Object.assign(node, { src: address, alt: '' });
    else if (tag === 'a') Object.assign(node, { role: 'link', title: address, onclick: () => follow(address) });
    return node;
  });
}
