// The key of any part that is made of numbers. The types differ in shape and in what they add.
import type { Scalar } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { DEFAULT_TOLERANCE, type Tolerance } from '@cotes/problems';
import { describeTolerance, isFiniteNumeric, numeric } from '../accuracy';
import { answerPath, authorFault } from '../authored';
import { Replays } from '../diagnoses/replays';
import { diagnose } from '../diagnoses/table';
import type { Judgement, Key, KeyRequest } from '../parts/part-type';
import type { Reading, TypedNumber } from '../reading';
import { measureErrors } from './errors';
import { Expected, type Layout } from './expected';
import { modelOf } from './model';

interface Declared {
  id: string;
  answer: string;
  forbid: string[];
  tolerance?: Tolerance;
  partialCredit?: boolean;
}

/** What a type of part adds to the judgement. `wrong` lists the entries that the key rejects. */
export type Refinement = (
  judgement: Judgement,
  typed: TypedNumber[],
  wrong: number[],
  expected: Expected,
) => void;

export function flatten(reading: Reading<TypedNumber | TypedNumber[][]>): Reading<TypedNumber[]> {
  if (!reading.ok) return reading;
  const entries: TypedNumber[] = [];
  if (Array.isArray(reading.value)) for (const row of reading.value) entries.push(...row);
  else entries.push(reading.value);
  return { ok: true, value: entries, readAs: reading.readAs, latex: () => reading.latex() };
}

export class EntriesKey implements Key<TypedNumber[]> {
  readonly details: Key<TypedNumber[]>['details'];
  readonly expected: Expected;
  private readonly replays: Replays;
  private written?: { text: string; latex: string };

  constructor(
    private readonly part: Declared,
    request: KeyRequest,
    values: Scalar[],
    layout: Layout,
    private readonly refine?: Refinement,
  ) {
    if (!values.map(numeric).every(isFiniteNumeric))
      throw authorFault(
        request.variant,
        answerPath(request),
        'the answer is not finite in double precision',
      );
    const { forbid, tolerance = DEFAULT_TOLERANCE } = part;
    this.expected = new Expected(values, layout, tolerance);
    this.replays = new Replays(request.variant, part, this.expected);
    this.details = {
      ...layout,
      accuracy: describeTolerance(tolerance),
      ...(forbid.length > 0 && { forbid }),
    };
  }

  get model(): { text: string; latex: string } {
    return (this.written ??= modelOf(this.expected));
  }

  accepts(typed: TypedNumber[]): boolean {
    return this.expected.accepts(typed);
  }

  resembles(typed: TypedNumber[]): boolean {
    return this.expected.resembles(typed);
  }

  judge(typed: TypedNumber[]): Judgement {
    const { expected, replays } = this;
    const targets = expected.align(typed);
    const wrong: number[] = [];
    for (let i = 0; i < typed.length; i++) if (!targets[i].accepts(typed[i])) wrong.push(i);
    const analysis = measureErrors(typed, targets, expected.scale);
    const judgement: Judgement = { credit: Rational.ONE, analysis, findings: [] };
    if (wrong.length > 0) {
      judgement.credit = this.part.partialCredit
        ? Rational.of(typed.length - wrong.length, typed.length)
        : Rational.ZERO;
      judgement.findings = diagnose({ typed, targets, wrong, expected, replays });
      if (typed.length > 1) {
        const { places } = expected;
        analysis.wrongEntries = wrong.map((i) => places[i]);
      }
    }
    this.refine?.(judgement, typed, wrong, expected);
    return judgement;
  }
}
