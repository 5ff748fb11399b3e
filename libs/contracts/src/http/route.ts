import type { z } from 'zod';

export const API_PREFIX = '/api/v1';

/**
 * Who may call a route. `user` is anyone signed in. `member`, `staff` (TAs and instructors) and
 * `instructor` are roles in the course that the path's `{course}` names.
 */
export type Access = 'open' | 'user' | 'member' | 'staff' | 'instructor' | 'admin';

/** The kinds of request that are counted apart, for each account. */
export type Rate = 'submissions' | 'previews' | 'drafts' | 'reads' | 'changes';

/** The one description of a route. Access control, validation, types and OpenAPI come from it. */
export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below the prefix, with parameters in braces. */
  path: string;
  summary: string;
  access: Access;
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** Names are in lower case. */
  headers?: z.ZodObject;
  body?: z.ZodType;
  /** The largest body, if not 1 MiB. */
  maxBytes?: number;
  /** The limit that it counts towards, if not `reads` for a GET and `changes` otherwise. */
  rate?: Rate;
  /** If not 200, or 204 where there is no response. */
  status?: number;
  /** The schema of a JSON response, or the media type of any other. */
  response?: z.ZodType | string;
}

export function route<const Declared extends Route>(declared: Declared): Declared {
  return declared;
}

export function statusOf({ status, response }: Route): number {
  return status ?? (response ? 200 : 204);
}

export type Section = 'params' | 'query' | 'headers' | 'body';

/** A request as the server has it, after validation. */
export type Received<R extends Route> = { [Key in Section & keyof R]: z.output<R[Key]> };

/** A request as a client writes it. */
export type Sent<R extends Route> = {
  [Key in ('params' | 'body') & keyof R]: z.input<R[Key]>;
} & { [Key in ('query' | 'headers') & keyof R]?: z.input<R[Key]> };

/** What a route answers; `File` stands for anything but JSON. */
export type ResponseOf<R extends Route, File = Blob> = R extends { response: infer Declared }
  ? Declared extends string
    ? File
    : z.output<Declared>
  : void;
