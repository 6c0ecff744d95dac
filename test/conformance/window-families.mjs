// Families on what moves in a window, and on the size of its rows.

import { chance, COLORS, int, line, maybe, pick, prose, Scene, SPEC, times, WORDS } from './scene.mjs';

const isClearOf = (ranges) => (at) => ranges.every(({ start, end }) => at < start || end < at);
const prefixes = () => ({ wrapPrefix: pick(['> ', '    ']), ...maybe(0.4, { linePrefix: '| ' }) });

const SHORT = ['<', '[x]', 'note '];
const TALL = ['a\nb', 'end\n'];
// Emacs's motion does not count an ellipsis that starts a line.
const hide = (scene, range) =>
  scene.either({ invisible: scene.text[range.start - 1] === '\n' ? 'hide' : pick(['hide', 'fold']) }, range);
const replace = (scene, range) =>
  scene.either({ display: pick(['X', '[link]', { space: { width: int(1, 4) } }]) }, range);
const attach = (strings) => (scene, range) =>
  scene.overlay({ [pick(['beforeString', 'afterString'])]: pick(strings) }, { ...range, end: range.start + 1 });

/** A narrow window of text that wraps, and the ranges in it that are hidden, replaced or have strings. */
function wrapped(lines, longest, strings) {
  const kind = pick(['plain', 'plain', 'words', 'words', 'prefixes', 'uneven']);
  const text =
    kind === 'uneven' ? prose(lines, 6, ['漢字']).replace(/\n/g, () => pick(['\n', '\n\t'])) : prose(lines, 7);
  const scene = new Scene(text, { width: 20 });
  scene.set({
    invisibilitySpec: SPEC,
    ...(kind === 'words' && { wordWrap: true }),
    ...(kind === 'prefixes' && { wordWrap: chance(0.5), ...prefixes() }),
  });
  const ranges = scene.earlyRanges(longest, kind === 'plain' ? 19 : 0);
  for (const range of ranges) pick([replace, attach(strings), ...(kind === 'prefixes' ? [] : [hide])])(scene, range);
  return { scene, ranges };
}

/** Hides `count` lines under the first line from `first` on that fits in a row with its ellipsis. Returns what it hid. */
function fold(scene, first, count) {
  const { lines } = scene;
  const heading = lines.findIndex(
    ({ start, end }, index) => index >= first && /^[ -~]{1,15}$/.test(scene.text.slice(start, end)),
  );
  if (heading < 0 || heading + count >= lines.length - 1) return [];
  const range = { start: lines[heading].end, end: lines[heading + count].end };
  scene.overlay({ invisible: 'fold' }, range);
  return [range];
}

/** Folded text for motion by logical lines. */
function outline() {
  const scene = new Scene(prose(8, 6, chance(0.4) ? ['\t', '漢字'] : []), { width: 20 });
  scene.set({ invisibilitySpec: SPEC, ...pick([{ lineMoveVisual: false }, { goalColumn: int(0, 12) }]) });
  return { scene, ranges: chance(0.8) ? fold(scene, int(0, 2), int(1, 3)) : [] };
}

/** Lines that do not wrap, with strings that have a `cursor` property. */
function marked() {
  const scene = new Scene(prose(6, 4), { width: 60 }).set({
    invisibilitySpec: SPEC,
    ...maybe(0.25, { leftMarginWidth: 2 }),
  });
  const string = (cursor) => [pick(['', '<', '[[']), { text: '*', cursor }, pick(['', '>', ' hint'])];
  const ranges = scene.earlyRanges(6);
  for (const range of ranges) {
    const isInLine = /^.+$/.test(scene.text.slice(range.start - 1, range.start + 3));
    pick([
      () => scene.either({ display: { string: string(true) } }, range),
      () => scene.overlay({ beforeString: string(isInLine ? int(1, 3) : true) }, range),
      () => scene.overlay({ beforeString: string(true), afterString: pick(SHORT) }, range),
      () =>
        scene.overlay(
          { invisible: 'hide', [pick(['beforeString', 'afterString'])]: pick(['[x]', string(true)]) },
          range,
        ),
    ])();
  }
  const ends = scene.lines
    .map(({ end }) => ({ start: end, end }))
    .filter(({ end }) => isClearOf(ranges)(end) && chance(0.5));
  for (const range of ends) scene.overlay({ afterString: pick([pick(SHORT), string(true), string(1)]) }, range);
  return { scene, ranges: [...ranges, ...ends] };
}

const NUMBER_FACES = {
  'line-number': { foreground: '#808080' },
  'line-number-current-line': { inherit: 'line-number', weight: 'bold' },
  'line-number-major-tick': { foreground: '#cc3333' },
  'line-number-minor-tick': { foreground: '#33cc33' },
};

/** DejaVu Sans Mono at 16 pixels, and at each factor on that height which scenes use. */
const FONTS = [
  [0.75, 7, 12, 3],
  [1, 10, 15, 4],
  [1.25, 12, 19, 5],
  [1.5, 14, 23, 6],
  [2, 19, 30, 8],
].map(([height, width, ascent, descent]) => ({ height, width, ascent, descent }));
const fontHeight = () => pick([0.75, 1.25, 1.5, 2]);
const rowHeight = (factors, low, high) => pick([pick(factors), { px: int(low, high) }]);
const slice = () =>
  pick([
    { x: 0, y: pick([0, 0.25, 0.5]), width: 1, height: 0.5 },
    { x: pick([0, 2]), y: pick([0, 2]), width: int(2, 12), height: int(2, 30) },
  ]);

function image() {
  return {
    type: 'svg',
    data: `<svg xmlns="http://www.w3.org/2000/svg" width="${8 * int(1, 4)}" height="${8 * int(1, 6)}"/>`,
    ...maybe(0.7, { ascent: pick(['center', 0, 80, 100, int(1, 99)]) }),
    ...maybe(0.3, { margin: pick([int(1, 4), [int(0, 4), int(0, 4)]]) }),
    ...maybe(0.15, { relief: pick([-2, 1, 2]) }),
    ...maybe(0.15, { scale: pick([0.5, 1.5]) }),
  };
}

export const windowFamilies = {
  cursor() {
    const { scene, ranges } = chance(0.5) ? wrapped(6, 6, [...SHORT, ...TALL]) : marked();
    const replaced = scene.steps.filter((step) => step.props?.display);
    const places = [
      ...ranges.flatMap(({ start, end }) => [start - 1, start, start + 1, end]),
      scene.at(),
      pick(scene.lines).end,
      scene.text.length,
    ].filter((at) => at <= scene.text.length && replaced.every(({ start, end }) => at <= start || end <= at));
    return [...new Set(places)].reduce((s, at) => s.add('gotoChar', { at }).add('cursor'), scene.screen());
  },
  motion() {
    // Strings have one row, since going up through a taller one Emacs forgets the goal column.
    const { scene, ranges } = chance(0.75) ? wrapped(6, pick([6, 6, 25]), SHORT) : outline();
    // No goal is far enough right to meet a `\`, from which Emacs slips into the next row.
    const starts = scene.spans(scene.text.includes('漢') ? /(?<=^.{0,4})./gm : /./g).map(({ start }) => start);
    const places = starts.filter(isClearOf(ranges));
    const edges = ['beginningOfVisualLine', ...(scene.steps[0].variables.wordWrap ? ['endOfVisualLine'] : [])];
    return scene.screen().repeat(3, (s) => {
      const [onward, back] = pick([
        ['nextLine', 'previousLine'],
        ['previousLine', 'nextLine'],
      ]);
      s.add('gotoChar', { at: pick(places) }).repeat(int(2, 4), () => s.add(onward, maybe(0.15, { count: int(2, 3) })));
      if (chance(0.3)) s.add(pick(edges));
      s.repeat(int(1, 3), () => s.add(back));
    });
  },
  scrolling() {
    const size = { width: 20, height: pick([9, 12]) };
    if (chance(0.25)) {
      const scene = new Scene(`${times(12, () => line(14)).join('\n')}\n`, size);
      scene.set({
        truncateLines: true,
        autoHscrollMode: true,
        hscrollMargin: pick([5, 5, 2, 3]),
        hscrollStep: pick([0, 0, 1, 4, 0.25]),
      });
      return scene
        .add('redisplay')
        .repeat(5, (s) => {
          const { start, end } = pick(s.lines);
          s.repeat(2, () =>
            s.add('gotoChar', { at: pick([start, end, int(start, end), int(start, end)]) }).add('redisplay'),
          );
        })
        .screen();
    }
    const wraps = chance(0.5);
    const margin = maybe(0.6, { scrollMargin: int(1, 4) });
    const preserves = chance(0.2);
    // Paging into the last rows with a margin, Emacs scrolls twice. Empty lines put them out of reach.
    const scene = new Scene(
      times(40, () => line(wraps ? 5 : 2)).join('\n') + '\n'.repeat(margin.scrollMargin ? 60 : 1),
      size,
    );
    scene.set({
      invisibilitySpec: SPEC,
      ...maybe(0.25, { nextScreenContextLines: int(0, 4) }),
      ...(preserves && { scrollPreserveScreenPosition: true }),
      ...pick([
        margin,
        margin,
        { ...margin, scrollConservatively: 101 },
        { ...margin, scrollConservatively: 101 },
        { ...margin, scrollConservatively: int(1, 5) },
        { ...margin, scrollStep: int(1, 3) },
        { scrollUpAggressively: pick([0, 0.25, 0.5]), scrollDownAggressively: pick([0, 0.25, 0.5]) },
      ]),
    });
    const folds = !wraps && chance(0.6) ? fold(scene, int(3, 30), int(1, 6)) : [];
    // From the middle of a wrapped line, Emacs can miscount the rows to scroll back.
    const places = scene.lines
      .slice(0, 41)
      .map(({ start, end }) => (wraps ? start : int(start, end)))
      .filter(isClearOf(folds));
    const rows = () => maybe(preserves ? 0 : 0.4, { count: int(1, 5) });
    return scene
      .add('redisplay')
      .repeat(10, (s) =>
        pick([
          () => s.add('gotoChar', { at: pick(places) }),
          () => s.add('gotoChar', { at: pick(places) }),
          () => s.add('nextLine', { count: int(3, 8) }),
          () => s.add('previousLine', { count: int(3, 8) }),
          () => s.add('scrollUp', rows()),
          () => s.add('scrollDown', rows()),
          () => s.add('recenter', maybe(0.7, { row: int(-4, 4) })),
        ])().add('redisplay'),
      )
      .screen()
      .add('gotoChar', { at: scene.text.length })
      .add('redisplay');
  },
  'line-numbers'() {
    const kind = pick(['plain', 'words', 'prefixes', 'truncated']);
    const style = pick([true, true, 'relative', 'visual']);
    const skipped = pick([0, 0, 0, int(1, 80), int(91, 99)]);
    const scene = new Scene('\n'.repeat(skipped) + prose(int(4, 14), 6, kind === 'truncated' ? ['\t'] : []), {
      width: 26,
      height: 12,
      faces: NUMBER_FACES,
    });
    scene.set({
      displayLineNumbers: style,
      invisibilitySpec: SPEC,
      windowStart: skipped,
      ...{ words: { wordWrap: true }, prefixes: prefixes(), truncated: { truncateLines: true } }[kind],
      ...(style === true
        ? maybe(0.2, { displayLineNumbersOffset: int(1, 9) })
        : maybe(0.4, { displayLineNumbersCurrentAbsolute: false })),
      ...maybe(0.2, { displayLineNumbersMajorTick: pick([4, 5]), displayLineNumbersMinorTick: 2 }),
      ...pick([{}, {}, {}, { displayLineNumbersWidth: int(1, 4) }, { leftMarginWidth: 2 }]),
    });
    const ranges = scene.earlyRanges(pick([6, 25])).filter(({ start }) => start > skipped && chance(0.5));
    for (const range of ranges)
      pick([replace, attach(TALL), ...(kind === 'prefixes' ? [] : [hide, hide])])(scene, range);
    const places = scene.lines
      .slice(skipped, skipped + 3)
      .flatMap(({ start, end }, index) => (kind === 'truncated' || index === 2 ? [start] : [start, end]))
      .filter(isClearOf(ranges));
    return scene.screen().repeat(2, (s) =>
      s
        .add('gotoChar', { at: pick(places) })
        .screen()
        .add('cursor'),
    );
  },
  // Emacs 30.1 pads only the buffer's own text, for a text property, in the next text's face, and pads text that is too wide by one more pixel.
  'min-width'() {
    const isGraphic = chance(0.3);
    const text = times(4, () => times(3, () => pick(!isGraphic && chance(0.15) ? ['漢字'] : WORDS)).join(' ')).join(
      '\n',
    );
    const scene = new Scene(`${text}\n`, { width: 60, ...(isGraphic && { graphic: true }) }).set({
      invisibilitySpec: SPEC,
    });
    const padded = scene.words.filter((word, index) => index === 1 || chance(0.4));
    for (const word of padded) {
      const range = { ...word, end: word.end + Number(scene.text[word.end] === ' ' && chance(0.3)) };
      const least = scene.text.slice(range.start, range.end).replace('漢字', 'wide').length + int(0, 6);
      const minWidth = isGraphic
        ? pick([least, least + 0.5, { px: least * 10 + int(1, 9) }])
        : pick([least, least, { sum: [least, 1] }]);
      scene.put({ display: { minWidth } }, range);
      if (word.end - word.start < 5) continue;
      scene.put(pick([{ invisible: 'hide' }, { face: { foreground: pick(COLORS) } }]), {
        start: word.start + 1,
        end: word.start + 3,
      });
    }
    const starts = scene.words.map(({ start }) => start).filter((at) => scene.text[at - 1] === ' ');
    if (isGraphic)
      return [...starts, ...scene.lines.slice(0, -1).map(({ end }) => end)].reduce(
        (s, at) => s.add('pixelX', { at }),
        scene,
      );
    return scene.lines
      .slice(0, -1)
      .reduce((s, { end }) => s.add('gotoChar', { at: end }).add('cursor'), scene.screen());
  },
  heights() {
    const scene = new Scene(`top\n${times(6, () => line(3)).join('\n')}\nend`, {
      graphic: true,
      width: 60,
      fonts: FONTS,
    });
    const lines = scene.lines.slice(1, -1);
    const isSpaced = chance(0.3);
    if (isSpaced) scene.set({ lineSpacing: rowHeight([0.25, 0.5], 1, 8) });
    const changed = scene.words.slice(1, -1).filter(() => chance(0.55));
    const images = [];
    for (const word of changed) {
      const props = pick([
        { face: { height: fontHeight() } },
        { display: { height: fontHeight() } },
        { display: { raise: pick([-0.5, -0.25, 0.25, 0.5]) }, ...maybe(0.4, { face: { height: fontHeight() } }) },
        // At the start of a line, Emacs draws a box's left edge but does not count it.
        {
          face:
            scene.text[word.start - 1] === '\n'
              ? { overline: true }
              : { box: { lineWidth: pick([1, 3, [int(1, 4), -1], [-1, int(1, 4)]]) } },
        },
        {
          display: {
            space: {
              width: 2,
              ...pick([{ height: pick([0.5, 2, { px: int(5, 50) }]) }, { relativeHeight: pick([0.5, 1.5]) }]),
              ...maybe(0.5, { ascent: pick([25, 50, 100]) }),
            },
          },
        },
        { display: { image: image() } },
        { display: { image: image() } },
        { display: { image: image(), slice: slice() } },
      ]);
      scene.either(props, word);
      if (props.display?.image && !props.display.slice?.y) images.push(word);
    }
    // Emacs adds a newline's height and spacing to that glyph alone, which is what the manual says only in a row of plain text.
    for (const { start, end } of lines.filter(() => chance(0.45))) {
      const isPlain = !changed.some((word) => start <= word.start && word.end <= end);
      const choices = [{ face: { height: fontHeight() } }];
      if (isPlain)
        choices.push({ lineHeight: rowHeight([1.5, 2], 10, 50) }, { lineSpacing: rowHeight([0.5, 1], 9, 15) });
      else if (!isSpaced) choices.push({ lineHeight: true });
      scene.put(pick(choices), { start: end, end: end + 1 });
    }
    scene.add('rowHeights');
    for (const { start } of images) scene.add('imageY', { at: start });
    return lines.filter(({ start, end }) => end > start).reduce((s, { end }) => s.add('pixelX', { at: end }), scene);
  },
};
