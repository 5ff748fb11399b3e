import type { GradebookSelection } from '@cotes/contracts';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useAddressState } from '../../design';

type Sort = GradebookSelection['sort'];

export interface Sorting {
  query: Pick<GradebookSelection, 'sort' | 'column' | 'order'>;
  /** Choosing the same again reverses the order. */
  choose: (sort: Sort, column?: string) => void;
}

export function useSorting(fallback: Sort): Sorting {
  const [sort, setSort] = useAddressState<Sort>('sort', fallback);
  const [column, setColumn] = useAddressState('column');
  const [order, setOrder] = useAddressState<'asc' | 'desc'>('order', 'asc');
  return {
    query: { sort, column: column || undefined, order },
    choose(nextSort, nextColumn = '') {
      setOrder(nextSort === sort && nextColumn === column && order === 'asc' ? 'desc' : 'asc');
      setSort(nextSort);
      setColumn(nextColumn);
    },
  };
}

interface HeadingProps {
  sorting: Sorting;
  sort: Sort;
  column?: string;
  className?: string;
  title: string;
  children?: ReactNode;
}

export function SortHeading({
  sorting,
  sort,
  column,
  className,
  title,
  children,
}: HeadingProps): ReactElement {
  const { query } = sorting;
  const isChosen = query.sort === sort && query.column === column;
  const [direction, Arrow] =
    query.order === 'asc'
      ? (['ascending', ArrowUp] as const)
      : (['descending', ArrowDown] as const);
  return (
    <th scope="col" className={className} aria-sort={isChosen ? direction : undefined}>
      <button type="button" title={title} onClick={() => sorting.choose(sort, column)}>
        <span>{title}</span>
        {isChosen && <Arrow aria-hidden />}
      </button>
      {children}
    </th>
  );
}
