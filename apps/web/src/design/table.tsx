import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { Key, ReactElement, ReactNode } from 'react';
import { useMessages } from '../language';
import type { Paging } from './address';
import { Button } from './buttons';
import { messages } from './messages';

export interface Column<Item> {
  header: ReactNode;
  cell: (item: Item, index: number) => ReactNode;
  /** Aligned to the right. */
  numeric?: boolean;
  /** Left out on a phone. */
  optional?: boolean;
}

interface TableProps<Item> {
  /** For screen readers. */
  caption: string;
  columns: (Column<Item> | false)[];
  rows: readonly Item[];
  rowKey: (item: Item, index: number) => Key;
  isCurrent?: (item: Item) => boolean;
}

export function Table<Item>({
  caption,
  columns,
  rows,
  rowKey,
  isCurrent,
}: TableProps<Item>): ReactElement {
  const shown = columns.filter((column) => column !== false);
  const look = ({ numeric, optional }: Column<Item>): object => ({
    'data-numeric': numeric || undefined,
    'data-optional': optional || undefined,
  });
  return (
    <div className="table" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <caption className="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {shown.map((column, j) => (
              <th key={j} scope="col" {...look(column)}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((item, i) => (
            <tr key={rowKey(item, i)} aria-current={isCurrent?.(item) || undefined}>
              {shown.map((column, j) => (
                <td key={j} {...look(column)}>
                  {column.cell(item, i)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Shows nothing while everything fits on one page. */
export function Pager({ paging, total }: { paging: Paging; total: number }): ReactElement | null {
  const t = useMessages(messages);
  const { offset, limit, setOffset } = paging;
  if (offset === 0 && total <= limit) return null;
  const lastOffset = limit * Math.floor(Math.max(total - 1, 0) / limit);
  return (
    <nav className="row" data-justify="end" aria-label={t.pages}>
      <span className="muted" role="status">
        {t.range(Math.min(offset + 1, total), Math.min(offset + limit, total), total)}
      </span>
      <Button
        small
        icon={ChevronLeft}
        disabled={offset === 0}
        onClick={() => setOffset(Math.min(offset - limit, lastOffset))}
      >
        {t.previous}
      </Button>
      <Button
        small
        icon={ChevronRight}
        disabled={offset >= lastOffset}
        onClick={() => setOffset(offset + limit)}
      >
        {t.next}
      </Button>
    </nav>
  );
}
