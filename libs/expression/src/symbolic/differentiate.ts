import { elementaryName, type UnaryFunction } from '../elementary-names';
import { ExpressionError } from '../error';
import { toSource } from '../printing/source';
import { parse } from '../syntax/parse';
import type { Node } from '../tree';
import { binary, call, literal, name } from './build';
import { constantOf, less, negative, over, plus, raised, tidy, times } from './tidy';
import {
  asSeries,
  checkTree,
  freeNames,
  freshName,
  type Series,
  substitute,
  visitFreeNames,
} from './walk';

/** f'(u). Steps, such as floor's, count as flat. */
const DERIVATIVES: Partial<Record<UnaryFunction, string>> = {
  sqrt: '1/(2*sqrt(u))',
  cbrt: '1/(3*cbrt(u)^2)',
  exp: 'exp(u)',
  expm1: 'exp(u)',
  ln: '1/u',
  log1p: '1/(1 + u)',
  log10: '1/(u*ln(10))',
  log2: '1/(u*ln(2))',
  sin: 'cos(u)',
  cos: '-sin(u)',
  tan: '1/cos(u)^2',
  cot: '-1/sin(u)^2',
  sec: 'sec(u)*tan(u)',
  csc: '-csc(u)*cot(u)',
  asin: '1/sqrt(1 - u^2)',
  acos: '-1/sqrt(1 - u^2)',
  atan: '1/(1 + u^2)',
  acot: '-1/(1 + u^2)',
  asec: '1/(u^2*sqrt(1 - 1/u^2))',
  acsc: '-1/(u^2*sqrt(1 - 1/u^2))',
  sinh: 'cosh(u)',
  cosh: 'sinh(u)',
  tanh: '1/cosh(u)^2',
  coth: '-1/sinh(u)^2',
  sech: '-sech(u)*tanh(u)',
  csch: '-csch(u)*coth(u)',
  asinh: '1/sqrt(u^2 + 1)',
  acosh: '1/(sqrt(u - 1)*sqrt(u + 1))',
  atanh: '1/(1 - u^2)',
  acoth: '1/(1 - u^2)',
  asech: '-1/(u*sqrt(1 - u^2))',
  acsch: '-1/(u^2*sqrt(1 + 1/u^2))',
  erf: '2*exp(-u^2)/sqrt(pi)',
  erfc: '-2*exp(-u^2)/sqrt(pi)',
  abs: 'sign(u)',
  sign: '0',
  floor: '0',
  ceil: '0',
  round: '0',
};

/** The derivative of f(u, v), given du and dv. */
const OF_TWO = new Map([
  ['atan2', '(v*du - u*dv)/(u^2 + v^2)'],
  ['hypot', '(u*du + v*dv)/hypot(u, v)'],
  ['mod', 'du - floor(u/v)*dv'],
  ['min', 'if(u <= v, du, dv)'],
  ['max', 'if(u >= v, du, dv)'],
]);

const isZero = (node: Node): boolean => constantOf(node)?.isZero() ?? false;

function filled(template: string, parts: Record<string, Node>): Node {
  return tidy(substitute(parse(template), new Map(Object.entries(parts))));
}

function noDerivative(node: Node): ExpressionError {
  const what = node.kind === 'call' ? toSource(node.callee) : toSource(node).slice(0, 60);
  return new ExpressionError('not-a-formula', `${what} has no elementary derivative.`, node.at);
}

function ofBinary(node: Node & { kind: 'binary' }, x: string): Node {
  const { operator, left: u, right: v } = node;
  const [du, dv] = [derive(u, x), derive(v, x)];
  switch (operator) {
    case '+':
      return plus(du, dv);
    case '-':
      return less(du, dv);
    case '*':
      return plus(times(du, v), times(u, dv));
    case '/': {
      if (isZero(dv)) return over(du, v);
      // For u/w^k the power rises by one; the quotient rule would double it at every order.
      const powered = v.kind === 'binary' && v.operator === '^' && constantOf(v.right)?.isInteger();
      const [w, k] = powered ? [v.left, v.right] : [v, literal(1)];
      const top = less(times(du, w), times(times(k, u), powered ? derive(w, x) : dv));
      return over(top, raised(w, plus(k, literal(1))));
    }
    case '^': {
      if (isZero(dv)) return times(times(v, raised(u, less(v, literal(1)))), du);
      const log = u.kind === 'name' && u.name === 'e' && x !== 'e' ? literal(1) : call('ln', u);
      return times(plus(times(dv, log), over(times(v, du), u)), node);
    }
    default:
      throw noDerivative(node);
  }
}

function ofSeries(node: Node, { operation, term, index, from, to }: Series, x: string): Node {
  const slope = index === x ? literal(0) : derive(term, x);
  if (isZero(slope)) return slope;
  if (operation === 'sum') return call('sum', slope, name(index), from, to);
  const j = name(freshName('j', new Set([...freeNames(node), index])));
  const before = call('prod', term, name(index), from, binary('-', j, literal(1)));
  const after = call('prod', term, name(index), binary('+', j, literal(1)), to);
  const own = substitute(slope, new Map([[index, j]]));
  return call('sum', times(times(before, own), after), j, from, to);
}

function ofCall(node: Node & { kind: 'call' }, x: string): Node {
  const series = asSeries(node);
  if (series) return ofSeries(node, series, x);
  const own = node.callee.kind === 'name' ? node.callee.name : '';
  const f = elementaryName(own) ?? own;
  const [u, ...rest] = node.args;
  if (f === 'if' && rest.length === 2) return call('if', u, ...rest.map((arm) => derive(arm, x)));
  if (node.args.length === 1) {
    if (f === 're' || f === 'im' || f === 'conj') return call(f, derive(u, x));
    const outer = Object.hasOwn(DERIVATIVES, f) && DERIVATIVES[f as UnaryFunction];
    if (outer) return times(derive(u, x), filled(outer, { u }));
  }
  const rule = OF_TWO.get(f);
  if (!rule || rest.length === 0) throw noDerivative(node);
  const v = rest.length === 1 ? rest[0] : call(f, ...rest);
  return filled(rule, { u, v, du: derive(u, x), dv: derive(v, x) });
}

function derive(node: Node, x: string): Node {
  if (node.kind === 'list') return { kind: 'list', items: node.items.map((u) => derive(u, x)) };
  if (node.kind === 'binary' && '+-*/^'.includes(node.operator)) return ofBinary(node, x);
  if (node.kind === 'unary' && node.operator === '-') return negative(derive(node.operand, x));
  let depends = false;
  visitFreeNames(node, (use, called) => (depends ||= !called && use.name === x));
  if (!depends) return literal(0);
  if (node.kind === 'name') return literal(1);
  if (node.kind === 'call') return ofCall(node, x);
  throw noDerivative(node);
}

/** The derivative of an elementary tree, such as `toFormula` gives, with respect to a name. */
export function differentiate(node: Node, variable: string): Node {
  const result = derive(tidy(node), variable);
  checkTree(result);
  return result;
}
