import assert from 'node:assert/strict';
import * as v from 'valibot';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { ModeManager } from '../../../src/modes/manager';
import { testGrammars } from '../engine/syntax/grammars';

const open = [];
afterEach(() => {
  for (const { display, manager, problems } of open.splice(0)) {
    manager.dispose();
    display.dispose();
    assert.deepEqual(problems, []);
  }
});

/** Shows text on a headless display with some modes on, each with `true` or its options. */
export async function show(
  text: string,
  modes: Record<string, unknown>,
  { name = 'file', languageId = 'plaintext', width = 100, height = 24, grammars = [] } = {},
) {
  const display = createHeadlessDisplay({ grammars: testGrammars(...grammars) });
  const problems: string[] = [];
  display.onProblem(({ message }) => problems.push(message));
  const manager = new ModeManager(display, {
    choiceOf(mode) {
      const { highlights, ...options } = Object(modes[mode.name]);
      return {
        isOn: Boolean(modes[mode.name]),
        options: v.parse(mode.options, options),
        saved: highlights && { highlights },
      };
    },
    report: (mode, message) => problems.push(`${mode.name}: ${message}`),
  });
  open.push({ display, manager, problems });
  const client = display.createClient('test');
  const buffer = client.createBuffer(text, { name, languageId });
  const window = buffer.openTextWindow({ width, height });
  const own = {};
  for (const mode of Object.keys(modes).filter((each) => modes[each]))
    own[mode] = await manager.turn(mode, buffer, true);

  return {
    client,
    buffer,
    window,
    manager,
    problems,
    own,
    /** Without the empty rows at the end. */
    lines: () => window.lines().join('\n').trimEnd().split('\n'),
    at: (found: string) => buffer.getText().indexOf(found),
    /** The text of each overlay that has this face. */
    faced(face: string): string[] {
      window.lines();
      const found = buffer
        .overlaysIn(0, buffer.length)
        .filter((overlay) => [overlay.get('face')].flat().includes(face));
      return found.map(({ start, end }) => buffer.getText(start, end));
    },
  };
}

/** Counts the characters that are read through a buffer. */
export function countReads(buffer) {
  const counter = { characters: 0 };
  const { getText } = buffer;
  buffer.getText = (start, end) => {
    const text = getText(start, end);
    counter.characters += text.length;
    return text;
  };
  return counter;
}
