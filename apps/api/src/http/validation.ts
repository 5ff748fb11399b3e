import { type FieldError, Refusal, type Route, type Section } from '@cotes/contracts';
import type { z } from 'zod';

const SECTIONS: Section[] = ['params', 'query', 'headers', 'body'];

function errorsOf(issue: z.core.$ZodIssue, section: Section): FieldError[] {
  const fieldAt = (...path: PropertyKey[]): string => path.join('.').slice(0, 200) || section;
  const { code, path, message } = issue;
  if (code !== 'unrecognized_keys') return [{ field: fieldAt(...path), code, message }];
  return issue.keys.map((key) => ({
    field: fieldAt(...path, key),
    code,
    message: 'unknown field',
  }));
}

/** The sections of a request that its route declares, parsed. */
export function validate(
  route: Route,
  request: Record<Section, unknown>,
): Partial<Record<Section, unknown>> {
  const received: Partial<Record<Section, unknown>> = {};
  for (const section of SECTIONS) {
    const result = route[section]?.safeParse(request[section]);
    if (result?.error) {
      const errors = result.error.issues.flatMap((issue) => errorsOf(issue, section));
      if (section === 'params') throw Refusal.notFound(errors[0].field);
      throw Refusal.ofFields(section === 'body' ? 422 : 400, 'invalid-request', errors);
    }
    received[section] = result?.data;
  }
  return received;
}
