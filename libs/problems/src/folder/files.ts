// The files that describe a course and its sets. They take the fields of the API's own requests.
import { courseSettingsSchema, type SetSettings, setSettingsSchema } from '@cotes/contracts';
import { z } from 'zod';
import { ProblemError } from '../fault';
import { slug } from '../format/fields';
import { complaintsOf, wordIssue } from '../loading/issues';
import { readYaml } from '../loading/yaml';
import { faultAt } from '../problem';

export type FileKind = 'course' | 'problem' | 'set';

export function kindOfFile(path: string): FileKind {
  if (/(^|[\\/])course\.ya?ml$/i.test(path)) return 'course';
  return /(^|[\\/.])set\.ya?ml$/i.test(path) ? 'set' : 'problem';
}

export const SET_DEFAULTS: Omit<SetSettings, 'title'> = {
  problems: [],
  position: 0,
  published: false,
  opensAt: null,
  dueAt: null,
  closesAt: null,
  lateCredits: [],
  attemptLimit: null,
  counting: 'best',
  variantMode: 'printed',
  feedback: 'hints',
  fullFeedback: 'after_close',
  solutions: 'after_close',
  anonymous: false,
};

/** The loader hands numbers over as their text. */
function asNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asNumbers);
  return typeof value === 'string' && /^-?[\d.]+$/.test(value) ? Number(value) : value;
}

const { title, position, lateCredits, attemptLimit } = setSettingsSchema.shape;
const setFile = setSettingsSchema
  .extend({
    position: z.preprocess(asNumbers, position),
    lateCredits: z.preprocess(asNumbers, lateCredits),
    attemptLimit: z.preprocess(asNumbers, attemptLimit),
  })
  .partial()
  .extend({ id: slug, title });
const courseFile = courseSettingsSchema.extend({ id: slug });

function parseFile<Content>(schema: z.ZodType<Content>, text: string, file: string): Content {
  const yaml = readYaml(text, file);
  const result = schema.safeParse(yaml.data, { error: wordIssue });
  if (result.success) return result.data;
  const complaints = result.error.issues.flatMap((issue) => complaintsOf(issue, yaml.data));
  throw new ProblemError(complaints.map(([path, message]) => faultAt(yaml, path, message)));
}

/** A field that is left out has its default. */
export function parseSetFile(text: string, file: string): SetSettings & { id: string } {
  return { ...SET_DEFAULTS, ...parseFile(setFile, text, file) };
}

export function parseCourseFile(text: string, file: string): z.output<typeof courseFile> {
  return parseFile(courseFile, text, file);
}

/** The `id` of a file of any kind, whatever else it holds. */
export function idOfFile(text: string, file: string): string {
  return parseFile(z.object({ id: slug }), text, file).id;
}
