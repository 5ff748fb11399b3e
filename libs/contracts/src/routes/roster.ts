import { z } from 'zod';
import { route } from '../http';
import { courseParams, emailSchema, lineSchema, roleSchema } from './fields';
import { pageOf, searchQuery } from './paging';

export const memberParams = courseParams.extend({ user: z.uuid() });
const sectionParams = courseParams.extend({ section: z.uuid() });

export const memberFieldsSchema = z.strictObject({
  email: emailSchema,
  name: lineSchema(200),
  role: roleSchema,
  section: lineSchema(100).nullable().describe('By name; a new name makes a section'),
  studentNumber: lineSchema(50).nullable(),
});
export type MemberFields = z.infer<typeof memberFieldsSchema>;

export const rosterMemberSchema = memberFieldsSchema.extend({
  id: z.uuid(),
  joined: z.boolean().describe('Whether they have chosen a password'),
});
export type RosterMember = z.infer<typeof rosterMemberSchema>;

export const rosterEncodingSchema = z.enum([
  'utf-8',
  'windows-1250',
  'windows-1252',
  'iso-8859-2',
  'iso-8859-16',
  'macintosh',
]);
export type RosterEncoding = z.infer<typeof rosterEncodingSchema>;

export const rosterImportSchema = z.object({
  applied: z.boolean(),
  changes: z.array(
    z.object({
      action: z.enum(['add', 'update', 'remove']),
      row: z.number().nullable().describe('In the file, from 1; null for a removal'),
      before: memberFieldsSchema.nullable(),
      after: memberFieldsSchema.nullable(),
      existingAccount: z.boolean(),
    }),
  ),
  unchanged: z.number(),
  newSections: z.array(z.string()),
  ignoredColumns: z.array(z.string()),
});
export type RosterImport = z.infer<typeof rosterImportSchema>;

export const rosterRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/members',
    summary: 'The roster, by name; the search covers name, address and student number',
    access: 'staff',
    params: courseParams,
    query: searchQuery.extend({
      role: roleSchema.optional(),
      section: lineSchema(100).optional(),
      joined: z.enum(['true', 'false']).optional(),
    }),
    response: pageOf(rosterMemberSchema),
  }),
  add: route({
    method: 'POST',
    path: '/courses/{course}/members',
    summary: 'Enrol one person, making an account if the address has none',
    access: 'instructor',
    params: courseParams,
    body: memberFieldsSchema.partial({ role: true, section: true, studentNumber: true }),
    status: 201,
    response: rosterMemberSchema,
  }),
  update: route({
    method: 'PATCH',
    path: '/courses/{course}/members/{user}',
    summary: "Change a member's role, section, student number, name or address",
    access: 'instructor',
    params: memberParams,
    body: memberFieldsSchema.partial(),
    response: rosterMemberSchema,
  }),
  remove: route({
    method: 'DELETE',
    path: '/courses/{course}/members/{user}',
    summary: 'Take someone off the roster; their work is kept',
    access: 'instructor',
    params: memberParams,
  }),
  import: route({
    method: 'POST',
    path: '/courses/{course}/roster',
    summary: 'Import a CSV or XLSX roster, all or nothing, or see what it would change',
    access: 'instructor',
    params: courseParams,
    body: z.strictObject({
      file: z.base64().describe('The bytes of the file'),
      dryRun: z.boolean().default(false),
      removeMissing: z.boolean().default(false).describe('Remove students who are not in the file'),
      encoding: rosterEncodingSchema.optional().describe('Needed after `ambiguous-encoding` only'),
    }),
    maxBytes: 4 * 1024 * 1024,
    response: rosterImportSchema,
  }),
};

export const courseSectionSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  members: z.number(),
});
export type CourseSection = z.infer<typeof courseSectionSchema>;
const sectionBody = z.strictObject({ name: lineSchema(100) });

export const sectionRoutes = {
  list: route({
    method: 'GET',
    path: '/courses/{course}/sections',
    summary: "The course's sections",
    access: 'staff',
    params: courseParams,
    query: searchQuery,
    response: pageOf(courseSectionSchema),
  }),
  create: route({
    method: 'POST',
    path: '/courses/{course}/sections',
    summary: 'Add a section',
    access: 'instructor',
    params: courseParams,
    body: sectionBody,
    status: 201,
    response: courseSectionSchema,
  }),
  rename: route({
    method: 'PATCH',
    path: '/courses/{course}/sections/{section}',
    summary: 'Rename a section',
    access: 'instructor',
    params: sectionParams,
    body: sectionBody,
    response: courseSectionSchema,
  }),
  remove: route({
    method: 'DELETE',
    path: '/courses/{course}/sections/{section}',
    summary: 'Delete a section; its members stay in the course',
    access: 'instructor',
    params: sectionParams,
  }),
};
