import { type SetDetail, setRoutes, type SetSummary } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { useCourse } from '../../shell';

export function useSets(): SetSummary[] {
  const params = { course: useCourse().slug };
  return useApi(setRoutes.list, { params, query: { limit: 500 } }).data?.items ?? [];
}

export function useSet(set = ''): SetDetail | undefined {
  const params = { course: useCourse().slug, set };
  return useApi(setRoutes.read, { params }, { enabled: set !== '', staleTime: 300_000 }).data;
}

interface PlaceProps {
  set: string;
  problem: string;
  part?: string | null;
}

/** A problem under its title. Lists name it by its id, and rows of one set share one request. */
export function Place({ set, problem, part }: PlaceProps): ReactElement {
  const detail = useSet(set);
  return (
    <>
      {detail?.problems.find(({ slug }) => slug === problem)?.title ?? problem}{' '}
      {part && <code className="muted">{part}</code>}
      <span className="hint">{detail?.title ?? set}</span>
    </>
  );
}
