/** The Jacobian by forward differences: about eight digits, which is enough to steer Newton. */
import { buildMatrix } from '../matrices/shape';

/** `scale` is a size that x may have; it sets the step of a component that is near zero. */
export function differenceJacobian(
  F: (x: number[]) => number[],
  x: number[],
  scale = 0,
): number[][] {
  const here = F(x);
  const floor = Math.max(1e-3 * (Math.max(scale, ...x.map(Math.abs)) || 1), 1e-300);
  const columns = x.map((v, j) => {
    const moved = v + Math.sqrt(Number.EPSILON) * Math.max(Math.abs(v), floor);
    return F(x.with(j, moved)).map((value, i) => (value - here[i]) / (moved - v));
  });
  return buildMatrix(here.length, x.length, (i, j) => columns[j][i]);
}
