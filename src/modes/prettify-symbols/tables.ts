// What each language's words and operators show as. Only those that always mean one thing are listed.

export type SymbolTable = Readonly<Record<string, string>>;

const ORDER: SymbolTable = { '<=': '≤', '>=': '≥' };
const C_LIKE: SymbolTable = { ...ORDER, '!=': '≠', '&&': '∧', '||': '∨' };
const ARROW: SymbolTable = { '->': '→' };
const FAT_ARROW: SymbolTable = { '=>': '⇒' };
const BACK_ARROW: SymbolTable = { '<-': '←' };
const JAVASCRIPT: SymbolTable = { ...C_LIKE, ...FAT_ARROW, '===': '≡', '!==': '≢' };
const LISP: SymbolTable = { ...ORDER, lambda: 'λ' };

const GREEK =
  'alpha α beta β gamma γ delta δ epsilon ϵ zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ ' +
  'upsilon υ phi ϕ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω';
const MATHEMATICS =
  'leq ≤ geq ≥ neq ≠ approx ≈ equiv ≡ in ∈ notin ∉ subset ⊂ subseteq ⊆ cup ∪ cap ∩ forall ∀ exists ∃ sum ∑ prod ∏ int ∫ ' +
  'infty ∞ partial ∂ nabla ∇ times × cdot ⋅ pm ± to → leftarrow ← rightarrow → Rightarrow ⇒ mapsto ↦';
const TEX: SymbolTable = Object.fromEntries(
  [...`${GREEK} ${MATHEMATICS}`.matchAll(/(\S+) (\S+)/g)].map(([, name, symbol]) => [`\\${name}`, symbol]),
);

const BY_LANGUAGES: readonly (readonly [string, SymbolTable])[] = [
  ['javascript javascriptreact typescript typescriptreact', JAVASCRIPT],
  ['python', { ...ORDER, ...ARROW, '!=': '≠', lambda: 'λ' }],
  ['c objective-c java kotlin swift', { ...C_LIKE, ...ARROW }],
  // In C++ and Rust `&&` can also be a reference, and in Rust `||` a closure.
  ['cpp objective-cpp', { ...ORDER, ...ARROW, '!=': '≠' }],
  ['rust', { ...ORDER, ...ARROW, ...FAT_ARROW, '!=': '≠' }],
  ['csharp dart', { ...C_LIKE, ...FAT_ARROW }],
  ['go', { ...C_LIKE, ...BACK_ARROW, ':=': '≔' }],
  ['php', { ...JAVASCRIPT, ...ARROW }],
  ['ruby', { ...C_LIKE, ...ARROW, ...FAT_ARROW, lambda: 'λ' }],
  ['lua', { ...ORDER, '~=': '≠' }],
  ['r', { ...C_LIKE, ...ARROW, ...BACK_ARROW }],
  // Julia reads `x<-1` as a comparison.
  ['julia', { ...C_LIKE, ...ARROW, ...FAT_ARROW }],
  ['scala elixir', { ...C_LIKE, ...ARROW, ...FAT_ARROW, ...BACK_ARROW }],
  ['haskell purescript', { ...ORDER, ...ARROW, ...FAT_ARROW, ...BACK_ARROW, '/=': '≠', '::': '∷', forall: '∀' }],
  ['fsharp ocaml', { ...ORDER, ...ARROW, ...BACK_ARROW, '<>': '≠', fun: 'λ' }],
  ['clojure', { ...ORDER, fn: 'λ' }],
  ['lisp commonlisp elisp emacs-lisp scheme racket', LISP],
  ['sql', { ...ORDER, '<>': '≠', '!=': '≠' }],
  ['latex tex', TEX],
];

export function tableOf(language: string): SymbolTable {
  return BY_LANGUAGES.find(([languages]) => languages.split(' ').includes(language))?.[1] ?? {};
}
