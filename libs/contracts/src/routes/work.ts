import { z } from 'zod';
import { answersSchema } from '../answers';
import { route } from '../http';
import { instantSchema, languageQuery, setProblemParams } from './fields';
import { pageOf, pageQuery } from './paging';
import { assignedProblemSchema, takesAnswers } from './problems';
import { receiptSchema } from './submissions';

export const attemptSchema = receiptSchema.extend({
  number: z.number(),
  receivedAt: instantSchema,
  points: z.number().nullable().describe('Before any late penalty'),
  credit: z.number(),
  counts: z.boolean().describe('Whether the mark is taken from this one'),
  variantId: z.uuid(),
});
export type Attempt = z.infer<typeof attemptSchema>;

const ofProblem = { access: 'member', params: setProblemParams } as const;

/** The caller's own work on one problem of a set. */
export const workRoutes = {
  attempts: route({
    ...ofProblem,
    method: 'GET',
    path: '/courses/{course}/sets/{set}/problems/{problem}/submissions',
    summary: "The caller's submissions, newest first",
    query: pageQuery.extend({ status: receiptSchema.shape.status.optional() }),
    response: pageOf(attemptSchema),
  }),
  draft: route({
    ...ofProblem,
    method: 'GET',
    path: '/courses/{course}/sets/{set}/problems/{problem}/draft',
    summary: "The caller's saved answers",
    response: z.object({ answers: answersSchema, savedAt: instantSchema.nullable() }),
  }),
  saveDraft: route({
    ...takesAnswers,
    method: 'PUT',
    path: '/courses/{course}/sets/{set}/problems/{problem}/draft',
    summary: 'Save answers as typed, readable or not',
    rate: 'drafts',
    response: z.object({ savedAt: instantSchema }),
  }),
  solution: route({
    ...ofProblem,
    method: 'GET',
    path: '/courses/{course}/sets/{set}/problems/{problem}/solution',
    summary: "The worked solution of the caller's variant, once it is open",
    query: languageQuery,
    response: z.object({ solution: z.string().nullable().describe('Markdown with LaTeX') }),
  }),
  freshVariant: route({
    ...ofProblem,
    method: 'POST',
    path: '/courses/{course}/sets/{set}/problems/{problem}/variant',
    summary: 'Draw a fresh variant in a practice set; marks and attempts carry on',
    query: languageQuery,
    response: assignedProblemSchema,
  }),
};
