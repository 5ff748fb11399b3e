import { z } from 'zod';
import { route } from '../http';
import { diagnosisSchema } from '../report';
import {
  courseParams,
  instantSchema,
  languageQuery,
  lineSchema,
  setParams,
  slugSchema,
} from './fields';
import { listedStudentSchema } from './gradebook';
import { pageOf, pageQuery, searchQuery } from './paging';
import { partIdSchema } from './review';

export const distributionSchema = z.object({
  count: z.number(),
  mean: z.number().nullable(),
  median: z.number().nullable(),
  deviation: z.number().nullable().describe('The sample standard deviation'),
  bins: z
    .array(z.number())
    .describe('Students in each tenth of the points, from [0%, 10%) to [90%, 100%]'),
});
export type Distribution = z.infer<typeof distributionSchema>;

export const keyWarningSchema = z.object({
  problem: z.string(),
  part: z.string(),
  code: z.enum(['agreed-answer', 'few-correct', 'negative-discrimination']),
  message: z.string().describe('Plain text, in the language asked for'),
  answer: z.string().nullable().describe('The wrong answer on which students agree'),
});
export type KeyWarning = z.infer<typeof keyWarningSchema>;

export const partStatisticsSchema = z.object({
  id: z.string(),
  maxPoints: z.number(),
  solved: z.number().describe('Students who have had it right'),
  meanAttempts: z.number().nullable().describe('Marked answers for each student who gave one'),
  difficulty: z
    .number()
    .nullable()
    .describe('The mean share of the points that first answers lost: 0 is easy, 1 is hard'),
  discrimination: z
    .number()
    .nullable()
    .describe("Correlation of first answers with those to the set's other parts, -1 to 1"),
  scores: distributionSchema.describe("Of each student's best answer, before late penalties"),
});
export type PartStatistics = z.infer<typeof partStatisticsSchema>;

export const problemStatisticsSchema = z.object({
  slug: z.string(),
  title: z.string(),
  maxPoints: z.number(),
  solved: z.number().describe('Students whose mark has all points, before any late penalty'),
  attempts: z.array(z.number()).describe('Students who used 1, 2, 3, 4, and 5 or more attempts'),
  meanAttempts: z.number().nullable(),
  scores: distributionSchema.describe('Of the marks that count'),
  parts: z.array(partStatisticsSchema).describe('Empty until someone opens the problem'),
});
export type ProblemStatistics = z.infer<typeof problemStatisticsSchema>;

export const setOverviewSchema = z.object({
  slug: z.string(),
  title: z.string(),
  dueAt: instantSchema.nullable(),
  maxPoints: z.number(),
  students: z.number().describe('Enrolled, in the section if one is named'),
  submissions: z.number(),
  scores: distributionSchema.describe('Of the totals of students who have a mark'),
});
export type SetOverview = z.infer<typeof setOverviewSchema>;

export const setInsightSchema = setOverviewSchema.extend({
  problems: z.array(problemStatisticsSchema),
  warnings: z.array(keyWarningSchema).describe('Parts that look mis-keyed'),
});
export type SetInsight = z.infer<typeof setInsightSchema>;

const wrongAnswersSchema = z.object({
  problem: z.string(),
  problemTitle: z.string(),
  part: z.string(),
  students: z.number(),
  submissions: z.number(),
  exampleId: z.uuid().nullable().describe('A submission; null for a section of an anonymous set'),
});

export const commonDiagnosisSchema = wrongAnswersSchema.extend({
  code: z.string().describe('Lists its submissions as `diagnosis` at /submissions'),
  message: z.string().describe("Markdown with LaTeX, as worded for the example's variant"),
  unresolved: z.number().describe('Those of the students who have never had the part right'),
});
export type CommonDiagnosis = z.infer<typeof commonDiagnosisSchema>;

export const unexplainedAnswerSchema = wrongAnswersSchema.extend({
  answer: z.string().describe('As read, in plain text; the others agree to four digits'),
});
export type UnexplainedAnswer = z.infer<typeof unexplainedAnswerSchema>;

export const stuckStudentSchema = z.object({
  student: listedStudentSchema,
  set: z.string(),
  problem: z.string(),
  problemTitle: z.string(),
  attempts: z.number(),
  attemptsLeft: z.number().nullable().describe('Null is unlimited'),
  points: z.number().describe('The best so far, after any late penalty'),
  maxPoints: z.number(),
  lastSubmittedAt: instantSchema,
  submissionId: z.uuid().describe('The last graded one'),
  diagnosis: diagnosisSchema.nullable().describe('The first on that submission'),
});
export type StuckStudent = z.infer<typeof stuckStudentSchema>;

export const queueHealthSchema = z.object({
  queues: z.array(
    z.object({
      name: z.string().describe('`typed`, or a programming language'),
      workers: z.number().describe('With none, its submissions wait'),
      queued: z.number(),
      running: z.number(),
      failed: z.number(),
      oldestSeconds: z.number().nullable().describe('The longest that one has waited so far'),
    }),
  ),
  recent: z
    .object({
      graded: z.number(),
      medianSeconds: z.number().nullable(),
      p95Seconds: z.number().nullable(),
    })
    .describe("From receipt to report, for the newest 1,000 of the last day's submissions"),
});
export type QueueHealth = z.infer<typeof queueHealthSchema>;

const classQuery = languageQuery.extend({
  section: lineSchema(200).optional().describe('By name'),
});
const answersQuery = classQuery.extend({
  ...pageQuery.shape,
  problem: slugSchema.optional(),
  part: partIdSchema.optional(),
});
const forStaff = { method: 'GET', access: 'staff' } as const;

export const insightRoutes = {
  overview: route({
    ...forStaff,
    path: '/courses/{course}/insight',
    summary: 'How the class does in each set',
    params: courseParams,
    query: classQuery.extend(pageQuery.shape),
    response: pageOf(setOverviewSchema),
  }),
  set: route({
    ...forStaff,
    path: '/courses/{course}/sets/{set}/insight',
    summary: "A set's distributions and item statistics, and parts that look mis-keyed",
    params: setParams,
    query: classQuery,
    response: setInsightSchema,
  }),
  diagnoses: route({
    ...forStaff,
    path: '/courses/{course}/sets/{set}/insight/diagnoses',
    summary: 'Diagnoses, from the one that most students met',
    params: setParams,
    query: answersQuery,
    response: pageOf(commonDiagnosisSchema),
  }),
  unexplained: route({
    ...forStaff,
    path: '/courses/{course}/sets/{set}/insight/unexplained',
    summary: 'Wrong answers without a diagnosis, from the one that most students gave',
    params: setParams,
    query: answersQuery,
    response: pageOf(unexplainedAnswerSchema),
  }),
  stuck: route({
    ...forStaff,
    path: '/courses/{course}/insight/stuck',
    summary: 'Students who keep trying a problem without getting further; not in anonymous sets',
    params: courseParams,
    query: classQuery.extend({
      ...searchQuery.shape,
      set: slugSchema.optional(),
      problem: slugSchema.optional(),
    }),
    response: pageOf(stuckStudentSchema),
  }),
  queue: route({
    ...forStaff,
    path: '/courses/{course}/insight/queue',
    summary: "How the course's grading keeps up",
    params: courseParams,
    response: queueHealthSchema,
  }),
};
