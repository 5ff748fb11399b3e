import { z } from 'zod';
import { answersSchema } from '../answers';
import { route } from '../http';
import { feedbackLevelSchema, reportSchema } from '../report';
import { idParams, instantSchema, languageQuery, lineSchema } from './fields';
import { takesAnswers } from './problems';

export const receiptSchema = z.object({
  id: z.uuid(),
  status: z.enum(['queued', 'running', 'graded', 'failed']),
});
export type Receipt = z.infer<typeof receiptSchema>;

export const submissionSchema = receiptSchema.extend({
  receivedAt: instantSchema,
  credit: z.number().describe("The percentage of the report's points that lateness leaves"),
  answers: answersSchema,
  feedback: feedbackLevelSchema.describe('How much of the report the caller may see now'),
  report: reportSchema.nullable(),
  failure: z.string().optional().describe('Why grading failed; for staff only'),
});
export type Submission = z.infer<typeof submissionSchema>;

export const submissionRoutes = {
  create: route({
    ...takesAnswers,
    path: '/courses/{course}/sets/{set}/problems/{problem}/submissions',
    summary: 'Submit answers',
    rate: 'submissions',
    headers: z.object({
      'idempotency-key': lineSchema(200)
        .optional()
        .describe('Repeating a request with the same key returns the first submission'),
    }),
    status: 202,
    response: receiptSchema,
  }),
  read: route({
    method: 'GET',
    path: '/submissions/{id}',
    summary: "A submission and its report, for its author and the course's staff",
    access: 'user',
    params: idParams,
    query: languageQuery.extend({
      wait: z.coerce
        .number()
        .min(0)
        .default(0)
        .describe('Seconds to wait for the grading; more than 60 counts as 60'),
    }),
    response: submissionSchema,
  }),
};
