import type { FieldError } from '@cotes/contracts';

export interface Sheet {
  name?: string;
  /** Empty rows are kept, so that an index gives the row's number. */
  rows: string[][];
}

/** Why a roster cannot be imported. It crosses from a thread, where a `Refusal` would not. */
export class RosterFault extends Error {
  override readonly name = 'RosterFault';

  constructor(readonly errors: FieldError[]) {
    super(errors[0].message);
  }

  toJSON(): object {
    return { name: this.name, message: this.message, errors: this.errors };
  }

  static ofFile(message: string): RosterFault {
    return new RosterFault([{ field: 'file', code: 'bad-roster', message }]);
  }
}

export function rowError(row: number, message: string, code = 'bad-roster'): FieldError {
  return { field: `row ${row}`, code, message };
}
