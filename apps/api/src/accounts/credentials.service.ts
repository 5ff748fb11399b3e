import { type ApiToken, Refusal } from '@cotes/contracts';
import { batchingRows, Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Caller, Member } from '../http/call';
import { Settings } from '../settings';
import { csrfTokenOf, digestOf, newSecret } from './secrets';

export const SESSION_COOKIE = 'cotes_session';
const SESSION_MS = 14 * 24 * 3600 * 1000;
const MAX_TOKENS = 100;

type Holder = Caller & Partial<Member>;

function present({ id, name, createdAt, expiresAt }: Row.Credential): ApiToken {
  return {
    id,
    name,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
  };
}

/** Session cookies and API tokens. */
@Injectable()
export class CredentialsService {
  private readonly holderOf = batchingRows<
    Pick<Row.Credential, 'kind' | 'digest'> & { course?: string },
    Holder
  >(
    (calls) => this.database.rows`
      SELECT index, holder.*
      FROM json_to_recordset(${calls}) AS given (index int, kind text, digest text, course text),
      LATERAL (
        SELECT users.id, "isAdmin", language, credentials.id AS "credentialId", "courseId", role
        FROM credentials
        JOIN users ON users.id = credentials."userId"
        LEFT JOIN enrolments ON enrolments."userId" = users.id
          AND "courseId" = (SELECT id FROM courses WHERE slug = given.course)
        WHERE credentials.digest = given.digest AND credentials.kind::text = given.kind
          AND ("expiresAt" IS NULL OR "expiresAt" > now())
        LIMIT 1) holder`,
  );

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** The holder of a secret, with their role if they are in the course. Every request runs this. */
  identify(kind: Row.CredentialKind, secret: string, course?: string): Promise<Holder | undefined> {
    return this.holderOf({ kind, digest: digestOf(secret), course });
  }

  /** Sets the cookie, and returns the session's CSRF token. */
  async startSession(userId: string, reply: FastifyReply): Promise<string> {
    const secret = newSecret();
    const expiresAt = new Date(Date.now() + SESSION_MS);
    await this.database.prisma.credential.create({
      data: { userId, kind: 'session', digest: digestOf(secret), expiresAt },
    });
    reply.setCookie(SESSION_COOKIE, secret, {
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: this.settings.publicUrl?.startsWith('https:') || 'auto',
      expires: expiresAt,
    });
    return csrfTokenOf(secret);
  }

  async endSession({ credentialId }: Caller, reply: FastifyReply): Promise<void> {
    await this.database.prisma.credential.deleteMany({
      where: { id: credentialId, kind: 'session' },
    });
    reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }

  async listTokens(userId: string): Promise<ApiToken[]> {
    const tokens = await this.database.prisma.credential.findMany({
      where: { userId, kind: 'token' },
      orderBy: { createdAt: 'asc' },
    });
    return tokens.map(present);
  }

  createToken(
    userId: string,
    name: string,
    expiresAt?: string,
  ): Promise<ApiToken & { token: string }> {
    const token = `cotes_${newSecret(24)}`;
    return this.database.prisma.$transaction(async (prisma) => {
      if ((await prisma.credential.count({ where: { userId, kind: 'token' } })) >= MAX_TOKENS) {
        throw new Refusal(
          409,
          'too-many-tokens',
          `You have ${MAX_TOKENS} tokens. Revoke one first.`,
        );
      }
      const created = await prisma.credential.create({
        data: { userId, kind: 'token', digest: digestOf(token), name, expiresAt },
      });
      await prisma.auditEntry.create({
        data: { actorId: userId, action: 'token.create', subject: created.id, details: { name } },
      });
      return { ...present(created), token };
    });
  }

  async revokeToken(userId: string, id: string): Promise<void> {
    await this.database.prisma.$transaction(async (prisma) => {
      const { count } = await prisma.credential.deleteMany({
        where: { id, userId, kind: 'token' },
      });
      if (count === 0) throw Refusal.notFound('token');
      await prisma.auditEntry.create({
        data: { actorId: userId, action: 'token.revoke', subject: id },
      });
    });
  }
}
