import { workRoutes } from '@cotes/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { call, session, useApi } from '../../api';
import { useAccount } from '../../shell';
import { useStore } from '../../state';
import { Draft, type DraftState } from './draft';
import type { ProblemPath } from './place';

/** The caller's draft of one problem. The component must not outlive that problem. */
export function useDraft(params: ProblemPath): {
  draft: Draft;
  state?: DraftState;
  query: UseQueryResult;
} {
  const { id } = useAccount();
  const [draft] = useState(
    () =>
      new Draft(['draft', id, params.course, params.set, params.problem].join(':'), (answers) =>
        call(workRoutes.saveDraft, { params, body: { answers } }, AbortSignal.timeout(20_000)),
      ),
  );
  const state = useStore(draft.state);
  const query = useApi(workRoutes.draft, { params }, { gcTime: 0, staleTime: 0, enabled: !state });
  const stored = query.isFetching ? undefined : query.data;
  useEffect(() => stored && draft.open(stored), [draft, stored]);

  useEffect(() => {
    const flush = (): void => void draft.flush();
    const listening = new AbortController();
    addEventListener('online', flush, listening);
    document.addEventListener('visibilitychange', flush, listening);
    addEventListener(
      'beforeunload',
      (event) => draft.isAtRisk && event.preventDefault(),
      listening,
    );
    const unsubscribe = session.subscribe(() => session.get().expired || flush());
    draft.isLeft = false;
    return () => {
      listening.abort();
      unsubscribe();
      draft.isLeft = true;
      flush();
    };
  }, [draft]);
  return { draft, state, query };
}
