import { API_PREFIX, problemDetailsSchema, type Route, statusOf } from '@cotes/contracts';
import { z } from 'zod';
import { SESSION_COOKIE } from '../accounts/credentials.service';

export type OpenApiDocument = { openapi: string } & Record<string, unknown>;

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  return { ...z.toJSONSchema(schema, { io }), $schema: undefined };
}

function parametersOf(place: string, fields: z.ZodObject | undefined): object[] {
  if (!fields) return [];
  const { properties = {}, required = [] } = jsonSchemaOf(fields, 'input');
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    description: typeof schema === 'object' ? schema.description : undefined,
    schema,
  }));
}

function contentOf(content: z.ZodType | string, io: 'input' | 'output'): object {
  if (typeof content === 'string') return { [content]: {} };
  return { 'application/json': { schema: jsonSchemaOf(content, io) } };
}

function operationOf(operationId: string, route: Route): object {
  const { summary, access, body, response } = route;
  return {
    operationId,
    tags: [operationId.split('.')[0]],
    summary,
    description: `Access: ${access}.`,
    'x-access': access,
    security: access === 'open' ? [] : [{ token: [] }, { session: [] }],
    parameters: [
      ...parametersOf('path', route.params),
      ...parametersOf('query', route.query),
      ...parametersOf('header', route.headers),
    ],
    requestBody: body && { required: true, content: contentOf(body, 'input') },
    responses: {
      [statusOf(route)]: {
        description: 'Success',
        content: response && contentOf(response, 'output'),
      },
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

export function openApiOf(routes: ReadonlyMap<string, Route>): OpenApiDocument {
  const paths: Record<string, Record<string, object>> = {};
  for (const [name, route] of routes) {
    (paths[API_PREFIX + route.path] ??= {})[route.method.toLowerCase()] = operationOf(name, route);
  }
  const failure = {
    'application/problem+json': { schema: jsonSchemaOf(problemDetailsSchema, 'output') },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Cotes', version: '1' },
    paths,
    components: {
      responses: { Failure: { description: 'Problem details (RFC 9457)', content: failure } },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
      },
    },
  };
}
