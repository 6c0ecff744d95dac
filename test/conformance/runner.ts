// Reads one scene a line from standard input, and prints a line of answers for each.

import { createInterface } from 'node:readline';
import { play } from './player';

createInterface({ input: process.stdin }).on('line', (line) => {
  if (line.trim() === '') return;
  try {
    console.log(JSON.stringify(play(JSON.parse(line))));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
});
