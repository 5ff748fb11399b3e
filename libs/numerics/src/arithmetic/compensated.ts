import { productError, sumError } from './double-double';

/**
 * A running sum as accurate as one kept in twice the precision and then rounded
 * (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005).
 */
export class CompensatedSum {
  private sum = 0;
  private correction = 0;

  add(x: number): void {
    const sum = this.sum + x;
    this.correction += sumError(this.sum, x, sum);
    this.sum = sum;
  }

  addProduct(a: number, b: number): void {
    const product = a * b;
    this.correction += productError(a, b, product);
    this.add(product);
  }

  get value(): number {
    return Number.isFinite(this.sum) ? this.sum + this.correction : this.sum;
  }
}

export function compensatedSum(terms: Iterable<number>): number {
  const sum = new CompensatedSum();
  for (const term of terms) sum.add(term);
  return sum.value;
}

/** start + x·y. With start = -b this is a residual, whose cancellation costs no accuracy. */
export function compensatedDot(x: ArrayLike<number>, y: ArrayLike<number>, start = 0): number {
  const sum = new CompensatedSum();
  sum.add(start);
  for (let i = 0; i < x.length; i++) sum.addProduct(x[i], y[i]);
  return sum.value;
}
