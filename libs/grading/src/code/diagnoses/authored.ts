// What the lab's author foresaw: wrong methods, and groups of cases that isolate one fault.
import { unlessItFails } from '../../authored';
import type { Case } from '../cases';
import { holdsAfter } from '../outcome';
import type { Results } from '../results';
import { answered, behavesLike, explains, type Diagnosis } from './evidence';

/** A wrong method's results depend on the case alone, so a class pays for them once. */
const known = new WeakMap<Case, Map<number, Results | undefined>>();

function remembered(given: Case, index: number, work: () => Results): Results | undefined {
  const results = known.get(given) ?? new Map<number, Results | undefined>();
  known.set(given, results);
  if (!results.has(index)) results.set(index, unlessItFails(work));
  return results.get(index);
}

export const knownMistake: Diagnosis = ({ lab, outcomes }) => {
  const failed = answered(outcomes).filter(({ status }) => status === 'failed');
  const index = lab.part.mistakes.findIndex(({ answer, holds }, i) =>
    answer === undefined
      ? explains(failed, (each) => holdsAfter(lab, holds!, ['mistakes', i, 'holds'], each))
      : behavesLike(outcomes, (given) =>
          remembered(given, i, () => lab.results(answer, ['mistakes', i, 'answer'], given.scope)),
        ),
  );
  return index < 0 ? undefined : lab.remark(lab.part.mistakes[index], ['mistakes', index]);
};

export const revealedByGroup: Diagnosis = ({ lab, outcomes }) => {
  const ordinary = outcomes.filter((each) => !each.case.group.reveals);
  if (ordinary.length === 0 || ordinary.some(({ status }) => status !== 'passed')) return undefined;
  const failure = outcomes.find(({ status }) => status === 'failed');
  // A condition of the whole lab says more than the group in which it happened to break.
  if (lab.part.conditions.some(({ code }) => code === failure?.unmet?.code)) return undefined;
  const first = failure?.case;
  return first?.group.reveals && lab.remark(first.group.reveals, [...first.field, 'reveals']);
};
