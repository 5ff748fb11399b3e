// Why a program is wrong: at most one cause, and then what else was seen.
import type { Analysis } from '@cotes/contracts';
import type { Finding } from '../../parts/part-type';
import { repeatedRows } from './aliasing';
import { knownMistake, revealedByGroup } from './authored';
import { sharedCircumstance } from './circumstances';
import { wrongEntries } from './entries';
import { misses, type Diagnosis, type Evidence } from './evidence';
import { faultFinding } from './faults';
import { inspectCurve } from './interpolant';
import {
  lostAtSolution,
  neverAdvances,
  solutionNotReturned,
  stoppedEarly,
  wrongStep,
} from './iteration';
import { lostDigits, tooAccurate, wholeNumbers } from './precision';
import {
  absoluteValue,
  constantFactor,
  constantResult,
  rearranged,
  unchangedInput,
} from './rearranged';
import { inferRule } from './rule';
import { notFinite, wrongShape } from './shapes';
import { wrongStage } from './stages';
import { roundedLoopBound, wrongArguments } from './variations';

/** The first that fits is the cause, so the stronger evidence comes first. */
const CAUSES: Diagnosis[] = [
  constantResult,
  knownMistake,
  rearranged,
  absoluteValue,
  unchangedInput,
  constantFactor,
  wrongArguments,
  roundedLoopBound,
  lostDigits,
  wholeNumbers,
  repeatedRows,
  revealedByGroup,
  wrongShape,
  neverAdvances,
  stoppedEarly,
  lostAtSolution,
  solutionNotReturned,
  tooAccurate,
];

const UNEXPLAINED: Finding = {
  code: 'wrong-result',
  message: {
    en: 'Some results are further from the right ones than allowed. Work through the smallest case that fails by hand, and compare each step with your program.',
    ro: 'Unele rezultate sunt mai departe de cele corecte decât este permis. Parcurge de mână cel mai mic caz picat și compară fiecare pas cu programul tău.',
  },
};

const HIDDEN_ONLY: Finding = {
  code: UNEXPLAINED.code,
  message: {
    en: 'The examples pass, but some hidden cases do not. The titles of their groups say what is special about them: try such a case yourself.',
    ro: 'Exemplele trec, dar unele cazuri ascunse nu. Titlurile grupelor spun ce au ele deosebit: încearcă și tu un astfel de caz.',
  },
};

function lostOrder({ observedOrder, expectedOrder, convergence }: Analysis): Finding | undefined {
  if (observedOrder === undefined || expectedOrder === undefined) return undefined;
  if (observedOrder > expectedOrder - 0.5) return undefined;
  if (convergence && observedOrder < 0.3) {
    return {
      code: 'no-convergence',
      message: {
        en: `Your error does not fall as the step shrinks. It should, with order ${expectedOrder}.`,
        ro: `Eroarea ta nu scade când pasul se micșorează. Ar trebui să scadă, cu ordinul ${expectedOrder}.`,
      },
    };
  }
  const order = Number(observedOrder.toFixed(1));
  return {
    code: 'lost-order',
    message: {
      en: `Your program converges with order ${order}, and the method with order ${expectedOrder}.`,
      ro: `Programul tău converge cu ordinul ${order}, iar metoda cu ordinul ${expectedOrder}.`,
    },
  };
}

function firstCause(evidence: Evidence): Finding | undefined {
  for (const diagnose of CAUSES) {
    const finding = diagnose(evidence);
    if (finding) return finding;
  }
  return undefined;
}

/** Adds to the analysis whatever it measures on the way. */
export async function explain(evidence: Evidence, analysis: Analysis): Promise<Finding[]> {
  const { run, outcomes, shown } = evidence;
  const fault = faultFinding(evidence);
  if (fault && run.fault?.kind === 'forbidden') return [fault];

  // A result that is right, and fails a condition alone, is explained by that condition.
  let cause =
    firstCause(evidence) ?? outcomes.find((each) => each.measured?.fits && each.unmet)?.unmet;
  const inferred = cause ? undefined : await inferRule(evidence);
  analysis.rule = inferred?.rule;
  cause ??=
    inferred?.finding ??
    wrongStep(evidence) ??
    wrongStage(evidence) ??
    sharedCircumstance(evidence) ??
    (await inspectCurve(evidence)) ??
    notFinite(evidence) ??
    wrongEntries(evidence);
  const unmet = cause ? undefined : outcomes.find((each) => each.unmet)?.unmet;
  const isOrderToBlame =
    cause?.code !== 'constant-result' &&
    misses(analysis.convergence ? shown.outcomes : outcomes).length > 0;
  const order = isOrderToBlame ? lostOrder(analysis) : undefined;
  const findings = [cause, fault, unmet, order].filter((finding) => finding !== undefined);
  if (findings.length > 0) return findings;
  const examplesPass =
    shown.outcomes.length > 0 && shown.outcomes.every(({ status }) => status === 'passed');
  return [examplesPass ? HIDDEN_ONLY : UNEXPLAINED];
}
