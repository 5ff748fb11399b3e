/** The canonical elementary functions of one argument. `log` is read as `ln`. */
// prettier-ignore
export const UNARY_FUNCTIONS = [
  'sqrt', 'cbrt', 'exp', 'expm1', 'ln', 'log1p', 'log10', 'log2',
  'sin', 'cos', 'tan', 'cot', 'sec', 'csc', 'asin', 'acos', 'atan', 'acot', 'asec', 'acsc',
  'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch', 'asinh', 'acosh', 'atanh', 'acoth', 'asech', 'acsch',
  'abs', 'sign', 'floor', 'ceil', 'round', 'erf', 'erfc', 'gamma', 'factorial', 'factorial2',
  're', 'im', 'conj', 'arg',
] as const;

export const BINARY_FUNCTIONS = ['binomial', 'mod', 'atan2', 'hypot'] as const;

/** `min` and `max` take two or more arguments; `sum` and `prod` take (term, index, from, to). */
export const ELEMENTARY_FUNCTIONS = [
  ...UNARY_FUNCTIONS,
  ...BINARY_FUNCTIONS,
  ...(['min', 'max', 'sum', 'prod'] as const),
] as const;

export type UnaryFunction = (typeof UNARY_FUNCTIONS)[number];
export type ElementaryFunction = (typeof ELEMENTARY_FUNCTIONS)[number];

/** Other spellings, which authors and students may both use. */
export const ALIASES: ReadonlyMap<string, ElementaryFunction> = new Map(
  Object.entries({
    ln: 'log',
    log10: 'lg',
    log2: 'lb',
    tan: 'tg',
    cot: 'ctg cotg cotan',
    csc: 'cosec',
    asin: 'arcsin',
    acos: 'arccos',
    atan: 'arctan arctg atg',
    acot: 'arccot arcctg actg',
    asec: 'arcsec',
    acsc: 'arccsc arccosec',
    sinh: 'sh',
    cosh: 'ch',
    tanh: 'th tgh',
    coth: 'cth ctgh',
    csch: 'cosech',
    asinh: 'arcsinh arsinh argsh',
    acosh: 'arccosh arcosh argch',
    atanh: 'arctanh artanh argth',
    acoth: 'arccoth arcoth',
    asech: 'arcsech arsech',
    acsch: 'arccsch arcsch',
    abs: 'fabs',
    sign: 'sgn signum',
    ceil: 'ceiling',
    factorial: 'fact',
    binomial: 'binom nchoosek comb choose',
    re: 'real',
    im: 'imag',
    conj: 'conjugate',
    arg: 'angle',
    atan2: 'arctan2',
  } satisfies Partial<Record<ElementaryFunction, string>>).flatMap(([canonical, others]) =>
    others.split(' ').map((other) => [other, canonical as ElementaryFunction] as const),
  ),
);

const canonicalNames = new Map<string, ElementaryFunction>([
  ...ELEMENTARY_FUNCTIONS.map((name) => [name, name] as const),
  ...ALIASES,
]);

/** The canonical name of an elementary function, from any of its spellings. */
export function elementaryName(name: string): ElementaryFunction | undefined {
  return canonicalNames.get(name);
}
