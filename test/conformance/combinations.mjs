// Families that combine features as Emacs's own modes do.

import {
  BASIC_FACES,
  chance,
  HEBREW,
  hidden,
  int,
  line,
  maybe,
  narrow,
  pick,
  prose,
  Scene,
  SPEC,
  times,
} from './scene.mjs';

const wrapping = () => pick([{}, { wordWrap: true }, { truncateLines: true }]);

export const combinations = {
  /** Overlays of equal priority, as highlighting modes stack them. No two have the same range, which Emacs settles by address. */
  ties() {
    const scene = new Scene(prose(3, 5)).defineFaces(true);
    const ranges = new Map(times(int(3, 7), () => scene.range(20)).map((range) => [JSON.stringify(range), range]));
    for (const range of ranges.values()) {
      scene.overlay(
        {
          priority: pick([null, null, 0, 5]),
          face: scene.face(),
          ...maybe(0.15, { display: { string: scene.string() } }),
        },
        range,
      );
    }
    return scene.screen().repeat(3, (s) => s.add('overlaysAt', { at: s.at() }));
  },
  /** Prefixes on ranges, as Org's indentation and adaptive wrapping set them. */
  prefixes() {
    const scene = new Scene(prose(4, 9, chance(0.3) ? ['\t'] : []), narrow())
      .defineFaces()
      .set({ invisibilitySpec: SPEC, ...wrapping() });
    for (const { start, end } of scene.lines.filter(() => chance(0.7))) {
      const prefix = () => pick([scene.string(), '  ', { text: ' ', display: { space: { width: int(1, 5) } } }]);
      const range = chance(0.8) ? { start, end: Math.min(end + 1, scene.text.length) } : scene.range(30);
      scene.either({ ...maybe(0.7, { linePrefix: prefix() }), ...maybe(0.8, { wrapPrefix: prefix() }) }, range);
    }
    return scene
      .repeat(int(0, 2), (s) =>
        pick([
          () => s.either({ face: s.name() }),
          () => s.either({ invisible: hidden() }),
          () => s.overlay({ beforeString: s.string() }),
        ])(),
      )
      .screen();
  },
  /** Strings with `display` and `invisible` inside them, as completion annotations and inlay hints have. */
  nested() {
    const scene = new Scene(prose(3, 4)).defineFaces().set({ invisibilitySpec: SPEC });
    const part = () => ({
      text: pick(['ab', ' ', 'xyz']),
      ...maybe(0.4, { face: scene.name() }),
      ...pick([
        {},
        { invisible: hidden() },
        { display: { string: scene.string() } },
        { display: { space: pick([{ width: int(1, 4) }, { alignTo: int(5, 35) }]) } },
      ]),
    });
    scene.repeat(int(0, 2), (s) => s.either({ face: s.name() }));
    return scene
      .repeat(int(1, 3), (s) =>
        chance(0.7)
          ? s.overlay({ [pick(['beforeString', 'afterString'])]: times(int(1, 3), part) }, s.range(6, 0))
          : s.either({ display: { string: times(int(1, 3), part) } }, s.range(4)),
      )
      .screen();
  },
  /**
   * Strings, replacements and hidden text in lines of mixed direction. They lie among words that run in the paragraph's
   * own direction, since Emacs loses strings inside a reversed run.
   */
  bidiStrings() {
    const own = pick([HEBREW.slice(0, 3), ['fox', 'line', 'text']]);
    const [head, word] = [`${pick(own)} ${line(2, HEBREW)} ${pick(own)} `, pick(own)];
    const scene = new Scene(`${head}${word} ${pick(own)} ${line(2, HEBREW)}\n${line(3, HEBREW)}`).defineFaces();
    const range = { start: head.length, end: head.length + word.length };
    const string = () => pick([scene.string(), pick(HEBREW)]);
    return scene
      .repeat(int(1, 2), (s) =>
        pick([
          () => s.overlay({ beforeString: string() }, range),
          () => s.overlay({ afterString: string() }, range),
          () => s.either({ display: { string: string() } }, range),
          () => s.either({ invisible: true }, range),
        ])(),
      )
      .screen();
  },
  /** Folded bodies under headings with faces and marks, as outline modes make them. */
  folds() {
    const scene = new Scene(prose(8, 5), narrow()).defineFaces(true).set({ invisibilitySpec: SPEC, ...wrapping() });
    if (chance(0.3)) scene.set({ displayTable: { ellipsis: pick(['…', { text: ' [+]', face: scene.name() }]) } });
    const lines = scene.lines;
    for (let index = 0; index < lines.length - 2; index += int(2, 4)) {
      const [heading, last] = [lines[index], lines[index + int(1, 2)]];
      if (chance(0.8)) scene.put({ face: scene.name() }, { start: heading.start, end: heading.end + int(0, 1) });
      if (chance(0.3))
        scene.put({ face: scene.name() }, { start: heading.end + 1, end: Math.min(last.end + 1, scene.text.length) });
      if (chance(0.3))
        scene.put({ invisible: 'hide' }, { start: heading.start, end: Math.min(heading.start + 2, heading.end) });
      if (chance(0.3)) scene.overlay({ beforeString: scene.string() }, heading);
      if (chance(0.7)) scene.either({ invisible: 'fold' }, { start: heading.end, end: last.end });
    }
    return scene.screen();
  },
  /** Aligned columns, tabs and special characters where rows wrap or scroll, as tabulated lists have them. */
  columns() {
    const scene = new Scene(prose(4, 8, ['\t', '\t', '\u0001', '漢字']), narrow()).defineFaces(true);
    Object.assign(scene.head.faces, BASIC_FACES);
    scene.set({
      ...pick([wrapping(), { truncateLines: true, hscroll: int(1, 9) }]),
      ...maybe(0.2, { leftMarginWidth: int(1, 3) }),
    });
    for (const { index } of [...scene.text.matchAll(/ /g)].filter(() => chance(0.2))) {
      scene.put(
        { display: { space: pick([{ alignTo: int(4, 45) }, { width: int(1, 9) }]) } },
        { start: index, end: index + 1 },
      );
    }
    return scene.repeat(int(0, 2), (s) => s.either({ face: s.name() }, s.range(30))).screen();
  },
  /** Point among several hidden and replaced stretches, side by side and at the buffer's ends. */
  stepping() {
    const scene = new Scene('one two\nthree four').set({ invisibilitySpec: SPEC });
    for (let start = int(0, 3), end; start < scene.text.length; start = end + int(0, 4)) {
      end = Math.min(start + int(1, 4), scene.text.length);
      scene.either(pick([{ invisible: 'hide' }, { invisible: 'fold' }, { display: 'X' }]), { start, end });
    }
    return scene.repeat(4, (s) => s.add('forwardChar')).repeat(2, (s) => s.add('backwardChar'));
  },
};
