import { gradebookRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { Card, Loaded, Pager, usePaging } from '../../design';
import { useMessages } from '../../language';
import { MarkGrid } from '../gradebook/mark-grid';
import { useSorting } from '../gradebook/sorting';
import { messages } from './messages';
import { LIVE, type Scope } from './scope';

/** Starts with the lowest totals, since those are the students to look for. */
export function HeatMap({ scope: { course, ...place } }: { scope: Scope }): ReactElement {
  const t = useMessages(messages);
  const sorting = useSorting('points');
  const paging = usePaging(20);
  const query = { ...place, ...sorting.query, ...paging.query };
  const book = useApi(gradebookRoutes.read, { params: { course }, query }, LIVE);
  return (
    <Card title={t.heatMap}>
      <Loaded query={book}>
        {(data) => (
          <>
            <MarkGrid
              heat
              label={t.heatMap}
              book={data}
              sorting={sorting}
              busy={book.isPlaceholderData}
            />
            <Pager paging={paging} total={data.total} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
