import type { LocalText } from '@cotes/contracts';
import {
  Budget,
  evaluate,
  ExpressionError,
  FunctionValue,
  isReal,
  toDouble,
  toLatex,
  toSource,
  type Node,
} from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import type { PartOf, Tolerance } from '@cotes/problems';
import { describeTolerance } from '../accuracy';
import { answerPath, authorFault, unlessItFails, wrongKind } from '../authored';
import type { Judgement, Key, KeyRequest, PartDetails, PartType } from '../parts/part-type';
import { compare, type Comparison } from './compare';
import { diagnose } from './diagnose';
import type { Point, Variable } from './points';
import { readFormula, type TypedFormula } from './read';
import { COMPUTED_ERROR, Reference } from './reference';
import { agreesWhenRounded } from './rounded';
import { computedLiterals } from './tree';

type FormulaPart = PartOf<'formula'>;

const UNDECIDED = {
  code: 'undecided',
  message: {
    en: 'This formula could not be checked automatically, so a person will mark it.',
    ro: 'Formula nu a putut fi verificată automat, așa că va fi notată de o persoană.',
  },
};

function variablesOf(part: FormulaPart, { variant, path }: KeyRequest): Variable[] {
  return Object.entries(part.variables).map(([name, domain]) => {
    if (typeof domain === 'string') return { name, integer: domain === 'integer' };
    const integer = 'integer' in domain;
    const place = [...path, 'variables', name];
    const [from, to] = (integer ? domain.integer : domain.real).map((source) => {
      const end = variant.evaluate(source, place);
      if (!isReal(end)) throw wrongKind(variant, place, 'a real number', end);
      return toDouble(end);
    });
    const [low, high] = integer ? [Math.ceil(from), Math.floor(to)] : [from, to];
    if (!(integer ? low <= high : low < high))
      throw authorFault(variant, place, 'the range must go from its low end to its high end');
    return { name, integer, ...(low > -Infinity && { low }), ...(high < Infinity && { high }) };
  });
}

function conditionOf(
  part: FormulaPart,
  variables: Variable[],
  { variant, path }: KeyRequest,
): ((point: Point) => boolean) | undefined {
  if (part.where === undefined) return undefined;
  const place = [...path, 'where'];
  const condition = variant.answer(part.id, part.where, place);
  return (point) => {
    const args = point.map((x, j) => (variables[j].integer ? Rational.of(x) : x));
    const holds =
      condition instanceof FunctionValue
        ? (unlessItFails(() => condition.apply(args, Budget.author())) ?? false)
        : condition;
    if (typeof holds !== 'boolean') throw wrongKind(variant, place, 'true or false', holds);
    return holds;
  };
}

function accuracyOf({ tolerance, upToConstant }: FormulaPart): LocalText {
  const { en, ro } = describeTolerance(tolerance ?? {});
  const accuracy = tolerance ? { en: `coefficients ${en}`, ro: `coeficienți ${ro}` } : { en, ro };
  if (!upToConstant) return accuracy;
  return {
    en: `${accuracy.en}, up to an added constant`,
    ro: `${accuracy.ro}, până la o constantă aditivă`,
  };
}

/** A key that uses `if`, or a function that the part forbids, is shown but is no model to type. */
function modelOf(node: Node, details: PartDetails): Pick<Key<never>, 'model' | 'modelAnswer'> {
  const [text, latex] = [toSource(node), toLatex(node)];
  if (readFormula(text, details).ok) return { model: { text, latex } };
  return { modelAnswer: { en: `$${latex}$` } };
}

/** A key that was computed in doubles cannot ask for more than they hold. */
const COMPUTED: Tolerance = { relative: Rational.fromDouble(COMPUTED_ERROR) };

export const formula: PartType<FormulaPart, TypedFormula> = {
  read: readFormula,

  toValue({ node }, { variables = [] }) {
    const parameters = variables.map(({ name }) => name);
    const tree: Node = parameters.length > 0 ? { kind: 'lambda', parameters, body: node } : node;
    try {
      return evaluate(tree, new Map(), Budget.student());
    } catch (error) {
      if (error instanceof ExpressionError) return NaN;
      throw error;
    }
  },

  key(part, request) {
    const { variant, mistake, given } = request;
    const variables = variablesOf(part, request);
    const node = variant.formula(part.id, mistake, given);
    const question = {
      variables,
      where: conditionOf(part, variables, request),
      upToConstant: part.upToConstant,
      seed: `${variant.problem.id}/${part.id}`,
    };
    const computed = computedLiterals(node, mistake?.source ?? part.answer);
    const reference = new Reference(node, question, computed);
    const isTrueKey = !mistake && !given;
    if (isTrueKey && reference.points.length === 0) {
      const message =
        'the key is defined at no sample point; give the variables ranges in which it is';
      throw authorFault(variant, answerPath(request), message);
    }

    const tolerance = part.tolerance ?? (computed.length > 0 ? COMPUTED : undefined);
    const check = (answer: TypedFormula): Comparison => {
      const comparison = compare(reference, answer.node, answer.source);
      const isRounded =
        comparison.verdict === 'differs' &&
        tolerance !== undefined &&
        agreesWhenRounded(reference, answer.node, tolerance);
      return isRounded ? { verdict: 'equal' } : comparison;
    };
    const details: PartDetails = { variables, accuracy: accuracyOf(part) };
    if (part.forbid.length > 0) details.forbid = part.forbid;
    if (part.upToConstant) details.upToConstant = true;

    return {
      details,
      ...(isTrueKey && modelOf(node, details)),
      accepts: (answer) => check(answer).verdict === 'equal',
      judge(answer): Judgement {
        const comparison = check(answer);
        if (comparison.verdict === 'equal')
          return { credit: Rational.ONE, analysis: {}, findings: [] };
        if (comparison.verdict === 'undecided')
          return { credit: 'pending', analysis: {}, findings: [UNDECIDED] };
        const hasTolerance = part.tolerance !== undefined;
        return {
          credit: Rational.ZERO,
          ...diagnose(reference, answer.node, comparison, hasTolerance),
        };
      },
    };
  },
};
