import {
  insightRoutes,
  type PartStatus,
  rosterRoutes,
  type SubmissionSummary,
} from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Button, LinkButton, Row, SearchField, useAddressState } from '../../design';
import { useMessages } from '../../language';
import { Diagnoses, useStatusNames } from '../../report';
import { useCourse } from '../../shell';
import {
  Filter,
  FilterBar,
  FilterChip,
  ProblemFilter,
  SectionFilter,
  SetFilter,
  useFilters,
  useLink,
} from '../filters';
import { words } from '../words';
import { messages } from './messages';

const TEXTS = ['set', 'problem', 'part', 'student', 'section', 'diagnosis', 'counted'] as const;

type Filters = Partial<
  Record<(typeof TEXTS)[number], string> & {
    partStatus: PartStatus;
    status: SubmissionSummary['status'];
  }
>;

export function useSubmissionFilters(): Filters {
  return useFilters<Filters>(...TEXTS, 'partStatus', 'status');
}

function Matches({
  search,
  onChoose,
}: {
  search: string;
  onChoose: (id: string) => void;
}): ReactElement {
  const t = useMessages(messages);
  const { data } = useApi(rosterRoutes.list, {
    params: { course: useCourse().slug },
    query: { search, role: 'student', limit: 6 },
  });
  return (
    <Row gap="small">
      {data?.items.map(({ id, name, email }) => (
        <Button key={id} small title={email} onClick={() => onChoose(id)}>
          {name}
        </Button>
      ))}
      <span className="hint" role="status">
        {data?.total === 0 && t.noStudent}
      </span>
    </Row>
  );
}

/** `sample` is any submission that passes the filters, and gives the names that they lack. */
export function SubmissionFilters({ sample }: { sample?: SubmissionSummary }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const statuses = useStatusNames();
  const link = useLink();
  const filters = useSubmissionFilters();
  const { set = '', problem, part, section, diagnosis } = filters;
  const [student, setStudent] = useAddressState('student');
  const [search, setSearch] = useState('');
  const diagnoses =
    useApi(
      insightRoutes.diagnoses,
      { params: { course: useCourse().slug, set }, query: { problem, part, section, limit: 100 } },
      { enabled: set !== '' },
    ).data?.items ?? [];
  const explained = problem && diagnoses.find(({ code }) => code === diagnosis);
  function chooseStudent(id: string): void {
    setSearch('');
    setStudent(id);
  }
  return (
    <>
      <FilterBar>
        {!student && <SearchField label={t.findStudent} value={search} onChange={setSearch} />}
        <FilterChip
          name="student"
          label={sample?.student.id === student ? sample.student.name : t.oneStudent}
        />
        <SetFilter />
        <ProblemFilter set={set} />
        {(problem || part) && (
          <Filter
            name="part"
            label={w.part}
            all={t.allParts}
            options={sample?.parts.map(({ id }) => [id, id]) ?? []}
          />
        )}
        <Filter
          name="partStatus"
          label={t.result}
          all={t.anyResult}
          options={Object.entries(statuses)}
        />
        {(set || diagnosis) && (
          <Filter
            name="diagnosis"
            label={t.diagnosis}
            all={t.anyDiagnosis}
            options={diagnoses.map(({ code }) => [code, code])}
          />
        )}
        <SectionFilter />
        <Filter name="status" label={t.state} all={t.anyState} options={Object.entries(w.states)} />
        <Filter
          name="counted"
          label={t.attempts}
          all={t.allAttempts}
          options={[
            ['true', t.counted],
            ['false', t.superseded],
          ]}
        />
        {Object.keys(filters).length > 0 && (
          <LinkButton variant="quiet" to={link('submissions')}>
            {t.clear}
          </LinkButton>
        )}
      </FilterBar>
      {search && !student && <Matches search={search} onChoose={chooseStudent} />}
      {explained && <Diagnoses diagnoses={[explained]} tone="bad" />}
    </>
  );
}
