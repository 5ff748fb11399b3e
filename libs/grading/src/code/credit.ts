import { Rational } from '@cotes/numerics';
import { weightOf, type CaseGroup } from '@cotes/problems';
import type { Outcome } from './outcome';

/** The most that a program earns if it fails any case, even one with no weight. */
const CEILING = Rational.of(9).div(Rational.of(10));

const sum = (terms: Rational[]): Rational => terms.reduce((a, b) => a.add(b), Rational.ZERO);

export function shareOf(group: CaseGroup, groups: CaseGroup[]): Rational {
  return weightOf(group).div(sum(groups.map(weightOf)));
}

/** Each case that passes earns its part of its group's share. */
export function creditOf(groups: CaseGroup[], outcomes: Outcome[]): Rational {
  const passed = outcomes.filter(({ status }) => status === 'passed').map((each) => each.case);
  if (passed.length === outcomes.length) return Rational.ONE;
  // Giving up where there is no solution, or copying public results, shows no method by itself.
  if (!passed.some(({ group }) => !group.unsolvable && !group.visible && !group.study))
    return Rational.ZERO;
  const earned = sum(
    passed.map(({ group }) =>
      shareOf(group, groups).div(Rational.of(group.each.length * group.repeat)),
    ),
  );
  return earned.compare(CEILING) > 0 ? CEILING : earned;
}
