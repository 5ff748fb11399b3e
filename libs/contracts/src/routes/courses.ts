import { z } from 'zod';
import { route } from '../http';
import { courseParams, lineSchema, roleSchema, slugSchema } from './fields';
import { pageOf, searchQuery } from './paging';

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[A-Za-z]/.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const courseSettingsSchema = z.strictObject({
  title: lineSchema(200),
  timeZone: z.string().max(60).refine(isTimeZone, 'name a time zone, such as Europe/Bucharest'),
});
export type CourseSettings = z.infer<typeof courseSettingsSchema>;

export const courseSchema = z.object({
  slug: z.string(),
  title: z.string(),
  timeZone: z.string(),
  role: roleSchema.describe("The caller's"),
});
export type Course = z.infer<typeof courseSchema>;

export const courseRoutes = {
  list: route({
    method: 'GET',
    path: '/courses',
    summary: "The caller's courses",
    access: 'user',
    query: searchQuery.extend({ role: roleSchema.optional() }),
    response: pageOf(courseSchema),
  }),
  create: route({
    method: 'POST',
    path: '/courses',
    summary: 'Create a course and become its instructor; for administrators and instructors',
    access: 'user',
    body: courseSettingsSchema.extend({
      slug: slugSchema,
      from: z.literal('shipped').optional().describe('Start with the shipped problems and sets'),
    }),
    status: 201,
    response: courseSchema,
  }),
  read: route({
    method: 'GET',
    path: '/courses/{course}',
    summary: "A course, and the caller's role in it",
    access: 'member',
    params: courseParams,
    response: courseSchema,
  }),
  update: route({
    method: 'PATCH',
    path: '/courses/{course}',
    summary: "Change a course's title or time zone",
    access: 'instructor',
    params: courseParams,
    body: courseSettingsSchema.partial(),
    response: courseSchema,
  }),
};
