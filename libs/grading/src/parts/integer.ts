import { isReal, type Value } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { EXACT, type PartOf } from '@cotes/problems';
import { NOISE } from '../accuracy';
import { answerPath, authorFault, requestedValue } from '../authored';
import { entriesToValue } from '../entries/expected';
import { EntriesKey, flatten, type Refinement } from '../entries/key';
import { readNumber, type TypedNumber } from '../reading';
import type { PartType } from './part-type';

const NOT_WHOLE = {
  code: 'not-an-integer',
  message: {
    en: 'The answer must be a whole number.',
    ro: 'Răspunsul trebuie să fie un număr întreg.',
  },
};

/** A double may miss the integer that it stands for by its rounding. */
function wholeOf(value: Value): Rational | undefined {
  if (!isReal(value)) return undefined;
  if (typeof value !== 'number') return value.isInteger() ? value : undefined;
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= NOISE * Math.abs(value) ? Rational.of(nearest) : undefined;
}

const requireWhole: Refinement = (judgement, [typed], wrong) => {
  if (wrong.length > 0 && !wholeOf(typed.value)) judgement.findings = [NOT_WHOLE];
};

export const integer: PartType<PartOf<'integer'>, TypedNumber[]> = {
  read: (text, { forbid }) => flatten(readNumber(text, { forbid, integer: true })),
  toValue: entriesToValue,
  key(part, request) {
    const whole = wholeOf(requestedValue(part, request));
    if (!whole) throw authorFault(request.variant, answerPath(request), 'expected a whole number');
    return new EntriesKey({ ...part, tolerance: EXACT }, request, [whole], {}, requireWhole);
  },
};
