/** How one programming language spells arithmetic on doubles. */
export interface Dialect {
  /** Library functions, by canonical name. Those left out are built from the others. */
  functions: ReadonlyMap<string, string>;
  /** Operators that differ from the maths language. */
  operators: Partial<Record<string, string>>;
  infinity: string;
  /** Wraps a literal, where the language's own would not follow IEEE 754. */
  number?: (literal: string) => string;
  choose: (condition: string, yes: string, no: string) => string;
}

const everywhere = `sqrt cbrt exp expm1 ln:log log1p log10 log2 sin cos tan sinh cosh tanh
  floor ceil hypot`;
const inverses = 'asin acos atan atan2';
const areas = 'asinh acosh atanh';

/** Reads `name` and `name:spelling`; a later entry wins. */
function spelled(prefix: string, list: string): Map<string, string> {
  const entries = list.split(/\s+/).map((entry) => entry.split(':'));
  return new Map(entries.map(([name, spelling = name]) => [name, prefix + spelling]));
}

const braces = {
  operators: { and: '&&', or: '||', not: '!' },
  choose: (condition: string, yes: string, no: string) => `(${condition} ? ${yes} : ${no})`,
};

const java = spelled('Math.', `${everywhere} ${inverses} abs sign:signum min max pow`);
java.delete('log2');

/** Python and Octave work entry by entry, so that the functions also take arrays. */
export const dialects = {
  javascript: {
    ...braces,
    functions: spelled('Math.', `${everywhere} ${inverses} ${areas} abs sign min max pow`),
    infinity: 'Infinity',
  },
  c: {
    ...braces,
    functions: spelled(
      '',
      `${everywhere} ${inverses} ${areas} abs:fabs min:fmin max:fmax pow round`,
    ),
    infinity: '(1.0 / 0.0)',
  },
  java: { ...braces, functions: java, infinity: 'Double.POSITIVE_INFINITY' },
  python: {
    functions: spelled(
      'np.',
      `${everywhere} asin:arcsin acos:arccos atan:arctan atan2:arctan2 asinh:arcsinh acosh:arccosh
      atanh:arctanh abs sign min:minimum max:maximum pow:power`,
    ),
    operators: { and: '&', or: '|', not: '~' },
    infinity: 'np.float64(np.inf)',
    number: (literal) => `np.float64(${literal})`,
    choose: (condition, yes, no) => `np.where(${condition}, ${yes}, ${no})`,
  },
  octave: {
    functions: spelled('', `${everywhere} ${inverses} ${areas} abs sign min max pow:power round`),
    operators: { '*': '.*', '/': './', and: '&', or: '|', not: '!' },
    infinity: 'Inf',
    choose: (condition, yes, no) => `merge(${condition}, ${yes}, ${no})`,
  },
} satisfies Record<string, Dialect>;
