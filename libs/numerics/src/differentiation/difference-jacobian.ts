/** The Jacobian by forward differences: about eight digits, which is enough to steer Newton. */
import { buildMatrix } from '../matrices/shape';

export function differenceJacobian(F: (x: number[]) => number[], x: number[]): number[][] {
  const here = F(x);
  const columns = x.map((v, j) => {
    const size = Math.max(Math.abs(v), 1e-5);
    const moved = v + Math.sqrt(Number.EPSILON) * Math.max(size, Math.sqrt(size));
    return F(x.with(j, moved)).map((value, i) => (value - here[i]) / (moved - v));
  });
  return buildMatrix(here.length, x.length, (i, j) => columns[j][i]);
}
