import { useNavigate, useSearchParams } from 'react-router';

const isPage = (name: string): boolean => name.endsWith('page');

/** A value kept in the address. Changing any but a `…page` returns each list to its first page. */
export function useAddressState<Value extends string = string>(
  name: string,
  fallback: NoInfer<Value> = '' as Value,
): [Value, (value: Value) => void] {
  const [search] = useSearchParams();
  const navigate = useNavigate();
  function set(value: Value): void {
    // Read afresh, so that several changes in one event add up.
    const next = new URLSearchParams(location.search);
    if (!isPage(name)) [...next.keys()].filter(isPage).forEach((key) => next.delete(key));
    if (value === fallback) next.delete(name);
    else next.set(name, value);
    void navigate({ search: next.toString() }, { replace: true, preventScrollReset: true });
  }
  return [(search.get(name) ?? fallback) as Value, set];
}

export interface Paging {
  offset: number;
  limit: number;
  /** To spread into a route's query. */
  query: { offset: number; limit: number };
  setOffset: (offset: number) => void;
}

export function usePaging(limit = 50, name = 'page'): Paging {
  const [page, setPage] = useAddressState(name, '1');
  const offset = /^[1-9]\d{0,3}$/.test(page) ? (Number(page) - 1) * limit : 0;
  return {
    offset,
    limit,
    query: { offset, limit },
    setOffset: (to) => setPage(String(1 + to / limit)),
  };
}
