import { z } from 'zod';
import { programLanguageSchema } from '../answers';
import { route } from '../http';

export const systemRoutes = {
  health: route({
    method: 'GET',
    path: '/health',
    summary: '200 while submissions are accepted, 503 otherwise',
    access: 'open',
    response: z.object({ status: z.literal('ok') }),
  }),
  metrics: route({
    method: 'GET',
    path: '/metrics',
    summary:
      'Queue depth, wait and grading time for Prometheus, which may send COTES_METRICS_TOKEN',
    access: 'admin',
    response: 'text/plain',
  }),
  languages: route({
    method: 'GET',
    path: '/languages',
    summary: 'The programming languages in which programs are taken',
    access: 'user',
    response: z.object({ items: z.array(programLanguageSchema) }),
  }),
  openApi: route({
    method: 'GET',
    path: '/openapi.json',
    summary: 'This API as an OpenAPI document',
    access: 'open',
    response: z.looseObject({ openapi: z.string() }),
  }),
  docs: route({
    method: 'GET',
    path: '/docs',
    summary: 'This API as a page',
    access: 'open',
    response: 'text/html',
  }),
  docsFile: route({
    method: 'GET',
    path: '/docs/{file}',
    summary: "The page's scripts and styles",
    access: 'open',
    params: z.object({ file: z.enum(['swagger-ui-bundle.js', 'swagger-ui.css', 'start.js']) }),
    response: 'text/*',
  }),
};
