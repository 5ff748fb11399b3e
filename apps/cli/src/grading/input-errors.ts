import { Refusal } from '@cotes/contracts';
import { UnknownPartError } from '@cotes/grading';
import { ProblemError, ProblemNotFound } from '@cotes/problems';
import { SandboxError } from '@cotes/sandbox';

export class BadInput extends Error {}

/** An error that the user can cure, as against a fault of ours, which should keep its stack. */
export function isInputError(error: unknown): error is Error {
  const kinds = [BadInput, ProblemError, ProblemNotFound, Refusal, UnknownPartError, SandboxError];
  return (
    kinds.some((kind) => error instanceof kind) || (error instanceof Error && 'syscall' in error)
  );
}

/** Users' text must not reach a terminal as escape sequences. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export async function reportingInputErrors(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isInputError(error)) throw error;
    console.error(printable(error.message));
    process.exitCode = 1;
  }
}
