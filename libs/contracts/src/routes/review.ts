import { z } from 'zod';
import { answersSchema } from '../answers';
import { route } from '../http';
import { partStatusSchema, reportSchema } from '../report';
import { problemViewSchema } from '../view';
import { courseParams, instantSchema, languageQuery, lineSchema, slugSchema } from './fields';
import { pageOf, pageQuery } from './paging';
import { receiptSchema } from './submissions';

export const partIdSchema = z
  .string()
  .max(40)
  .regex(/^[A-Za-z][\w-]*$/, "expected a part's id");

/** A remark of several lines that a PostgreSQL `text` column can hold. */
export const remarkSchema = z
  .string()
  .trim()
  .max(10_000)
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'must not hold NUL or half a surrogate pair');

export const courseItemParams = courseParams.extend({ id: z.uuid() });
const markParams = courseItemParams.extend({ part: partIdSchema });

export const candidateSchema = z.object({
  id: z.uuid().nullable().describe('Null in an anonymous set'),
  name: z.string().describe('In an anonymous set, a code that differs from problem to problem'),
});
export type Candidate = z.infer<typeof candidateSchema>;

export const actorSchema = z.object({ id: z.uuid(), name: z.string() });

export const submissionSummarySchema = receiptSchema.extend({
  set: z.string(),
  problem: z.string(),
  student: candidateSchema,
  attempt: z.number().describe("Counts the student's submissions to the problem from 1"),
  receivedAt: instantSchema,
  credit: z.number().describe('The percentage of the points that lateness leaves'),
  points: z.number().nullable().describe('Before the late penalty'),
  score: z.number().nullable().describe('After the late penalty'),
  maxPoints: z.number(),
  counts: z.boolean().describe('Whether the gradebook takes this submission'),
  failure: z.string().nullable(),
  parts: z.array(
    z.object({
      id: z.string(),
      status: partStatusSchema,
      diagnosis: z.string().nullable(),
      readAs: z.string().nullable().describe('The start of an answer that lost marks'),
    }),
  ),
});
export type SubmissionSummary = z.infer<typeof submissionSummarySchema>;

export const regradeRequestSchema = z.object({
  id: z.uuid(),
  submissionId: z.uuid(),
  set: z.string(),
  problem: z.string(),
  part: z.string().nullable(),
  student: candidateSchema,
  message: z.string(),
  status: z.enum(['open', 'accepted', 'declined']),
  reply: z.string().nullable(),
  createdAt: instantSchema,
  resolvedAt: instantSchema.nullable(),
});
export type RegradeRequest = z.infer<typeof regradeRequestSchema>;

export const taskKindSchema = z.enum(['written', 'undecided', 'failed', 'request']);
export type TaskKind = z.infer<typeof taskKindSchema>;

export const reviewTaskSchema = z.object({
  kind: taskKindSchema,
  submissionId: z.uuid(),
  set: z.string(),
  problem: z.string(),
  part: z.string().nullable(),
  student: candidateSchema,
  since: instantSchema,
  requestId: z.uuid().nullable(),
  note: z.string().nullable().describe("The cause of a failure, or a request's message"),
});
export type ReviewTask = z.infer<typeof reviewTaskSchema>;

export const markStateSchema = z.object({
  part: z.string(),
  version: z.number().describe('Send it back with a change; 0 before the first mark'),
  answeredIn: z.uuid().describe('An earlier submission, if this one leaves out a written part'),
  automatic: z.object({ status: partStatusSchema, points: z.number() }),
  marker: actorSchema.nullable(),
  markedAt: instantSchema.nullable(),
  reason: z.string().nullable(),
});
export type MarkState = z.infer<typeof markStateSchema>;

export const reviewItemSchema = submissionSummarySchema.extend({
  view: problemViewSchema.describe('The statement and prompts, as last graded'),
  answers: answersSchema,
  report: reportSchema
    .nullable()
    .describe('In full: keys and model proofs in `expected`, `rubric`, `mark` and `analysis`'),
  marks: z.array(markStateSchema).describe('One for each part of the report'),
  requests: z.array(regradeRequestSchema),
});
export type ReviewItem = z.infer<typeof reviewItemSchema>;

export const gradingEntrySchema = z.object({
  number: z.number(),
  kind: z.enum(['automatic', 'regrade', 'manual']),
  problemVersion: z.number(),
  grader: actorSchema.nullable(),
  reason: z.string().nullable(),
  regradeId: z.uuid().nullable(),
  createdAt: instantSchema,
  report: reportSchema,
});
export type GradingEntry = z.infer<typeof gradingEntrySchema>;

export const auditEntrySchema = z.object({
  id: z.string(),
  action: z.string().describe('Such as `mark.set`'),
  actor: actorSchema.nullable().describe('Null for Cotes itself, and for an anonymous student'),
  subject: z.string().describe('The id of what was changed'),
  details: z.record(z.string(), z.unknown()),
  createdAt: instantSchema,
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

const place = { set: slugSchema.optional(), problem: slugSchema.optional() };
const section = lineSchema(200).optional().describe('By name; leaves out anonymous sets');
const markVersion = z.number().int().min(0).max(1e9);

export const reviewRoutes = {
  submissions: route({
    method: 'GET',
    path: '/courses/{course}/submissions',
    summary: "Students' submissions, newest first",
    access: 'staff',
    params: courseParams,
    query: pageQuery.extend({
      ...place,
      student: z.uuid().optional().describe('Of any role; leaves out anonymous sets'),
      section,
      status: receiptSchema.shape.status.optional(),
      part: partIdSchema.optional().describe('Confines `partStatus` and `diagnosis` to this part'),
      partStatus: partStatusSchema.optional(),
      diagnosis: lineSchema(200).optional().describe("The code of a part's first diagnosis"),
      counted: z.stringbool().optional().describe('True for those that the gradebook takes'),
    }),
    response: pageOf(submissionSummarySchema),
  }),
  queue: route({
    method: 'GET',
    path: '/courses/{course}/review',
    summary: 'What waits for a person, oldest first',
    access: 'staff',
    params: courseParams,
    query: pageQuery.extend({
      ...place,
      part: partIdSchema.optional(),
      section,
      kind: taskKindSchema.optional(),
    }),
    response: pageOf(reviewTaskSchema).extend({
      counts: z.record(taskKindSchema, z.number()).describe('Under every filter but `kind`'),
    }),
  }),
  item: route({
    method: 'GET',
    path: '/courses/{course}/submissions/{id}',
    summary: 'A submission with all that its marker needs',
    access: 'staff',
    params: courseItemParams,
    query: languageQuery,
    response: reviewItemSchema,
  }),
  mark: route({
    method: 'PUT',
    path: '/courses/{course}/submissions/{id}/marks/{part}',
    summary: 'Mark a part by its rubric, or give it points; 409 if another marker came first',
    access: 'staff',
    params: markParams,
    query: languageQuery,
    body: z.strictObject({
      version: markVersion.describe("The `version` in the item's `marks`"),
      criteria: z
        .record(z.string(), z.number().min(0))
        .optional()
        .describe('Points for every criterion of the rubric'),
      points: z.number().min(0).optional().describe('In place of `criteria`; before any penalty'),
      comment: remarkSchema.default('').describe('Markdown that the student sees'),
      reason: remarkSchema
        .default('')
        .describe('For staff only. `points` needs one, unless the part is undecided.'),
    }),
    response: reviewItemSchema,
  }),
  unmark: route({
    method: 'DELETE',
    path: '/courses/{course}/submissions/{id}/marks/{part}',
    summary: "Withdraw a person's mark, so that the automatic result holds again",
    access: 'staff',
    params: markParams,
    query: languageQuery.extend({ version: z.coerce.number().pipe(markVersion) }),
    response: reviewItemSchema,
  }),
  history: route({
    method: 'GET',
    path: '/courses/{course}/submissions/{id}/gradings',
    summary: "A submission's gradings, newest first",
    access: 'staff',
    params: courseItemParams,
    query: pageQuery.extend(languageQuery.shape),
    response: pageOf(gradingEntrySchema),
  }),
  retry: route({
    method: 'POST',
    path: '/courses/{course}/retries',
    summary: 'Queue failed submissions again: all in the course, or those that the body picks',
    access: 'staff',
    params: courseParams,
    body: z.strictObject({ ...place, submissions: z.array(z.uuid()).max(1000).optional() }),
    status: 202,
    response: z.object({ retried: z.number() }),
  }),
  audit: route({
    method: 'GET',
    path: '/courses/{course}/audit',
    summary: 'Who changed what, newest first',
    access: 'instructor',
    params: courseParams,
    query: pageQuery.extend({
      action: lineSchema(100).optional().describe('Such as `mark.set`, or `mark` for its family'),
      actor: z.uuid().optional(),
      subject: lineSchema(200).optional(),
    }),
    response: pageOf(auditEntrySchema),
  }),
};

export const regradeRequestRoutes = {
  create: route({
    method: 'POST',
    path: '/courses/{course}/submissions/{id}/regrade-requests',
    summary: "Ask staff to look again at one's own graded submission",
    access: 'member',
    params: courseItemParams,
    body: z.strictObject({ part: partIdSchema.optional(), message: remarkSchema.min(1) }),
    status: 201,
    response: regradeRequestSchema,
  }),
  list: route({
    method: 'GET',
    path: '/courses/{course}/regrade-requests',
    summary: "A student's own requests, or everyone's for staff; newest first",
    access: 'member',
    params: courseParams,
    query: pageQuery.extend({
      ...place,
      submission: z.uuid().optional(),
      status: regradeRequestSchema.shape.status.optional(),
    }),
    response: pageOf(regradeRequestSchema),
  }),
  resolve: route({
    method: 'POST',
    path: '/courses/{course}/regrade-requests/{id}/resolution',
    summary: 'Answer a request. Points change only through a mark.',
    access: 'staff',
    params: courseItemParams,
    body: z.strictObject({ status: z.enum(['accepted', 'declined']), reply: remarkSchema.min(1) }),
    response: regradeRequestSchema,
  }),
};
