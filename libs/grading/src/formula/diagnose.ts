import type { Analysis, LocalText } from '@cotes/contracts';
import type { Node } from '@cotes/expression';
import { CONSTANT_HINT, FACTOR_HINT, INDEX_HINT } from '../diagnoses/hints';
import type { Finding, Remark } from '../parts/part-type';
import { outcomeAt, type Comparison } from './compare';
import { DOUBLE, type Formula } from './formula';
import { MODERATE_POINTS, type Point } from './points';
import type { Reference } from './reference';
import { valuesAt } from './rounded';
import { decimalsOf } from './tree';
import { POINT_STEPS, within } from './work';

function figure(x: number): string {
  return String(Number(x.toPrecision(6)));
}

function allClose(values: number[], scale = Math.abs(values[0])): boolean {
  return values.every((x) => Math.abs(x - values[0]) <= 1e-9 * scale);
}

type Relation = { by?: Analysis['differsBy']; finding: Finding };

function related(hint: Remark, message: LocalText, by?: Analysis['differsBy']): Relation {
  return { by, finding: { code: hint.code, message, hint } };
}

function relationOf(
  reference: Reference,
  answer: Node,
  hasTolerance: boolean,
): Relation | undefined {
  const formula = reference.alike(answer);
  const sample = reference.points.slice(0, MODERATE_POINTS);
  const [keys, answers] = [reference.formula, formula].map((f) => valuesAt(f, sample));
  if (![...keys, ...answers].every(Number.isFinite)) return undefined;
  const scale = Math.max(...keys.map(Math.abs));
  const gaps = keys.map((y, k) => answers[k] - y);
  // Relative to each value, so that one huge value does not speak for the rest.
  const fits = (expected: (y: number) => number, values = answers, slack = 1e-9): boolean =>
    keys.every((y, k) => Math.abs(values[k] - expected(y)) <= slack * Math.abs(y || scale));

  if (!hasTolerance && decimalsOf(answer).length > 0 && fits((y) => y, answers, 1e-2)) {
    const message = {
      en: 'This is close, but the formula must be exact. Write fractions and roots, not rounded decimals.',
      ro: 'Ești aproape, dar formula trebuie să fie exactă. Scrie fracții și radicali, nu zecimale rotunjite.',
    };
    return { finding: { code: 'rounded-coefficients', message } };
  }
  if (scale === 0 || fits((y) => y)) return undefined;
  if (fits((y) => -y)) {
    const message = {
      en: 'Your formula has the opposite sign.',
      ro: 'Formula ta are semnul opus.',
    };
    return { by: 'sign', finding: { code: 'wrong-sign', message } };
  }
  // Between two constants there is always both a factor and a difference.
  if (keys.length < 3 || allClose(keys, scale)) return undefined;
  const largest = keys.findIndex((y) => Math.abs(y) === scale);
  const ratio = answers[largest] / keys[largest];
  if (ratio !== 0 && fits((y) => ratio * y, answers, 1e-9 * Math.abs(ratio))) {
    const message = {
      en: `Your formula is ${figure(ratio)} times the right one.`,
      ro: `Formula ta este cea corectă înmulțită cu ${figure(ratio)}.`,
    };
    return related(FACTOR_HINT, message, 'factor');
  }
  const gap = gaps[keys.findIndex((y) => Math.abs(y) === Math.min(...keys.map(Math.abs)))];
  if (gaps.every((d, k) => Math.abs(d - gap) <= 1e-9 * Math.abs(gap) + 1e-13 * Math.abs(keys[k]))) {
    const message = {
      en: `Your formula differs from the right one by the constant ${figure(gap)}.`,
      ro: `Formula ta diferă de cea corectă prin constanta ${figure(gap)}.`,
    };
    return related(CONSTANT_HINT, message, 'constant');
  }
  for (const [j, { name, integer }] of reference.question.variables.entries()) {
    for (const shift of integer ? [1, -1] : []) {
      const shifted = sample.map((point) => point.with(j, point[j] - shift));
      if (!fits((y) => y, valuesAt(formula, shifted))) continue;
      const index = `\`${name} ${shift > 0 ? '+' : '-'} 1\``;
      return related(INDEX_HINT, {
        en: `This is the formula for ${index}. Check where the counting starts and ends.`,
        ro: `Aceasta este formula pentru ${index}. Verifică unde începe și unde se termină numărarea.`,
      });
    }
  }
  return undefined;
}

/** A point near the given one, with few digits, that shows the same fault. */
function plainest(reference: Reference, answer: Formula, point: Point, verdict: string): Point {
  const { variables } = reference.question;
  for (const digits of [1, 2, 4]) {
    const near = point.map((x, j) => (variables[j].integer ? x : Number(x.toPrecision(digits))));
    const outcome = within(2 * POINT_STEPS, (budget) =>
      reference.admits(near) ? outcomeAt(reference.formula, answer, near, DOUBLE, budget) : '',
    );
    if (outcome === verdict) return near;
  }
  return point;
}

/** Where and how a wrong formula differs. No value of the key is given. */
export function diagnose(
  reference: Reference,
  answer: Node,
  comparison: Comparison,
  hasTolerance: boolean,
): { analysis: Analysis; findings: Finding[] } {
  const relation = relationOf(reference, answer, hasTolerance);
  const analysis: Analysis = relation?.by ? { differsBy: relation.by } : {};
  const findings = relation ? [relation.finding] : [];
  if (!('point' in comparison) || !comparison.point || reference.names.length === 0)
    return { analysis, findings };

  const point = plainest(reference, reference.alike(answer), comparison.point, comparison.verdict);
  analysis.differsAt = Object.fromEntries(reference.names.map((name, j) => [name, point[j]]));
  const place = `\`${reference.names.map((name, j) => `${name} = ${point[j]}`).join(', ')}\``;
  if (comparison.verdict === 'undefined') {
    const message = {
      en: `Your formula has no real value at ${place}, which is in the domain.`,
      ro: `Formula ta nu are o valoare reală în ${place}, care este în domeniu.`,
    };
    findings.push({ code: 'undefined-at-point', message });
  } else if (!relation) {
    const message = reference.question.upToConstant
      ? {
          en: `Your formula is off by more than a constant. Check it near ${place}.`,
          ro: `Formula ta diferă prin mai mult decât o constantă. Verific-o în jurul lui ${place}.`,
        }
      : {
          en: `Your formula gives a wrong value at ${place}. Work that case out by hand.`,
          ro: `Formula ta dă o valoare greșită în ${place}. Calculează de mână acest caz.`,
        };
    findings.push({ code: 'differs-at-point', message });
  }
  return { analysis, findings };
}
