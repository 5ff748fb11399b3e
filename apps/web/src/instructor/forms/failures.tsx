import { type FieldError, Refusal } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { fieldError } from '../../api';
import { Failure } from '../../design';
import { refusals } from '../../design/messages';
import { useMessages } from '../../language';

export function errorsOf(error: unknown): FieldError[] {
  return (error instanceof Refusal && error.more.errors) || [];
}

/** What to say under a field, by its name in the request. */
export function useFieldErrors(error: unknown): (field: string) => string | undefined {
  const byCode = useMessages(refusals);
  return (field) => {
    const message = fieldError(error, field);
    if (!message) return undefined;
    return byCode[(error as Refusal).code] ?? message[0].toUpperCase() + message.slice(1);
  };
}

/** Shows a failure, unless one of the named fields does. */
export function FormFailure({
  error,
  fields = [],
}: {
  error: unknown;
  fields?: readonly string[];
}): ReactElement | null {
  return fields.some((field) => fieldError(error, field)) ? null : <Failure error={error} />;
}
