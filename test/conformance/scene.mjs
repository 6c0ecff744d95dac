// Seeded random choices, and a scene under construction.

let state = 0;

/** Makes all that follows depend on `name` alone. */
export function reseed(name) {
  state = [...name].reduce((hash, char) => (Math.imul(hash, 0x01000193) ^ char.charCodeAt(0)) | 0, 0x811c9dc5);
}

function random() {
  state = (state + 0x9e3779b9) | 0;
  let x = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32;
}
export const int = (low, high) => low + Math.floor(random() * (high - low + 1));
export const pick = (items) => items[int(0, items.length - 1)];
export const chance = (p) => random() < p;
export const times = (n, make) => Array.from({ length: n }, (_, index) => make(index));
export const maybe = (p, value) => (chance(p) ? value : {});

export const WORDS =
  'a an the fox line text point window buffer overlay redisplay if (x) {y} 42 3.14 foo_bar end.'.split(' ');
export const WIDE = ['漢字', '日本語', '한글', '😀', 'é', 'e\u0301', 'Ω'];
export const HEBREW = ['שלום', 'עולם', 'אבג', '(דה)', 'ספר,'];
export const SPECIAL = [
  '\t',
  '\t',
  '\u0001',
  '\u001b',
  '\u007f',
  '\u000c',
  '\u0085',
  '\u00a0',
  '\u00ad',
  '\u2011',
  '\u200b',
  '  ',
];
export const COLORS = [
  '#cc3333',
  '#33cc33',
  '#3366ff',
  '#cccc33',
  '#cc33cc',
  '#33cccc',
  'lightgoldenrod2',
  'gray50',
  'Dark Orange',
  'SteelBlue4',
];
export const BASIC_FACES = {
  'escape-glyph': { foreground: '#00ffff' },
  'nobreak-space': { inherit: 'escape-glyph', underline: true },
  'nobreak-hyphen': { foreground: '#ffaa00' },
  'glyphless-char': { underline: true },
  'trailing-whitespace': { background: '#ff0000' },
};

export const line = (most, extra = []) =>
  times(int(0, most), () => pick(extra.length && chance(0.35) ? extra : WORDS)).join(' ');
export const prose = (lines, most, extra) =>
  `${pick(WORDS)} ${times(lines, () => line(most, extra)).join('\n')}${pick(['', '\n'])}`;

export function attributes() {
  return {
    ...maybe(0.55, { foreground: pick(COLORS) }),
    ...maybe(0.45, { background: pick(COLORS) }),
    ...maybe(0.25, { weight: pick(['bold', 'normal']) }),
    ...maybe(0.2, { slant: pick(['italic', 'normal']) }),
    ...maybe(0.2, { underline: chance(0.7) }),
  };
}

/** A scene under construction. It follows its own edits, so that every offset it picks is valid. */
export class Scene {
  steps = [];
  ids = 0;
  priorities = times(40, (index) => [random(), index + 1])
    .sort((a, b) => a[0] - b[0])
    .map(([, value]) => value);

  constructor(text, extras = {}) {
    this.head = { width: 40, height: 24, ...extras, text };
    this.text = text;
  }

  get stops() {
    const offsets = [...new Intl.Segmenter().segment(this.text)].map((segment) => segment.index);
    return [...offsets, this.text.length];
  }

  at() {
    return pick(this.stops);
  }

  range(longest = 12, shortest = 1) {
    const { stops } = this;
    const first = int(0, Math.max(0, stops.length - 1 - shortest));
    return { start: stops[first], end: stops[Math.min(stops.length - 1, first + int(shortest, longest))] };
  }

  spans(pattern) {
    return [...this.text.matchAll(pattern)].map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
    }));
  }
  get lines() {
    return this.spans(/^.*$/gm);
  }
  get words() {
    return this.spans(/\S+/g);
  }

  /**
   * Ranges that share no line and start early in a row, since at a row's far edge Emacs can lose the cursor or skip a row.
   * Given the characters in a row, some start in a line's second row.
   */
  earlyRanges(longest, rowLength = 0) {
    const ranges = [];
    for (const line of this.lines.slice(1)) {
      const start = line.start + pick([int(0, 8), int(1, 8) + rowLength]);
      const end = start + int(1, longest);
      const isFree = !(ranges.at(-1)?.end >= line.start) && /^[ -~]*$/.test(this.text.slice(line.start, start));
      if (isFree && end < this.text.length && chance(0.8)) ranges.push({ start, end });
    }
    return ranges;
  }

  add(op, fields = {}) {
    this.steps.push({ op, ...fields });
    return this;
  }
  set(variables) {
    return this.add('set', { variables });
  }
  screen() {
    return this.add('screen');
  }

  defineFaces(rich) {
    this.head.faces = Object.fromEntries(
      times(5, (index) => [
        `f${index}`,
        {
          ...attributes(),
          ...maybe(rich && index > 0 ? 0.4 : 0, {
            inherit: pick([`f${int(0, index - 1)}`, times(2, () => `f${int(0, index - 1)}`)]),
          }),
          ...maybe(rich ? 0.3 : 0, { extend: chance(0.8) }),
          ...maybe(rich ? 0.1 : 0, { inverseVideo: true }),
        },
      ]),
    );
    return this;
  }

  name() {
    return `f${int(0, 4)}`;
  }
  face() {
    return pick([this.name(), this.name(), { foreground: pick(COLORS), ...attributes() }, [this.name(), this.name()]]);
  }

  string(newlines = false) {
    const text = () => pick(['<', '>>', '[x]', '=>', 'λ', 'note ', ...(newlines ? ['a\nb', '\n', 'end\n'] : [])]);
    return pick([text(), text(), { text: text(), face: this.name() }, [{ text: text(), face: this.name() }, text()]]);
  }

  /** Priorities are all different, so that no answer rests on a tie that Emacs breaks by address. */
  overlay(props, range = this.range()) {
    return this.add('makeOverlay', {
      id: this.ids++,
      ...range,
      ...maybe(0.3, { frontAdvance: true }),
      ...maybe(0.3, { rearAdvance: true }),
      props: { priority: this.priorities.pop(), ...props },
    });
  }

  put(props, range = this.range()) {
    return this.add('addTextProperties', { ...range, props });
  }
  either(props, range) {
    return chance(0.5) ? this.overlay(props, range) : this.put(props, range);
  }

  /** Inserts or deletes, more often than not at the edge of an earlier range. */
  edit() {
    const edges = this.steps.flatMap((step) => [step.start, step.end]).filter((offset) => this.stops.includes(offset));
    if (chance(0.55) || this.text.length < 12) {
      const [at, text] = [edges.length && chance(0.6) ? pick(edges) : this.at(), pick(['x', 'yz', ' ', '\n', 'word'])];
      this.text = this.text.slice(0, at) + text + this.text.slice(at);
      return this.add('insert', { at, text });
    }
    const { start, end } = this.range(8);
    this.text = this.text.slice(0, start) + this.text.slice(end);
    return this.add('delete', { start, end });
  }

  repeat(n, make) {
    times(n, () => make(this));
    return this;
  }
  toJSON() {
    return { ...this.head, steps: this.steps };
  }
}

export const tag = () => pick(['p', 'q', 'r']);
export const SPEC = [{ name: 'fold', ellipsis: true }, 'hide'];
export const invisibility = () => pick([true, SPEC, SPEC, ['hide'], [{ name: 'fold', ellipsis: true }]]);
export const hidden = () => pick(['fold', 'fold', 'hide', 'other', ['other', 'fold']]);
export const narrow = () => ({ width: pick([20, 40]) });
export const graphic = { graphic: true, width: 20, height: 8 };
