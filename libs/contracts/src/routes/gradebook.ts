import { z } from 'zod';
import { route } from '../http';
import { courseParams, languageQuery, lineSchema, slugSchema } from './fields';
import { pageOf, pageQuery, searchQuery } from './paging';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const gradebookColumnSchema = z.object({
  id: z.string().describe('`SET/PROBLEM`, or `SET`'),
  set: z.string(),
  setTitle: z.string(),
  problem: z.string().nullable().describe('Null where the column sums a set'),
  title: z.string(),
  maxPoints: z.number(),
});
export type GradebookColumn = z.infer<typeof gradebookColumnSchema>;

export const gradebookCellSchema = z.object({
  points: z.number().nullable().describe('After any late penalty; null with nothing graded'),
  attempts: z.number(),
  late: z.boolean().describe('Whether a late penalty applies'),
  pending: z.boolean().describe('Whether a part waits for a marker'),
  submissionId: z
    .uuid()
    .nullable()
    .describe("The one that counts; null in a set's sum and in an anonymous set"),
});
export type GradebookCell = z.infer<typeof gradebookCellSchema>;

export const listedStudentSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  email: z.string(),
  studentNumber: z.string().nullable(),
  section: z.string().nullable(),
});
export type ListedStudent = z.infer<typeof listedStudentSchema>;

export const gradebookRowSchema = z.object({
  student: listedStudentSchema,
  cells: z
    .array(gradebookCellSchema.nullable())
    .describe('One for each column; null with no submission'),
  total: z.number().nullable().describe('Of the columns shown; null with nothing graded'),
});
export type GradebookRow = z.infer<typeof gradebookRowSchema>;

export const gradebookSchema = pageOf(gradebookRowSchema).extend({
  columns: z.array(gradebookColumnSchema),
  maxPoints: z.number(),
});
export type Gradebook = z.infer<typeof gradebookSchema>;

const selectionQuery = languageQuery.extend({
  search: searchQuery.shape.search.describe('In name, e-mail address or student number'),
  section: lineSchema(200).optional().describe('By name'),
  set: slugSchema.optional(),
  by: z.enum(['problem', 'set']).default('problem').describe('What a column stands for'),
  sort: z.enum(['name', 'email', 'studentNumber', 'section', 'points']).default('name'),
  column: lineSchema(200).optional().describe('The id whose `points` to sort by, if not the total'),
  order: z.enum(['asc', 'desc']).default('asc'),
});
export type GradebookSelection = z.output<typeof selectionQuery>;

const layoutSchema = z.enum(['cotes', 'moodle', 'canvas']);
export type GradebookLayout = z.infer<typeof layoutSchema>;

const forStaff = { method: 'GET', access: 'staff', params: courseParams } as const;

export const gradebookRoutes = {
  read: route({
    ...forStaff,
    path: '/courses/{course}/gradebook',
    summary: "A page of students' marks and attempts; with `set`, the data of a heat map",
    query: selectionQuery.extend(pageQuery.shape),
    response: gradebookSchema,
  }),
  csv: route({
    ...forStaff,
    path: '/courses/{course}/gradebook.csv',
    summary: "Every student's marks, also as Moodle and Canvas import them",
    query: selectionQuery.extend({ layout: layoutSchema.default('cotes') }),
    response: 'text/csv',
  }),
  xlsx: route({
    ...forStaff,
    path: '/courses/{course}/gradebook.xlsx',
    summary: "Every student's marks, as a workbook",
    query: selectionQuery,
    response: XLSX_TYPE,
  }),
};
