import {
  type Answers,
  type PartPreview,
  type Receipt,
  Refusal,
  submissionRoutes,
} from '@cotes/contracts';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useRef } from 'react';
import { call, isPassing, refreshQueries } from '../../api';
import { answerTo } from '../../problem';
import type { Place } from './place';

export type Submitting = UseMutationResult<Receipt, Error, Answers>;

/** The same answers keep their key until they are received, so that a lost reply costs no attempt. */
export function useSubmit(
  { params, problem: { variantId } }: Place,
  onReceived: (id: string) => void,
): Submitting {
  const unconfirmed = useRef<{ content: string; key: string }>(undefined);
  return useMutation({
    mutationFn(answers: Answers) {
      const body = { answers, variantId };
      const content = JSON.stringify(body);
      if (unconfirmed.current?.content !== content) {
        // randomUUID exists only over HTTPS.
        unconfirmed.current = {
          content,
          key: crypto.getRandomValues(new Uint32Array(4)).join('-'),
        };
      }
      return call(submissionRoutes.create, {
        params,
        body,
        headers: { 'idempotency-key': unconfirmed.current.key },
      });
    },
    retry: (failures, error) => failures < 2 && isPassing(error),
    onSuccess({ id }) {
      unconfirmed.current = undefined;
      onReceived(id);
    },
    onSettled: () => void refreshQueries(),
  });
}

/** The answers that the server refused to read, for as long as they stand unchanged. */
export function refusedParts({ error, variables }: Submitting, answers: Answers): PartPreview[] {
  const faults =
    error instanceof Refusal && error.code === 'unreadable-answer' ? error.more.errors : [];
  return (faults ?? [])
    .map(({ field, code, message, position = 0 }) => ({
      id: field.replace('answers.', ''),
      status: 'invalid' as const,
      code,
      message,
      position,
    }))
    .filter(({ id }) => answerTo(variables, id) === answerTo(answers, id));
}
