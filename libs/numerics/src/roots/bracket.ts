import { NumericalFailure } from '../failure';
import type { RealFunction } from './iteration';

/** An interval over which f changes sign. It closes to a point when it meets an exact zero. */
export class Bracket {
  fa: number;
  fb: number;

  constructor(
    private readonly f: RealFunction,
    public a: number,
    public b: number,
  ) {
    if (!Number.isFinite(a) || !Number.isFinite(b)) {
      throw new NumericalFailure('bad-argument', 'The ends of the interval must be finite.');
    }
    if (a > b) [this.a, this.b] = [b, a];
    this.fa = f(this.a);
    this.fb = f(this.b);
    if (this.fa === 0) this.closeAt(this.a);
    else if (this.fb === 0) this.closeAt(this.b);
    // Signs are compared, since the product of two small values underflows.
    else if (this.fa < 0 === this.fb < 0) {
      throw new NumericalFailure(
        'no-sign-change',
        `There is no sign change: the function has the same sign at ${a} and at ${b}.`,
      );
    }
  }

  get middle(): number {
    const sum = this.a + this.b;
    return Number.isFinite(sum) ? sum / 2 : this.a / 2 + this.b / 2;
  }

  /** Keeps the side of x on which the sign changes, and returns x. */
  cut(x: number): number {
    if (this.a === this.b) return x;
    const value = this.f(x);
    if (value === 0) this.closeAt(x);
    else if (value < 0 === this.fa < 0) [this.a, this.fa] = [x, value];
    else [this.b, this.fb] = [x, value];
    return x;
  }

  private closeAt(x: number): void {
    this.a = this.b = x;
    this.fa = this.fb = 0;
  }
}
