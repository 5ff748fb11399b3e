import { z } from 'zod';

/** Words that one of the six languages keeps for itself. */
const reserved = new Set(
  `abstract and arguments as assert async auto await boolean break byte case catch char class const
  continue debugger def default del delete do double elif else elseif end enum eval except export
  extends extern false False final finally float for from function global goto if implements import
  in inline instanceof int interface is lambda let long main native new None nonlocal not null or
  otherwise package pass persistent private protected public raise register restrict return short
  signed sizeof static struct super switch synchronized this throw throws transient true True try
  typedef typeof union unsigned until var void volatile while with yield`.split(/\s+/),
);

const name = z
  .string()
  .regex(/^[A-Za-z]\w{0,39}$/, 'expected a letter followed by letters, digits or underscores')
  .refine((word) => !reserved.has(word), 'this word is reserved in one of the languages');

/**
 * `8`, `n` or `degree + 1`. The name is an integer parameter, or else a dimension, which takes its
 * value from the first vector or matrix parameter that uses it.
 */
const size = z.union([
  z.int().min(1).max(10_000),
  z.string().regex(/^[A-Za-z]\w{0,39}( ?[+-] ?[1-9]\d{0,3})?$/, 'expected a size such as n - 1'),
]);
export type Size = z.infer<typeof size>;

const real = z.strictObject({ type: z.literal('real') });
const integer = z.strictObject({ type: z.literal('integer') });
const vector = z.strictObject({ type: z.literal('vector'), size });
const matrix = z.strictObject({ type: z.literal('matrix'), rows: size, columns: size });

const parameter = z.discriminatedUnion('type', [
  real.extend({ name }),
  integer.extend({ name }),
  vector.extend({ name }),
  matrix.extend({ name }),
  z.strictObject({
    name,
    type: z.literal('function'),
    /** How many reals it takes, or one vector. Left out, one real. */
    takes: z.union([z.literal([1, 2]), vector]).optional(),
    /** Left out, a real. */
    returns: z.discriminatedUnion('type', [real, vector, matrix]).optional(),
  }),
]);
export type Parameter = z.infer<typeof parameter>;

const result = z.discriminatedUnion('type', [
  real.extend({ name }),
  integer.extend({ name }),
  vector.extend({ name, of: z.enum(['real', 'integer']).optional() }),
  matrix.extend({ name }),
]);
export type Result = z.infer<typeof result>;

const fields = z.strictObject({
  name,
  parameters: z.array(parameter).max(12),
  results: z.array(result).min(1).max(6),
});
export type Signature = z.infer<typeof fields>;

/** A size as a name, if it has one, plus a constant. */
export function readSize(given: Size): { name?: string; offset: number } {
  if (typeof given === 'number') return { offset: given };
  const [, word, offset] = /^(\w+)(.*)$/.exec(given.replaceAll(' ', '')) ?? [];
  return { name: word, offset: Number(offset) };
}

/** The sizes that a parameter or result mentions: a vector's length, or rows and then columns. */
export function sizesOf(
  shape: Parameter | Result | z.infer<typeof real | typeof vector | typeof matrix>,
): Size[] {
  if (shape.type === 'vector') return [shape.size];
  if (shape.type === 'matrix') return [shape.rows, shape.columns];
  if (shape.type !== 'function') return [];
  return [shape.takes, shape.returns].flatMap((side) =>
    typeof side === 'object' ? sizesOf(side) : [],
  );
}

const sizeNames = (shapes: (Parameter | Result)[]): string[] =>
  shapes.flatMap(sizesOf).flatMap((each) => readSize(each).name ?? []);

/** The sizes that are not parameters themselves, in order of first use. */
export function dimensionsOf({ parameters }: Signature): string[] {
  const used = sizeNames(parameters.filter(({ type }) => type !== 'function'));
  return [...new Set(used)].filter((word) => !parameters.some((each) => each.name === word));
}

/** The function that a student writes, declared once for every language. */
export const signatureSchema = fields.superRefine((signature, context) => {
  const { parameters, results } = signature;
  const dimensions = dimensionsOf(signature);
  const names = [signature, ...parameters, ...results].map((each) => each.name).concat(dimensions);
  const integers = parameters.filter(({ type }) => type === 'integer').map((each) => each.name);
  const refuse = (message: string): void => context.addIssue({ code: 'custom', message });
  for (const word of new Set(names.filter((each, i) => names.indexOf(each) < i))) {
    refuse(`the name ${word} is used twice`);
  }
  for (const word of new Set(sizeNames([...parameters, ...results]))) {
    if (reserved.has(word)) refuse(`the size ${word} is reserved in one of the languages`);
    if (!dimensions.includes(word) && !integers.includes(word)) {
      refuse(`the size ${word} is neither an integer parameter nor the size of an input`);
    }
  }
});
