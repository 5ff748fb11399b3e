// An iteration is wrong either in its steps or in where it stops. The method's own iterates tell which.
import { isReal, isVector, toDouble } from '@cotes/expression';
import { unlessItFails } from '../../authored';
import { visitedPoints } from '../convergence';
import type { Lab } from '../lab';
import { callsOf, type Outcome } from '../outcome';
import { distance, entriesOf, largest } from '../results';
import { explains, isFinite, misses, type Diagnosis } from './evidence';

/** The starting points, then the iterates. */
function iteratesOf(lab: Lab, { case: { scope } }: Outcome): number[][] | undefined {
  const { iteration } = lab.part;
  return unlessItFails(() => {
    const list = iteration && lab.evaluate(iteration.iterates, ['iteration', 'iterates'], scope);
    if (!Array.isArray(list)) return undefined;
    return list.map((x) => (isReal(x) ? [toDouble(x)] : isVector(x) ? x.map(toDouble) : []));
  });
}

const isSame = (x: number[], y: number[]): boolean => distance(x, y) <= 1e-12 * (largest(y) || 1);

export const neverAdvances: Diagnosis = ({ lab, outcomes }) => {
  const { iteration } = lab.part;
  const isStuck = (each: Outcome): boolean =>
    callsOf(each.ran, iteration!.of).count > 3 && visitedPoints(lab, each).length === 1;
  if (!iteration || !explains(misses(outcomes), isStuck)) return undefined;
  return {
    code: 'iterate-not-updated',
    message: {
      en: `Your loop calls \`${iteration.of}\` at the same point every time. The new iterate must replace the old one before the next step.`,
      ro: `Bucla ta apelează \`${iteration.of}\` de fiecare dată în același punct. Noua iterată trebuie să o înlocuiască pe cea veche înainte de pasul următor.`,
    },
  };
};

export const stoppedEarly: Diagnosis = ({ lab, outcomes }) => {
  const places: number[] = [];
  const isOnTheWay = explains(misses(outcomes), (each) => {
    const place = iteratesOf(lab, each)?.findIndex((x) => isSame(entriesOf(each.results), x));
    if (place === undefined) return undefined;
    places.push(place);
    return place >= 0;
  });
  // Never leaving the start is no evidence that the steps are right.
  if (
    !isOnTheWay ||
    (places.every((place) => place === 0) &&
      outcomes.every((each) => each.status !== 'passed' || !each.results))
  )
    return undefined;
  return {
    code: 'stopped-early',
    message: {
      en: 'Your steps are right, but you return an iterate that is not yet within the tolerance. Check the stopping rule: it must compare an absolute value with the tolerance that you were given, and you should return the newest iterate.',
      ro: 'Pașii tăi sunt corecți, dar returnezi o iterată care nu este încă în toleranță. Verifică criteriul de oprire: trebuie să compare o valoare absolută cu toleranța primită, iar tu să returnezi cea mai nouă iterată.',
    },
  };
};

export const lostAtSolution: Diagnosis = ({ lab, outcomes }) => {
  const isLost = explains(misses(outcomes), (each) => {
    const { results, allowed } = each.case.expected;
    const isSolution = (point: number[]): boolean => distance(point, entriesOf(results)) <= allowed;
    return !isFinite(each) && visitedPoints(lab, each).some(isSolution);
  });
  if (!isLost) return undefined;
  return {
    code: 'lost-at-solution',
    message: {
      en: 'Your iterates reach the solution, and then turn into NaN or an infinity. A denominator can be exactly 0 there: stop before you divide by it.',
      ro: 'Iteratele tale ajung la soluție, apoi devin NaN sau infinit. Acolo un numitor poate fi exact 0: oprește-te înainte să împarți la el.',
    },
  };
};

export const solutionNotReturned: Diagnosis = ({ lab, outcomes }) => {
  const isDropped = explains(misses(outcomes), (each) => {
    const { results, allowed } = each.case.expected;
    const [solution, visited] = [entriesOf(results), visitedPoints(lab, each)];
    if (visited.length < 3 || !isFinite(each)) return undefined;
    // The last call comes a step before the end, so it is only near the solution.
    const away = distance(visited.at(-1)!, solution);
    if (away > 100 * allowed) return undefined;
    return distance(entriesOf(each.results), solution) > 1000 * allowed || undefined;
  });
  if (!isDropped) return undefined;
  return {
    code: 'solution-not-returned',
    message: {
      en: 'Your iterates reach the solution, but you return something else. Check what follows your loop, and its brackets.',
      ro: 'Iteratele tale ajung la soluție, dar returnezi altceva. Verifică ce urmează după buclă, inclusiv parantezele.',
    },
  };
};

/** On the examples, the first of the method's iterates at which the program never called its function. */
export const wrongStep: Diagnosis = ({ lab, shown }) => {
  const departures = shown.outcomes
    .filter(({ status }) => status === 'failed')
    .map((each) => {
      const visited = visitedPoints(lab, each);
      const iterates = iteratesOf(lab, each) ?? [];
      const place = iterates.findIndex((x) => !visited.some((point) => isSame(point, x)));
      const wentOn = visited.slice(place).some((point) => !iterates.some((x) => isSame(point, x)));
      return place > 0 && place <= 3 && wentOn ? iterates[place] : undefined;
    });
  const [first] = departures;
  if (!first || departures.includes(undefined)) return undefined;
  const point = first.map((x) => Number(x.toPrecision(8))).join(', ');
  const { of } = lab.part.iteration!;
  return {
    code: 'wrong-step',
    message: {
      en: `Your iterates leave the method's path. On the first example that fails, it goes through (${point}), and your program calls \`${of}\` elsewhere. Check the formula of the step, and which values you keep for the next.`,
      ro: `Iteratele tale părăsesc drumul metodei. La primul exemplu picat, ea trece prin (${point}), iar programul tău apelează \`${of}\` în altă parte. Verifică formula pasului și ce valori păstrezi pentru următorul.`,
    },
  };
};
