// The kinds of field that a problem file is made of. The loader hands numbers over as their source
// text, so that `0.1` stays one tenth and never passes through a double.
import type { LocalText } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { z } from 'zod';

export const slug = z
  .string()
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case letters, digits and hyphens')
  .max(80);

export const identifier = z
  .string()
  .regex(/^\p{L}[\p{L}\d_]*$/u, 'use a letter, then letters, digits or underscores')
  .max(40);

export const partId = z
  .string()
  .regex(/^[A-Za-z][\w-]*$/, 'use a letter, then letters, digits, underscores or hyphens')
  .max(40);

/** A string is taken as English, which is also what a reader gets when their language is missing. */
export const text = z
  .union([z.string(), z.record(z.string().regex(/^[a-z]{2,3}(-[A-Za-z]+)?$/), z.string())], {
    error: 'expected text, or a map from language to text such as {en: ..., ro: ...}',
  })
  .transform((value): LocalText => (typeof value === 'string' ? { en: value } : value))
  .refine((value) => Object.keys(value).length > 0, 'give the text in at least one language');

/** YAML reads an unquoted `[1, 2; 3, 4]` as a list; this puts its text together again. */
function sourceOf(value: unknown): unknown {
  if (typeof value === 'boolean') return String(value);
  if (!Array.isArray(value)) return value;
  const items = value.map(sourceOf);
  return items.every((item) => typeof item === 'string') ? `[${items.join(', ')}]` : value;
}

/** Source text in the authors' language. */
export const expression = z.preprocess(
  sourceOf,
  z.string({ error: 'expected an expression; quote it if it holds ": " or starts with "{"' }),
);

/** A number that is not negative, written as a decimal or a fraction. */
export const amount = z.string({ error: 'expected a number' }).transform((source, context) => {
  const match = /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?(\s*\/\s*0*[1-9]\d*)?$/i.test(source);
  if (match && source.length <= 60) return Rational.parse(source);
  context.addIssue({
    code: 'custom',
    message: 'expected a number of at least 0, such as 2, 1e-6 or 1/6',
  });
  return z.NEVER;
});

export function count(low: number, high: number): z.ZodType<number, string> {
  const message = `expected a whole number from ${low} to ${high}`;
  return z
    .string({ error: message })
    .regex(/^-?\d+$/, message)
    .transform(Number)
    .refine((value) => value >= low && value <= high, message);
}
