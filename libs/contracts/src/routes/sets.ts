import { z } from 'zod';
import { route } from '../http';
import { feedbackLevelSchema } from '../report';
import { versionNumberSchema } from './bank';
import {
  courseParams,
  instantSchema,
  languageQuery,
  lineSchema,
  setParams,
  setProblemParams,
  slugSchema,
} from './fields';
import { pageOf, searchQuery } from './paging';

export const courseTimeSchema = z
  .string()
  .regex(
    /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?$/,
    'write a date and time such as 2025-10-25T18:00',
  )
  .describe("Without an offset, as in `2025-10-25T18:00`, it is in the course's time zone");

const releaseSchema = z.enum(['always', 'after_attempts', 'after_close', 'never']);

export const setSettingsSchema = z.strictObject({
  title: z
    .union([
      lineSchema(200),
      z
        .record(z.string().regex(/^[a-z]{2,3}(-[A-Za-z]+)?$/), lineSchema(200))
        .refine((titles) => Object.keys(titles).length > 0, 'give at least one language'),
    ])
    .describe('Text, or a map from language to text'),
  problems: z.array(slugSchema).max(500).describe('In order; one that is added takes its newest'),
  position: z.number().int().min(0).max(100_000).describe('Sets are listed by this'),
  published: z.boolean(),
  opensAt: courseTimeSchema.nullable(),
  dueAt: courseTimeSchema.nullable(),
  closesAt: courseTimeSchema.nullable(),
  lateCredits: z
    .array(z.number().int().min(0).max(100))
    .max(100)
    .describe('The percentage kept on each late day; the last holds from then on'),
  attemptLimit: z.number().int().min(1).max(1000).nullable(),
  counting: z.enum(['best', 'last']),
  variantMode: z.enum(['printed', 'seeded', 'practice']),
  feedback: feedbackLevelSchema.describe('What students see until `fullFeedback` opens'),
  fullFeedback: releaseSchema,
  solutions: releaseSchema,
  anonymous: z.boolean().describe("Hides students' names from those who mark"),
});
export type SetSettings = z.infer<typeof setSettingsSchema>;

export const setStateSchema = z.enum(['draft', 'upcoming', 'open', 'late', 'closed']);

export const setSummarySchema = z.object({
  slug: z.string(),
  title: z.string(),
  state: setStateSchema.describe('For the caller, now; only staff see drafts'),
  opensAt: instantSchema.nullable(),
  dueAt: instantSchema.nullable().describe("With the caller's extension, as are the next two"),
  closesAt: instantSchema.nullable(),
  attemptLimit: z.number().nullable(),
  extended: z.boolean(),
  problemCount: z.number(),
  attempted: z.number().describe('Problems to which the caller has submitted'),
  solved: z.number().describe('Problems with all points, before any late penalty'),
  points: z.number().nullable().describe('After late penalties; null with nothing graded'),
  maxPoints: z.number(),
});
export type SetSummary = z.infer<typeof setSummarySchema>;

export const setDetailSchema = setSummarySchema.extend({
  timeZone: z.string(),
  settings: setSettingsSchema.describe('As they are for the whole class, with times in UTC'),
  problems: z
    .array(
      z.object({
        slug: z.string(),
        title: z.string(),
        version: z.number(),
        newestVersion: z.number().optional().describe('For staff'),
        attemptsUsed: z.number(),
        solved: z.boolean(),
        points: z.number().nullable(),
        maxPoints: z.number(),
      }),
    )
    .describe('Empty for a student until the set opens'),
});
export type SetDetail = z.infer<typeof setDetailSchema>;

const showsSet = { query: languageQuery, response: setDetailSchema } as const;

export const setRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/sets',
    summary: "The course's sets, with the caller's deadlines, progress and marks",
    access: 'member',
    params: courseParams,
    query: searchQuery.extend({ ...languageQuery.shape, state: setStateSchema.optional() }),
    response: pageOf(setSummarySchema),
  }),
  read: route({
    ...showsSet,
    method: 'GET',
    path: '/courses/{course}/sets/{set}',
    summary: "A set, its rules and its problems, with the caller's marks",
    access: 'member',
    params: setParams,
  }),
  create: route({
    ...showsSet,
    method: 'POST',
    path: '/courses/{course}/sets',
    summary: 'Create a set',
    access: 'instructor',
    params: courseParams,
    body: setSettingsSchema
      .partial()
      .extend({ slug: slugSchema, title: setSettingsSchema.shape.title }),
    status: 201,
  }),
  update: route({
    ...showsSet,
    method: 'PATCH',
    path: '/courses/{course}/sets/{set}',
    summary: 'Change a set, and recompute the late credit of work already received',
    access: 'instructor',
    params: setParams,
    body: setSettingsSchema.partial(),
  }),
  remove: route({
    method: 'DELETE',
    path: '/courses/{course}/sets/{set}',
    summary: 'Delete a set to which no student has submitted',
    access: 'instructor',
    params: setParams,
  }),
  useVersion: route({
    ...showsSet,
    method: 'PUT',
    path: '/courses/{course}/sets/{set}/problems/{problem}/version',
    summary: 'Grade new submissions against another version; earlier marks stay',
    access: 'instructor',
    params: setProblemParams,
    body: z.strictObject({ version: versionNumberSchema }),
  }),
};

const grantSchema = z.strictObject({
  days: z.number().int().min(1).max(366).optional().describe("Added to the set's own dates"),
  dueAt: courseTimeSchema.nullish(),
  closesAt: courseTimeSchema.nullish(),
  extraAttempts: z.number().int().min(0).max(1000).default(0),
  reason: lineSchema(500).or(z.literal('')).default(''),
});
export type ExtensionGrant = z.output<typeof grantSchema>;

export const extensionSchema = z.object({
  user: z.object({ id: z.uuid(), name: z.string(), email: z.string() }),
  dueAt: instantSchema.nullable().describe("Null leaves the set's in force"),
  closesAt: instantSchema.nullable(),
  extraAttempts: z.number(),
  reason: z.string(),
});
export type Extension = z.infer<typeof extensionSchema>;

const extensionParams = setParams.extend({ user: z.uuid() });

export const extensionRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/sets/{set}/extensions',
    summary: "A set's extensions",
    access: 'staff',
    params: setParams,
    query: searchQuery.extend({ section: lineSchema(100).optional() }),
    response: pageOf(extensionSchema),
  }),
  grant: route({
    method: 'PUT',
    path: '/courses/{course}/sets/{set}/extensions/{user}',
    summary: "Grant or replace one student's extension",
    access: 'instructor',
    params: extensionParams,
    body: grantSchema,
    response: extensionSchema,
  }),
  grantMany: route({
    method: 'POST',
    path: '/courses/{course}/sets/{set}/extensions',
    summary: 'Extend for many students, each of whom keeps whatever was more generous',
    access: 'instructor',
    params: setParams,
    body: grantSchema.extend({
      users: z.array(z.uuid()).max(10_000).default([]),
      sections: z.array(lineSchema(100)).max(500).default([]).describe('By name'),
    }),
    response: z.object({ granted: z.number() }),
  }),
  revoke: route({
    method: 'DELETE',
    path: '/courses/{course}/sets/{set}/extensions/{user}',
    summary: 'Take an extension back',
    access: 'instructor',
    params: extensionParams,
  }),
};
