// The measurements of a run. Whatever a program itself produced is open to its author only when it
// comes from a job that held no hidden case.
import type { Analysis, CaseReport } from '@cotes/contracts';
import { isPublic } from '@cotes/problems';
import { storable } from '../storable';
import { textOfArgument } from './arguments';
import type { Case } from './cases';
import { convergenceOf, finite, iterationErrors, iterationOrder } from './convergence';
import type { Evidence } from './diagnoses/evidence';
import type { Lab } from './lab';
import type { Outcome } from './outcome';
import { gap, largest, textOf, textOfResults } from './results';

const MAX_POINTS = 200;

export function exampleOf(
  lab: Lab,
  given: Case,
): Required<Pick<CaseReport, 'arguments'>> & Pick<CaseReport, 'expected'> {
  const { parameters, results } = lab.part.signature;
  return {
    arguments: parameters.map(({ name }, k) => ({
      name,
      value: textOfArgument(given.arguments[k]),
    })),
    expected: given.expected && textOfResults(given.expected.results, results),
  };
}

function summaryOf({ case: { group, expected }, ran, status, measured }: Outcome): CaseReport {
  const report: CaseReport = {
    group: group.id,
    status,
    error: finite(measured?.error),
    allowed: finite(measured?.allowed),
    methodError: expected?.truth && finite(gap(expected.results, expected.truth)),
    conditionNumber: finite(expected?.property?.conditionNumber),
  };
  for (const { reportedAs, size } of measured?.defects ?? [])
    if (reportedAs) report[reportedAs] = finite(size);
  const calls = Object.entries(ran.calls).map(([name, { count }]) => ({
    name: storable(name),
    count,
  }));
  return calls.length > 0 ? { ...report, calls } : report;
}

function detailsOf(lab: Lab, outcome: Outcome): CaseReport {
  const { ran } = outcome;
  const report = { ...summaryOf(outcome), ...exampleOf(lab, outcome.case) };
  if (ran.status === 'returned') report.returned = storable(textOf(ran.value));
  if (ran.status === 'failed')
    report.fault = { ...ran.fault, message: storable(ran.fault.message) };
  return report;
}

function exampleReport(lab: Lab, outcome: Outcome): CaseReport {
  const { calls, printed } = outcome.ran;
  const report = detailsOf(lab, outcome);
  Object.values(calls).forEach(({ points }, k) => {
    report.calls![k].at = points
      .slice(0, MAX_POINTS)
      .map(([x]) => x)
      .filter(Number.isFinite);
  });
  if (printed) report.printed = storable(printed);
  if (lab.part.iteration) report.iterationErrors = iterationErrors(lab, outcome);
  return report;
}

export const isExample = ({ group }: Case): boolean => group.visible && !group.study;

function ordersOf({ lab, shown }: Evidence): Analysis {
  const convergence = convergenceOf(lab, shown.outcomes);
  if (convergence)
    return {
      convergence,
      observedOrder: convergence.observedOrder,
      expectedOrder: convergence.order,
    };
  const order = lab.part.iteration?.order;
  if (order === undefined || shown.outcomes.length === 0) return {};
  return {
    observedOrder: iterationOrder(lab, shown.outcomes),
    expectedOrder: lab.number(order, ['iteration', 'order'], shown.outcomes[0].case.scope),
  };
}

export function analysisOf(evidence: Evidence): Analysis {
  const { lab, outcomes, shown } = evidence;
  const hidden = outcomes.filter((each) => !isPublic(each.case.group));
  const within = (id: string): Outcome[] => outcomes.filter((each) => each.case.group.id === id);
  const firstFailures = lab.part.cases.map(({ id }) =>
    within(id).find(({ status }) => status === 'failed'),
  );
  const hiddenCases = hidden.map((each) =>
    firstFailures.includes(each) ? detailsOf(lab, each) : summaryOf(each),
  );
  const examples = shown.outcomes
    .filter((each) => isExample(each.case))
    .map((each) => exampleReport(lab, each));
  const worst = (name: 'backwardError' | 'orthogonalityLoss'): number | undefined => {
    const sizes = [...examples, ...hiddenCases].flatMap((each) => each[name] ?? []);
    return sizes.length > 0 ? largest(sizes) : undefined;
  };
  return {
    caseGroups: lab.part.cases
      .map(({ id }) => ({
        id,
        passed: within(id).filter(({ status }) => status === 'passed').length,
        cases: within(id).length,
      }))
      .filter(({ cases }) => cases > 0),
    examples,
    printed: shown.run.printed ? storable(shown.run.printed) : undefined,
    ...ordersOf(evidence),
    hiddenCases: hidden.length > 0 ? hiddenCases : undefined,
    backwardError: worst('backwardError'),
    orthogonalityLoss: worst('orthogonalityLoss'),
  };
}
