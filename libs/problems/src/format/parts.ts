import { Rational } from '@cotes/numerics';
import { z } from 'zod';
import { codePart } from './code';
import { amount, expression, identifier, partId, slug, text } from './fields';
import { tolerance } from './tolerance';

/** A named wrong method, run on the student's own variant and matched by its result. */
const mistake = z.strictObject({
  code: slug,
  answer: expression,
  message: text,
  /** Limits the mistake to the variants in which it can be told from the key. */
  when: expression.optional(),
  /** The share of the part's points that it still earns. */
  credit: amount
    .refine((share) => share.compare(Rational.ONE) < 0, 'a mistake must earn less than 1')
    .default(Rational.ZERO),
});
export type Mistake = z.output<typeof mistake>;

const anyPart = { id: partId, prompt: text.optional(), points: amount.default(Rational.ONE) };

const keyed = {
  ...anyPart,
  answer: expression,
  mistakes: z.array(mistake).max(30).default([]),
};

const typed = {
  ...keyed,
  /** Functions that the student may not use, such as `sum` where a closed form is wanted. */
  forbid: z.array(identifier).default([]),
};

const measured = { ...typed, tolerance: tolerance.optional() };

/** With partial credit, each right entry earns its share of the points. */
const entries = { ...measured, partialCredit: z.boolean().default(false) };

const linearSystem = z.strictObject({ matrix: expression, rhs: expression });

const range = z.tuple([expression, expression]);
const domain = z.union(
  [
    z.enum(['real', 'integer']),
    z.strictObject({ real: range }),
    z.strictObject({ integer: range }),
  ],
  { error: 'expected real, integer, {real: [low, high]} or {integer: [low, high]}' },
);
export type Domain = z.output<typeof domain>;

const option = z.strictObject({ id: z.string().regex(/^[\w-]{1,40}$/), text });
const criterion = z.strictObject({ id: slug, text, points: amount });

export const part = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('integer'), ...typed }),
  z.strictObject({ type: z.literal('number'), ...measured }),
  z.strictObject({
    type: z.literal('vector'),
    ...entries,
    ordered: z.boolean().default(true),
    /** The system that the vector solves, for the residual and the backward error. */
    system: linearSystem.optional(),
  }),
  z.strictObject({ type: z.literal('matrix'), ...entries }),
  z.strictObject({
    type: z.literal('formula'),
    ...measured,
    variables: z.record(identifier, domain).default({}),
    /** A condition on the variables that narrows the domain, such as `r >= c`. */
    where: expression.optional(),
    upToConstant: z.boolean().default(false),
  }),
  z.strictObject({
    type: z.literal('choice'),
    ...keyed,
    options: z.array(option).min(2).max(26),
    multiple: z.boolean().default(false),
  }),
  z.strictObject({
    type: z.literal('sequence'),
    ...entries,
    /** A function from the last iterate, or the last few with the oldest first, to the next. */
    step: expression.optional(),
    /** The iterates that the statement gives, as a list, which come before those asked for. */
    given: expression.optional(),
  }),
  z.strictObject({
    type: z.literal('table'),
    ...entries,
    /** `(T, i, j) -> entry`: how an entry beyond the first column follows from earlier ones. */
    rule: expression.optional(),
  }),
  z.strictObject({
    type: z.literal('solution-set'),
    ...anyPart,
    system: linearSystem,
    tolerance: tolerance.optional(),
    /** Here a mistake's `answer` is the augmented matrix of the system that it really solves. */
    mistakes: keyed.mistakes,
  }),
  z.strictObject({
    type: z.literal('written'),
    id: partId,
    prompt: anyPart.prompt,
    /** The part is worth the sum of its criteria. */
    rubric: z.array(criterion).min(1).max(20),
    model: text.optional(),
  }),
  codePart,
]);

export type Part = z.output<typeof part>;
export type PartOf<Type extends Part['type']> = Extract<Part, { type: Type }>;

export function maxPointsOf(given: Part): Rational {
  if (given.type !== 'written') return given.points;
  return given.rubric.reduce((total, { points }) => total.add(points), Rational.ZERO);
}

/** A choice's `answer` may be a bare id, or a list of them, instead of an expression. */
export function literalChoice(
  choice: PartOf<'choice'>,
  source: string,
): string | string[] | undefined {
  const list = /^\[(.*)\]$/s.exec(source.trim());
  const ids = (list ? list[1].split(',') : [source]).map((id) => id.trim());
  if (!ids.every((id) => choice.options.some((option) => option.id === id))) return undefined;
  return list ? ids : ids[0];
}
