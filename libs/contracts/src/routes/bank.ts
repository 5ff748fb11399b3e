import { z } from 'zod';
import { answersSchema } from '../answers';
import { route } from '../http';
import { feedbackLevelSchema, reportSchema } from '../report';
import { problemViewSchema } from '../view';
import { courseParams, instantSchema, languageQuery, slugSchema } from './fields';
import { pageOf, pageQuery, searchQuery } from './paging';

const problemParams = courseParams.extend({ problem: slugSchema });
export const versionNumberSchema = z.number().int().min(1).max(1_000_000);

/** What every route that takes an author's file has in common. */
export const takesFile = { params: courseParams, maxBytes: 3 * 1024 * 1024 } as const;
export const fileTextSchema = z
  .string()
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'must not hold a NUL character or half a surrogate')
  .describe('YAML');

export const bankProblemSchema = z.object({
  slug: z.string(),
  title: z.string(),
  chapter: z.string().nullable(),
  maxPoints: z.number(),
  version: z.number().describe('The newest'),
  publishedAt: instantSchema,
  archived: z.boolean(),
  sets: z
    .array(z.object({ slug: z.string(), title: z.string(), version: z.number() }))
    .describe('The sets that hold it, with the version that each grades against'),
});
export type BankProblem = z.infer<typeof bankProblemSchema>;

export const problemVersionSchema = z.object({
  number: z.number(),
  maxPoints: z.number(),
  author: z.string().nullable().describe('Null for a shipped file'),
  publishedAt: instantSchema,
});
export type ProblemVersion = z.infer<typeof problemVersionSchema>;

export const bankRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/problems',
    summary: 'The problem bank; the search covers the whole text of the newest versions',
    access: 'staff',
    params: courseParams,
    query: searchQuery.extend({
      ...languageQuery.shape,
      chapter: slugSchema.optional(),
      archived: z.enum(['true', 'false']).default('false'),
    }),
    response: pageOf(bankProblemSchema).extend({
      chapters: z
        .array(z.object({ id: z.string(), title: z.string(), problems: z.number() }))
        .describe('With counts under every filter but `chapter`'),
    }),
  }),
  read: route({
    method: 'GET',
    path: '/courses/{course}/problems/{problem}',
    summary: 'A problem, with the text of its newest version',
    access: 'staff',
    params: problemParams,
    query: languageQuery,
    response: bankProblemSchema.extend({ text: z.string() }),
  }),
  publish: route({
    ...takesFile,
    method: 'POST',
    path: '/courses/{course}/problems',
    summary: 'Run the self-tests, then publish a problem or its next version',
    access: 'instructor',
    query: languageQuery,
    body: z.strictObject({
      text: fileTextSchema,
      baseVersion: z
        .number()
        .int()
        .min(0)
        .optional()
        .describe('The version that was edited, or 0 for a new problem; 409 if there is a newer'),
    }),
    status: 201,
    response: bankProblemSchema,
  }),
  update: route({
    method: 'PATCH',
    path: '/courses/{course}/problems/{problem}',
    summary: 'Archive a problem that no set holds, or bring it back',
    access: 'instructor',
    params: problemParams,
    query: languageQuery,
    body: z.strictObject({ archived: z.boolean() }),
    response: bankProblemSchema,
  }),
  versions: route({
    method: 'GET',
    path: '/courses/{course}/problems/{problem}/versions',
    summary: "A problem's versions, newest first",
    access: 'staff',
    params: problemParams,
    query: pageQuery,
    response: pageOf(problemVersionSchema),
  }),
  version: route({
    method: 'GET',
    path: '/courses/{course}/problems/{problem}/versions/{version}',
    summary: 'A version, with its text',
    access: 'staff',
    params: problemParams.extend({ version: z.coerce.number<number>().pipe(versionNumberSchema) }),
    response: problemVersionSchema.extend({ text: z.string() }),
  }),
};

const faults = z.array(
  z.object({
    line: z.number().describe('From 1'),
    column: z.number().describe('From 1'),
    message: z.string(),
  }),
);
export type AuthorFault = z.infer<typeof faults>[number];

const ofText = { ...takesFile, method: 'POST', access: 'staff' } as const;
const textBody = z.strictObject({ text: fileTextSchema });
const seededBody = textBody.extend({
  seed: z.number().int().min(0).optional().describe('Without it, the printed variant'),
});

export const authorPreviewSchema = z.object({
  view: problemViewSchema,
  values: z.record(z.string(), z.string()).describe("Each parameter's value, as source text"),
  keys: z.array(
    z.object({ id: z.string(), text: z.string().optional(), latex: z.string().optional() }),
  ),
  solution: z.string().optional(),
});
export type AuthorPreview = z.infer<typeof authorPreviewSchema>;

/** These store nothing. A fault in the text is a result, so they answer 200 with `faults`. */
export const authoringRoutes = {
  validate: route({
    ...ofText,
    path: '/courses/{course}/authoring/validate',
    summary: "Find the faults in a problem's text that need no evaluation",
    body: textBody,
    response: z.object({ faults }),
  }),
  preview: route({
    ...ofText,
    path: '/courses/{course}/authoring/preview',
    summary: 'A variant of a text, with its keys and solution',
    query: languageQuery,
    body: seededBody,
    response: z.object({ faults, preview: authorPreviewSchema.nullable() }),
  }),
  tryAnswers: route({
    ...ofText,
    path: '/courses/{course}/authoring/try',
    summary: 'Grade answers against a variant of a text',
    query: languageQuery,
    body: seededBody.extend({
      answers: answersSchema,
      feedback: feedbackLevelSchema.default('full'),
    }),
    response: z.object({ faults, report: reportSchema.nullable() }),
  }),
  check: route({
    ...ofText,
    path: '/courses/{course}/authoring/check',
    summary: 'Run the self-tests that publishing runs',
    body: textBody,
    response: z.object({
      faults,
      variants: z.number().describe('How many were played'),
      skippedPrograms: z.number().describe('Those in languages that this server cannot run'),
      tests: z.array(
        z.object({ name: z.string().optional(), line: z.number(), passed: z.boolean() }),
      ),
    }),
  }),
};
