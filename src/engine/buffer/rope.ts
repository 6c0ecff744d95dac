// An immutable AVL tree of short strings. Every operation is O(log n) however long the lines are,
// and old versions share all but one path with new ones.

const LEAF_LENGTH = 1024;

interface Leaf {
  readonly height: 0;
  readonly length: number;
  readonly newlines: number;
  readonly text: string;
}

interface Branch {
  readonly height: number;
  readonly length: number;
  readonly newlines: number;
  readonly left: Node;
  readonly right: Node;
}

type Node = Leaf | Branch;

function isLeaf(node: Node): node is Leaf {
  return node.height === 0;
}

function countNewlines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function branch(left: Node, right: Node): Branch {
  const height = Math.max(left.height, right.height) + 1;
  return { height, length: left.length + right.length, newlines: left.newlines + right.newlines, left, right };
}

function build(text: string): Node {
  if (text.length <= LEAF_LENGTH)
    return { height: 0, length: text.length, newlines: countNewlines(text, text.length), text };
  const middle = text.length >> 1;
  return branch(build(text.slice(0, middle)), build(text.slice(middle)));
}

/** Makes a branch of two trees whose heights differ by at most two. */
function rotate(left: Node, right: Node): Node {
  if (left.height > right.height + 1 && !isLeaf(left)) {
    const inner = left.right;
    if (inner.height <= left.left.height || isLeaf(inner)) return branch(left.left, branch(inner, right));
    return branch(branch(left.left, inner.left), branch(inner.right, right));
  }
  if (right.height > left.height + 1 && !isLeaf(right)) {
    const inner = right.left;
    if (inner.height <= right.right.height || isLeaf(inner)) return branch(branch(left, inner), right.right);
    return branch(branch(left, inner.left), branch(inner.right, right.right));
  }
  return branch(left, right);
}

function join(left: Node, right: Node): Node {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  if (left.height > right.height + 1 && !isLeaf(left)) return rotate(left.left, join(left.right, right));
  if (right.height > left.height + 1 && !isLeaf(right)) return rotate(join(left, right.left), right.right);
  return branch(left, right);
}

function replace(node: Node, start: number, end: number, text: string): Node {
  if (start === 0 && end === node.length) return build(text);
  if (isLeaf(node)) return build(node.text.slice(0, start) + text + node.text.slice(end));
  const middle = node.left.length;
  if (end <= middle) return join(replace(node.left, start, end, text), node.right);
  if (start >= middle) return join(node.left, replace(node.right, start - middle, end - middle, text));
  return join(replace(node.left, start, middle, text), replace(node.right, 0, end - middle, ''));
}

function slice(node: Node, start: number, end: number): string {
  if (start >= node.length || end <= 0) return '';
  if (isLeaf(node)) return node.text.slice(Math.max(start, 0), end);
  return slice(node.left, start, end) + slice(node.right, start - node.left.length, end - node.left.length);
}

/** Compares the texts of two lists of nodes, each last first. A node that both have at the same place is skipped. */
function haveSameText(these: Node[], those: Node[]): boolean {
  for (let [one, other] = [these.pop(), those.pop()]; one && other; [one, other] = [these.pop(), those.pop()]) {
    if (one === other) continue;
    if (!isLeaf(one) && one.height >= other.height) {
      these.push(one.right, one.left);
      those.push(other);
    } else if (!isLeaf(other)) {
      these.push(one);
      those.push(other.right, other.left);
    } else {
      const common = Math.min(one.length, other.length);
      if (slice(one, 0, common) !== slice(other, 0, common)) return false;
      if (one.length > common) these.push(build(slice(one, common, one.length)));
      if (other.length > common) those.push(build(slice(other, common, other.length)));
    }
  }
  return true;
}

/** Text whose lines end in `\n` or `\r\n`. Lines count from 0. */
export class Rope {
  private constructor(private readonly root: Node) {}

  static of(text: string): Rope {
    return new Rope(build(text));
  }

  get length(): number {
    return this.root.length;
  }

  get lineCount(): number {
    return this.root.newlines + 1;
  }

  replace(start: number, end: number, text: string): Rope {
    return new Rope(replace(this.root, start, end, text));
  }

  slice(start = 0, end = this.length): string {
    return start < end ? slice(this.root, start, end) : '';
  }

  /** For two versions of one text, the cost follows the edits between them. */
  equals(other: Rope): boolean {
    return this.length === other.length && haveSameText([this.root], [other.root]);
  }

  /** One UTF-16 unit, or '' outside the text. */
  charAt(offset: number): string {
    return this.slice(offset, offset + 1);
  }

  lineNumberAt(offset: number): number {
    let node = this.root;
    let line = 0;
    while (!isLeaf(node)) {
      if (offset < node.left.length) node = node.left;
      else {
        offset -= node.left.length;
        line += node.left.newlines;
        node = node.right;
      }
    }
    return line + countNewlines(node.text, offset);
  }

  /** The end of the text for a line past the last. */
  startOfLine(line: number): number {
    if (line <= 0) return 0;
    if (line >= this.lineCount) return this.length;
    let node = this.root;
    let offset = 0;
    while (!isLeaf(node)) {
      if (line <= node.left.newlines) node = node.left;
      else {
        line -= node.left.newlines;
        offset += node.left.length;
        node = node.right;
      }
    }
    let inside = 0;
    for (; line > 0; line--) inside = node.text.indexOf('\n', inside) + 1;
    return offset + inside;
  }

  /** Where the line's text ends, before its line break. */
  endOfLine(line: number): number {
    if (line >= this.lineCount - 1) return this.length;
    const newline = this.startOfLine(line + 1) - 1;
    return this.charAt(newline - 1) === '\r' ? newline - 1 : newline;
  }

  lineStartAt(offset: number): number {
    return this.startOfLine(this.lineNumberAt(offset));
  }

  lineEndAt(offset: number): number {
    return this.endOfLine(this.lineNumberAt(offset));
  }

  /** The start of the line after the one that holds `offset`, or the end of the text. */
  nextLineStart(offset: number): number {
    return this.startOfLine(this.lineNumberAt(offset) + 1);
  }
}
