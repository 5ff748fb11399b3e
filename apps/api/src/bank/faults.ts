import { type AuthorFault, Refusal } from '@cotes/contracts';
import type { ProblemError } from '@cotes/problems';
import { Overrun } from '../threads';

export function withoutFile({ line, column, message }: AuthorFault): AuthorFault {
  return { line, column, message };
}

/** The faults behind a task's failure. An error that is not the author's is thrown on. */
export function faultsOf(error: unknown): AuthorFault[] {
  if (error instanceof Overrun) return [{ line: 1, column: 1, message: error.message }];
  if ((error as Error).name !== 'ProblemError') throw error;
  return (error as ProblemError).faults.map(withoutFile);
}

export function refusalOfFaults(code: string, faults: AuthorFault[]): Refusal {
  const errors = faults
    .slice(0, 50)
    .map((fault) => ({ field: 'text', code, ...withoutFile(fault) }));
  const detail = errors.map(({ line, column, message }) => `${line}:${column}: ${message}`);
  return new Refusal(422, code, detail.join('\n'), { errors });
}

export function refuseFaultyFile(error: unknown): never {
  throw refusalOfFaults('faulty-file', faultsOf(error));
}
