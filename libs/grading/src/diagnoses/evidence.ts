import type { Target } from '../accuracy';
import type { Expected } from '../entries/expected';
import type { Finding } from '../parts/part-type';
import type { TypedNumber } from '../reading';
import type { Replays } from './replays';

/** A wrong answer that is made of numbers, beside its key. */
export interface Evidence {
  typed: TypedNumber[];
  /** The target of each typed entry. */
  targets: Target[];
  /** The indices of the entries that fail; never empty. */
  wrong: number[];
  expected: Expected;
  replays: Replays;
}

/** Gives a finding only where chance would hardly give such an answer. */
export type Diagnoser = (evidence: Evidence) => Finding | undefined;
