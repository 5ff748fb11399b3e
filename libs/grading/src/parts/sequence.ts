// The iterates of a method: a list of numbers, or of vectors with one iterate to a row.
import { Budget, FunctionValue, isMatrix, type Scalar, type Value } from '@cotes/expression';
import type { PartOf } from '@cotes/problems';
import { answerPath, asVector, requestedValue, wrongKind } from '../authored';
import { entriesToValue, inRows } from '../entries/expected';
import { EntriesKey, type Refinement } from '../entries/key';
import { requireRecurrence, stepAnalysis, type Recurrence } from '../entries/steps';
import type { TypedNumber } from '../reading';
import { matrix } from './matrix';
import type { KeyRequest, PartType } from './part-type';
import { vector } from './vector';

const SHIFTED = {
  code: 'shifted-iterates',
  message: {
    en: 'Your iterates are right but numbered differently. Check which one the list should begin with: the starting value is not the first iterate.',
    ro: 'Iterațiile sunt corecte, dar numerotate altfel. Verifică de la care trebuie să înceapă lista: valoarea de pornire nu este prima iterație.',
  },
};

/** `width` is the length of an iterate that is a vector. */
function nextIterate(
  part: PartOf<'sequence'>,
  { variant, path }: KeyRequest,
  width?: number,
): Recurrence['next'] {
  if (part.step === undefined) return undefined;
  const step = variant.evaluate(part.step, [...path, 'step']);
  if (!(step instanceof FunctionValue))
    throw wrongKind(variant, [...path, 'step'], 'a function', step);
  const given = part.given === undefined ? [] : variant.evaluate(part.given, [...path, 'given']);
  if (!Array.isArray(given))
    throw wrongKind(variant, [...path, 'given'], 'a list of iterates', given);
  const memory = step.definition?.parameters.length ?? 1;
  return (entries, count) => {
    const own: Value[] = width
      ? inRows(entries, new Array<number>(count).fill(width))
      : entries.slice(0, count);
    return [step.apply([...given, ...own].slice(-memory), Budget.author())].flat();
  };
}

/** Whether all the iterates are one place early or late. One alone would be weak evidence. */
const noticeShift =
  (width: number): Refinement =>
  (judgement, typed, wrong, { targets }) => {
    if (wrong.length <= width || typed.length < 3 * width) return;
    const isLate = typed.slice(width).every((entry, i) => targets[i].accepts(entry));
    const isEarly = targets.slice(width).every((target, i) => target.accepts(typed[i]));
    if (isLate || isEarly) judgement.findings = [SHIFTED];
  };

export const sequence: PartType<PartOf<'sequence'>, TypedNumber[]> = {
  read: (text, details) => (details.shape?.length === 2 ? matrix : vector).read(text, details),
  toValue: entriesToValue,
  key(part, request) {
    const { variant } = request;
    const value = requestedValue(part, request);
    const width = isMatrix(value) && value[0].length > 1 ? value[0].length : undefined;
    const values: Scalar[] =
      width && isMatrix(value) ? value.flat() : asVector(variant, answerPath(request), value);
    const count = values.length / (width ?? 1);
    const layout = { shape: width ? [count, width] : [count] };
    if (request.mistake || request.given) return new EntriesKey(part, request, values, layout);

    const steps = inRows([...values.keys()], new Array<number>(count).fill(width ?? 1));
    const next = nextIterate(part, request, width);
    const refinements = [
      stepAnalysis({ noun: 'iterate', steps, next, partialCredit: part.partialCredit }),
      noticeShift(width ?? 1),
    ];
    const key = new EntriesKey(part, request, values, layout, (...found) =>
      refinements.forEach((refine) => refine(...found)),
    );
    requireRecurrence(key.expected, values, { steps, next }, request, 'step');
    return key;
  },
};
