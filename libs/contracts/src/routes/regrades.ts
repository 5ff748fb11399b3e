import { z } from 'zod';
import { route } from '../http';
import { courseParams, instantSchema, setProblemParams, slugSchema } from './fields';
import { pageOf, pageQuery } from './paging';
import { actorSchema, candidateSchema, courseItemParams } from './review';

export const regradeSchema = z.object({
  id: z.uuid(),
  set: z.string(),
  problem: z.string(),
  fromVersion: z.number(),
  toVersion: z.number(),
  maxPointsBefore: z.number(),
  maxPointsAfter: z.number(),
  status: z.enum(['previewing', 'previewed', 'applying', 'applied', 'discarded']),
  done: z.number().describe('People dealt with in the preview, and then in applying'),
  total: z.number(),
  waitingFor: z.array(z.string()).describe('Languages, or `typed`, that no running worker grades'),
  raised: z.number().describe('Students whose mark rises'),
  lowered: z.number(),
  failed: z.number().describe('Submissions that the new version cannot grade'),
  neverLower: z.boolean(),
  starter: actorSchema,
  createdAt: instantSchema,
  finishedAt: instantSchema.nullable(),
});
export type Regrade = z.infer<typeof regradeSchema>;

const mark = z.number().nullable().describe('After any late penalty; null with nothing graded');

export const regradeChangeSchema = z.object({
  student: candidateSchema,
  submissionId: z.uuid().nullable().describe('The one that counts afterwards'),
  before: mark,
  after: mark,
  afterNeverLower: mark,
  parts: z
    .array(
      z.object({ id: z.string(), before: z.number().nullable(), after: z.number().nullable() }),
    )
    .describe('Parts of the counted submission whose points differ; null where there is no part'),
  failure: z.string().nullable().describe('Why one of their submissions cannot be regraded'),
});
export type RegradeChange = z.infer<typeof regradeChangeSchema>;

const one = { access: 'instructor', params: courseItemParams, response: regradeSchema } as const;

export const regradeRoutes = {
  start: route({
    method: 'POST',
    path: '/courses/{course}/sets/{set}/problems/{problem}/regrades',
    summary: 'Start the preview of a regrade, which changes no mark',
    access: 'instructor',
    params: setProblemParams,
    body: z.strictObject({
      version: z.number().int().min(1).max(1e9).optional().describe('By default the newest'),
    }),
    status: 202,
    response: regradeSchema,
  }),
  list: route({
    method: 'GET',
    path: '/courses/{course}/regrades',
    summary: "The course's regrades, newest first",
    access: 'instructor',
    params: courseParams,
    query: pageQuery.extend({ set: slugSchema.optional(), problem: slugSchema.optional() }),
    response: pageOf(regradeSchema),
  }),
  read: route({
    ...one,
    method: 'GET',
    path: '/courses/{course}/regrades/{id}',
    summary: "A regrade's progress and totals",
  }),
  changes: route({
    ...one,
    method: 'GET',
    path: '/courses/{course}/regrades/{id}/changes',
    summary: "Each student's mark before and after, greatest loss first",
    query: pageQuery.extend({
      show: z.enum(['changed', 'raised', 'lowered', 'failed', 'all']).default('changed'),
    }),
    response: pageOf(regradeChangeSchema),
  }),
  apply: route({
    ...one,
    method: 'POST',
    path: '/courses/{course}/regrades/{id}/apply',
    summary: 'Move the set to the new version, and write the previewed gradings',
    body: z.strictObject({
      neverLower: z.boolean().default(false),
      skipFailures: z
        .boolean()
        .default(false)
        .describe('Go ahead although some submissions cannot be regraded; they stay as they are'),
    }),
    status: 202,
  }),
  discard: route({
    ...one,
    method: 'DELETE',
    path: '/courses/{course}/regrades/{id}',
    summary: 'Drop a preview',
  }),
};
