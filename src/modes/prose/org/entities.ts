// Org's names for characters, such as `\alpha`.

import { decodeHTMLStrict } from 'entities/decode';

/** The names that mean the same in Org as in HTML. Each letter with an accent, and each Greek one, has a capital too. */
const AS_IN_HTML = new RegExp(
  `^(?:${`[AEIOUaeiou](?:grave|acute|circ|uml) [ANOano]tilde [Aa]ring AElig aelig [Cc]cedil [Oo]slash OElig oelig [Ss]caron
    szlig [Yy](?:acute|uml) ETH eth THORN thorn [Aa]lpha [Bb]eta [Gg]amma [Dd]elta [Ee]psilon [Zz]eta [Ee]ta [Tt]heta
    [Ii]ota [Kk]appa [Ll]ambda [MmNn]u [XxPp]i [Oo]micron [Rr]ho [Ss]igma [Tt]au [Uu]psilon Phi [Cc]hi [Pp]si [Oo]mega
    var(?:theta|sigma|pi) aleph ell hbar hellip middot iexcl iquest [nm]dash [lr][ds]quo [lr]aquo quot vert sect para
    amp lt gt plus [Dd]agger cent pound yen euro dollar copy reg trade minus pm plusmn times colon div frac(?:12|14|34)
    permil sup[123] radic sum prod micro deg [Pp]rime infin propto not wedge vee cap cup int therefore because sim cong
    approx ne equiv [lg]eq? ll gg prec succ su[bp](?:set|e)? forall exist empty(?:set)? isin in notin ni nabla angle
    perp parallel sdot [lr](?:ceil|floor|angle) [lurdh][Aa]rr (?:[Ll]eft|[Uu]p|[Rr]ight|[Dd]own|[Ll]eftright)arrow
    bull(?:et)? ast oplus otimes check(?:mark)? clubs spades hearts`.replace(/\s+/g, '|')})$`,
);

const OTHERS = new Map(
  Object.entries({
    cdot: '⋅',
    cdots: '⋯',
    circ: '∘',
    dag: '†',
    dots: '…',
    equal: '=',
    exists: '∃',
    gets: '←',
    infty: '∞',
    land: '∧',
    lor: '∨',
    neg: '¬',
    neq: '≠',
    partial: '∂',
    phi: 'ɸ',
    slash: '/',
    smiley: '☺',
    star: '⋆',
    tilde: '~',
    to: '→',
    under: '_',
    varepsilon: 'ε',
    varphi: 'φ',
    vbar: '|',
  }),
);

export function entityOf(name: string): string | undefined {
  return AS_IN_HTML.test(name) ? decodeHTMLStrict(`&${name};`) : OTHERS.get(name);
}
