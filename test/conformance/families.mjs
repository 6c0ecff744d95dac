// One family of scenes for each feature.

import {
  BASIC_FACES,
  chance,
  COLORS,
  graphic,
  HEBREW,
  hidden,
  int,
  invisibility,
  line,
  maybe,
  narrow,
  pick,
  prose,
  Scene,
  SPEC,
  SPECIAL,
  tag,
  times,
  WIDE,
  WORDS,
} from './scene.mjs';

export const families = {
  overlays() {
    const scene = new Scene(prose(3, 5, ['😀']));
    scene.repeat(int(3, 7), (s) => s.overlay({ tag: tag(), ...maybe(0.25, { evaporate: true }) }, s.range(12, 0)));
    return scene.repeat(6, (s) => {
      pick([
        () => s.edit(),
        () => s.edit(),
        () => s.edit(),
        () => s.add('moveOverlay', { id: int(0, s.ids - 1), ...s.range(9, 0) }),
        () => s.add('deleteOverlay', { id: int(0, s.ids - 1) }),
        () => s.add('removeOverlays', { ...s.range(), name: 'tag', value: tag() }),
      ])();
      s.add('overlays')
        .add('overlaysIn', s.range(8, 0))
        .add(pick(['overlaysAt', 'nextOverlayChange', 'previousOverlayChange']), { at: s.at() });
    });
  },
  properties() {
    const scene = new Scene(prose(3, 5, ['😀']));
    scene.repeat(int(3, 6), (s) =>
      s.put({
        tag: tag(),
        ...maybe(0.25, { frontSticky: pick([true, ['tag']]) }),
        ...maybe(0.25, { rearNonsticky: pick([true, ['tag']]) }),
      }),
    );
    scene.repeat(int(0, 2), (s) => s.overlay({ tag: 'over' }));
    return scene.repeat(6, (s) =>
      (chance(0.85) ? s.edit() : s.add('removeTextProperty', { ...s.range(), name: 'tag' }))
        .add('textPropertyRuns', { name: 'tag' })
        .add(pick(['getCharProperty', 'nextSingleCharPropertyChange']), { at: s.at(), name: 'tag' }),
    );
  },
  faces() {
    const scene = new Scene(prose(4, 5)).defineFaces(true);
    if (chance(0.25)) scene.set({ faceRemapping: { f0: [{ foreground: pick(COLORS) }, 'f0'], f1: ['f2'] } });
    return scene
      .repeat(int(3, 8), (s) =>
        chance(0.2)
          ? s.add('addFaceTextProperty', { ...s.range(25), face: s.name(), append: chance(0.5) })
          : s.either({ face: s.face() }, s.range(25)),
      )
      .screen()
      .edit()
      .edit()
      .screen();
  },
  invisible() {
    const scene = new Scene(prose(5, 5)).defineFaces().set({ invisibilitySpec: invisibility() });
    scene.repeat(int(1, 4), (s) => s.either({ invisible: hidden() }, s.range(pick([6, 25]))));
    return scene
      .repeat(int(0, 1), (s) => s.either({ face: s.name() }))
      .screen()
      .set({ invisibilitySpec: invisibility() })
      .edit()
      .screen();
  },
  strings() {
    const scene = new Scene(prose(3, 4)).defineFaces();
    const shared = scene.range(6);
    scene.repeat(int(0, 2), (s) => s.put({ face: s.name() }));
    return scene
      .repeat(int(2, 5), (s) =>
        s.overlay(
          {
            ...maybe(0.7, { beforeString: s.string(true) }),
            ...maybe(0.6, { afterString: s.string(true) }),
            ...maybe(0.3, { face: s.name() }),
          },
          pick([shared, s.range(6, 0), s.range(6, 0), { start: shared.end, end: shared.end }]),
        ),
      )
      .screen()
      .edit()
      .screen();
  },
  display() {
    const scene = new Scene(prose(4, 4)).defineFaces();
    scene.repeat(int(0, 2), (s) => s.either({ face: s.name() }));
    return scene
      .repeat(int(1, 4), (s) =>
        s.either(
          {
            display: pick([
              { string: s.string(true) },
              { string: s.string() },
              'X',
              '',
              { space: { width: int(1, 6) } },
              { space: { alignTo: pick([int(2, 30), 'center', { minus: ['right', int(3, 9)] }]) } },
            ]),
          },
          s.range(6),
        ),
      )
      .screen()
      .edit()
      .screen();
  },
  lines() {
    const scene = new Scene(prose(3, 11, chance(0.4) ? WIDE : []), narrow()).defineFaces();
    scene.set(
      pick([
        {},
        { truncateLines: true },
        { truncateLines: true, hscroll: int(1, 12) },
        { wordWrap: true },
        { wordWrap: true },
      ]),
    );
    if (chance(0.4))
      scene.set({ ...maybe(0.7, { wrapPrefix: scene.string() }), ...maybe(0.4, { linePrefix: scene.string() }) });
    return scene
      .repeat(int(0, 2), (s) => s.either({ face: s.name() }, s.range(30)))
      .screen()
      .edit()
      .screen();
  },
  characters() {
    const scene = new Scene(prose(4, 6, [...SPECIAL, ...WIDE])).defineFaces();
    Object.assign(scene.head.faces, BASIC_FACES);
    scene.set({ tabWidth: pick([2, 4, 8]), ctlArrow: chance(0.7), showTrailingWhitespace: chance(0.3) });
    if (chance(0.4)) {
      scene.set({
        displayTable: {
          chars: {
            [pick(['a', 'e', ' '])]: pick(['·', '<>', { text: '*', face: scene.name() }]),
            ...maybe(0.4, { '\n': '¶\n' }),
            ...maybe(0.4, { '\t': '»\t' }),
          },
          ...maybe(0.4, { control: '%' }),
          ...maybe(0.4, { escape: '!' }),
          ...maybe(0.4, { wrap: '+' }),
        },
      });
    }
    return scene.repeat(int(0, 1), (s) => s.either({ face: s.name() }, s.range(20))).screen();
  },
  selective() {
    const text = `top\n${times(9, () => `${pick(['', ' ', '  ', '    ', '      ', '\t'])}${pick(WORDS)} ${line(2)}`).join('\n')}\n`;
    const scene = new Scene(text).set({ selectiveDisplay: int(1, 7), selectiveDisplayEllipses: chance(0.8) });
    if (chance(0.3)) scene.set({ displayTable: { ellipsis: pick(['…', ' [+]']) } });
    return scene
      .screen()
      .set({ selectiveDisplay: int(1, 7) })
      .screen();
  },
  margins() {
    const scene = new Scene(prose(5, 7)).defineFaces().set({ leftMarginWidth: int(2, 6), rightMarginWidth: int(0, 5) });
    if (chance(0.3)) scene.set({ overlayArrowPosition: scene.text.indexOf('\n') + 1, overlayArrowString: '=>' });
    return scene
      .repeat(int(1, 4), (s) => {
        const display = { string: s.string(), margin: pick(['left', 'left', 'right']) };
        return chance(0.7)
          ? s.overlay({ beforeString: { text: 'm', display } }, s.range(3, 0))
          : s.put({ display }, s.range(3));
      })
      .screen();
  },
  bidi() {
    const scene = new Scene(
      times(3, () => `${pick([...HEBREW, ...WORDS])} ${line(chance(0.3) ? 12 : 5, HEBREW)}`).join(pick(['\n', '\n\n'])),
    ).defineFaces();
    scene.set({ bidiParagraphDirection: pick([null, null, 'left-to-right', 'right-to-left']) });
    return scene.repeat(int(0, 2), (s) => s.either({ face: s.name() })).screen();
  },
  point() {
    const scene = new Scene(`start ${prose(3, 5)} and some more words`).set({ invisibilitySpec: SPEC });
    const start = int(3, 9);
    const range = { start, end: start + int(2, 6) };
    const props = pick([{ invisible: 'hide' }, { invisible: 'fold' }, { display: 'X' }]);
    if (chance(0.5)) scene.put(props, range);
    else scene.overlay(props, range);
    scene.add('gotoChar', { at: start - 2 });
    return scene.repeat(5, (s) => s.add('forwardChar')).repeat(4, (s) => s.add('backwardChar'));
  },
  width() {
    return new Scene('x').repeat(6, (s) => {
      const text = `${line(4, ['漢字', '日本語', '한글', '😀', 'é', '\t', '\u0001'])}z`;
      s.add('stringWidth', { text }).add('truncateStringToWidth', {
        text,
        width: int(5, 16),
        ...maybe(0.4, { startColumn: int(0, 4) }),
        ...maybe(0.4, { padding: '_' }),
        ...maybe(0.4, { ellipsis: pick(['…', '...']) }),
      });
    });
  },
  buttons() {
    const scene = new Scene(times(14, () => pick(WORDS.filter((word) => word.length > 2))).join(' '));
    scene
      .add('defineButtonType', { name: 'base', props: { tag: 'base', note: 'base' } })
      .add('defineButtonType', { name: 'derived', props: { supertype: 'base', tag: 'derived' } });
    for (const word of scene.text.matchAll(/\S+/g)) {
      if (chance(0.6)) continue;
      scene.add(pick(['makeButton', 'makeTextButton']), {
        start: word.index,
        end: word.index + word[0].length,
        props: {
          ...maybe(0.7, { type: pick(['base', 'derived']) }),
          ...maybe(0.3, { note: 'own' }),
          ...maybe(0.15, { skip: true }),
        },
      });
    }
    const inside = () => int(0, scene.text.length - 1);
    return scene.repeat(4, (s) =>
      s
        .add('buttonAt', { at: inside() })
        .add('buttonGet', { at: inside(), name: pick(['tag', 'note']) })
        .add(pick(['nextButton', 'previousButton']), { at: inside(), countCurrent: chance(0.5) })
        .add('gotoChar', { at: inside() })
        .add('forwardButton', { count: pick([1, 1, 2, -1]), wrap: chance(0.5) }),
    );
  },
  fringes() {
    const scene = new Scene(prose(pick([1, 3, 9]), 7), graphic);
    const sides = {
      top: pick(['left', 'right']),
      bottom: pick(['left', 'right']),
      up: pick(['left', 'right', null]),
      down: 'right',
    };
    scene.set({ truncateLines: chance(0.35), indicateBufferBoundaries: pick([null, 'left', 'right', sides]) });
    const second = scene.text.indexOf('\n') + 1;
    if (chance(0.3) && second < scene.text.length) scene.set({ windowStart: second });
    if (chance(0.25)) scene.set({ overlayArrowPosition: second });
    if (chance(0.2))
      scene.set({ fringeIndicators: { continuation: [null, 'right-triangle'], truncation: 'filled-square' } });
    scene.repeat(int(0, 2), (s) =>
      s.overlay(
        {
          beforeString: {
            text: 'm',
            display: {
              [pick(['leftFringe', 'rightFringe'])]: {
                bitmap: pick(['question-mark', 'hollow-square', 'vertical-bar']),
              },
            },
          },
        },
        s.range(3),
      ),
    );
    return scene
      .add('fringeBitmapsAtPos', { at: 0 })
      .add('fringeBitmapsAtPos', { at: scene.text.length - 1 })
      .repeat(6, (s) => s.add('fringeBitmapsAtPos', { at: s.at() }));
  },
  pixels() {
    const length = () =>
      pick([
        int(1, 4),
        1.5,
        { px: int(3, 40) },
        'width',
        'left-fringe',
        { times: 0.25, of: 'text' },
        { sum: [1, { px: int(1, 9) }] },
      ]);
    const target = () =>
      pick([
        int(5, 12),
        'center',
        { px: int(50, 120) },
        { minus: ['right', int(6, 9)] },
        { sum: ['center', { px: int(1, 15) }] },
      ]);
    const scene = new Scene('ab cd e\nf\tg h\n', graphic).set({ tabWidth: pick([2, 4]) });
    for (const start of [2, 11]) {
      scene.put(
        {
          display: { space: pick([{ width: length() }, { alignTo: target() }, { relativeWidth: pick([0.5, 2, 3]) }]) },
        },
        { start, end: start + 1 },
      );
    }
    return [3, 6, 10, 12].reduce((s, at) => s.add('pixelX', { at }), scene);
  },
  mixed() {
    const scene = new Scene(prose(4, 7, ['\t', '漢字', '😀']), narrow()).defineFaces(true);
    scene.set({ invisibilitySpec: SPEC, ...pick([{}, {}, { wordWrap: true }, { truncateLines: true }]) });
    const decorate = (s) =>
      pick([
        () => s.either({ face: s.face() }, s.range(25)),
        () => s.either({ invisible: hidden() }),
        () => s.either({ display: { string: s.string() } }, s.range(5)),
        () =>
          s.overlay(
            { [pick(['beforeString', 'afterString'])]: s.string(true), ...maybe(0.2, { invisible: hidden() }) },
            s.range(8, 0),
          ),
      ])();
    return scene.repeat(int(3, 6), decorate).screen().edit().screen().repeat(1, decorate).edit().screen();
  },
};
