import { type CourseSection, sectionRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { SelectField } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';

export function useSections(): CourseSection[] {
  const params = { course: useCourse().slug };
  return useApi(sectionRoutes.list, { params, query: { limit: 500 } }).data?.items ?? [];
}

interface SectionFieldProps {
  /** A name, or empty for all. */
  value: string;
  onChange: (name: string) => void;
}

export function SectionField({ value, onChange }: SectionFieldProps): ReactElement | null {
  const t = useMessages(messages);
  const names = new Set(['', ...useSections().map(({ name }) => name), value]);
  if (names.size === 1) return null;
  return (
    <SelectField
      hideLabel
      label={t.section}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      options={[...names].map((name) => ({ value: name, label: name || t.allSections }))}
    />
  );
}
