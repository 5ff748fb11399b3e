import { z } from 'zod';
import { closedProgramAnalysis, openProgramAnalysis } from './programs';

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

const measure = (description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().optional().describe(description);

/** Measurements from which the key does not follow. The `hints` level shows these alone. */
export const openAnalysisSchema = z.object({
  correctDigits: measure('Whole part of -log10 of the relative error; the least over the entries'),
  wrongEntries: z
    .array(z.array(z.number()))
    .optional()
    .describe('Places in the answer as typed, counted from 1: [index] or [row, column]'),
  firstWrongStep: measure('The first wrong iterate, or column of a table, counted from 1'),
  laterStepsFollow: z.boolean().optional().describe('Whether the rest is right for that slip'),
  failedProperty: z.string().optional().describe('The property that the answer lacks'),
  carriedFrom: z
    .array(z.string())
    .optional()
    .describe('The parts on whose answers, as the student gave them, this one was judged'),
  differsAt: z
    .record(z.string(), z.number())
    .optional()
    .describe('A point at which a formula is wrong'),
  ...openProgramAnalysis,
});

/** What was measured. Each field appears where it applies and the feedback level allows it. */
export const analysisSchema = openAnalysisSchema.extend({
  absoluteError: measure('The largest over the entries'),
  relativeError: measure('The absolute error over the largest entry of the key'),
  ulps: measure('How many doubles lie between answer and key; the largest over the entries'),
  residual: measure(
    'The infinity norm of b - Ax, or the Frobenius norm of A less its factors’ product',
  ),
  backwardError: measure('The least relative change of the data that makes the answer exact'),
  orthogonalityLoss: measure("The Frobenius norm of Q'Q - I"),
  conditionNumber: measure('Of the matrix, in the 2-norm'),
  differsBy: z.enum(['sign', 'factor', 'constant']).optional(),
  ...closedProgramAnalysis,
});
export type Analysis = z.infer<typeof analysisSchema>;

export const partReportSchema = z.object({
  id: z.string(),
  status: partStatusSchema,
  points: z.number(),
  maxPoints: z.number(),
  readAs: z.string().optional(),
  position: z.number().optional().describe('Where an invalid answer stops making sense, from 0'),
  expected: z.string().optional().describe('The key, at the full feedback level only'),
  expectedLatex: z.string().optional(),
  analysis: analysisSchema,
  diagnoses: z.array(diagnosisSchema),
  rubric: z
    .array(z.object({ id: z.string(), text: z.string(), points: z.number() }))
    .optional()
    .describe('At the full feedback level only, since its wording outlines the answer'),
  mark: z
    .object({
      criteria: z.array(z.object({ id: z.string(), points: z.number() })),
      comment: z.string().describe('Markdown with LaTeX'),
    })
    .optional()
    .describe('Present when a person gave the points'),
});
export type PartReport = z.infer<typeof partReportSchema>;

export const reportSchema = z.object({
  points: z.number(),
  maxPoints: z.number(),
  parts: z.array(partReportSchema),
  solution: z.string().optional().describe('The worked solution, at the full feedback level only'),
});
export type Report = z.infer<typeof reportSchema>;
