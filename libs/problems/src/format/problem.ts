import { partStatusSchema } from '@cotes/contracts';
import { z } from 'zod';
import { check } from './checks';
import { count, expression, identifier, partId, slug, text } from './fields';
import { part } from './parts';

const parameter = z.strictObject({
  /** The value in the printed variant. */
  printed: expression,
  /** How a seeded variant draws it; the generators and earlier parameters are in scope. */
  draw: expression,
});

const verdict = z.preprocess(
  (value) => (typeof value === 'string' ? { status: value } : value),
  z.strictObject({ status: partStatusSchema, diagnosis: slug.optional() }),
);

/** Answers as a student would type them, with the verdict that each must get. */
const selfTest = z.strictObject({
  name: z.string().optional(),
  /** Without a seed, the test runs on the printed variant. */
  seed: count(0, Number.MAX_SAFE_INTEGER).optional(),
  answers: z.record(partId, expression),
  expect: z.record(partId, verdict),
});
export type SelfTest = z.output<typeof selfTest>;

export const problemFile = z.strictObject({
  format: z.literal('1', { error: 'this version of Cotes reads format 1' }).default('1'),
  id: slug,
  title: text,
  source: z.string().optional(),
  chapter: slug.optional(),
  /** The methods that the problem exercises. */
  methods: z.array(slug).default([]),
  /** Ids of other problems to point the student to, such as the lab that goes with an exercise. */
  related: z.array(slug).default([]),
  parameters: z.record(identifier, parameter).default({}),
  /** Named values and functions, each in the scope of those that follow it. */
  define: z.record(identifier, expression).default({}),
  /** A draw that breaks one of these is thrown away. */
  constraints: z.array(expression).default([]),
  statement: text,
  parts: z.array(part).min(1).max(50),
  checks: z.array(check).max(50).default([]),
  solution: text.optional(),
  tests: z.array(selfTest).max(200).default([]),
});

export type ProblemFile = z.output<typeof problemFile>;
