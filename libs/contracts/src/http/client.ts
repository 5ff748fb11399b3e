import { problemDetailsSchema, Refusal } from './refusal';
import { API_PREFIX, type ResponseOf, type Route, type Sent } from './route';

export interface ClientSettings {
  /** Such as `https://cotes.example.edu`; leave it out on a page that the API serves. */
  origin?: string;
  token?: string;
  /** Goes with the session cookie. */
  csrfToken?: string;
  /** The session cookie, outside a browser. */
  cookie?: string;
}

type Fields = Record<string, string | number | boolean | undefined>;
type AnySent = { params?: Fields; query?: Fields; headers?: Fields; body?: unknown };

function entriesOf(fields: Fields = {}): [string, string][] {
  return Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

async function refusalOf(response: Response): Promise<Refusal> {
  const { data } = problemDetailsSchema.safeParse(await response.json().catch(() => undefined));
  // A proxy in between may answer in its own way.
  if (!data) return new Refusal(response.status, 'unexpected', response.statusText);
  const { errors, retryAfter } = data;
  return new Refusal(data.status, data.code, data.detail, { errors, retryAfter });
}

/** Calls declared routes, from a browser or from Node. A failure throws a `Refusal`. */
export class ApiClient {
  constructor(readonly settings: ClientSettings = {}) {}

  async call<R extends Route>(
    route: R,
    sent: Sent<R>,
    signal?: AbortSignal,
  ): Promise<ResponseOf<R>> {
    const response = await this.send(route, sent, signal);
    if (!route.response) return undefined as ResponseOf<R>;
    const content = typeof route.response === 'string' ? response.blob() : response.json();
    return content as Promise<ResponseOf<R>>;
  }

  /** As `call`, for one who needs the response's headers. */
  async send<R extends Route>(route: R, sent: Sent<R>, signal?: AbortSignal): Promise<Response> {
    const { params = {}, query, headers, body } = sent as AnySent;
    const { origin = '', token, csrfToken, cookie } = this.settings;
    const path = route.path.replace(/{(\w+)}/g, (_, name: string) =>
      encodeURIComponent(String(params[name])),
    );
    const search = new URLSearchParams(entriesOf(query)).toString();
    const response = await fetch(`${origin}${API_PREFIX}${path}${search && `?${search}`}`, {
      method: route.method,
      headers: entriesOf({
        authorization: token && `Bearer ${token}`,
        'x-csrf-token': csrfToken,
        cookie,
        'content-type': body === undefined ? undefined : 'application/json',
        ...headers,
      }),
      body: JSON.stringify(body),
      signal,
    });
    if (!response.ok) throw await refusalOf(response);
    return response;
  }
}
