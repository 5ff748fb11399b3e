import type { ReactElement } from 'react';
import { Button, Checkbox, Row } from '../design';
import { useMessages } from '../language';
import { Markdown } from '../maths';
import { useDebounced } from '../state';
import { type InputProps, VERBATIM } from './input';
import { messages } from './messages';
import styles from './problem.module.css';

/** Grows with its lines, so that pasted rows stay rows. */
export function MathsInput({
  part,
  label,
  describedBy,
  value,
  onChange,
  preview,
  readOnly,
  placeholder,
}: InputProps & { placeholder?: string }): ReactElement {
  const shared = {
    ...VERBATIM,
    className: `control ${styles.maths}`,
    'aria-label': label,
    'aria-describedby': describedBy,
    'aria-invalid': preview?.status === 'invalid',
    value,
    readOnly,
    placeholder,
  };
  if (['integer', 'number', 'formula'].includes(part.type)) {
    return (
      <input
        {...shared}
        data-short={part.type !== 'formula' || undefined}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  }
  const rows = Math.min(12, Math.max(value.split('\n').length, placeholder ? 2 : 1));
  return <textarea {...shared} rows={rows} onChange={({ target }) => onChange(target.value)} />;
}

export function WrittenInput({
  label,
  describedBy,
  value,
  onChange,
  readOnly,
}: InputProps): ReactElement {
  const t = useMessages(messages);
  const settled = useDebounced(value, 250);
  return (
    <>
      <textarea
        className="control"
        rows={7}
        aria-label={label}
        aria-describedby={describedBy}
        value={value}
        readOnly={readOnly}
        onChange={({ target }) => onChange(target.value)}
      />
      {settled.trim() && (
        <div className={styles.written}>
          <span className="hint">{t.preview}</span>
          <Markdown text={settled} />
        </div>
      )}
    </>
  );
}

export const chosenIn = (value: string): string[] => value.split(/[\s,;]+/);

export function ChoiceInput({
  part,
  label,
  describedBy,
  value,
  onChange,
  readOnly,
}: InputProps): ReactElement {
  const t = useMessages(messages);
  const { options = [], multiple } = part;
  const chosen = chosenIn(value);
  function toggle(picked: string): void {
    const isOn = (id: string): boolean =>
      multiple ? chosen.includes(id) !== (id === picked) : id === picked;
    onChange(
      options
        .map(({ id }) => id)
        .filter(isOn)
        .join(', '),
    );
  }
  return (
    <fieldset
      className={styles.options}
      aria-label={label}
      aria-describedby={describedBy}
      disabled={readOnly}
    >
      {options.map(({ id, text }) => (
        <Checkbox
          key={id}
          type={multiple ? 'checkbox' : 'radio'}
          name={describedBy}
          // Not every screen reader makes a name from MathML alone.
          aria-label={/^\$([^$]+)\$\W*$/.exec(text)?.[1]}
          checked={chosen.includes(id)}
          onChange={() => toggle(id)}
          label={<Markdown inline text={text} />}
        />
      ))}
      {value && !multiple && !readOnly && (
        <Row>
          <Button small variant="quiet" onClick={() => onChange('')}>
            {t.clear}
          </Button>
        </Row>
      )}
    </fieldset>
  );
}
