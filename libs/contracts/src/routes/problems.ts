import { z } from 'zod';
import { answersSchema } from '../answers';
import { route } from '../http';
import { previewSchema } from '../preview';
import { feedbackLevelSchema } from '../report';
import { problemViewSchema } from '../view';
import { instantSchema, languageQuery, setProblemParams } from './fields';

/** What every route that takes answers has in common. */
export const takesAnswers = {
  method: 'POST',
  access: 'member',
  params: setProblemParams,
  query: languageQuery,
  body: z.strictObject({
    answers: answersSchema,
    variantId: z
      .uuid()
      .optional()
      .describe('The variant that was answered; 409 if it is no longer the caller’s'),
  }),
  maxBytes: 256 * 1024,
} as const;

export const assignedProblemSchema = problemViewSchema.extend({
  variantId: z.uuid(),
  closed: z.boolean(),
  credit: z.number().describe('The percentage of its points that work sent now would keep'),
  feedback: feedbackLevelSchema.describe('How much of a report the caller may see now'),
  solutionOpen: z.boolean(),
  practice: z.boolean().describe('Whether the caller may draw a fresh variant'),
  attemptsUsed: z.number(),
  attemptsLeft: z.number().nullable().describe('Null is unlimited'),
  dueAt: instantSchema.nullable().describe("With the caller's extension"),
  closesAt: instantSchema.nullable(),
  points: z.number().nullable().describe('The mark that counts so far, after any late penalty'),
});
export type AssignedProblem = z.infer<typeof assignedProblemSchema>;

export const problemRoutes = {
  read: route({
    method: 'GET',
    path: '/courses/{course}/sets/{set}/problems/{problem}',
    summary: "The caller's variant of a problem",
    access: 'member',
    params: setProblemParams,
    query: languageQuery,
    response: assignedProblemSchema,
  }),
  preview: route({
    ...takesAnswers,
    path: '/courses/{course}/sets/{set}/problems/{problem}/preview',
    summary: 'Show how answers are read, without grading them or using an attempt',
    rate: 'previews',
    response: previewSchema,
  }),
};
