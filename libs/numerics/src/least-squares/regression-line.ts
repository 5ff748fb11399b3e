import { Rational, rationals } from '../arithmetic';
import { type Entry, exactEntry } from '../matrices/entries';
import { timesSquareRoot } from '../matrices/integers';
import { dotProduct } from '../matrices/products';
import { polyfit } from './fit';

export interface RegressionLine {
  intercept: Rational;
  slope: Rational;
  residuals: Rational[];
  sumOfSquares: Rational;
  /** Pearson's r. Constant values have none. */
  correlation?: Entry;
}

/** The least-squares line y = intercept + slope x, exactly. */
export function regressionLine(xs: readonly Entry[], ys: readonly Entry[]): RegressionLine {
  const [intercept, slope] = polyfit(xs, ys, 1);
  const [x, y] = [xs.map(exactEntry), ys.map(exactEntry)];
  const spread = (v: Rational[]): Rational => {
    const total = v.reduce((sum, entry) => sum.add(entry));
    return dotProduct(rationals, v, v).sub(total.pow(2).div(Rational.of(v.length)));
  };
  const [sxx, syy] = [spread(x), spread(y)];
  return {
    intercept,
    slope,
    residuals: y.map((value, i) => value.sub(intercept).sub(slope.mul(x[i]))),
    sumOfSquares: syy.sub(slope.pow(2).mul(sxx)),
    correlation: syy.isZero() ? undefined : timesSquareRoot(slope, sxx.div(syy)),
  };
}
