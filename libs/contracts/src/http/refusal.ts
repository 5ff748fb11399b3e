import { z } from 'zod';

export const fieldErrorSchema = z.object({
  field: z.string().describe('Such as `answers.root`'),
  code: z.string(),
  message: z.string(),
  position: z.number().optional().describe('An offset in the text as typed, from 0'),
  line: z.number().optional().describe("In an author's file, from 1"),
  column: z.number().optional(),
});
export type FieldError = z.infer<typeof fieldErrorSchema>;

/** The body of every failure, as RFC 9457 lays it out. */
export const problemDetailsSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  code: z.string().describe('A stable name for the cause, such as `no-attempts-left`'),
  detail: z.string(),
  errors: z.array(fieldErrorSchema).optional(),
  retryAfter: z.number().optional().describe('Seconds, as in the Retry-After header'),
});
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;

/** A request turned down. The server throws it, and the client throws it again. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly more: Pick<ProblemDetails, 'errors' | 'retryAfter'> = {},
  ) {
    super(detail);
  }

  /** Also the answer for what exists but is not the caller's to know of. */
  static notFound(what: string): Refusal {
    return new Refusal(404, 'not-found', `There is no such ${what}.`);
  }

  static ofField(status: number, code: string, field: string, message: string): Refusal {
    return Refusal.ofFields(status, code, [{ field, code, message }]);
  }

  static ofFields(status: number, code: string, all: FieldError[]): Refusal {
    const errors = all.slice(0, 50);
    const detail = errors.map(({ field, message }) => `${field}: ${message}`).join('\n');
    return new Refusal(status, code, detail, { errors });
  }
}
