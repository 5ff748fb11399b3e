import { z } from 'zod';
import { route } from '../http';
import { languageSchema } from '../text';
import { emailSchema, idParams, instantSchema, lineSchema, roleSchema } from './fields';

const password = z.string().max(256);
export const newPasswordSchema = password.min(10, 'use at least 10 characters');

export const accountSchema = z.object({
  id: z.uuid(),
  email: z.string(),
  name: z.string(),
  isAdmin: z.boolean(),
  language: languageSchema.nullable(),
  courses: z.array(
    z.object({ slug: z.string(), title: z.string(), timeZone: z.string(), role: roleSchema }),
  ),
  csrfToken: z
    .string()
    .optional()
    .describe('With a session cookie, send this as X-CSRF-Token on every request but GET'),
});
export type Account = z.infer<typeof accountSchema>;

export const apiTokenSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  createdAt: instantSchema,
  expiresAt: instantSchema.nullable(),
});
export type ApiToken = z.infer<typeof apiTokenSchema>;

export const accountRoutes = {
  setUp: route({
    method: 'POST',
    path: '/setup',
    summary: 'Create the first administrator with the one-time link, and sign in',
    access: 'open',
    body: z.strictObject({
      token: z.string().max(100).describe('What follows # in the link'),
      email: emailSchema,
      name: lineSchema(200),
      password: newPasswordSchema,
    }),
    status: 201,
    response: accountSchema,
  }),
  signIn: route({
    method: 'POST',
    path: '/session',
    summary: 'Sign in, which sets the session cookie',
    access: 'open',
    body: z.strictObject({ email: emailSchema, password }),
    response: accountSchema,
  }),
  signOut: route({ method: 'DELETE', path: '/session', summary: 'Sign out', access: 'user' }),
  read: route({
    method: 'GET',
    path: '/me',
    summary: "The caller's account and courses",
    access: 'user',
    response: accountSchema,
  }),
  update: route({
    method: 'PATCH',
    path: '/me',
    summary: "Choose the caller's language; null follows the browser",
    access: 'user',
    body: z.strictObject({ language: languageSchema.nullable().optional() }),
    response: accountSchema,
  }),
  changePassword: route({
    method: 'PUT',
    path: '/me/password',
    summary: "Change the caller's password, which ends their other sessions",
    access: 'user',
    body: z.strictObject({ current: password, password: newPasswordSchema }),
  }),
};

export const tokenRoutes = {
  list: route({
    method: 'GET',
    path: '/me/tokens',
    summary: "The caller's API tokens",
    access: 'user',
    response: z.object({ items: z.array(apiTokenSchema) }),
  }),
  create: route({
    method: 'POST',
    path: '/me/tokens',
    summary: 'Create an API token, which is shown only this once',
    access: 'user',
    body: z.strictObject({ name: lineSchema(100), expiresAt: instantSchema.optional() }),
    status: 201,
    response: apiTokenSchema.extend({ token: z.string() }),
  }),
  revoke: route({
    method: 'DELETE',
    path: '/me/tokens/{id}',
    summary: 'Revoke an API token',
    access: 'user',
    params: idParams,
  }),
};
