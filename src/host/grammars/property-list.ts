import { parseXml, XmlElement } from '@rgrove/parse-xml';

const elementsIn = ({ children }: Pick<XmlElement, 'children'>): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement);

function valueOf(element: XmlElement): unknown {
  const values = elementsIn(element).map(valueOf);
  if (element.name === 'plist') return values[0];
  if (element.name === 'array') return values;
  if (element.name !== 'dict') return element.text;
  return Object.fromEntries(
    values.flatMap((key, index) => (index % 2 === 0 ? [[String(key), values[index + 1]]] : [])),
  );
}

/** Reads the XML in which TextMate keeps its themes. All that is no list or dictionary comes as a string. */
export function parsePropertyList(text: string): unknown {
  const { root } = parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
  return root && valueOf(root);
}
