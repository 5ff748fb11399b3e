/** Text with typographic forms made plain, and where each of its characters came from. */
export interface Normalised {
  text: string;
  /** The offset in the raw text of an offset in `text`; the end maps to the end. */
  rawOffset: (offset: number) => number;
}

const PLAIN = /^[\x20-\x7e\t\r\n]*$/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣᵏᵐᵗ]/;
const SUBSCRIPT = /[₀-₉ₐₑₕₖₘₙₚₛₜₓᵢⱼ]/;
export const VULGAR_FRACTION = /[¼-¾⅐-⅞]/;

const REPLACEMENTS = new Map(
  Object.entries({
    '-': '−‐‑‒–—―﹘﹣－⁻₋˗➖',
    '*': '×·⋅∙•∗✕✖⨯\u2062',
    '/': '÷⁄∕➗',
    '+': '➕\u2064',
    '^': 'ˆ∧',
    '|': '∣│',
    "'": '′’',
    '<=': '≤',
    '>=': '≥',
    '!=': '≠',
    '->': '→↦',
    '°': 'º˚',
  }).flatMap(([plain, forms]) => [...forms].map((form) => [form, plain] as const)),
);

// prettier-ignore
export const GREEK: ReadonlyMap<string, string> = new Map(Object.entries({
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'epsilon', ζ: 'zeta', η: 'eta', θ: 'theta',
  ι: 'iota', κ: 'kappa', λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma',
  τ: 'tau', υ: 'upsilon', φ: 'phi', χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta',
  Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Σ: 'Sigma', Φ: 'Phi', Ψ: 'Psi', Ω: 'Omega',
}));

function plainForm(character: string): string {
  const replacement = REPLACEMENTS.get(character);
  if (replacement !== undefined) return replacement;
  if (INVISIBLE.test(character)) return '';
  if (character === '\u2028' || character === '\u2029' || character === '\u0085') return '\n';
  if (VULGAR_FRACTION.test(character)) return character;
  // Circled, raised and lowered forms that are not handled would pass for ordinary digits.
  if (/[\p{No}\p{Lm}ª]/u.test(character) && !SUPERSCRIPT.test(character))
    return SUBSCRIPT.test(character) ? character.normalize('NFKC') : character;
  return character.normalize('NFKC');
}

/** Makes `−`, `×` and full-width forms plain, `x²` into `x^(2)`, `x₁` into `x_1`. */
export function normalise(raw: string): Normalised {
  if (PLAIN.test(raw)) return { text: raw, rawOffset: (offset) => offset };
  let text = '';
  let at = 0;
  let level: 'raised' | 'lowered' | 'base' = 'base';
  const offsets: number[] = [];
  const put = (piece: string): void => {
    text += piece;
    while (offsets.length < text.length) offsets.push(at);
  };
  for (const character of raw) {
    const plain = plainForm(character);
    if (plain !== '') {
      const next = SUPERSCRIPT.test(character)
        ? 'raised'
        : SUBSCRIPT.test(character)
          ? 'lowered'
          : 'base';
      if (next !== level && level === 'raised') put(')');
      if (next !== level && next !== 'base') put(next === 'raised' ? '^(' : '_');
      // x²^3 would pass for x^(2^3). A doubled caret makes it an error.
      put(level === 'raised' && plain === '^' ? '^^' : plain);
      level = next;
    }
    at += character.length;
  }
  if (level === 'raised') put(')');
  return { text, rawOffset: (offset) => offsets[offset] ?? raw.length };
}
