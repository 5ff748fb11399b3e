import { z } from 'zod';
import { languageSchema } from '../text';

export const slugSchema = z
  .string()
  .max(80)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case letters, digits and hyphens');

/** One line of a user's text that a PostgreSQL `text` column can hold. */
export function lineSchema(longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'must not hold control characters');
}

export const emailSchema = z.string().trim().toLowerCase().max(254).check(z.email());
export const instantSchema = z.iso.datetime({ offset: true });

export const roleSchema = z.enum(['student', 'ta', 'instructor']);
export type Role = z.infer<typeof roleSchema>;

export const idParams = z.object({ id: z.uuid() });
export const courseParams = z.object({ course: slugSchema });
export const setParams = courseParams.extend({ set: slugSchema });
export const setProblemParams = setParams.extend({ problem: slugSchema });

export const languageQuery = z.object({
  lang: languageSchema.optional().describe("Otherwise the user's setting, then Accept-Language"),
});
