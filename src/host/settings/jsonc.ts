// Changes settings.json as text. VS Code's own API rewrites a whole setting, and so loses the comments inside it.

import { type Node, type ParseError, parseTree, printParseErrorCode, stripComments } from 'jsonc-parser';

const DEFAULT_INDENT = '    ';
/** An object that is written on one line stays so, unless it gains more members than this. */
const MAX_INLINE_MEMBERS = 12;

/** The new value of each member by its name, or undefined to remove the member. */
export type Members = ReadonlyMap<string, unknown>;

interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isBlank = (text: string): boolean => stripComments(text).trim() === '';
const endOf = (node: Node): number => node.offset + node.length;
const nameOf = (member: Node): string => member.children?.[0].value as string;

/** Of two members with one name, the later counts. */
function valueIn(object: Node, name: string): Node | undefined {
  return object.children?.findLast((member) => nameOf(member) === name)?.children?.[1];
}

function oneLine(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/\n */g, ' ');
}

class JsonText {
  readonly root: Node;
  /** The same text with each comment replaced by blanks, so that offsets stay the same. */
  private readonly bare: string;
  private readonly lineBreak: string;

  constructor(private readonly text: string) {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (errors.length > 0)
      throw new Error(
        `settings.json has an error on line ${text.slice(0, errors[0].offset).split('\n').length}: ${printParseErrorCode(errors[0].error)}`,
      );
    if (root?.type !== 'object') throw new Error('settings.json does not hold an object');
    this.root = root;
    this.bare = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (part) =>
      part.startsWith('"') ? part : ' '.repeat(part.length),
    );
    this.lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  }

  apply(changes: readonly Change[]): string {
    let [result, position] = ['', 0];
    for (const { start, end, text } of changes.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(position, Math.max(position, start)) + text;
      position = end;
    }
    return result + this.text.slice(position);
  }

  /** New members go last, and unless `isInline` each on a line of its own. */
  insertions(object: Node, members: readonly (readonly [string, unknown])[], isInline: boolean): Change[] {
    if (members.length === 0) return [];
    const last = object.children?.at(-1);
    const at = this.text.slice(0, endOf(object) - 1).trimEnd().length;
    const outer = this.indentAt(object.offset);
    const indent =
      last && this.spansLines(object.offset, last.offset) ? this.indentAt(last.offset) : outer + this.indentUnit();
    const separator = isInline ? ' ' : this.lineBreak + indent;
    const hasComma = last !== undefined && this.commaAfter(last) !== undefined;
    const added =
      members.map(([name, value]) => `${separator}${JSON.stringify(name)}: ${oneLine(value)}`).join(',') +
      (hasComma ? ',' : '');
    const closing = isInline || this.spansLines(at, endOf(object)) ? '' : this.lineBreak + outer;
    return [
      ...(last && !hasComma ? [{ start: endOf(last), end: endOf(last), text: ',' }] : []),
      { start: at, end: at, text: added + closing },
    ];
  }

  /** Comments beside a removed member stay. */
  removals(object: Node, isRemoved: (name: string) => boolean): Change[] {
    const members = object.children ?? [];
    const removed = members.filter((member) => isRemoved(nameOf(member)));
    const [last, lastKept] = [members.at(-1), members.findLast((member) => !isRemoved(nameOf(member)))];
    const losesComma = last && lastKept && last !== lastKept && this.commaAfter(last) === undefined;
    const commas = [...removed, ...(losesComma ? [lastKept] : [])].flatMap((member) => this.commaAfter(member) ?? []);
    return [
      ...removed.map((member) => this.removal(member)),
      ...commas.map((start) => ({ start, end: start + 1, text: '' })),
    ];
  }

  spansLines(start: number, end: number): boolean {
    return this.text.slice(start, end).includes('\n');
  }

  private removal(member: Node): Change {
    const start = this.text.slice(0, member.offset).trimEnd().length;
    // The line break in front must stay if it ends a comment and something else follows on the member's line.
    const hasNeighbour = !/^[ \t]*,?[ \t]*\r?\n/.test(this.text.slice(endOf(member)));
    return {
      start: hasNeighbour && this.spansLines(start, member.offset) ? member.offset : start,
      end: endOf(member),
      text: '',
    };
  }

  private commaAfter(member: Node): number | undefined {
    const comma = /\s*,/y;
    comma.lastIndex = endOf(member);
    return comma.test(this.bare) ? comma.lastIndex - 1 : undefined;
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
  }

  private indentUnit(): string {
    const [first] = this.root.children ?? [];
    return (first && this.indentAt(first.offset)) || DEFAULT_INDENT;
  }
}

/**
 * Sets and removes members of the object at `path`, which is made if need be. All other text stays as it is.
 * Throws if the text has an error.
 */
export function setMembers(original: string, path: readonly string[], members: Members): string {
  let text = original;
  if (isBlank(text)) text += `${text.trim() === '' ? '' : '\n'}{\n}\n`;
  const objectIn = ({ root }: JsonText): Node | undefined =>
    path.reduce<Node | undefined>((node, name) => (node?.type === 'object' ? valueIn(node, name) : undefined), root);
  const values = [...members].filter(([, value]) => value !== undefined);

  const before = new JsonText(text);
  const old = objectIn(before);
  if (old?.type !== 'object') {
    if (values.length === 0) return original;
    return setMembers(setMembers(text, path.slice(0, -1), new Map([[path[path.length - 1], {}]])), path, members);
  }

  const json = new JsonText(
    before.apply(before.removals(old, (name) => members.has(name) && members.get(name) === undefined)),
  );
  const object = objectIn(json) as Node;
  const replacements = values.flatMap(([name, value]) => {
    const node = valueIn(object, name);
    return node ? { start: node.offset, end: endOf(node), text: oneLine(value) } : [];
  });
  const isSmall = path.length > 1 || (object.children?.length !== 0 && values.length <= MAX_INLINE_MEMBERS);
  const isInline = isSmall && !json.spansLines(object.offset, endOf(object));
  return json.apply([
    ...replacements,
    ...json.insertions(
      object,
      values.filter(([name]) => !valueIn(object, name)),
      isInline,
    ),
  ]);
}

/** Removes a setting whose value is an object with nothing in it, not even a comment. */
export function removeIfEmpty(text: string, setting: string): string {
  if (isBlank(text)) return text;
  const node = valueIn(new JsonText(text).root, setting);
  return node && /^\{\s*\}$/.test(text.slice(node.offset, endOf(node)))
    ? setMembers(text, [], new Map([[setting, undefined]]))
    : text;
}
