import { type RosterMember, rosterRoutes } from '@cotes/contracts';
import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Button, Checkbox, Loaded, Row, SearchField, Stack } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { ChoiceList } from '../forms';
import { useSections } from '../roster/section-field';
import { messages } from './messages';

export interface Recipients {
  students: RosterMember[];
  sections: string[];
}

interface RecipientsProps {
  value: Recipients;
  onChange: (value: Recipients) => void;
}

export function RecipientsField({ value, onChange }: RecipientsProps): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const sections = useSections().filter(({ members }) => members > 0);
  const [search, setSearch] = useState('');
  const roster = useApi(rosterRoutes.list, {
    params: { course: course.slug },
    query: { role: 'student', search },
  });
  function chooseStudent(student: RosterMember, isChosen: boolean): void {
    const others = value.students.filter(({ id }) => id !== student.id);
    onChange({ ...value, students: isChosen ? [...others, student] : others });
  }
  function chooseSection(name: string, isChosen: boolean): void {
    const others = value.sections.filter((each) => each !== name);
    onChange({ ...value, sections: isChosen ? [...others, name] : others });
  }
  return (
    <Stack gap="small">
      <h3>{t.students}</h3>
      <SearchField label={t.search} value={search} onChange={setSearch} />
      <ChoiceList label={t.students} rows={4}>
        <Loaded query={roster}>
          {({ items, total }) => (
            <>
              {items.map((student) => (
                <Checkbox
                  key={student.id}
                  label={student.name}
                  hint={[student.email, student.section].filter(Boolean).join(' · ')}
                  checked={value.students.some(({ id }) => id === student.id)}
                  onChange={({ target }) => chooseStudent(student, target.checked)}
                />
              ))}
              {total === 0 && <p className="muted">{t.noMatch}</p>}
              {total > items.length && <p className="muted">{t.more(total - items.length)}</p>}
            </>
          )}
        </Loaded>
      </ChoiceList>
      {value.students.length > 0 && (
        <Row gap="small">
          <span className="hint">{t.chosen}</span>
          {value.students.map((student) => (
            <Button
              key={student.id}
              small
              icon={X}
              aria-label={t.drop(student.name)}
              onClick={() => chooseStudent(student, false)}
            >
              {student.name}
            </Button>
          ))}
        </Row>
      )}
      {sections.length > 0 && (
        <fieldset>
          <legend>
            <h3>{t.sections}</h3>
          </legend>
          <Row>
            {sections.map(({ id, name }) => (
              <Checkbox
                key={id}
                label={name}
                checked={value.sections.includes(name)}
                onChange={({ target }) => chooseSection(name, target.checked)}
              />
            ))}
          </Row>
        </fieldset>
      )}
    </Stack>
  );
}
