import { type Answers, type FieldError, type Language, Refusal } from '@cotes/contracts';
import { readAnswers, type VariantView } from '@cotes/grading';
import type { QueueName } from '@cotes/storage';

function refuseAll(code: string, message: string): Refusal {
  return Refusal.ofFields(422, code, [{ field: 'answers', code, message }]);
}

/** Refuses, before an attempt is spent, answers that could not be graded. */
export function checkAnswers(view: VariantView, answers: Answers, language: Language): void {
  const { parts } = readAnswers(view, answers, language);
  const errors = parts.flatMap((part): FieldError[] => {
    if (part.status !== 'invalid') return [];
    const { id, code, message, position } = part;
    return [{ field: `answers.${id}`, code, message, position }];
  });
  if (errors.length > 0) throw Refusal.ofFields(422, 'unreadable-answer', errors);
  if (parts.every(({ status }) => status === 'unanswered')) {
    throw refuseAll('no-answers', 'answer at least one part');
  }
}

export function queueFor(answers: Answers): QueueName {
  const [first, ...others] = Object.values(answers).filter((answer) => typeof answer !== 'string');
  if (others.some(({ language }) => language !== first.language)) {
    throw refuseAll('mixed-languages', 'write all programs of one submission in the same language');
  }
  return first?.language ?? 'typed';
}
