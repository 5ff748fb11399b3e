import { integrate } from '../integral';
import { clenshawCurtis } from './clenshaw-curtis';
import type { QuadratureRule } from './rule';

/** The rule for the integral of w f over [-1, 1] that samples only f, so w may be singular. */
export function weightedClenshawCurtis(n: number, w: (x: number) => number): QuadratureRule {
  return clenshawCurtis(n, (k) => integrate((x) => w(x) * Math.cos(k * Math.acos(x)), -1, 1).value);
}
