// A second parser, micromark, says what a rendered page shows of each character of some Markdown.

import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';

/** The marks inside a paragraph, which the page leaves out and so must we. */
const MARKS = new Set([
  'emphasisSequence',
  'strongSequence',
  'strikethroughSequence',
  'codeTextSequence',
  'escapeMarker',
  'hardBreakEscape',
  'autolinkMarker',
  'labelMarker',
  'labelImageMarker',
  'resource',
  'reference',
  'gfmFootnoteCallMarker',
]);

/** What the page shows as something else, or what has no place on it though a writer needs to see it. */
const FREE = new Set([
  'blockQuoteMarker',
  'listItemMarker',
  'gfmTasklistCheck',
  'taskListCheck',
  'tableDelimiterRow',
  'characterReference',
]);

export type Verdict = 'shown' | 'mark' | 'free';

/**
 * All that is neither a mark nor free counts as shown, so HTML, math, code and definitions must stay as written.
 *
 * Once micromark has used part of a run of stars, it applies CommonMark's rule of three to what is left of the run,
 * where the specification takes all of it. Without `trustsRuns`, the stars of a paragraph with such a run are free.
 */
export function judge(text: string, { hasMath = true, trustsRuns = true } = {}): Verdict[] {
  const extensions = [gfm({ singleTilde: false }), ...(hasMath ? [math()] : [])];
  const events = postprocess(
    parse({ extensions })
      .document()
      .write(preprocess()(text, undefined, true)),
  );
  const verdicts = Array.from({ length: text.length }, (_, at): Verdict => (/\s/.test(text[at]) ? 'free' : 'shown'));
  let writtenUntil = 0;
  for (const [edge, { type, start, end }] of events) {
    if (type === 'definition' || type === 'codeFencedFence') writtenUntil = end.offset;
    if (edge !== 'enter' || start.offset < writtenUntil || !(MARKS.has(type) || FREE.has(type))) continue;
    for (let at = start.offset; at < end.offset; at++)
      if (verdicts[at] === 'shown') verdicts[at] = MARKS.has(type) ? 'mark' : 'free';
  }
  for (const [edge, { type, start, end }] of trustsRuns ? [] : events) {
    const isPart = text[start.offset - 1] === text[start.offset] || text[end.offset] === text[start.offset];
    if (edge !== 'enter' || !/^(?:emphasis|strong)Sequence/.test(type) || !isPart) continue;
    const [, block] = events.findLast(
      ([, token]) => /^(?:paragraph|tableRow|\w+Heading)$/.test(token.type) && token.start.offset <= start.offset,
    );
    for (let at = block.start.offset; at < block.end.offset; at++) if (/[*_]/.test(text[at])) verdicts[at] = 'free';
  }
  // micromark has no extension for GitHub's alerts.
  for (const { index, 0: alert } of text.matchAll(
    /(?<=^ {0,3}> ?)\[!(?:note|tip|important|warning|caution)\](?= *$)/gim,
  ))
    for (const at of [index, index + 1, index + alert.length - 1]) verdicts[at] = 'free';
  return verdicts;
}

/** For each character of a buffer, whether the modes hide or replace it. */
export async function concealed(buffer): Promise<boolean[]> {
  await buffer.ensureFontified();
  const hidden = new Array(buffer.length).fill(false);
  for (const overlay of buffer.overlaysIn(0, buffer.length)) {
    const display = overlay.get('display');
    if (display !== undefined && !display.raise) hidden.fill(true, overlay.start, overlay.end);
  }
  return hidden;
}

/** The offsets of the characters that we hide though the page shows them, and of the marks that we leave. */
export function compare(verdicts: Verdict[], hidden: boolean[]) {
  const where = (verdict: Verdict, isHidden: boolean) =>
    verdicts.flatMap((each, at) => (each === verdict && hidden[at] === isHidden ? at : []));
  return { lost: where('shown', true), left: where('mark', false) };
}
