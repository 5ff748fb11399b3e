import { Complex, Rational } from '@cotes/numerics';

/** How a plain decimal was written. */
export interface Digits {
  /** Digits after the point, of the mantissa where there is an exponent. */
  decimals: number;
  significant: number;
  /** Fewer than `significant` where trailing zeros may only fill places, as in 2000. */
  leastSignificant: number;
  /** The power of ten of the last digit. */
  lastPlace: number;
}

export type ExactParts = readonly [re: Rational, im: Rational];

/** A number as a student gave it. Fractions and digit counts are worked out on demand. */
export class TypedNumber {
  private constructor(
    readonly re: number,
    readonly im: number,
    /** False where it came through doubles, as `sqrt(2)` does. */
    readonly isExact: boolean,
    /** How it was read. */
    readonly text: string,
    private parts?: ExactParts,
    private readonly typeset?: () => string,
  ) {}

  /** From a literal such as `-1.25e-3`. */
  static decimal(text: string): TypedNumber {
    return new TypedNumber(Number(text) + 0, 0, true, text);
  }

  static of(parts: ExactParts, isExact: boolean, text: string, latex: () => string): TypedNumber {
    return new TypedNumber(parts[0].toNumber(), parts[1].toNumber(), isExact, text, parts, latex);
  }

  get exactRe(): Rational {
    return (this.parts ??= [Rational.parse(this.text), Rational.ZERO])[0];
  }

  get exactIm(): Rational {
    return this.parts?.[1] ?? Rational.ZERO;
  }

  /** As a value of the authors' language. */
  get value(): Rational | number | Complex {
    if (this.im !== 0) return new Complex(this.re, this.im);
    return this.isExact ? this.exactRe : this.re;
  }

  /** Only a plain decimal has them. */
  get digits(): Digits | undefined {
    if (this.typeset) return undefined;
    const [mantissa, exponent = '0'] = this.text.replace(/^[+-]/, '').split(/e/i);
    const [whole, fraction] = mantissa.split('.') as [string, string?];
    const decimals = fraction?.length ?? 0;
    const figures = (whole + (fraction ?? '')).replace(/^0+/, '');
    const significant = figures.length || Math.max(decimals, 1);
    const leastSignificant =
      fraction === undefined ? figures.replace(/0+$/, '').length || 1 : significant;
    return { decimals, significant, leastSignificant, lastPlace: Number(exponent) - decimals };
  }

  latex(): string {
    if (this.typeset) return this.typeset();
    const [mantissa, exponent] = this.text.split(/e/i) as [string, string?];
    return exponent === undefined ? mantissa : `${mantissa} \\times 10^{${Number(exponent)}}`;
  }
}

export function multiplyParts([a, b]: ExactParts, [c, d]: ExactParts): ExactParts {
  return [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];
}
