import type { ReactElement } from 'react';
import { SelectField } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

interface ChapterFieldProps {
  chapters?: { id: string; title: string; problems: number }[];
  value: string;
  onChange: (chapter: string) => void;
}

export function ChapterField({ chapters = [], value, onChange }: ChapterFieldProps): ReactElement {
  const t = useMessages(messages);
  return (
    <SelectField
      hideLabel
      label={t.chapter}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      options={chapters.map(({ id, title, problems }) => ({
        value: id,
        label: `${title} (${problems})`,
      }))}
    >
      <option value="">{t.allChapters}</option>
      {/* A search may leave the chosen chapter without problems, and so off the list. */}
      {value && !chapters.some(({ id }) => id === value) && (
        <option value={value}>{value} (0)</option>
      )}
    </SelectField>
  );
}
