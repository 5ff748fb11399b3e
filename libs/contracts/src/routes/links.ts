import { z } from 'zod';
import { route } from '../http';
import { accountSchema, newPasswordSchema } from './accounts';
import { courseParams, idParams, instantSchema, lineSchema } from './fields';
import { pageOf, searchQuery } from './paging';
import { memberParams } from './roster';

const personSchema = z.object({ id: z.uuid(), email: z.string(), name: z.string() });
const purposeSchema = z.enum(['invitation', 'password_reset']);
const token = z.string().max(100).describe('What follows # in the link');

export const accountLinkSchema = z.object({
  user: personSchema,
  purpose: purposeSchema,
  url: z.string().describe('ORIGIN/join#TOKEN, shown only this once'),
  expiresAt: instantSchema,
});
export type AccountLink = z.infer<typeof accountLinkSchema>;

export const linkRoutes = {
  forMember: route({
    method: 'POST',
    path: '/courses/{course}/members/{user}/link',
    summary: 'Make an invitation or a password reset link for an account of this course alone',
    access: 'instructor',
    params: memberParams,
    status: 201,
    response: accountLinkSchema,
  }),
  invite: route({
    method: 'POST',
    path: '/courses/{course}/invitations',
    summary: 'Make links for all members who have not joined, which ends their earlier links',
    access: 'instructor',
    params: courseParams,
    body: z.strictObject({ section: lineSchema(100).optional() }),
    status: 201,
    response: z.object({
      links: z.array(accountLinkSchema),
      withheld: z.array(personSchema).describe('Those whose link an administrator must make'),
    }),
  }),
  users: route({
    method: 'GET',
    path: '/users',
    summary: 'Every account',
    access: 'admin',
    query: searchQuery,
    response: pageOf(personSchema.extend({ joined: z.boolean(), isAdmin: z.boolean() })),
  }),
  forUser: route({
    method: 'POST',
    path: '/users/{id}/link',
    summary: 'Make an invitation or a password reset link for any account',
    access: 'admin',
    params: idParams,
    status: 201,
    response: accountLinkSchema,
  }),
  inspect: route({
    method: 'POST',
    path: '/links/inspect',
    summary: 'Whose link this is, without using it up',
    access: 'open',
    body: z.strictObject({ token }),
    response: z.object({ email: z.string(), name: z.string(), purpose: purposeSchema }),
  }),
  accept: route({
    method: 'POST',
    path: '/links/accept',
    summary: 'Choose a password with a link, and sign in',
    access: 'open',
    body: z.strictObject({ token, password: newPasswordSchema }),
    response: accountSchema,
  }),
};
