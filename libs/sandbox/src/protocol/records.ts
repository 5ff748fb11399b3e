import { z } from 'zod';
import type { Fault, Returned } from '../job';
import { limits } from '../limits';

/** Cut to length, and free of what a terminal or PostgreSQL would choke on. */
export function tidy(text: string, cut = text.length > limits.keptBytes): string {
  const kept = text.slice(0, limits.keptBytes).replaceAll('\r\n', '\n');
  return kept.replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, '\ufffd') + (cut ? '…' : '');
}

/** Each double is 16 hexadecimal digits, most significant first. */
function readDoubles(digits: string): number[] {
  const bytes = Buffer.from(digits, 'hex');
  if (bytes.length * 2 !== digits.length || bytes.length % 8 !== 0)
    throw new SyntaxError('Not doubles.');
  return Array.from({ length: bytes.length / 8 }, (_, k) => bytes.readDoubleBE(8 * k));
}

/** A string is a double, `{vector}` a run of doubles, and `{other}` the name of a type. */
function readValue(wire: unknown, depth: number): Returned {
  if (wire === null) return null;
  if (typeof wire === 'string' && wire.length === 16) return readDoubles(wire)[0];
  if (Array.isArray(wire)) {
    if (depth > limits.resultDepth) return { other: 'deeply nested list' };
    return wire.map((item) => readValue(item, depth + 1));
  }
  const { vector, other } = wire as Record<string, unknown>;
  if (typeof vector === 'string') return readDoubles(vector);
  if (typeof other === 'string') return { other: tidy(other.slice(0, 80)) };
  throw new SyntaxError('Not a value.');
}

const fault = z
  .object({
    kind: z.enum([
      'compile',
      'missing',
      'forbidden',
      'error',
      'crash',
      'exit',
      'memory',
      'recursion',
    ]),
    message: z.string(),
    line: z.int().nullish(),
  })
  .transform(({ kind, message, line }): Fault => ({ kind, message, line: line ?? undefined }));

/** For each function argument in order: the count, and the numbers that it was given. */
const calls = z.array(z.tuple([z.int().min(0), z.string().transform(readDoubles)])).max(12);

/**
 * A harness sends one JSON record to a line: "ready" before any of the student's code runs,
 * "loaded" after its top level, then a value or a fault for each case. `stop` ends the run.
 */
const record = z.union([
  z.strictObject({
    value: z.custom((wire) => wire !== undefined).transform((wire) => readValue(wire, 0)),
    calls,
  }),
  z.strictObject({ fault, calls }),
  z.strictObject({ stop: fault }),
  z.enum(['ready', 'loaded']),
]);
export type HarnessRecord = z.output<typeof record>;

/** The program shares a process with the harness, so any line may be forged or mangled. */
export function readRecord(line: string): HarnessRecord | undefined {
  try {
    return record.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
