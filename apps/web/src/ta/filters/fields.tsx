import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Button, SelectField, useAddressState } from '../../design';
import { SectionField } from '../../instructor/roster/section-field';
import { useMessages } from '../../language';
import { words } from '../words';
import styles from './filters.module.css';
import { useSet, useSets } from './places';

interface FilterProps {
  /** In the address. */
  name: string;
  label: string;
  /** What it is called to choose nothing. */
  all?: string;
  fallback?: string;
  /** Pairs of value and label. */
  options: [string, string][];
  /** Other names in the address, which mean nothing once this one changes. */
  clears?: string[];
}

export function Filter({
  name,
  label,
  all,
  fallback = '',
  options,
  clears = [],
}: FilterProps): ReactElement {
  const [search, setSearch] = useSearchParams();
  const value = search.get(name) ?? fallback;
  const labels = new Map(all === undefined ? options : [['', all], ...options]);
  if (!labels.has(value)) labels.set(value, value);
  function choose(chosen: string): void {
    const kept = [...new URLSearchParams(location.search)].filter(
      ([key]) => key !== name && !key.endsWith('page') && !clears.includes(key),
    );
    setSearch(chosen ? [...kept, [name, chosen]] : kept, {
      replace: true,
      preventScrollReset: true,
    });
  }
  return (
    <SelectField
      hideLabel
      label={label}
      value={value}
      onChange={({ target }) => choose(target.value)}
    >
      {[...labels].map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </SelectField>
  );
}

export function SetFilter(): ReactElement {
  const w = useMessages(words);
  return (
    <Filter
      name="set"
      label={w.set}
      all={w.allSets}
      options={useSets().map(({ slug, title }) => [slug, title])}
      clears={['problem', 'part', 'diagnosis', 'column']}
    />
  );
}

export function ProblemFilter({ set }: { set?: string }): ReactElement | null {
  const w = useMessages(words);
  const problems = useSet(set)?.problems ?? [];
  if (!set) return null;
  return (
    <Filter
      name="problem"
      label={w.problem}
      all={w.allProblems}
      options={problems.map(({ slug, title }) => [slug, title])}
      clears={['part', 'diagnosis']}
    />
  );
}

export function SectionFilter(): ReactElement {
  const [section, setSection] = useAddressState('section');
  return <SectionField value={section} onChange={setSection} />;
}

/** A filter that a link has set, and that a press takes away. */
export function FilterChip({ name, label }: { name: string; label: string }): ReactElement | null {
  const w = useMessages(words);
  const [value, setValue] = useAddressState(name);
  if (!value) return null;
  return (
    <Button icon={X} aria-label={w.removeFilter(label)} onClick={() => setValue('')}>
      {label}
    </Button>
  );
}

export function FilterBar({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.bar} role="group" aria-label={useMessages(words).filters}>
      {children}
    </div>
  );
}
