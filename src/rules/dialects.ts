// Tells when a JavaScript pattern seems to be written in another dialect, in which case it would quietly match nothing.

const USE_EMACS = 'Set "syntax" to "emacs"';

/** An escape, a class in brackets, or else one character. */
const TOKEN = /\\_[<>]|\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^]/g;

/** Signs that are looked for with all else masked, so that an escaped backslash or a class cannot give a false one. */
const EMACS_SIGNS = [
  /\\_[<>]/,
  /\\[sS]-[*+]/,
  // People escape the brackets of HTML too, which a slash or an exclamation mark gives away.
  /^(?!.*[/!]).*?(?<sign>\\<)(?![=-])/s,
  /^[^<]*(?<![=-])(?<sign>\\>)$/,
  /\\\{\d+(?:,\d*)?\\\}/,
  /\\\(\?\d*:/,
  /^(?<sign>\\`)(?!.*`)/s,
];

function emacsSignIn(source: string): string | undefined {
  const tokens: readonly string[] = source.match(TOKEN) ?? [];
  const masked = tokens.map((token) => (token === '\\\\' || token.startsWith('[') ? ' ' : token)).join('');
  const match = EMACS_SIGNS.map((sign) => sign.exec(masked)).find(Boolean);
  if (match) return match.groups?.sign ?? match[0];
  // JavaScript patterns escape brackets and bars too. So the three count only in this order, and only if none is also
  // used bare.
  const [opening, bar, closing] = [tokens.indexOf('\\('), tokens.indexOf('\\|'), tokens.lastIndexOf('\\)')];
  const isAlternation = opening >= 0 && opening < bar && bar < closing;
  return isAlternation && !tokens.includes('(') && !tokens.includes('|') ? '\\(…\\|…\\)' : undefined;
}

/** What other dialects write, and what to write here. Each is looked for with escaped backslashes left out. */
const MENDS: readonly (readonly [sign: RegExp, advice: (found: RegExpExecArray) => string])[] = [
  [/[\b]/, () => 'It holds a backspace, which is what "\\b" means in JSON. Write "\\\\b" for a word boundary.'],
  [
    /^\/.+\/(?!\w*(\w)\w*\1)([gimsu]+)$/s,
    ([, , flags]) =>
      `The slashes of /…/${flags} are taken as text. Leave them out, and in a rule give the letters as "flags".`,
  ],
  [
    /\[[^\]]*?(\[:[a-z]+:\])/,
    ([, name]) => `JavaScript has no class ${name}. ${USE_EMACS}, or write a class such as \\d or \\p{L}.`,
  ],
  [/^\(\?([ims]+)\)/, ([whole, flags]) => `JavaScript has no ${whole}. In a rule, set "flags" to "${flags}".`],
  [/(?<!\\)\(\?P</, () => 'JavaScript writes (?P<name>…) as (?<name>…).'],
  [
    /^\\A|\\[zZ]$/,
    ([escape]) =>
      `JavaScript takes ${escape} for a letter. Write ${escape === '\\A' ? '(?<![^])' : '(?![^])'} for that end of the file.`,
  ],
];

/** One or two sentences that say what looks foreign in a pattern and how to mend it, if anything does. */
export function dialectAdvice(source: string): string | undefined {
  const sign = emacsSignIn(source);
  if (sign) return `${sign} looks like part of an Emacs regexp. ${USE_EMACS}.`;
  const plain = source.replaceAll('\\\\', ' ');
  for (const [pattern, advice] of MENDS) {
    const found = pattern.exec(plain);
    if (found) return advice(found);
  }
  return undefined;
}

/** The advice for a pattern that is valid JavaScript and so still runs. It also says how to turn the warning off. */
export function dialectWarning(source: string): string | undefined {
  const advice = dialectAdvice(source);
  return advice && `${advice} If the pattern is right as it is, set "syntax" to "javascript".`;
}
