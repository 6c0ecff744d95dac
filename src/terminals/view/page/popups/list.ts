import type { ListContent, ListRow, PopupAction } from '../../language/protocol';
import { create } from '../dom';

/** The id of the selected row, by which a screen reader follows it. */
export const SELECTED_ID = 'selected-row';

/** The sign of each kind whose initial would mislead. */
const SIGNS: Readonly<Partial<Record<string, string>>> = {
  Function: 'ƒ',
  Method: 'ƒ',
  Constructor: 'ƒ',
  Field: 'p',
  Snippet: '…',
  Text: 'a',
  Value: '=',
  File: '/',
  Folder: '/',
};

function rowOf({ label, matches = [], suffix = '', note = '', kind, isDeprecated }: ListRow): HTMLElement {
  const row = Object.assign(create('div', 'item'), { role: 'option' });
  if (kind) {
    const sign = Object.assign(create('span', 'kind', row), { title: kind, ariaHidden: 'true' });
    const colorName = kind[0].toLowerCase() + kind.slice(1).replace(/^num(?=Member|$)/, 'numerator');
    sign.textContent = SIGNS[kind] ?? kind[0].toLowerCase();
    sign.style.color = `var(--vscode-symbolIcon-${colorName}Foreground)`;
  }
  const name = create(isDeprecated ? 'del' : 'span', 'label', row);
  let done = 0;
  for (const { start, end } of matches) {
    name.append(label.slice(done, start));
    create('mark', '', name).textContent = label.slice(start, (done = end));
  }
  name.append(label.slice(done));
  create('span', 'suffix', row).textContent = suffix;
  create('span', 'note', row).textContent = note;
  return row;
}

export function listOf({ rows, first, selected, total }: ListContent, act: (action: PopupAction) => void): HTMLElement {
  const list = Object.assign(create('div', 'list'), { role: 'listbox' });
  for (const [offset, each] of rows.entries()) {
    const index = first + offset;
    const row = Object.assign(rowOf(each), {
      ariaSelected: String(index === selected),
      ariaPosInSet: String(index + 1),
      ariaSetSize: String(total),
      onmousedown: () => act({ kind: 'pick', index, label: each.label }),
    });
    if (index === selected) row.id = SELECTED_ID;
    list.append(row);
  }
  if (rows.length < total) {
    const share = (count: number): string => `${(100 * count) / total}%`;
    Object.assign(create('div', 'list-thumb', list).style, { top: share(first), height: share(rows.length) });
  }
  let turned = 0;
  list.onwheel = ({ deltaY }) => {
    const count = Math.trunc(((turned += deltaY) * rows.length) / list.offsetHeight);
    if (count !== 0) act({ kind: 'scroll', rows: count });
  };
  return list;
}
