import { ApiClient, Refusal, type ResponseOf, type Route, type Sent } from '@cotes/contracts';
import { currentLanguage } from '../language';
import { refreshAccount, session } from './session';

export const takesLanguage = (route: Route): boolean => 'lang' in (route.query?.shape ?? {});

/** Calls a route as the person signed in, in the page's language. */
export async function call<R extends Route>(
  route: R,
  sent: Sent<R>,
  signal?: AbortSignal,
): Promise<ResponseOf<R>> {
  const { query } = sent as { query?: object };
  const lang = takesLanguage(route) ? currentLanguage.get() : undefined;
  const whole = { ...sent, query: { lang, ...query } };
  const attempt = (csrfToken?: string): Promise<ResponseOf<R>> =>
    new ApiClient({ csrfToken }).call(route, whole, signal);
  const csrfToken = session.get().account?.csrfToken;
  try {
    return await attempt(csrfToken);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.code === 'unauthenticated') session.set({ ...session.get(), expired: true });
    if (error.code !== 'csrf') throw error;
    // Signing in again in another tab changes the token.
    await refreshAccount();
    const fresh = session.get().account?.csrfToken;
    if (fresh === csrfToken) throw error;
    return attempt(fresh);
  }
}

/** Whether the same request may well succeed in a moment. */
export function isPassing(error: unknown): boolean {
  return error instanceof Refusal ? error.status > 500 : error instanceof TypeError;
}

/** What the server said about one field of the request, such as `email`. */
export function fieldError(error: unknown, field: string): string | undefined {
  if (!(error instanceof Refusal)) return undefined;
  return error.more.errors?.find((each) => each.field.replace(/^body\./, '') === field)?.message;
}

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
