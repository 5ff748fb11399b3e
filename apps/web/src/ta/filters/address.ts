import { useSearchParams } from 'react-router';
import { coursePath, useCourse } from '../../shell';

export type Query = Record<string, string | number | null | undefined>;

/** Makes addresses within the course. Empty values are left out. */
export function useLink(): (path: string, query?: Query) => string {
  const course = useCourse();
  return (path, query = {}) => {
    const search = new URLSearchParams(
      Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
    );
    return `${coursePath(course, path)}${search.size > 0 ? '?' : ''}${search.toString()}`;
  };
}

/** Those fields of a route's query that the address holds. The server checks their values. */
export function useFilters<Filters extends Query>(...names: (keyof Filters & string)[]): Filters {
  const [search] = useSearchParams();
  return Object.fromEntries(
    names.flatMap((name) => (search.get(name) ? [[name, search.get(name)]] : [])),
  ) as Filters;
}
