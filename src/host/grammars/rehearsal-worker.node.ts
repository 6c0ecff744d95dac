// The thread that `rehearsal.node.ts` starts.

import { parentPort, workerData } from 'node:worker_threads';
import { loadWASM } from 'vscode-textmate/wasm';
import type { Rehearsal } from './textmate';

/** Something for the most common patterns of any language to match. */
const LINES = [
  'class Name(Base): # a comment',
  '  def name(self, n=1.5) -> "a\\n{b}": return [x.y for x in f(\'s\') if x <= 0]',
  'import { a } from "b"; // a comment',
  'export function name<T>(a: T[], b = `c${d}`): void { /* é */ const e = new F(a?.b, () => 0x1); }',
  '<a href="b">*c* [d](e)</a>',
];

async function main({ moduleBytes, scopeName, path, content }: Rehearsal): Promise<void> {
  const library = await loadWASM(moduleBytes);
  const { Registry, INITIAL } = library;
  const raw = library.parseRawGrammar(content, path);
  const loadGrammar = (name: string) => Promise.resolve(name === scopeName ? raw : null);
  const grammar = await new Registry({ loadGrammar }).loadGrammar(scopeName);
  for (const line of LINES) grammar?.tokenizeLine(line, INITIAL).ruleStack.equals(INITIAL);
  parentPort?.postMessage('done');
}

void main(workerData as Rehearsal);
