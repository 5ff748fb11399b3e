import {
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useState,
} from 'react';

interface Labelled {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
}

interface Wiring {
  id: string;
  className: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

function Field({
  label,
  hint,
  error,
  hideLabel,
  children,
}: Labelled & { children: (wiring: Wiring) => ReactNode }): ReactElement {
  const id = useId();
  const note = error || hint;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({
        id,
        className: 'control',
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': error ? true : undefined,
      })}
      {note && (
        <div
          id={`${id}-note`}
          className={error ? 'field-error' : 'hint'}
          role={error ? 'alert' : undefined}
        >
          {note}
        </div>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  error,
  hideLabel,
  ...rest
}: Labelled & ComponentProps<'input'>): ReactElement {
  return (
    <Field {...{ label, hint, error, hideLabel }}>
      {(wiring) => <input {...wiring} {...rest} />}
    </Field>
  );
}

export function TextArea({
  label,
  hint,
  error,
  hideLabel,
  ...rest
}: Labelled & ComponentProps<'textarea'>): ReactElement {
  return (
    <Field {...{ label, hint, error, hideLabel }}>
      {(wiring) => <textarea rows={4} {...wiring} {...rest} />}
    </Field>
  );
}

type SelectProps = Labelled &
  ComponentProps<'select'> & { options?: readonly { value: string; label: string }[] };

/** Takes `options`, or `option` elements as children. */
export function SelectField({
  label,
  hint,
  error,
  hideLabel,
  options,
  children,
  ...rest
}: SelectProps): ReactElement {
  return (
    <Field {...{ label, hint, error, hideLabel }}>
      {(wiring) => (
        <select {...wiring} {...rest}>
          {children}
          {options?.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Also a radio button, with `type="radio"`. */
export function Checkbox({
  label,
  hint,
  ...rest
}: Pick<Labelled, 'label' | 'hint'> & ComponentProps<'input'>): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} />
      <span>
        {label}
        {hint && <span className="hint">{hint}</span>}
      </span>
    </label>
  );
}

interface SearchProps {
  label: string;
  value: string;
  /** Called when the typing pauses. */
  onChange: (value: string) => void;
}

export function SearchField({ label, value, onChange }: SearchProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  if (typed === value) setTyped(undefined);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(() => report(typed), 250);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <TextField
      type="search"
      hideLabel
      label={label}
      placeholder={label}
      maxLength={200}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      // A search that came later would change the address, and so cancel a link just followed.
      onBlur={() => typed !== undefined && onChange(typed)}
      // Enter must not submit a form that the search only helps to fill in.
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  );
}

/** A stack of fields. `onSubmit` gets the text of a field by its `name`. */
export function Form({
  onSubmit,
  children,
}: {
  onSubmit: (textOf: (name: string) => string) => void;
  children: ReactNode;
}): ReactElement {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => (data.get(name) as string | null) ?? '');
      }}
    >
      {children}
    </form>
  );
}
