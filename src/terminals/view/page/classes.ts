import { remember } from '../../../engine/remember';
import type { Styled } from './dom';

/** Limits the style sheet, which a client with endless colours would make grow for ever. */
const MAX_CLASSES = 4000;

/** Gives nodes that look alike one CSS class, which costs the browser much less than a style of their own each. */
export class Classes {
  private readonly sheet = new CSSStyleSheet();
  private readonly names = new Map<string, string>();

  /** Makes these classes the document's. Nodes that use earlier classes must be drawn again. */
  adopt(): void {
    if (document.adoptedStyleSheets[0] !== this.sheet) document.adoptedStyleSheets = [this.sheet];
  }

  /** @param describe Sets the same properties whenever it is called for that key. */
  apply(node: HTMLElement, key: string, describe: (target: Styled) => void): void {
    const { sheet, names } = this;
    if (names.size >= MAX_CLASSES && !names.has(key)) {
      describe(node);
      return;
    }
    node.classList.add(
      remember(names, key, () => {
        const name = `setup-${names.size}`;
        describe(sheet.cssRules[sheet.insertRule(`.run.${name} {}`, names.size)] as CSSStyleRule);
        return name;
      }),
    );
  }
}
