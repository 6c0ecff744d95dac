import assert from 'node:assert/strict';
import fc from 'fast-check';
import { propertyRuns } from '../../../seeded';
import { show } from '../support';

export const RUNS = propertyRuns(1, 40);

/** Each edit is a place, a length to delete and a text to insert. */
export const editsOf = (piece: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(fc.nat(1000), fc.constantFrom(0, 0, 1, 2, 9, 40), fc.oneof(fc.constant(''), piece)), {
    maxLength: 5,
  });

/** Applies edits one by one, with all the text drawn before each. No edit splits a CRLF, as none does in VS Code. */
export async function applyEdits(buffer, edits: [number, number, string][]): Promise<void> {
  const clip = (position: number) => Math.min(position, buffer.lineAt(Math.min(position, buffer.length)).end);
  for (const [place, length, text] of edits) {
    await buffer.ensureFontified();
    const start = clip(place % (buffer.length + 1));
    buffer.replace(start, clip(start + length), text);
  }
}

async function overlaysOf(buffer) {
  await buffer.ensureFontified();
  const described = buffer.overlaysIn(0, buffer.length).map((overlay) => {
    const names = ['face', 'display', 'helpEcho', 'linePrefix', 'wrapPrefix', 'beforeString', 'afterString'];
    return JSON.stringify([overlay.start, overlay.end, ...names.map((name) => overlay.get(name))]);
  });
  return described.sort();
}

/** Checks that a buffer which has been edited is drawn as one that is opened with its text. */
export async function assertAsIfOpened(buffer, modes): Promise<void> {
  const fresh = await show(buffer.getText(), modes, { name: buffer.name, languageId: buffer.languageId });
  assert.deepEqual(await overlaysOf(buffer), await overlaysOf(fresh.buffer));
  fresh.manager.dispose();
}
