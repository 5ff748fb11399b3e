import type { Page } from '@cotes/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Loaded, Pager, type Paging } from '../../design';
import styles from './dashboard.module.css';

interface ShortListProps<Item> {
  query: UseQueryResult<Page<Item>>;
  paging: Paging;
  empty: ReactNode;
  children: (item: Item) => ReactNode;
}

export function ShortList<Item>({
  query,
  paging,
  empty,
  children,
}: ShortListProps<Item>): ReactElement {
  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <>
          {total === 0 ? (
            empty
          ) : (
            <ol className={styles.list}>
              {items.map((item, i) => (
                <li key={paging.offset + i}>{children(item)}</li>
              ))}
            </ol>
          )}
          <Pager paging={paging} total={total} />
        </>
      )}
    </Loaded>
  );
}
