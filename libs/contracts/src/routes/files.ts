import { z } from 'zod';
import { route } from '../http';
import { fileTextSchema, takesFile } from './bank';
import { courseParams } from './fields';
import { pageOf, searchQuery } from './paging';

/** No step may be empty, hidden or `..`, nor hold what some file system gives a meaning. */
const STEP = /^(?!node_modules$)[^\p{Cc}\p{Cs}.\\:*?"<>|][^\p{Cc}\p{Cs}\\:*?"<>|]*$/u;

export const coursePathSchema = z
  .string()
  .max(250)
  .refine(
    (path) => /\.ya?ml$/i.test(path) && path.split('/').every((step) => STEP.test(step)),
    'give a relative path such as 02-roots/cubic.yaml',
  );

export const courseFileSchema = z.object({
  path: coursePathSchema,
  id: z.string().describe('Of the course, set or problem'),
  text: z.string(),
  digest: z.string().describe('The SHA-256 of the text'),
});
export type CourseFile = z.infer<typeof courseFileSchema>;

export const fileRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/files',
    summary: 'The course as a folder of files; the search covers paths',
    access: 'staff',
    params: courseParams,
    query: searchQuery,
    response: pageOf(courseFileSchema),
  }),
  save: route({
    ...takesFile,
    method: 'PUT',
    path: '/courses/{course}/files',
    summary: "Apply one file: the course's, a set's or a problem's",
    access: 'instructor',
    body: z.strictObject({
      path: coursePathSchema,
      text: fileTextSchema,
      base: z
        .string()
        .max(64)
        .nullish()
        .describe('The digest that it replaces, or null if it is new; 409 if that is out of date'),
    }),
    response: z.object({
      behind: z.array(z.string()).describe('Sets that stay on an older version of this problem'),
    }),
  }),
};
