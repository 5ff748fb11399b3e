import type { ResponseOf, Route, Sent } from '@cotes/contracts';
import {
  QueryClient,
  useMutation,
  type UseMutationResult,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useLanguage } from '../language';
import { call, isPassing, takesLanguage } from './call';

export const queries = new QueryClient({
  defaultOptions: {
    queries: { staleTime: 10_000, retry: (failures, error) => failures < 2 && isPassing(error) },
    // An action fails at once when offline, rather than happening unasked much later.
    mutations: { networkMode: 'always' },
  },
});

type QueryOptions<Data> = Omit<UseQueryOptions<Data>, 'queryKey' | 'queryFn'>;

/**
 * Reads a route, and keeps the result fresh. While only the query, the body or the language
 * changes, the last result stays, so that lists do not flicker and forms keep their state.
 */
export function useApi<R extends Route>(
  route: R,
  sent: Sent<R>,
  options: QueryOptions<ResponseOf<R>> = {},
): UseQueryResult<ResponseOf<R>> {
  const language = useLanguage();
  const place = JSON.stringify([route.method, route.path, (sent as { params?: object }).params]);
  return useQuery<ResponseOf<R>>({
    queryKey: [route.method, place, sent, takesLanguage(route) && language],
    queryFn: ({ signal }) => call(route, sent, signal),
    placeholderData: (last, query) => (query?.queryKey[1] === place ? last : undefined),
    ...options,
  });
}

/** Reads again whatever the page shows. */
export function refreshQueries(): Promise<void> {
  return queries.invalidateQueries({ queryKey: ['GET'] });
}

interface ActionOptions<R extends Route> {
  onSuccess?: (response: ResponseOf<R>, sent: Sent<R>) => unknown;
  /** False for a call that changes nothing, such as a dry run. */
  refresh?: boolean;
}

/** A call that the user asks for, with `mutate(sent)`. The page's queries are then read again. */
export function useAction<R extends Route>(
  route: R,
  { onSuccess, refresh = true }: ActionOptions<R> = {},
): UseMutationResult<ResponseOf<R>, Error, Sent<R>> {
  return useMutation({
    mutationFn: (sent: Sent<R>) => call(route, sent),
    async onSuccess(response, sent) {
      await onSuccess?.(response, sent);
      if (refresh) void refreshQueries();
    },
  });
}
