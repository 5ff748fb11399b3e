import type { Language, Received, ResponseOf, Role, Route } from '@cotes/contracts';
import type { StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';

export interface Caller {
  id: string;
  isAdmin: boolean;
  language: Language | null;
  credentialId: string;
  /** Present when the caller came with a session cookie. */
  csrfToken?: string;
}

/** A caller on a route that names a course. */
export interface Member extends Caller {
  courseId: string;
  role: Role;
}

type CallerFor<Access> = Access extends 'open'
  ? undefined
  : Access extends 'user' | 'admin'
    ? Caller
    : Member;

/** A request that has passed its route's access rule and schemas: a handler's one argument. */
export type Call<R extends Route> = Received<R> & {
  caller: CallerFor<R['access']>;
  language: Language;
  /** Taken before any query, so that a busy database makes nobody late. */
  receivedAt: Date;
  /** For cookies and headers. */
  reply: FastifyReply;
};

export type Reply<R extends Route> = Promise<ResponseOf<R, StreamableFile>>;
