import { Rational } from '@cotes/numerics';
import { z } from 'zod';
import { amount, count } from './fields';

const kinds = z
  .strictObject({
    absolute: amount.optional(),
    relative: amount.optional(),
    decimals: count(0, 300).optional(),
    significant: count(1, 17).optional(),
    ulps: count(0, 1e15).optional(),
  })
  .refine(
    (given) => Object.keys(given).length > 0,
    'give one of absolute, relative, decimals, significant or ulps',
  );

/** Where several kinds are given, an answer within any one of them passes. */
export type Tolerance = z.output<typeof kinds>;

export const tolerance = z.preprocess(
  (value) => (value === 'exact' ? { absolute: '0' } : value),
  kinds,
);

export const EXACT: Tolerance = { absolute: Rational.ZERO };
export const DEFAULT_TOLERANCE: Tolerance = { significant: 6 };
