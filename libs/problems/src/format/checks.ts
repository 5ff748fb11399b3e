import { z } from 'zod';
import { expression, partId, slug, text } from './fields';

/** A property that judges some parts in place of their keys, where the answer is not unique. */
export const check = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('lu'),
    matrix: expression,
    parts: z.strictObject({ L: partId, U: partId }),
    /** Which factor has ones on its diagonal. */
    unit: z.enum(['L', 'U', 'any']).default('L'),
  }),
  z.strictObject({
    type: z.literal('plu'),
    matrix: expression,
    parts: z.strictObject({ P: partId, L: partId, U: partId }),
  }),
  z.strictObject({
    type: z.literal('cholesky'),
    matrix: expression,
    parts: z.strictObject({ L: partId }),
  }),
  z.strictObject({
    type: z.literal('qr'),
    matrix: expression,
    parts: z.strictObject({ Q: partId, R: partId }),
  }),
  z.strictObject({
    type: z.literal('eigenpairs'),
    matrix: expression,
    parts: z.strictObject({ values: partId, vectors: partId }),
  }),
  z.strictObject({
    type: z.literal('condition'),
    parts: z.array(partId).min(1),
    /** True for a right answer; `parts.ID` is what the student gave. */
    holds: expression,
    code: slug.default('condition-fails'),
    message: text,
  }),
]);

export type Check = z.output<typeof check>;
export type CheckOf<Type extends Check['type']> = Extract<Check, { type: Type }>;

/** The ids of the parts that a check reads. */
export function partsOf(given: Check): string[] {
  return Array.isArray(given.parts) ? given.parts : Object.values(given.parts);
}
