import type { z } from 'zod';
import type { Path } from '../fault';

const KINDS: Record<string, string> = {
  string: 'text',
  array: 'a list',
  tuple: 'a list',
  object: 'a map of fields',
  record: 'a map',
  boolean: 'true or false',
};

/** Words the schema's complaints for an author; the fields' own messages take precedence. */
export function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') return `expected ${KINDS[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `expected one of ${issue.values.join(', ')}`;
  if (issue.code === 'too_small') return `needs at least ${issue.minimum}`;
  if (issue.code === 'too_big') return `may have at most ${issue.maximum}`;
  if (issue.code === 'invalid_union' && Array.isArray(issue.options)) {
    return `expected one of ${issue.options.join(', ')}`;
  }
  return undefined;
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], data);
}

export function complaintsOf(issue: z.core.$ZodIssue, data: unknown): [Path, string][] {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => [[...path, key], 'there is no such field here']);
  }
  if (issue.code === 'invalid_key') return [[path, issue.issues[0].message]];
  const value = valueAt(data, path);
  if (value === undefined) return [[path, 'this field is missing']];
  if (value === null)
    return [[path, path.length > 0 ? 'this field is empty' : 'the file is empty']];
  const spilled = typeof value === 'object' && Object.values(value).includes(null);
  return [[path, issue.message + (spilled ? '; inside {...}, quote text that holds a comma' : '')]];
}
