import { STATUS_CODES } from 'node:http';
import { type ProblemDetails, Refusal } from '@cotes/contracts';
import { isOutage } from '@cotes/storage';
import { HttpException } from '@nestjs/common';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';

/** What the server itself turns down, before any handler runs. */
function refusalOfStatus(status: number, message: string, request: FastifyRequest): Refusal {
  const ofBody = (code: string, cause: string): Refusal =>
    Refusal.ofFields(status, code, [{ field: 'body', code, message: cause }]);
  if (status === 404) return Refusal.notFound('route');
  if (status === 413) {
    return ofBody('too-large', `larger than the limit of ${request.routeOptions.bodyLimit} bytes`);
  }
  if (status === 415) return ofBody('not-json', 'send JSON, with Content-Type: application/json');
  if (message.includes('application/json')) {
    return ofBody('malformed-json', 'not valid JSON, or it holds the key __proto__');
  }
  return new Refusal(status, 'bad-request', message);
}

function refusalOf(error: unknown, request: FastifyRequest, log: Logger): Refusal {
  if (error instanceof Refusal) return error;
  if (isOutage(error)) {
    log.warn({ cause: String(error) }, 'the database is out of reach');
    const detail = 'The database is out of reach. Try again in a moment.';
    return new Refusal(503, 'unavailable', detail, { retryAfter: 2 });
  }
  const status =
    error instanceof HttpException ? error.getStatus() : (error as FastifyError).statusCode;
  if (status && status < 500) return refusalOfStatus(status, (error as Error).message, request);
  log.error({ err: error, method: request.method, url: request.url }, 'a request failed');
  return new Refusal(500, 'internal', 'Something went wrong on our side. It has been logged.');
}

/** Answers any error as problem details. */
export function sendFailure(error: unknown, reply: FastifyReply, log: Logger): void {
  const { status, code, message: detail, more } = refusalOf(error, reply.request, log);
  const title = STATUS_CODES[status] ?? 'Error';
  const body: ProblemDetails = { type: 'about:blank', title, status, code, detail, ...more };
  if (more.retryAfter) reply.header('retry-after', more.retryAfter);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  reply.status(status).type('application/problem+json').send(JSON.stringify(body));
}
