import { availableParallelism } from 'node:os';
import { programLanguageSchema } from '@cotes/contracts';
import { StartFailure } from '@cotes/storage';
import { z } from 'zod';

function address(protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol, error: `must be an address such as ${example}` }).optional();
}

function number(low: number, high: number): z.ZodCoercedNumber {
  const error = `must be a number from ${low} to ${high}`;
  return z.coerce.number({ error }).min(low, error).max(high, error);
}

const WHOLE = 'must be a whole number';
const rate = number(1, 1e9).int(WHOLE);
const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const LANGUAGES = programLanguageSchema.options;
const languages = z
  .string()
  .transform((list) => (list === 'none' ? [] : [...new Set(list.trim().split(/\s*,\s*/))]))
  .pipe(z.array(z.enum(LANGUAGES, `must be none, or a list from ${LANGUAGES.join(',')}`)));

const environmentSchema = z.object({
  DATABASE_URL: address(/^postgres(ql)?$/, 'postgresql://user:password@host/database'),
  REDIS_URL: address(/^rediss?$/, 'redis://host:6379'),
  COTES_PUBLIC_URL: address(/^https?$/, 'https://cotes.example.edu'),
  COTES_PROXIES: number(0, 10).int(WHOLE).default(0),
  COTES_RATE_SUBMISSIONS: rate.default(2000),
  COTES_RATE_PREVIEWS: rate.default(2000),
  COTES_RATE_DRAFTS: rate.default(1000),
  COTES_RATE_READS: rate.default(6000),
  COTES_RATE_CHANGES: rate.default(1000),
  COTES_LOG_LEVEL: z.enum(LEVELS, `must be one of ${LEVELS.join(', ')}`).default('info'),
  COTES_THREADS: number(1, 256).int(WHOLE).default(Math.min(availableParallelism(), 4)),
  COTES_SIMULATE: z.stringbool('must be true or false').default(true),
  COTES_LANGUAGES: languages.default(LANGUAGES),
  COTES_SWEEP_SECONDS: number(0.1, 3600).default(5),
  COTES_STOP_SECONDS: number(1, 3600).default(60),
  COTES_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{20,}$/, 'must be 20 or more ASCII characters, without spaces')
    .optional(),
});
export type Configuration = z.output<typeof environmentSchema>;

/** An empty variable counts as unset. A message never repeats a value, which may hold a password. */
export function readConfiguration(environment: NodeJS.ProcessEnv): Configuration {
  const set = Object.entries(environment).filter(([, value]) => value !== '');
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(set));
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new StartFailure(faults.join(' '));
}
