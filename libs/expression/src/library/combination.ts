import { lambdaValue } from '../evaluation/evaluate';
import { binary, call, chain, name } from '../symbolic/build';
import type { FunctionValue, Value } from '../values/value';

export interface Term {
  coefficient: number;
  f: FunctionValue;
  /** For a function of two variables, the value at which the second is held. */
  second?: number;
}

/** x -> the sum of the terms at x. It has a formula whenever their functions do. */
export function combination(terms: Term[]): FunctionValue {
  const scope = new Map<string, Value>();
  const products = terms.map(({ coefficient, f, second }, k) => {
    scope.set(`c${k}`, coefficient).set(`f${k}`, f);
    if (second !== undefined) scope.set(`t${k}`, second);
    const held = second === undefined ? [] : [name(`t${k}`)];
    return binary('*', name(`c${k}`), call(`f${k}`, name('x'), ...held));
  });
  return lambdaValue({
    parameters: ['x'],
    body: chain(products, (a, b) => binary('+', a, b)),
    scope,
  });
}
