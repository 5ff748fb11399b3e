// An explicit method for y' = f(t, y) shows its working in its calls of f. The first call of the
// reference that the program does not make says which stage is wrong, and in which argument.
import { FunctionValue, toDouble } from '@cotes/expression';
import { unlessItFails } from '../../authored';
import type { Finding } from '../../parts/part-type';
import type { Case } from '../cases';
import type { Lab } from '../lab';
import { callsOf } from '../outcome';
import { figure, misses, type Diagnosis } from './evidence';

const isSame = (x: number, y: number): boolean => Math.abs(x - y) <= 1e-11 * (1 + Math.abs(y));
const isSamePoint = (p: number[], q: number[]): boolean => isSame(p[0], q[0]) && isSame(p[1], q[1]);

function referenceCalls(lab: Lab, { scope }: Case, name: string): number[][] {
  const points: number[][] = [];
  const recording = new FunctionValue((args, budget) => {
    points.push(args.map((x) => toDouble(x)));
    return (scope.get(name) as FunctionValue).apply(args, budget);
  });
  return unlessItFails(() => lab.answer(new Map(scope).set(name, recording))) ? points : [];
}

/** `made` is what the program called in place of `wanted`, the reference's call number `place` from 0. */
function findingOf(wanted: number[], made: number[], place: number, stages: number): Finding {
  const [step, stage] = [Math.floor(place / stages) + 1, (place % stages) + 1];
  const [right, wrong] = [wanted, made].map((point) => point.map((x) => figure(x, 8)).join(', '));
  const seen = {
    en: `On an example, slope ${stage} of step ${step} belongs at (${right}), and you take it at (${wrong}).`,
    ro: `La un exemplu, panta ${stage} din pasul ${step} trebuie luată în (${right}), iar tu o iei în (${wrong}).`,
  };
  const finding = (code: string, en: string, ro: string): Finding => ({
    code,
    message: { en: `${en} ${seen.en}`, ro: `${ro} ${seen.ro}` },
  });
  if (!isSame(made[0], wanted[0])) {
    return finding(
      'wrong-time',
      'You take a slope at the wrong time. Check the step size, and when the time advances.',
      'Iei o pantă la un moment greșit. Verifică mărimea pasului și când avansează timpul.',
    );
  }
  if (stage === 1 && step > 1) {
    return finding(
      'wrong-update',
      'The slopes of a step are right, but not the value that you form from them. Check their weights, and the factor $h$.',
      'Pantele unui pas sunt corecte, dar nu și valoarea pe care o formezi din ele. Verifică ponderile lor și factorul $h$.',
    );
  }
  return finding(
    'wrong-stage',
    'You take a slope at the right time but at the wrong $y$. Check which earlier slope leads there, and by what part of $h$.',
    'Iei o pantă la momentul potrivit, dar într-un $y$ greșit. Verifică ce pantă anterioară duce acolo și cu ce fracțiune din $h$.',
  );
}

export const wrongStage: Diagnosis = ({ lab, shown }) => {
  const { signature, within } = lab.part;
  const f = signature.parameters.find((each) => each.type === 'function' && each.takes === 2);
  const n = signature.parameters.find(({ type }) => type === 'integer');
  // A stated tolerance means an inner iteration, whose calls are the student's choice.
  if (!f || !n || within !== undefined) return undefined;
  for (const { case: given, ran } of misses(shown.outcomes)) {
    const wanted = referenceCalls(lab, given, f.name);
    const made = callsOf(ran, f.name).points;
    const place = wanted.findIndex((point) => !made.some((each) => isSamePoint(each, point)));
    const stages = wanted.length / toDouble(given.scope.get(n.name)!);
    if (place < 0 || !Number.isInteger(stages)) continue;
    const earlier = wanted.slice(0, place);
    // A wrong stage may repeat an earlier one, so its place is trusted where the order so far agrees.
    const isInStep = earlier.every((point, k) => k < made.length && isSamePoint(made[k], point));
    const instead = isInStep
      ? made.at(place)
      : made.find((point) => !earlier.some((each) => isSamePoint(point, each)));
    if (instead) return findingOf(wanted[place], instead, place, stages);
  }
  return undefined;
};
