import { z } from 'zod';

export const programLanguageSchema = z.enum([
  'javascript',
  'typescript',
  'python',
  'c',
  'java',
  'octave',
]);
export type ProgramLanguage = z.infer<typeof programLanguageSchema>;

export const programSchema = z.strictObject({
  language: programLanguageSchema,
  source: z.string(),
});
export type Program = z.infer<typeof programSchema>;

/** From a part's id to the text as typed, or to a program. Parts may be left out. */
export const answersSchema = z.record(
  z.string(),
  z.union([z.string(), programSchema], {
    error: `expected the answer as a string, or {language, source} with one of ${programLanguageSchema.options.join(', ')}`,
  }),
);
export type Answers = z.infer<typeof answersSchema>;
