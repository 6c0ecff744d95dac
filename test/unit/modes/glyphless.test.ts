import assert from 'node:assert/strict';
import { show } from './support';

async function shown(lines: string[], options: unknown = true) {
  const size = { height: lines.length + 1, width: 200 };
  return (await show(lines.join('\n'), { glyphless: options }, size)).lines();
}

describe('glyphless', () => {
  it('leaves the format controls that print', async () => {
    const lines = ['a\u0600\u0890\u{110cd}b'];
    assert.deepEqual(await shown(lines), lines);
  });

  it('names invisible characters, but not those that shape an emoji or are allowed', async () => {
    assert.deepEqual(await shown(['a\u200bb\u2066c', '👩\u200d💻', 'd\u2060e'], { allow: ['\u2060'] }), [
      'a[ZWSP]b[LRI]c',
      '👩\u200d💻',
      'd\u2060e',
    ]);
  });

  it('names a character that only looks as if something needed it', async () => {
    const named = {
      'x\u00ady x\u3164y x\ufe0fy': 'x[SHY]y x[HF]y x[VS16]y',
      'if\u00a0(a)\u2003b\u2800c': 'if[NBSP](a)[EMSP]b[BLANK]c',
      'ad\u200dmin 1\ufe0f': 'ad[ZWJ]min 1[VS16]',
      '😀\u{e0068}\u{e0069}\u{e007f}': '😀[TAG:h][TAG:i]\\U0E007F',
      '❤\ufe0f\ufe0f 葛\u{e0100}\u{e0101}': '❤\ufe0f[VS16] 葛\u{e0100}[VS18]',
      'a\u200eb \u202eא': 'a[LRM]b [RLO]א',
    };
    assert.deepEqual(await shown(Object.keys(named)), Object.values(named));
  });

  it('marks each character that Unicode ignores or takes for a separator, between two Latin letters', async () => {
    const all = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code)).filter((char) =>
      /(?! )[\p{Default_Ignorable_Code_Point}\p{Z}]/u.test(char),
    );
    const rows = await shown(`a${all.join('a')}`.match(/[^]{1,20}/gu));
    assert.equal(rows.join('').replace(/\[[!-~]+?\]\]?|\\[uU][\dA-F]+/g, '#'), 'a#'.repeat(all.length));
  });

  it('leaves real text as it is', async () => {
    const lines = [
      '❤\ufe0f ☺\ufe0e 1\ufe0f\u20e3 👨🏽\u200d🌾 🏳\ufe0f\u200d🌈 ©\ufe0f',
      '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
      'क्\u200dष අන්\u200dය ന്\u200d',
      'ภาษา\u200bไทย',
      'ᠮᠣᠩᠭ\u180bᠣᠯ\u180eᠠ',
      '⠓⠊\u2800\u2800⠁',
      '10\u00a0kg, Oui\u202f! «\u00a0non\u00a0»',
      '\u3000日本語',
      'v\u00a0létě',
    ];
    assert.deepEqual(await shown(lines), lines);
    assert.doesNotMatch((await shown(['می\u200cخواهم', 'שלום!\u200f'])).join(), /[[\]]/);
  });

  it("yields to the user's own variables", async () => {
    const { client, lines } = await show('a\u00a0b\u200bc\u3164', { glyphless: true });
    client.setDefaultVariables({
      nobreakCharDisplay: 'escape',
      glyphlessCharDisplayControl: { 'format-control': 'zero-width' },
    });
    assert.deepEqual(lines(), ['a\\ bc[HF]']);
  });
});
