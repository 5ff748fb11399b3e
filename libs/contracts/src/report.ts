import { z } from 'zod';

/**
 * How much of a report its reader may see. `verdict`: status and points. `hints`: also correct
 * digits and diagnoses, but nothing from which the key follows. `full`: everything.
 */
export const feedbackLevelSchema = z.enum(['verdict', 'hints', 'full']);
export type FeedbackLevel = z.infer<typeof feedbackLevelSchema>;

export const partStatusSchema = z.enum([
  'correct',
  'partial',
  'incorrect',
  'invalid',
  'unanswered',
  'pending',
]);
export type PartStatus = z.infer<typeof partStatusSchema>;

export const diagnosisSchema = z.object({
  code: z.string(),
  message: z.string().describe('Markdown with LaTeX, in the language asked for'),
});
export type Diagnosis = z.infer<typeof diagnosisSchema>;

/** What was measured. Each field appears where it applies and the feedback level allows it. */
export const analysisSchema = z.object({
  correctDigits: z.number().optional(),
  absoluteError: z.number().optional(),
  relativeError: z.number().optional(),
  ulps: z.number().optional(),
});
export type Analysis = z.infer<typeof analysisSchema>;

export const partReportSchema = z.object({
  id: z.string(),
  status: partStatusSchema,
  points: z.number(),
  maxPoints: z.number(),
  readAs: z.string().optional(),
  expected: z.string().optional().describe('The key, at the full feedback level only'),
  analysis: analysisSchema,
  diagnoses: z.array(diagnosisSchema),
});
export type PartReport = z.infer<typeof partReportSchema>;

export const reportSchema = z.object({
  points: z.number(),
  maxPoints: z.number(),
  parts: z.array(partReportSchema),
});
export type Report = z.infer<typeof reportSchema>;
