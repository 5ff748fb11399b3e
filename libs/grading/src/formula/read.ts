import { NoValue, toLatex, toSource, type Node } from '@cotes/expression';
import { Random } from '@cotes/numerics';
import type { PartDetails } from '../parts/part-type';
import { cut, parseSpan, readText, refuse, withoutLabel, type Reading } from '../reading';
import { DOUBLE, Formula } from './formula';
import { drawPoints, type Variable } from './points';
import { nodesOf } from './tree';
import { POINT_STEPS, within } from './work';

export interface TypedFormula {
  node: Node;
  source: string;
}

const PROBES = 4;

/** Whether doubles or high precision can compute the formula at some ordinary point. */
function isComputable(node: Node, variables: readonly Variable[]): boolean {
  const mayBeHuge = nodesOf(node).some((part) =>
    part.kind === 'binary'
      ? part.operator === '^' && !(part.right.kind === 'number' && part.right.value.toNumber() < 99)
      : part.kind === 'call' || (part.kind === 'unary' && part.operator === '!'),
  );
  if (!mayBeHuge) return true;
  const formula = new Formula(node, {
    variables: variables.map(({ name }) => name),
    complex: true,
  });
  const points = drawPoints(variables, new Random(0)).slice(0, variables.length > 0 ? PROBES : 1);
  for (const point of points) {
    let value = within(POINT_STEPS, (budget) => formula.at(point, DOUBLE, budget));
    if (!value) return false;
    if (value === NoValue.UNSURE)
      value = within(POINT_STEPS, (budget) => formula.atAnyPrecision(point, budget));
    if (value !== NoValue.TOO_LARGE) return true;
  }
  return false;
}

export function readFormula(raw: string, details: PartDetails): Reading<TypedFormula> {
  const { variables = [], forbid, upToConstant } = details;
  const names = variables.map(({ name }) => name);
  return readText(raw, (whole) => {
    let span = withoutLabel(whole);
    const constant = upToConstant ? /\+ ?([CcKk]|const\.?)$/.exec(span.text) : null;
    if (constant && !names.includes(constant[1])) span = cut(span, 0, constant.index);
    const node = parseSpan(span, 'either', { variables: names, forbid });
    if (!isComputable(node, variables)) {
      refuse(
        'too-large',
        span.at,
        'This formula is too large to compute. Look at its powers, factorials and sums.',
        'Formula este prea mare pentru a fi calculată. Verifică puterile, factorialele și sumele.',
      );
    }
    const source = toSource(node);
    return { ok: true, value: { node, source }, readAs: source, latex: () => toLatex(node) };
  });
}
