// Reads one scene a line from standard input, and prints a line of answers for each.

import { createInterface } from 'node:readline';
import { play } from './player';

async function main() {
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim() === '') continue;
    try {
      console.log(JSON.stringify(await play(JSON.parse(line))));
    } catch (error) {
      console.log(JSON.stringify({ error: error.message }));
    }
  }
}

main();
