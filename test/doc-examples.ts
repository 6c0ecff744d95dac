/** Takes the examples out of the docs, so that tests run them as they are written. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, printParseErrorCode } from 'jsonc-parser';

/** Each fenced block of a doc, given from the project's root, as `{ heading, language, code }`. */
export function codeBlocks(doc) {
  const markdown = readFileSync(path.join(__dirname, '..', doc), 'utf8').replaceAll('\r\n', '\n');
  const blocks = [];
  let heading = '';
  for (const { groups } of markdown.matchAll(
    /^#+ (?<title>.*)$|^(?<fence>`{3,})(?<language>\S*).*\n(?<code>[^]*?)\n\k<fence>$/gm,
  )) {
    if (groups.title) heading = groups.title;
    else blocks.push({ heading, language: groups.language, code: groups.code });
  }
  assert.notDeepEqual(blocks, [], `${doc} has no examples`);
  return blocks;
}

/** Reads a settings.json, or members of one without the braces. */
export function parseSettings(code) {
  const errors = [];
  const settings = parse(code.trimStart().startsWith('{') ? code : `{${code}\n}`, errors, { allowTrailingComma: true });
  assert.deepEqual(
    errors.map(({ error }) => printParseErrorCode(error)),
    [],
    code,
  );
  return JSON.parse(JSON.stringify(settings));
}

/**
 * Each `jsonc` block of a doc, as `{ heading, settings, file, shown }`. Under the same heading it may be followed by
 * a block that is a `file`, whose fence names its language id, and then by a `text` block with the rows `shown`.
 */
export function settingsExamples(doc) {
  const blocks = codeBlocks(doc);
  return blocks.flatMap(({ heading, language, code }, index) => {
    if (language !== 'jsonc') return [];
    const [next, last] = blocks
      .slice(index + 1, index + 3)
      .map((block) => (block.heading === heading && block.language !== 'jsonc' ? block : undefined));
    const file = next && { languageId: next.language, text: next.code };
    return {
      heading,
      settings: parseSettings(code),
      file,
      shown: file && last?.language === 'text' ? last.code.split('\n') : undefined,
    };
  });
}
