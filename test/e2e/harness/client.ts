import { deepStrictEqual } from 'node:assert';
import {
  type Answers,
  API_PREFIX,
  ApiClient,
  type Route,
  type Sent,
  submissionRoutes,
} from '@cotes/contracts';

export interface ProblemPath {
  course: string;
  set: string;
  problem: string;
}

export const demoProblem = (problem: string): ProblemPath => ({
  course: 'demo',
  set: 'practice',
  problem,
});

/** The product's own client, which also fails on a response that is not exactly as declared. */
export class TestClient extends ApiClient {
  override async call<R extends Route>(route: R, sent: Sent<R>) {
    const response = await super.call(route, sent);
    if (typeof route.response === 'object') {
      // Parsing drops undeclared fields. Cloning puts both sides in one realm, which Jest does not.
      deepStrictEqual(structuredClone(response), structuredClone(route.response.parse(response)));
    }
    return response;
  }

  /** The same person at another API process. */
  at(origin: string) {
    return new TestClient({ ...this.settings, origin });
  }

  /** A request that no declaration would allow, or whose status and headers matter. */
  raw(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const { origin, token } = this.settings;
    return fetch(origin + API_PREFIX + path, {
      method,
      body: typeof body === 'string' ? body : JSON.stringify(body),
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
  }

  /** The code of the refusal that a call must meet. */
  refused<R extends Route>(route: R, sent: Sent<R>) {
    return this.call(route, sent).then(
      () => 'accepted',
      (refusal) => refusal.code as string,
    );
  }

  submit(params: ProblemPath, answers: Answers, key?: string) {
    const headers = { 'idempotency-key': key };
    return this.call(submissionRoutes.create, { params, body: { answers }, headers });
  }

  /** The submission once it is graded or has failed. */
  settled(id: string) {
    return this.call(submissionRoutes.read, { params: { id }, query: { wait: 60 } });
  }

  async graded(params: ProblemPath, answers: Answers) {
    return this.settled((await this.submit(params, answers)).id);
  }
}
