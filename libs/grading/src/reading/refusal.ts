import type { LocalText } from '@cotes/contracts';

/** Why a text cannot be read. `position` is an offset in the text as typed. */
export interface Refusal {
  ok: false;
  code: string;
  position: number;
  message: LocalText;
}

export type Reading<T> = { ok: true; value: T; readAs: string; latex(): string } | Refusal;

/**
 * Thrown inside the readers, which hand it out as a `Refusal`. Trying a reading and dropping it is
 * routine, so it takes no stack trace.
 */
export class Unreadable extends Error {
  constructor(
    readonly code: string,
    readonly position: number,
    readonly hint: LocalText,
  ) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(hint.en);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function refuse(code: string, position: number, en: string, ro: string): never {
  throw new Unreadable(code, position, { en, ro });
}

export function refuseAmbiguous(position: number, first: string, second: string): never {
  refuse(
    'ambiguous',
    position,
    `This can be read as ${first} or as ${second}. Write the one that you mean.`,
    `Se poate citi ca ${first} sau ca ${second}. Scrie varianta la care te referi.`,
  );
}

/** The result of `read`, or its refusal as a value. */
export function attempt<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
