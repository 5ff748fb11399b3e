// A programming lab. docs/labs.md explains each field.
import { programLanguageSchema, signatureSchema, type Program } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { z } from 'zod';
import { amount, count, expression, identifier, partId, slug, text } from './fields';

/** The loader leaves numbers as text, and a signature's sizes are numbers. */
function withNumbers(value: unknown): unknown {
  if (typeof value === 'string') return /^\d+$/.test(value) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(withNumbers);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withNumbers(item)]));
}

/** Names with their values, each in the scope of those that follow it. */
const bindings = z.record(identifier, expression);
const remark = { code: slug, message: text };
const conditions = z
  .array(z.strictObject({ ...remark, holds: expression }))
  .max(10)
  .default([]);

const group = z.strictObject({
  id: slug,
  title: text,
  visible: z.boolean().default(false),
  /** Left out, 1 for a hidden group and 0 for a visible one. */
  weight: amount.optional(),
  each: z.array(bindings).min(1).max(50).default([{}]),
  repeat: count(1, 50).default(1),
  with: bindings.default({}),
  within: expression.optional(),
  conditions,
  /** No result is wanted: the program must end, and may do so with an error. */
  unsolvable: z.boolean().default(false),
  /** Makes the cases a public series, from which the order of convergence is measured. */
  study: z.strictObject({ step: expression, order: expression }).optional(),
  /** The fault of a program that passes the ordinary groups and fails this one. */
  reveals: z.strictObject(remark).optional(),
});
export type CaseGroup = z.output<typeof group>;

const mistake = z
  .strictObject({ ...remark, answer: expression.optional(), holds: expression.optional() })
  .refine(
    ({ answer, holds }) => (answer === undefined) !== (holds === undefined),
    'give either answer or holds',
  );

const property = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('linear-system'), matrix: expression, rhs: expression }),
  z.strictObject({ type: z.enum(['plu', 'cholesky', 'qr', 'eigenpairs']), matrix: expression }),
]);

const sample = {
  name: z.string(),
  language: programLanguageSchema,
  source: z.string().optional(),
  /** Edits to the model solution, in place of a source. */
  replace: z.record(z.string().min(1), z.string()).optional(),
};
const right = z.strictObject(sample);
export type SampleProgram = z.output<typeof right>;

const routine = z
  .string()
  .regex(/^(\\|[A-Za-z_]\w*(\.[A-Za-z_]\w*)*)$/, 'expected the name of a routine');

export const codePart = z.strictObject({
  type: z.literal('code'),
  id: partId,
  prompt: text.optional(),
  points: amount.default(Rational.ONE),
  signature: z.preprocess(withNumbers, signatureSchema),
  forbid: z.partialRecord(programLanguageSchema, z.array(routine).max(100)).default({}),
  seconds: count(1, 60).optional(),
  answer: expression,
  truth: expression.optional(),
  within: expression.optional(),
  property: property.optional(),
  conditions,
  /** The function parameter in which the result is linear, so that weights can be measured. */
  linearIn: identifier.optional(),
  iteration: z
    .strictObject({ of: identifier, iterates: expression, order: expression.optional() })
    .optional(),
  defaults: bindings.default({}),
  cases: z.array(group).min(1).max(20),
  mistakes: z.array(mistake).max(30).default([]),
  solutions: z.partialRecord(programLanguageSchema, z.string()).default({}),
  right: z.array(right).max(50).default([]),
  wrong: z
    .array(z.strictObject({ ...sample, diagnosis: slug.optional() }))
    .max(50)
    .default([]),
});
type CodePart = z.output<typeof codePart>;

/** The names that Cotes gives a value in a lab's expressions. */
export const CASE_INDEX = 'index';
export const CALLS = 'calls';
export const VISITED = 'visited';

export const isPublic = ({ visible, study }: CaseGroup): boolean => visible || study !== undefined;

export function weightOf({ weight, visible, study }: CaseGroup): Rational {
  return weight ?? (visible && !study ? Rational.ZERO : Rational.ONE);
}

export function programOf(part: CodePart, { language, source, replace }: SampleProgram): Program {
  const edited = Object.entries(replace ?? {}).reduce(
    (program, [old, next]) => program.split(old).join(next),
    source ?? part.solutions[language] ?? '',
  );
  return { language, source: edited };
}
