import {
  type Attempt,
  type Page,
  type Submission,
  submissionRoutes,
  workRoutes,
} from '@cotes/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { refreshQueries, useApi } from '../../api';
import { type Paging, useAddressState, usePaging } from '../../design';
import type { ProblemPath } from './place';

export interface Attempts {
  list: UseQueryResult<Page<Attempt>>;
  paging: Paging;
  /** Of the attempt that the address names, or else the newest. */
  id?: string;
  /** Missing while the list is on another page, or has not caught up. */
  attempt?: Attempt;
  submission: UseQueryResult<Submission>;
  choose: (id: string) => void;
}

export const isWaiting = ({ status }: Pick<Submission, 'status'>): boolean =>
  status === 'queued' || status === 'running';

/** The caller's attempts, and the one shown, which is followed until it is graded. */
export function useAttempts(params: ProblemPath): Attempts {
  const [chosen, choose] = useAddressState('attempt');
  const paging = usePaging(8, 'attempts');
  const list = useApi(workRoutes.attempts, { params, query: paging.query });
  const id = chosen || list.data?.items.at(0)?.id;
  const attempt = list.data?.items.find((each) => each.id === id);
  const submission = useApi(
    submissionRoutes.read,
    { params: { id: id! }, query: { wait: 25 } },
    {
      enabled: id !== undefined,
      refetchInterval: ({ state }) => state.data && isWaiting(state.data) && 1000,
      refetchIntervalInBackground: true,
    },
  );

  // The mark and the attempts left follow the grading.
  const isNews = attempt && isWaiting(attempt) && submission.data && !isWaiting(submission.data);
  useEffect(() => {
    if (isNews) void refreshQueries();
  }, [isNews]);
  return { list, paging, id, attempt, submission, choose };
}
