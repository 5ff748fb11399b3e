import { gradebookRoutes } from '@cotes/contracts';
import { Download, Users } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import {
  Button,
  Empty,
  Loaded,
  Page,
  Pager,
  SearchField,
  Stack,
  useAddressState,
  usePaging,
} from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { Filter, FilterBar, SectionFilter, SetFilter, useFilters } from '../filters';
import { words } from '../words';
import { ExportDialog } from './export-dialog';
import { MarkGrid } from './mark-grid';
import { messages } from './messages';
import { useSorting } from './sorting';

export function GradebookPage(): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const filters = useFilters<{ set?: string; section?: string }>('set', 'section');
  const [search, setSearch] = useAddressState('search');
  const [by] = useAddressState<'set' | 'problem'>('by', filters.set ? 'problem' : 'set');
  const [isExporting, setExporting] = useState(false);
  const sorting = useSorting('name');
  // A whole course by problem has hundreds of columns.
  const paging = usePaging(by === 'problem' && !filters.set ? 15 : 50);
  const selection = { ...filters, ...sorting.query, by, search: search || undefined };
  const book = useApi(gradebookRoutes.read, {
    params: { course: useCourse().slug },
    query: { ...selection, ...paging.query },
  });
  return (
    <Page
      title={t.gradebook}
      width="wide"
      lead={book.data && w.studentCount(book.data.total)}
      actions={
        <Button icon={Download} onClick={() => setExporting(true)}>
          {t.export}
        </Button>
      }
    >
      <Stack>
        <FilterBar>
          <SearchField label={t.search} value={search} onChange={setSearch} />
          <SetFilter />
          <SectionFilter />
          <Filter
            name="by"
            label={t.columns}
            fallback={by}
            clears={['column']}
            options={[
              ['set', t.bySet],
              ['problem', t.byProblem],
            ]}
          />
        </FilterBar>
        <Loaded query={book}>
          {(data) => (
            <>
              {data.total === 0 ? (
                <Empty icon={Users} title={search || filters.section ? w.noMatch : t.noStudents} />
              ) : (
                <MarkGrid
                  label={t.gradebook}
                  book={data}
                  sorting={sorting}
                  busy={book.isPlaceholderData}
                />
              )}
              <Pager paging={paging} total={data.total} />
            </>
          )}
        </Loaded>
      </Stack>
      {isExporting && <ExportDialog query={selection} onClose={() => setExporting(false)} />}
    </Page>
  );
}
